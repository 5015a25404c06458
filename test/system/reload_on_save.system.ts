import { expect, test } from "bun:test";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Breadboard } from "../../plugins/ports/emulator/breadboard.ts";
import { folderWith } from "../support/cleanup.ts";
import { fly, rig } from "../support/cockpit.ts";
import { LiveBoard } from "../support/live_board.ts";
import { noPty } from "../support/pty.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const FIRMATA_RESET = 0xff;
const device = (id, kind, options) => `devices.${id} = { kind = "${kind}", board = "main", ${options} }\n`;
const NEEDLES =
  device("servo", "servo", 'pin = 8, shows = "gear/nose"') +
  device("stepper", "stepper", 'pins = [4, 5, 6, 7], sweep = 30, shows = "gear/nose"') +
  device("green", "lamp", 'pin = 13, shows = "gear/nose"') +
  // The demo's pilot works the gear until someone else has.
  device("gear", "toggle", 'pin = 12, invert = true, sync = "panel", on = "gear/handle=1", off = "gear/handle=0"') +
  device("battery", "toggle", 'pin = 11, sets = "electrical/battery"');

/** A switch that the simulator never agrees with, and so would be sent at each sync. */
const DIFFERING = device("odd", "toggle", 'pin = 10, off = "lights/panel=0", state = "gear/nose"');

/** An Uno on a pty with needles at rest, and a watch on the pins that would show a twitch. */
async function steady(more = "") {
  const board = new LiveBoard("uno").plug(join(folderWith(), "tty"));
  const top = `sim.use = "demo"\nboards.main = { kind = "uno", port = "${board.pty.path}" }\n${NEEDLES}`;
  const cockpit = fly(["--verbose"], rig(top + more));
  let [edges, lastEdge] = [0, 0];
  for (const pin of [4, 5, 6, 7, 13]) board.chip.watch(pin, () => ([edges, lastEdge] = [edges + 1, board.chip.cycles]));
  const pulses = new Set();
  let rose = 0;
  board.chip.watch(8, (high) => {
    if (high) rose = board.chip.cycles;
    else pulses.add(Math.round((board.chip.cycles - rose) / 1600));
  });
  const passes = (cycles, from = board.chip.cycles) => cockpit.until(() => board.chip.cycles - from > cycles);
  await cockpit.connected();
  await board.drives(13, true);
  await cockpit.until(() => board.chip.cycles - lastEdge > 16e6);
  [edges, board.received] = [0, []];
  pulses.clear();
  const counts = () => [cockpit.count("connected: "), cockpit.count("demo: sent")];
  const [connections, sent] = counts();
  return {
    board,
    cockpit,
    edit: (text, outcome) => cockpit.save("cockpit.toml", top + text, outcome),
    async undisturbed(commands = 0) {
      await passes(4e6);
      expect({ edges, pulses: [...pulses], reset: board.received.includes(FIRMATA_RESET) }).toEqual({
        edges: 0,
        pulses: [24],
        reset: false,
      });
      expect(counts()).toEqual([connections, sent + commands]);
    },
  };
}

test.skipIf(noPty)("an edit that changes no wiring sends the board nothing but heartbeats", async () => {
  const { board, edit, undisturbed } = await steady();
  await edit('devices.phase = { kind = "callback", shows = "flight/phase" }');
  await undisturbed();
  expect(
    Buffer.from(board.received)
      .toString("hex")
      .replaceAll(/f00c02f7.{6}/g, ""),
  ).toBe("");
});

test.skipIf(noPty)("devices are added, moved and taken out while the needles beside them stand still", async () => {
  const { board, cockpit, edit, undisturbed } = await steady();
  const lamp = (pin) => device("extra", "lamp", `pin = "${pin}", shows = "gear/left"`);
  await edit(lamp("A0"));
  await board.drives(14, true);
  await edit(
    lamp("A1") +
      device("light", "button", 'pin = "A0", press = "lights/panel=1"') +
      device("knob", "encoder", "pins = [2, 3]"),
  );
  await board.drives(15, true);
  await cockpit.reaches(({ devices }) => devices.light.value === false && devices.knob.value === 0);
  board.chip.ground(14, true);
  await cockpit.logs("sent lights/panel = 1");
  await edit("");
  await board.drives(15, false);
  await undisturbed(1);
});

test.skipIf(noPty)("a switch is added to a running chain of 74HC165s with no false move", async () => {
  const chain = device("in", "74hc165", 'data = "A0", clock = "A1", load = "A2"');
  const first = device("first", "toggle", 'pin = "in.0"');
  const { board, cockpit, edit, undisturbed } = await steady(chain + first);
  const pins = ["A0", "A1", "A2"].map((pin) => ({ pin }));
  const [, contact] = new Breadboard(board.chip).connect([
    { type: "74hc165", name: "in", pins, chips: 1 },
    { type: "contact", pins: [{ pin: "in.3" }] },
  ]);
  await edit(chain + first + device("second", "toggle", 'pin = "in.3", on = "lights/panel=1", off = "lights/panel=0"'));
  await cockpit.reaches(({ devices }) => devices.second.value === false);
  contact.move(true);
  await cockpit.logs("sent lights/panel = 1");
  await undisturbed(1);
});

test.skipIf(noPty)("a change that the firmware cannot make in flight is made over the open port", async () => {
  const { board, cockpit, edit } = await steady(DIFFERING + device("knob", "encoder", "pins = [2, 3]"));
  const sent = cockpit.count("demo: sent");
  await edit(DIFFERING + device("extra", "lamp", 'pin = 2, shows = "gear/left"'));
  await board.drives(2, true);
  await board.drives(13, true);
  await cockpit.reaches(({ devices }) => devices.odd.differs);
  expect(cockpit.count("demo: sent")).toBe(sent);
  expect(board.received).toContain(FIRMATA_RESET);
  expect([cockpit.count("connected: "), cockpit.count("lost")]).toEqual([2, 0]);
});

test.skipIf(noPty)("a servo whose park position changes is not sent there", async () => {
  const other = (low) =>
    device("other", "servo", `pin = 9, calibration = [[0, ${low}], [1, 2000]], shows = "gear/nose"`);
  const { board, edit, undisturbed } = await steady(other(600));
  await edit(other(700));
  await undisturbed();
  const writes = [
    ...Buffer.from(board.received)
      .toString("hex")
      .matchAll(/e9(..)(..)/g),
  ];
  expect(writes.map(([, low, high]) => Number.parseInt(low, 16) + 128 * Number.parseInt(high, 16))).toEqual([2000]);
});

test("a profile that was edited while another flew is read afresh, and a tool that knows no reload starts again", async () => {
  const tool = `import { defineTool } from "cockpit";
    export default defineTool({ name: "old", description: "", start: ({ cockpit, log }) => log.info(cockpit.devices.get("light")?.label ?? "none") });`;
  const top = 'sim.use = "demo"\nboards.main.port = "virtual"\n';
  const cockpit = fly([], { ...mine(""), "plugins/old/mod.ts": tool, "cockpit.toml": `profile = "spitfire"\n${top}` });
  await cockpit.logs("old: none");
  await cockpit.connected();
  writeFileSync(join(cockpit.cwd, "profiles/mine/parts/devices.ts"), devicesWith("NEW"));
  await cockpit.save("cockpit.toml", `profile = "mine"\n${top}`);
  await cockpit.logs("old: NEW");
});

test("a held command that a reload brings is held in X-Plane", async () => {
  const server = await new XPlaneServer().start({ commands: ["sim/starter"] });
  const top = `${server.table}boards.main = { kind = "uno", port = "virtual" }\n`;
  const cockpit = fly([], rig(top + device("key", "button", "pin = 2")));
  await cockpit.connected();
  await cockpit.save("cockpit.toml", top + device("key", "button", 'pin = 2, hold = "sim/starter"'));
  let down = false;
  await cockpit.until(async () => {
    down = !down;
    await cockpit.post("key", down);
    await cockpit.reaches(({ devices }) => devices.key.value === down);
    return server.heard.includes("HOLD sim/starter");
  });
});

test.skipIf(noPty)("more edits of a pot than the firmware has room for still work", async () => {
  const { board, cockpit, edit } = await steady();
  for (let band = 1; band <= 18; band++) await edit(device("knob", "pot", `pin = "A0", hysteresis = ${band}`));
  board.chip.volts[0] = 5;
  await cockpit.reaches(({ devices }) => devices.knob.value === 1);
  expect(cockpit.count("error")).toBe(0);
});

test.skipIf(noPty)("a broken edit is reported at its line, and the last good cockpit flies on", async () => {
  const { board, cockpit, edit, undisturbed } = await steady();
  await edit(device("extra", "lamp", "pin = 13"), "not in use");
  await cockpit.logs(/cockpit\.toml:8: devices\.extra\.pin: pin 13 .* is taken/);
  await edit("devices.extra = {", "not in use");
  rmSync(join(cockpit.cwd, "cockpit.toml"));
  await cockpit.logs("cockpit.toml: there is no such file");
  await undisturbed();
  board.chip.ground(12, true);
  await board.drives(13, false);
  await edit(device("extra", "lamp", 'pin = 2, shows = "fuel/pounds"'));
  await board.drives(2, true);
});

const profile = (body) => `import { definePanel, defineProfile } from "cockpit";
import { demo } from "cockpit/sims/demo";
import { devices } from "./parts/devices.ts";
const panel = definePanel({ boards: { main: "uno" }, devices });
export default defineProfile({ description: "", panel, bindings: [demo.bind(panel, (sim, { lever, push, light }) => { ${body} })] });`;
const devicesWith = (label) => `import { lamp } from "cockpit/devices/lamps";
import { button, toggle } from "cockpit/devices/switches";
export const devices = { lever: toggle({ board: "main", pin: 2 }), push: button({ board: "main", pin: 3 }), light: lamp({ board: "main", pin: 13, label: "${label}" }) };`;
const mine = (body) => ({
  "profiles/mine/mod.ts": profile(body),
  "profiles/mine/parts/devices.ts": devicesWith("OLD"),
});

test("a profile is read afresh when any of its files is saved, as an editor saves", async () => {
  const cockpit = fly(["--profile", "mine"], mine("light.shows(lever.on);"));
  await cockpit.connected();
  await cockpit.post("lever", true);
  await cockpit.reaches(({ devices }) => devices.light.measured);
  const path = join(cockpit.cwd, "profiles/mine/parts/devices.ts");
  writeFileSync(`${path}~`, devicesWith("NEW"));
  renameSync(`${path}~`, path);
  await cockpit.reaches(
    ({ devices }) => devices.light.label === "NEW" && devices.lever.value && devices.light.measured,
  );

  await cockpit.save("profiles/mine/mod.ts", profile("light.shows(;"), "profiles/mine/mod.ts:5");
  await cockpit.save(
    "profiles/mine/mod.ts",
    profile('light.shows(sim.value("gear/noze"));'),
    'Did you mean "gear/nose"?',
  );
  for (const [slip, cure] of [
    [(text) => text.replace("button, ", ""), 'import { button } from "cockpit/devices/switches"'],
    [(text) => text.replace("{ lamp }", "{ pot as lamp }"), 'import { pot } from "cockpit/devices/knobs"'],
    [(text) => text.replace("pin: 2", "pin: A0"), 'as in pin: "A0"'],
    [(text) => text.replace("}), push", "})\npush"), "a comma missing"],
  ]) {
    await cockpit.save("profiles/mine/mod.ts", profile("light.shows(lever.on);"));
    await cockpit.save("profiles/mine/parts/devices.ts", slip(devicesWith("NEW")), cure);
    await cockpit.save("profiles/mine/parts/devices.ts", devicesWith("NEW"));
  }
  await cockpit.save("profiles/mine/mod.ts", profile("light.show(lever.on);"), 'Did you mean "shows"?');
  await cockpit.save(
    "profiles/mine/mod.ts",
    profile('lever.sends({ sets: sim.value("gear/nose") });'),
    "Write sim.control",
  );
  await cockpit.post("lever", false);
  await cockpit.reaches(({ devices }) => !devices.light.measured);
  await cockpit.save(
    "profiles/mine/mod.ts",
    profile("light.shows(() => lever.on > 0);"),
    "mod.ts:5: a value was used as a number",
  );
  await cockpit.save("profiles/mine/mod.ts", profile("light.shows(() => !lever.on.value);"));
  await cockpit.reaches(({ devices }) => devices.light.measured);
  expect(cockpit.count("board main: connected")).toBe(1);
});

test("a reload lets go of a held button, does not sync again, and silences the old binding's timer", async () => {
  const body = `push.sends({ release: sim.set("alerts/caution", false) });
    lever.sends({ on: sim.set("lights/panel", 1), off: sim.set("lights/panel", 0), state: sim.value("electrical/battery") });`;
  const cockpit = fly(
    ["--profile", "mine", "--verbose"],
    mine(`${body} setInterval(sim.set("engine/fire", false), 5);`),
  );
  await cockpit.connected();
  await cockpit.logs("sent lights/panel = 0");
  await cockpit.post("push", true);
  await cockpit.reaches(({ devices }) => devices.push.value);
  await cockpit.save("profiles/mine/mod.ts", profile(body));
  await cockpit.post("lever", true);
  await cockpit.logs("sent lights/panel = 1");
  expect([cockpit.count("sent alerts/caution"), cockpit.count("sent lights/panel = 0")]).toEqual([1, 1]);
  expect(cockpit.stderr.split("reload: reloaded")[1]).not.toContain("engine/fire");
});

test("a virtual board is rewired as it runs, and a screen keeps its page", async () => {
  const top = 'profile = "msfs-ga"\nsim.use = "demo"\nboards.main.port = "virtual"\nboards.display.port = "virtual"\n';
  const cockpit = fly([], rig(top));
  await cockpit.connected();
  await cockpit.post("screen", "FUEL");
  await cockpit.post("narrow", true);
  await cockpit.reaches(({ devices }) => devices.screen.value === "FUEL" && devices.narrow.value);
  await cockpit.save("cockpit.toml", `${top}devices.narrow.pin = 12\ndevices.noseGreen.pin = 5`);
  await cockpit.reaches(
    ({ devices }) => devices.screen.value === "FUEL" && devices.narrow.value && devices.noseGreen.measured,
  );
  await cockpit.post("narrow", false);
  await cockpit.reaches(({ devices }) => devices.narrow.value === false);
  expect(cockpit.count("connected: ")).toBe(3);
});

test("another simulator, another port and another profile each take effect", async () => {
  const cockpit = fly([], rig('profile = "spitfire"\nsim.use = "demo"\nboards.main.port = "virtual"'));
  await cockpit.connected();
  await cockpit.save(
    "cockpit.toml",
    'profile = "spitfire"\nsim = { use = "flightgear", port = 1 }\nboards.main.port = "virtual"',
  );
  await cockpit.reaches(({ sim, devices }) => sim.name === "flightgear" && !devices.gearDown.measured);
  expect(cockpit.count("board main: connected")).toBe(1);
  await cockpit.save(
    "cockpit.toml",
    'profile = "hawk"\nsim.use = "demo"\nboards.main.port = "virtual"\nboards.rpm.port = "/nonexistent/tty"',
  );
  await cockpit.reaches(({ boards, devices }) => /not there/.test(boards.rpm.detail) && devices.noseGreen.measured);
  expect(await cockpit.stop()).toBe(0);
});
