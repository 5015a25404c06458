import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseDescriptor } from "../../plugins/boards/hid/descriptor.ts";
import { namePins } from "../../plugins/boards/hid/pins.ts";
import { FUNCTIONS } from "../../plugins/sims/desktop/back_ends/descriptors.ts";
import { folderWith } from "../support/cleanup.ts";
import { rig } from "../support/cockpit.ts";
import { dataPath, noData, ROOT, readData } from "../support/data.ts";
import { bunInWindows, flyInWindows } from "../support/wine.ts";

const OURS = [
  // Padding first, two sliders in one item, and a signed axis.
  "0501 0904 a101 7508 9501 8103 1500 26ff00 0936 0936 9502 8102 1581 257f 0930 9501 8102 c0",
  // Two collections that each have an X, and an array that lists its buttons.
  "0501 0904 a101 8501 1500 26ff03 7510 9501 0930 8102 c0 0501 0905 a101 8502 1500 26ff03 7510 9501 0930 8102" +
    "0509 0905 0902 0909 1501 2503 7508 9502 8100 c0",
  ...Object.values(FUNCTIONS).map(({ descriptor }) => Buffer.from(descriptor).toString("hex")),
];
const REAL = (noData ? [] : readdirSync(dataPath("hid")))
  .filter((name) => name.endsWith(".json"))
  .flatMap((name) => JSON.parse(readData(`hid/${name}`)).descriptor ?? []);

test("Wine's parsed form of a descriptor gives the fields that the descriptor does, and its own mouse is described", async () => {
  const descriptors = [...OURS, ...REAL].map((hex) => hex.replaceAll(" ", ""));
  const cwd = folderWith({ "descriptors.json": JSON.stringify(descriptors) });
  const program = bunInWindows(join(ROOT, "test/support/wine_hid_program.ts"), ["descriptors.json"], { cwd });
  expect([await program.exited, program.stderr]).toEqual([0, ""]);
  const { parsed, mouse, mouseByHidapi, absent } = JSON.parse(program.stdout);
  // Windows keeps no range for a button, and some devices declare a wrong one.
  const plain = (fields) => fields.map((field) => (field.size === 1 ? { ...field, max: 1 } : field));
  for (const [index, hex] of descriptors.entries())
    expect(parsed[index], hex).toEqual(plain(parseDescriptor(Buffer.from(hex, "hex")).inputs));
  expect([...namePins(mouse).keys()]).toEqual(["BUTTON1", "BUTTON2", "BUTTON3"]);
  // This is the call that macOS uses.
  expect(mouseByHidapi).toEqual(mouse);
  expect(absent).toBe("Windows does not let it be opened");
});

test("a stick that is not plugged in is waited for, with no advice for Linux", async () => {
  const cockpit = flyInWindows(
    [],
    rig(`sim.use = "demo"\nboards.stick = { kind = "hid", name = "T.16000M" }
    devices.gear = { kind = "toggle", board = "stick", pin = 3, sets = "gear/handle" }`),
  );
  await cockpit.logs("no USB device fits it");
  expect(cockpit.stderr).not.toMatch(/sudo|udev/);
  expect(await cockpit.stop()).toBe(0);
});
