// Finding a name: list, what-was-that, and doctor's look at the lists.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { Noticer } from "../../../plugins/tools/inspect/noticer.ts";
import { pasteLines } from "../../../runtime/api/paste.ts";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, command, rig } from "../../support/cockpit.ts";
import { DcsServer, REFERENCE } from "../../support/dcs.ts";
import { FlightGearServer, HAWK } from "../../support/flightgear_server.ts";

const TAXI = "/controls/lighting/taxi-light";
const flightGear = () => new FlightGearServer({ ...HAWK, [TAXI]: false, "/sim/model/door-open": false }).start();

test("list gives lines that paste into a rig, from the standard names and the running simulator", async () => {
  const { stdout } = await command(["list", "--sim", flightGear().flag, "taxi", "light"]);
  const [standard, running] = stdout.split("\n\n").map((section) => section.split("\n"));
  expect([standard[0], running[0]]).toEqual(["Standard names", "The running FlightGear"]);
  expect([standard[1], running[1]].map((line) => Bun.TOML.parse(line))).toEqual([
    { sets: "lights/taxi" },
    { sets: TAXI },
  ]);
});

test("any name is pasted as it is", () => {
  const holds = (name) => Bun.TOML.parse(pasteLines({ name, use: "press" })[0]).press === name;
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(..."a '\"\\\n#é") }), holds), { seed: 1, numRuns: 1000 });
});

const preset = (aircraft, label, presetType, code) => ({
  vendor: "Maker",
  aircraft,
  system: "Lights",
  label,
  presetType,
  code,
});

test("list searches the user's HubHop presets by aircraft, with the simulator away, and skips a broken record", async () => {
  const presets = [
    preset("A320", "Dome on", "Input", "1 (>L:DOME)\r\n(>H:CLICK)"),
    preset("A320", "Dome dimmer", "Input (Potentiometer)", "@ 10.23 / (>L:DOME_DIM)"),
    preset("A320", "Dome lit", "Output", "(L:DOME)"),
    preset("737", "Dome on", "Input", "(>H:OTHER)"),
    { label: "Dome", code: 5 },
  ];
  const files = {
    ...rig('sim = { use = "simconnect", port = 1 }'),
    "msfs2020_hubhop_presets.json": `\ufeff${JSON.stringify(presets)}`,
  };
  const { stdout, stderr } = await command(["list", "--json", "--aircraft", "a320", "dome"], files);
  const found = JSON.parse(stdout).controls.filter(({ source }) => source === "HubHop");
  expect(found.map(({ paste }) => Bun.TOML.parse(paste))).toEqual(
    [
      { shows: "(L:DOME)" },
      { sets: "@ 10.23 / (>L:DOME_DIM)", range: [0, 1023] },
      { press: "1 (>L:DOME)\n(>H:CLICK)" },
    ].sort((a, b) => Object.values(a)[0].length - Object.values(b)[0].length),
  );
  expect(stderr).toContain("it is not flying");
  const button = `[devices.dome]\nkind = "button"\nboard = "main"\npin = 2\n${found.find(({ use }) => use === "press").paste}`;
  expect(await command(["check"], rig(`sim.use = "simconnect"\nboards.main.kind = "uno"\n${button}`))).toMatchObject({
    code: 0,
  });
  const broken = await command(["list", "dome"], { ...files, "msfs2020_hubhop_presets.json": "[{" });
  expect([broken.code, broken.stderr]).toEqual([0, expect.stringContaining("download the presets again")]);
});

test("doctor warns of a name that is only set, and that the simulator's list lacks", async () => {
  const text = `boards.main = { kind = "uno", port = "virtual" }\nserial.search = []
    devices.good = { kind = "button", board = "main", pin = 2, press = "${TAXI}=1" }
    devices.typo = { kind = "button", board = "main", pin = 3, press = "/controls/lighting/taxy-light=1" }`;
  const { stdout } = await command(["doctor", "--sim", flightGear().flag], rig(text));
  expect(stdout.match(/.*has no ".*/g)).toEqual([
    `  note the running FlightGear has no "/controls/lighting/taxy-light", which "typo" uses. Did you mean "${TAXI}"?`,
  ]);
});

test("what-was-that names FlightGear's switch, and not the engine that moves by itself", async () => {
  const server = flightGear();
  server.onFrame = () => server.put("/engines/engine/n2", server.get("/engines/engine/n2") + 1);
  const asking = new CockpitProcess(["what-was-that", "--sim", server.flag, "--learn", "1"]);
  await asking.logs("now click");
  server.onFrame = () => {};
  server.put("/engines/engine/n2", 0);
  server.put("/sim/model/door-open", true);
  server.put(TAXI, true);
  await asking.until(() => asking.stdout.endsWith("\n\n"));
  expect([await asking.stop("SIGINT"), asking.stdout.trim().split("\n")]).toEqual([
    0,
    [
      `sets = "${TAXI}"  # false to true. In every simulator it is "lights/taxi"`,
      'shows = "/sim/model/door-open"  # false to true',
    ],
  ]);
  expect(server.commands.map(([, { property }]) => property)).toEqual([expect.stringContaining("update-interval")]);
});

test("what-was-that names DCS's switch", async () => {
  const server = await new DcsServer().listen();
  const cwd = folderWith({ ...REFERENCE, ...rig(server.table) });
  const asking = new CockpitProcess(["what-was-that", "--json", "--learn", "0.5"], { cwd });
  await asking.until(() => server.clients > 0);
  server.fly("Kite");
  await asking.logs("now click");
  server.set(JSON.parse(REFERENCE["dcs-bios/Kite.json"]).Panel.LIGHTS, 2);
  await asking.until(() => asking.stdout.endsWith("\n"));
  expect([JSON.parse(asking.stdout), server.lines]).toMatchObject([
    { name: "LIGHTS", from: 0, to: 2, paste: 'sets = "LIGHTS"' },
    [],
  ]);
});

test("what-was-that says so of a simulator that cannot", async () => {
  expect(await command(["what-was-that"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("demo cannot say what changes"),
  });
});

test("a press is named, a knob once it rests, and neither drift nor what has begun to move for good", () => {
  const noticer = new Noticer();
  const note = (name, value, at) => noticer.note({ name, use: "set" }, value, at);
  const named = (at) => noticer.settled(at).map(({ entry, from, to }) => `${entry.name} ${from} ${to}`);
  for (const [name, value] of Object.entries({ button: 0, knob: 0.1, fuel: 300.5, needle: 0.5 })) note(name, value, 0);
  noticer.learning = false;
  note("button", 1, 0);
  note("button", 0, 100);
  note("fuel", 300.4, 100);
  expect([named(300), named(700)]).toEqual([[], ["button 0 0"]]);
  const seen = [];
  for (let at = 1000; at < 6000; at += 100) {
    note("needle", at + 0.5, at);
    if (at <= 2000) note("knob", at / 4000, at);
    seen.push(...named(at));
  }
  expect(seen).toEqual(["knob 0.1 0.5"]);
});
