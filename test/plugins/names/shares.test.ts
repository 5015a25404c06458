import { expect, test } from "bun:test";
import { namesIn } from "../../../plugins/names/columns.ts";
import { flightgear } from "../../../plugins/sims/flightgear/mod.ts";
import { simconnect } from "../../../plugins/sims/simconnect/mod.ts";
import { xPlane } from "../../../plugins/sims/x_plane/mod.ts";
import { PLUGIN } from "../../../runtime/api/plugin.ts";
import { Spelling } from "../../../runtime/standard/spelling.ts";
import { Translations } from "../../../runtime/standard/translations.ts";
import { readPage } from "../../support/docs.ts";

test.each([
  ["X-Plane 12", xPlane, "xPlane", false],
  ["MSFS 2020 and 2024", simconnect, "simconnect", false],
  ["FSX and Prepar3D", simconnect, "simconnect", true],
  ["FlightGear's c172p", flightgear, "flightgear", true],
  ["FlightGear's other aircraft", flightgear, "flightgear", false],
])("the docs give the share of the list that %s has", (title, sim, column, exceptional) => {
  const standard = namesIn(column);
  const { plugin } = new Spelling(sim[PLUGIN].plugin, standard);
  const translations = new Translations(standard.entries, standard.variants, { plugin });
  const names = [...standard.entries.keys()].filter((name) => !/engine[234]\/|radios\/(com|nav)2\//.test(name));
  const had = names.filter((name) =>
    ["read", "send"].some((use) => translations.has(name, use, ({ when }) => !when || exceptional)),
  );
  const page = readPage("docs/names.md").replaceAll(/ +/g, " ");
  expect(/list has \d+ names/.exec(page)?.[0]).toBe(`list has ${names.length} names`);
  expect(
    page
      .split("\n")
      .find((line) => line.startsWith(`| ${title} |`))
      ?.split(/ \| ?/)[1],
  ).toBe(`${Math.round((100 * had.length) / names.length)} %`);
});
