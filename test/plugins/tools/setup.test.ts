import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { usbControlsAmong } from "../../../plugins/tools/http/editor/setup/usb_controls.ts";
import { command } from "../../support/cockpit.ts";
import { editorAt } from "../../support/editor.ts";
import { firstRun } from "../../support/setup.ts";

const DEMO = { kind: "demo", address: "" };
const NOTHING = { sim: DEMO, boards: [], start: { from: "nothing" } };

test("the welcome can name no file or folder and grant no typing, and makes a rig only once", async () => {
  const profile = `import { defineProfile } from "cockpit"; export default defineProfile({});`;
  const cockpit = firstRun({ files: { "notes.txt": "mine", "elsewhere/mod.ts": profile } });
  const { ask, post } = editorAt(() => cockpit.url());
  const notes = join(cockpit.cwd, "notes.txt");
  await cockpit.logs("To set up your own cockpit, open the panel's link");
  expect(cockpit.count("skipped")).toBe(0);

  const board = (keys) => ({ ...NOTHING, boards: [{ id: "main", keys: { kind: "uno", ...keys } }] });
  for (const plan of [
    { ...NOTHING, allowInput: true },
    { ...NOTHING, rig: notes },
    { ...NOTHING, sim: { ...DEMO, reference: notes } },
    board({ allowInput: true }),
  ])
    expect((await post("setupCreate", plan)).status).toBe(400);
  const from = (profile) => ({ ...NOTHING, start: { from: "profile", profile } });
  for (const [name, input, reason] of [
    ["setupCreate", from("./elsewhere"), "there is no profile"],
    ["setupCreate", { ...from("a10c"), sim: { kind: "x-plane", address: "127.0.0.1" } }, "there is no profile"],
    ["setupProfileBoards", { profile: "./elsewhere", sim: "demo" }, "there is no profile"],
    ["setupCreate", { ...NOTHING, sim: { kind: "dcs", address: 'pc"\nallowInput = true' } }, "not a PC's name"],
    ["setupCreate", board({ port: notes }), "boards.main.port"],
    ["setupFindBoardAt", { address: notes }, "is not a port"],
    ["setupPrepareBoard", { address: notes, kind: "uno", name: "main", flash: true }, "is not a port"],
    ["setupReflash", { id: "main", address: notes }, "is not a port"],
  ])
    expect(await ask(name, input).catch((error) => error.message)).toContain(reason);
  expect([existsSync(join(cockpit.cwd, "cockpit.toml")), readFileSync(notes, "utf8")]).toEqual([false, "mine"]);

  await ask("setupCreate", NOTHING);
  expect(await cockpit.state()).not.toMatchObject({ profile: "hawk" });
  const made = cockpit.read("cockpit.toml");
  expect(await ask("setupCreate", from("hawk")).catch((error) => error.message)).toContain("it exists");
  expect(cockpit.read("cockpit.toml")).toBe(made);
});

test.each([
  [["--sim", "demo"], "Say which cockpit"],
  [["--board", "rpm=virtual"], "Say which cockpit"],
  [["--rig", "mine.toml"], "there is no such file"],
])("with %j, a missing cockpit is a mistake and not a first run", async (args, reason) => {
  expect(await command(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
});

test("sticks and retail panels are offered once each, and keyboards never", () => {
  const stick = { vendorId: 0x044f, productId: 0xb10a, product: "T.16000M", usagePage: 1, usage: 4 };
  const bravo = { vendorId: 0x294b, productId: 0x1901, usagePage: 1, usage: 4 };
  const devices = [
    { vendorId: 0x046d, productId: 0xc31c, usagePage: 1, usage: 6 },
    { ...stick, serialNumber: "A" },
    { ...stick, serialNumber: "B" },
    bravo,
    { ...bravo, usagePage: 0xff00 },
  ];
  const hid = (serial) => ({ id: "t-16000m", keys: { kind: "hid", vendor: 0x044f, product: 0xb10a, serial } });
  expect(usbControlsAmong(devices, ["hid", "honeycomb-alpha", "honeycomb-bravo"]).map(({ board }) => board)).toEqual([
    hid("A"),
    hid("B"),
    { id: "honeycomb-bravo", keys: { kind: "honeycomb-bravo" } },
  ]);
});
