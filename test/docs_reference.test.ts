// The quick checks of the reference pages. system/reference.system.ts runs their examples.
import { expect, test } from "bun:test";
import { command, rig } from "./support/cockpit.ts";
import { DEVICE_PAGES, deviceExamples, readPage } from "./support/docs.ts";

test("the device reference's examples check as one rig", async () => {
  const { code, stderr } = await command(
    ["check"],
    rig(`sim.use = "demo"\nboards.main.port = "virtual"\n${deviceExamples()}`),
  );
  expect([code, code === 0 ? "" : stderr]).toEqual([0, ""]);
});

test("the device reference names every option and binding key", () => {
  const keys = Object.keys(
    JSON.parse(readPage("cockpit.schema.json")).properties.devices.additionalProperties.properties,
  );
  const page = DEVICE_PAGES.map(readPage).join("\n");
  expect(keys.length).toBeGreaterThan(50);
  expect(keys.filter((key) => !page.includes(`\`${key}\``) && !page.includes(`\n${key} = `))).toEqual([]);
});
