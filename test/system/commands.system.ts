import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCockpit } from "cockpit/lib/test_kit";
import { rigText, withoutPrivate } from "../../plugins/tools/doctor/report.ts";
import { folderWith } from "../support/cleanup.ts";
import { command, fly, rig } from "../support/cockpit.ts";
import { ROOT } from "../support/data.ts";
import { FlightGearServer } from "../support/flightgear_server.ts";
import { LiveBoard } from "../support/live_board.ts";
import { MobiFlightBoard } from "../support/mobiflight.ts";
import { noPty, Pty } from "../support/pty.ts";
import { onTerminal } from "../support/terminal.ts";

/** A port plugin in place of the serial one's search, so that no port of this machine is opened. */
const searching = (folder) => ({
  "plugins/serial/mod.ts": `import { definePort } from "cockpit";
    import serial from "${ROOT}/plugins/ports/serial/mod.ts";
    const { plugin } = serial[Object.getOwnPropertySymbols(serial)[0]];
    export default definePort({ ...plugin, find: (options, taken) => plugin.find({ ...options, search: ["${folder}/tty*"] }, taken) });`,
});
const LOADED = { "/sim/signals/fdm-initialized": true, "/sim/sceneryloaded": true };
const read = (cwd, name = "cockpit.toml") => readFileSync(join(cwd, name), "utf8");

test.skipIf(noPty)("init finds boards with no terminal, writes a rig that checks, and overwrites nothing", async () => {
  const ports = folderWith();
  new LiveBoard("uno", { name: "rpm" }).plug(join(ports, "tty0"));
  new LiveBoard("mega").plug(join(ports, "tty1"));
  const cwd = folderWith(searching(ports));
  const args = ["init", "--profile", "hawk", "--sim", "flightgear=127.0.0.1:5401"];
  expect(await command(args, {}, { cwd })).toMatchObject({ code: 0, stderr: expect.stringContaining('named "rpm"') });
  const text = read(cwd);
  expect(Bun.TOML.parse(text)).toEqual({
    ...{ version: 1, profile: "hawk", sim: { use: "flightgear", host: "127.0.0.1", port: 5401 } },
    boards: { rpm: {}, main: { port: join(ports, "tty1") } },
  });
  expect((await command(["check"], {}, { cwd })).code).toBe(0);
  expect([(await command(args, {}, { cwd })).code, read(cwd)]).toEqual([2, text]);
});

test.skipIf(noPty)("init writes a table for each MobiFlight board", async () => {
  const ports = folderWith();
  for (const serial of ["SN-1", "SN-2"]) new MobiFlightBoard("1.2.Gear:", { serial }).plug(join(ports, `tty${serial}`));
  const cwd = folderWith(searching(ports));
  expect((await command(["init", "--profile", "hawk", "--sim", "demo"], {}, { cwd })).stderr).toContain(
    "MobiFlight Mega 2.5.1",
  );
  expect(Bun.TOML.parse(read(cwd)).boards).toMatchObject({
    "mobiflight-mega": { kind: "mobiflight", name: "MobiFlight Mega", serial: "SN-1" },
    "mobiflight-mega-2": { serial: "SN-2" },
  });
  expect((await command(["check"], {}, { cwd })).code).toBe(0);
});

test.skipIf(noPty)("on a terminal init asks for the aircraft, and its example works once uncommented", async () => {
  const cwd = folderWith(searching(folderWith()));
  const init = onTerminal(["init", "--sim", "demo", "--rig", "my.toml"], cwd);
  await init.shows("Which aircraft");
  init.type("concorde\n");
  await init.shows(/Type a number[\s\S]*Which aircraft/);
  init.type("\n");
  expect(await init.exited).toBe(0);
  await using cockpit = await startCockpit({ rig: read(cwd, "my.toml").replaceAll(/^# (?=\[|\w+ = )/gm, "") });
  await cockpit.shows("myLamp", true);
});

test.skipIf(noPty)("doctor names each fault with its cure, and sends the simulator nothing", async () => {
  const ports = folderWith();
  const server = new FlightGearServer({ ...LOADED, "/gear/nose": 1, "/switch": 1 }).start();
  new LiveBoard("uno").plug(join(ports, "good"));
  new Pty(join(ports, "busy")).hold();
  const boards = ["good", "busy", "gone"].map(
    (name) => `boards.${name} = { kind = "uno", port = "${join(ports, name)}" }`,
  );
  const text = `sim = { use = "flightgear", port = ${server.port} }\n${boards.join("\n")}
    devices.a = { kind = "lamp", board = "good", pin = 2, shows = "/gear/nose" }
    devices.b = { kind = "lamp", board = "busy", pin = 2, shows = "/gear/noze" }
    devices.c = { kind = "toggle", board = "gone", pin = 2, sets = "/switch" }
    devices.d = { kind = "toggle", board = "good", pin = 3, sets = "/switch" }
    devices.e = { kind = "mcp23017", board = "good" }`;
  const { code, stdout, stderr } = await command(["doctor"], rig(text));
  for (const line of [
    /ok +good: .*CockpitPanel 1\.3/,
    /FIX +busy: .*is busy.*Close/,
    /FIX +gone: .*Plug the board in/,
    /FIX .*"e" does not answer at I2C/,
    /ok +flightgear/,
    /FIX .*\/gear\/noze has no value.*Look it up/,
  ])
    expect(stdout).toMatch(line);
  expect([code, stderr, server.get("/switch")]).toEqual([1, "4 things to fix.\n", 1]);
});

test.each([
  [["--profile", "hawk"], {}, 0, "Nothing to fix"],
  [["--profile", "hawk", "--sim", "simconnect=127.0.0.1:1"], {}, 1, "FIX  simconnect: "],
  [[], {}, 0, "there is no cockpit.toml"],
  [[], rig('sim.use = "demo"\nprofile = hawk'), 1, "FIX  cockpit.toml:2: text needs quotes"],
])("doctor %j with %j", async (args, files, code, text) => {
  const outcome = await command(["doctor", ...args], { ...searching(folderWith()), ...files });
  expect(outcome).toMatchObject({ code, stdout: expect.stringContaining(text) });
});

test("wiring gives every pin, those that a device takes unasked too, and a legend stays text", async () => {
  const cwd = folderWith(rig('profile = "spitfire"\nsim.use = "demo"\ndevices.guard.label = "<b>&\\"G\\""'));
  const { stdout } = await command(["wiring", "--svg", "sheets"], {}, { cwd });
  for (const row of [
    /\n +2 +switches +MCP23017 SDA, and 4.7 kΩ/,
    /\n +8 +gearDown +DOWN +470/,
    /switches \(MCP23017\), on main/,
    /switches\.B0 +GPB0 +leftMagneto/,
  ])
    expect(stdout).toMatch(row);
  const picture = read(cwd, "sheets/wiring-main.svg");
  expect(picture).toContain("&lt;b&gt;&amp;&quot;G&quot; (guard)");
  expect(await command(["wiring", "mian"], {}, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"main"?'),
  });
});

test.each(["profile", "plugin"])("a new %s passes its own test, which fails once it is broken", async (what) => {
  const cwd = folderWith();
  const [folder, run] = [`${what}s/my-one`, (...args) => command(args, {}, { cwd })];
  expect((await run("new", what, "my-one")).code).toBe(0);
  expect(await run("test", folder)).toMatchObject({ code: 0, stderr: expect.stringContaining("1 pass") });
  expect((await run("new", what, "my-one")).code).toBe(2);
  writeFileSync(
    join(cwd, folder, "mod.ts"),
    read(cwd, `${folder}/mod.ts`).replace(/pin: (13|options\.pin)/, "pin: 99"),
  );
  expect(await run("test", folder)).toMatchObject({ code: 1, stderr: expect.stringContaining("has no pin 99") });
});

test("a line that is copied with its name is pointed out", async () => {
  const cwd = folderWith();
  await command(["new", "profile", "mine"], {}, { cwd });
  writeFileSync(
    join(cwd, "profiles/mine/mod.ts"),
    read(cwd, "profiles/mine/mod.ts").replace(/ +battery: toggle.*\n/, "$&$&"),
  );
  expect((await command(["check", "--profile", "mine"], {}, { cwd })).stderr).toMatch(
    /mod\.ts:13: "battery" is on line 12 too/,
  );
});

test("a new profile checks on every simulator that it binds", async () => {
  const cwd = folderWith();
  await command(["new", "profile", "mine"], {}, { cwd });
  for (const sim of ["x-plane", "flightgear", "simconnect"])
    expect((await command(["check", "--profile", "mine", "--sim", sim], {}, { cwd })).code).toBe(0);
});

test.each([
  ["profile", "../up"],
  ["profile", "hawk"],
  ["plugin", "Servo"],
  ["aircraft", "x"],
])("new %s %s is refused", async (...words) => {
  expect((await command(["new", ...words])).code).toBe(2);
});

test("the test kit plays a recording, and refuses a device that is not there", async () => {
  await using cockpit = await startCockpit({ profile: "hawk", recording: join(ROOT, "test/fixtures/v1/flight.jsonl") });
  await cockpit.shows("rpm", (percent) => Math.abs(percent - 60) < 0.1);
  await expect(cockpit.shows("rmp", 1)).rejects.toThrow('no device "rmp"');
  await expect(cockpit.operate("battery", "up")).rejects.toThrow("true or false");
});

test.skipIf(noPty)("init asks for the PC of a simulator that runs only on Windows", async () => {
  const cwd = folderWith(searching(folderWith()));
  const init = onTerminal(["init", "--profile", "hawk", "--sim", "simconnect"], cwd);
  await init.shows("that PC's name");
  init.type("my pc\n");
  await init.shows(/Type a name[\s\S]*that PC's name/);
  init.type("127.0.0.2\n");
  expect([await init.exited, Bun.TOML.parse(read(cwd)).sim]).toEqual([0, { use: "simconnect", host: "127.0.0.2" }]);
});

test.each([
  ["C:\\Users\\Anna Lee\\Cockpit and c:/users/bob/x", "~\\Cockpit and c:/users/<user>/x"],
  ['host = "ANNA-LAPTOP.local" # anna\'s, not /home/carl/a', 'host = "<pc>.local" # <user>\'s, not /home/<user>/a'],
  ["http://a/?token=abc&b 0123456789abcdef0123456789ABCDEF", "http://a/?token=<hidden>&b <hidden>"],
  ["pin 3 of pi", "pin 3 of <user>"],
])("a report keeps nothing private of %p", (text, kept) => {
  expect(withoutPrivate(text, { home: "C:\\Users\\Anna Lee", users: ["Anna", "pi"], machine: "anna-laptop" })).toBe(
    kept,
  );
});

test.each(["latin1", "utf16le", "utf8"])(
  "a report takes a name with an accent out of a rig in %s",
  async (encoding) => {
    const path = join(folderWith(), "cockpit.toml");
    await Bun.write(path, Buffer.from("# José's panel", encoding));
    expect(withoutPrivate(rigText(path), { home: "", users: ["José"], machine: "" })).toBe("# <user>'s panel");
  },
);

test("start's demo does not lay its profile on a rig that is written meanwhile", async () => {
  const demo = fly(["start"]);
  await demo.connected();
  await demo.save("cockpit.toml", 'sim.use = "demo"\nboards.main = { kind = "mega", port = "tcp://127.0.0.1:9" }');
  expect((await demo.state()).boards.main.virtual).toBe(true);
});
