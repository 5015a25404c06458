// Walks the whole list of standard names, in every simulator.
import { describe, expect, test } from "bun:test";
import { namesIn } from "../../../plugins/names/columns.ts";
import { LIST } from "../../../plugins/names/list.ts";
import { flightgear } from "../../../plugins/sims/flightgear/mod.ts";
import { simconnect } from "../../../plugins/sims/simconnect/mod.ts";
import { isVariable, splitVariable } from "../../../plugins/sims/simconnect/names.ts";
import { xPlane } from "../../../plugins/sims/x_plane/mod.ts";
import { parseTarget } from "../../../plugins/sims/x_plane/names.ts";
import { PLUGIN } from "../../../runtime/api/plugin.ts";
import { Spelling } from "../../../runtime/standard/spelling.ts";
import { compileTranslation, sendersOf } from "../../../runtime/standard/translation.ts";
import { Translations } from "../../../runtime/standard/translations.ts";
import { noData, readData } from "../../support/data.ts";

const MSFS = ["msfs2020", "msfs2024"];

/** SimConnect variables that the SDK's tables lack or deprecate in some simulators, and what vouches for them there. */
const OTHER_SOURCES = [
  {
    names: ["CAUTION ACTIVE", "CAUTION ACKNOWLEDGED", "WARNING ACTIVE", "WARNING ACKNOWLEDGED"].map(
      (end) => `MASTER ${end}`,
    ),
    editions: MSFS,
    source: "public MSFS avionics and panel code",
  },
  {
    names: ["HANDLE", "CENTER", "LEFT", "RIGHT"].map((part) => `GEAR ${part} POSITION`),
    editions: ["fsx"],
    source: "the FSX-era tables in odwdinc/Python-SimConnect",
  },
  {
    names: ["ZULU TIME", "LOCAL TIME"],
    editions: [...MSFS, "fsx"],
    source: "environment variables, which the tables leave out and public SimConnect clients request",
  },
  { names: ["SIMULATION TIME"], editions: MSFS, source: "the same" },
  {
    names: ["HYDRAULIC PRESSURE", "ELECTRICAL MAIN BUS VOLTAGE"],
    editions: ["msfs2024"],
    source: "MSFS 2024's SDK, which deprecates but still lists them. What replaces them is in no earlier simulator",
  },
];
const hasOtherSource = (name, edition) =>
  OTHER_SOURCES.some(({ names, editions }) => names.includes(name) && editions.includes(edition));

const ENTRIES = Object.entries(LIST);
const PLUGINS = { simconnect, xPlane, flightgear };
const COLUMN_OF = {
  simconnect: "simconnect",
  fsx: "simconnect",
  xPlane: "xPlane",
  flightgear: "flightgear",
  c172p: "flightgear",
  otherwise: "xPlane",
};

const sources = Object.fromEntries(
  Object.entries(PLUGINS).map(([column, own]) => {
    const unknown = () => () => undefined;
    return [
      column,
      { plugin: new Spelling(own[PLUGIN].plugin, namesIn(column)).plugin, options: {}, read: unknown, expect: unknown },
    ];
  }),
);

/** The simulator's own names in one translation, each with how it is used: read, written or sent. */
function ownNames(entry, key) {
  const compiled = compileTranslation(entry.translations[key] ?? false, entry, sources[COLUMN_OF[key]]);
  const senders = sendersOf(compiled);
  const reads = [compiled.read, ...senders].flatMap((one) => [...(one?.reads ?? [])]);
  return [
    ...reads.map((name) => ({ name, use: "read" })),
    ...senders.map(({ command }) => ({ name: command.name, use: command.value === undefined ? "sent" : "written" })),
  ].filter(({ name }) => !(name in LIST));
}

/** What `check` says of each entry, or throws, after the entry's name. */
const faultsOf = (check) =>
  ENTRIES.flatMap(([name, entry]) => {
    try {
      return [check(entry, name)].flat().flatMap((fault) => (fault ? `${name}: ${fault}` : []));
    } catch (error) {
      return `${name}: ${error.message}`;
    }
  });

describe("the list", () => {
  test("has 250 to 400 entries, not counting each engine's or radio's copy", () => {
    const distinct = new Set(ENTRIES.map(([name]) => name.replace(/\b(engine|com|nav)\d\b/, "$1")));
    expect(distinct.size).toBeWithin(250, 401);
  });

  test("gives each entry a plain name, a description of its own and a range", () => {
    const described = Map.groupBy(ENTRIES, ([, { description }]) => description);
    expect(
      faultsOf(({ description, use, type, unit, range, step }, name) => [
        !/^[a-z][a-z\d]*(\/[a-z][a-z\d]*(-[a-z\d]+)*){1,2}$/.test(name) && "the name is not system/thing",
        !/^[A-Z].{5,130}[^.]$/.test(description) && "the description is not one line",
        described.get(description).length > 1 && "another entry has its description",
        type === "number" && !(unit && range[0] < range[1]) && "no unit or range",
        use === "set" && !(step > 0 && step <= range[1] - range[0]) && "the step does not fit the range",
      ]),
    ).toEqual([]);
  });

  test.each(Object.keys(COLUMN_OF))("every %s translation parses, and has a shape that fits its entry", (key) => {
    expect(
      faultsOf((entry) => {
        const given = entry.translations[key];
        if (!given) return [];
        const compiled = compileTranslation(given, entry, sources[COLUMN_OF[key]]);
        const sends = sendersOf(compiled).length > 0;
        const isScaled = given.scale !== undefined || given.values !== undefined;
        const plain = [given.read, given.set].flat().filter((text) => text && !/[{=]/.test(text));
        return [
          !compiled.read && !sends && "it is empty",
          entry.use === "read" && sends && "a reading has commands",
          isScaled && plain.length === 0 && "its scale applies to nothing",
          key === "otherwise" && ownNames(entry, key).map(({ name }) => `${name} is not a standard name`),
        ].flat();
      }),
    ).toEqual([]);
  });

  test.each(Object.keys(PLUGINS))("no name is worked out from itself in %s", (column) => {
    const { entries, variants } = namesIn(column);
    const translations = new Translations(entries, variants, sources[column]);
    expect(faultsOf((_, name) => variants.map((variant) => translations.mistakeIn(variant, name)))).toEqual([]);
  });
});

describe.skipIf(noData)("against the published names", () => {
  const rowsOf = (path) =>
    readData(path)
      .split(/\r?\n/)
      .map((line) => line.split("\t"));

  function xPlaneChecker(version) {
    const datarefs = new Map(rowsOf(`x-plane/xp${version}/DataRefs.txt`).map(([name, ...rest]) => [name, rest]));
    const commands = new Set(readData(`x-plane/xp${version}/Commands.txt`).match(/^\S+/gm));
    return ({ name, use }) => {
      if (use === "sent") return !commands.has(name) && `there is no command ${name}`;
      const target = parseTarget(name);
      const [, bare, index] = /^(.*?)(?:\[(\d+)\])?$/.exec(target.dataref);
      const [type, writable, ...notes] = datarefs.get(bare) ?? [];
      if (type === undefined) return `there is no dataref ${bare}`;
      const size = /\[(\d+)\]/.exec(type)?.[1];
      if (target.type === "text") return !(type.startsWith("byte") && target.length <= size) && `${name} is ${type}`;
      if (size === undefined ? index !== undefined : !(Number(index) < size)) return `${name} is ${type}`;
      // What only 12 replaces stays, since its replacement is not in 11.
      if (version === 11 && /\b(DEPRECATED|REPLACED)\b/.test(notes.join(" "))) return `${name} is deprecated`;
      return use === "written" && writable !== "y" && `${name} cannot be written`;
    };
  }

  test.each([11, 12])("every X-Plane name is in X-Plane %d, unless it is marked for the other", (version) => {
    const check = xPlaneChecker(version);
    expect(
      faultsOf((entry) => {
        const faults = ownNames(entry, "xPlane").map(check);
        const { xPlaneOnly = version } = entry.translations;
        return xPlaneOnly === version
          ? faults
          : !faults.some(Boolean) && "it is marked for one version, and is in both";
      }),
    ).toEqual([]);
  });

  function tableOf(file) {
    const [heads, ...rows] = rowsOf(`simconnect/${file}.tsv`);
    return new Map(rows.map((row) => [row[0], Object.fromEntries(heads.map((head, at) => [head, row[at]]))]));
  }

  function simConnectChecker(edition) {
    const [variables, events] = [tableOf("variables"), tableOf("events")];
    const spellings = [...tableOf("units").values()].flatMap(({ name, spellings = "" }) => [
      name,
      ...spellings.split(","),
    ]);
    const units = new Set(spellings.map((unit) => unit.trim().toLowerCase()));
    return ({ name: whole, use }) => {
      const { name: indexed, unit } = splitVariable(whole);
      const name = indexed.replace(/:\d+$/, "");
      const row = (isVariable(whole) ? variables : events).get(name);
      if (isVariable(whole) && !(unit && (units.has(unit) || unit === row?.unit.toLowerCase())))
        return `there is no unit "${unit}"`;
      if (use === "read" && hasOtherSource(name, edition)) return false;
      if (row?.[edition] !== "1") return `${name} is ${row?.[edition] === "2" ? "deprecated" : "not there"}`;
      return isVariable(whole) && use === "written" && row.settable !== "1" && `${name} cannot be set`;
    };
  }

  test.each([...MSFS, "fsx"])("every SimConnect variable, event and unit is in %s", (edition) => {
    const check = simConnectChecker(edition);
    const keyOf = ({ translations }) => (edition === "fsx" && translations.fsx !== undefined ? "fsx" : "simconnect");
    expect(faultsOf((entry) => ownNames(entry, keyOf(entry)).map(check))).toEqual([]);
  });

  test("a name with another source is in use, and needs one", () => {
    const used = ENTRIES.flatMap(([, entry]) => ownNames(entry, "simconnect")).map(({ name }) => name.split(/[:,]/)[0]);
    const variables = tableOf("variables");
    const isNeedless = (name, editions) =>
      !used.includes(name) || editions.some((edition) => variables.get(name)?.[edition] === "1");
    expect(OTHER_SOURCES.flatMap(({ names, editions }) => names.filter((name) => isNeedless(name, editions)))).toEqual(
      [],
    );
  });

  test("the checks refuse wrong names", () => {
    const wrongInXPlane = [
      { name: "sim/radios/com1_standby_flip", use: "sent" },
      { name: "sim/cockpit2/annunciators/generator_off[16]", use: "read" },
      { name: "sim/cockpit2/annunciators/generator_off", use: "read" },
      { name: "sim/cockpit2/annunciators/master_caution", use: "written" },
    ];
    const wrongInMsfs = [
      { name: "COM1_RADIO_WHOLE_INC", use: "written" },
      { name: "COM1_TRANSMIT_SELECT", use: "written" },
      { name: "AIRSPEED INDICATED, kts", use: "read" },
      { name: "AUTOPILOT MASTER, bool", use: "written" },
    ];
    expect(wrongInXPlane.filter(xPlaneChecker(12))).toEqual(wrongInXPlane);
    expect(wrongInMsfs.filter(simConnectChecker("msfs2020"))).toEqual(wrongInMsfs);
  });
});

test("a percentage runs to 100, since a tachometer takes the top of a range for that", () => {
  expect(Object.entries(LIST).filter(([, { unit, range }]) => unit === "percent" && range[1] !== 100)).toEqual([]);
});
