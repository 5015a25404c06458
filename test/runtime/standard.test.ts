// How standard names are told from a simulator's own, translated and overridden. The list itself is under test/plugins/names.
import { expect, test } from "bun:test";
import { command, fly, rig } from "../support/cockpit.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { mistakesIn, unconnected } from "../support/when.ts";

const MSFS = { "COCKPIT EDITION, string": "MSFS" };
const BEACON = "LIGHT BEACON, bool";
const device = (kind, keys, id = "it") => `devices.${id} = { kind = "${kind}", board = "main", ${keys} }\n`;
const button = (press) => device("button", `pin = 2, press = ${JSON.stringify(press)}`);

/** Gives the cockpit, with `click` for its button. */
async function withButton(sim, press, more = "") {
  const cockpit = await unconnected(button(press) + more, {}, sim);
  const { closed } = cockpit.part("it");
  closed.value = false;
  function click() {
    closed.value = true;
    closed.value = false;
    return cockpit.sent();
  }
  return { ...cockpit, click };
}

test("a switch that can only be flipped is flipped when it differs, once, and not while it is unknown", async () => {
  const { sim, click } = await withButton("simconnect", "lights/beacon=on");
  sim(MSFS);
  expect(click()).toEqual([]);
  sim({ [BEACON]: true });
  expect(click()).toEqual([]);
  sim({ [BEACON]: false });
  expect([click(), click()]).toEqual([["TOGGLE_BEACON_LIGHTS=0"], []]);
});

test("a switch's name alone flips it, going on from what was sent", async () => {
  const { sim, click } = await withButton("flightgear", "lights/beacon");
  sim({ "/controls/lighting/beacon": false });
  expect([click(), click()]).toEqual([["/controls/lighting/beacon=1"], ["/controls/lighting/beacon=0"]]);
});

test("a held flip is sent once, and a held step is repeated", async () => {
  const { cockpit, sim, sent } = await unconnected("", {}, "flightgear");
  sim({ "/controls/lighting/beacon": false, "/controls/flight/rudder-trim": 0 });
  expect([typeof cockpit.names.command("lights/beacon").hold(), sent().length]).toEqual(["function", 1]);
  expect([cockpit.names.command("controls/rudder-trim-left").hold(), sent()]).toEqual([undefined, []]);
});

test("nothing steps from a standby that is being swapped", async () => {
  const { cockpit, sim, sent } = await unconnected("", {}, "flightgear");
  const [swap, step] = ["swap", "whole-up"].map((name) => cockpit.names.command(`radios/com1/${name}`));
  const standby = "/instrumentation/comm/frequencies/standby-mhz";
  sim({ "/sim/aircraft, text": "ufo", [standby]: 121.5 });
  for (const action of [swap, step]) action();
  expect(sent()).toEqual([expect.stringMatching(/^property-swap/)]);
  sim({ [standby]: 118.3 });
  step();
  expect(sent()).toEqual([`${standby}=119.3`]);
});

test("an encoder takes the name's step, and a heading goes round", async () => {
  const knobs = [
    device("encoder", 'pins = [2, 3], sets = "autopilot/heading"', "bug"),
    device("encoder", 'pins = [4, 5], sets = "autopilot/altitude"', "altitude"),
  ];
  const { part, sim, sent } = await unconnected(knobs.join(""), {}, "simconnect");
  for (const id of ["bug", "altitude"]) part(id).count.value = 0;
  sim({ ...MSFS, "AUTOPILOT HEADING LOCK DIR, degrees": 359, "AUTOPILOT ALTITUDE LOCK VAR, feet": 100 });
  for (const [id, detents] of [
    ["bug", 1],
    ["bug", 1],
    ["altitude", 2],
    ["altitude", -5],
  ])
    part(id).count.value += detents;
  expect(sent()).toEqual([
    ...["HEADING_BUG_SET=0", "HEADING_BUG_SET=1"],
    ...["AP_ALT_VAR_SET_ENGLISH=300", "AP_ALT_VAR_SET_ENGLISH=0"],
  ]);
});

test("a setting that FlightGear has not made yet is 0, but only while FlightGear is there", async () => {
  const { cockpit, sim } = await unconnected("", {}, "flightgear");
  const bug = cockpit.names.value("autopilot/heading");
  expect(bug.known).toBe(false);
  sim();
  expect(bug.value).toBe(0);
});

test("a squawk's knob passes over 8 and 9", async () => {
  const { part, sim, sent } = await unconnected(
    device("encoder", 'pins = [2, 3], sets = "transponder/code"'),
    {},
    "x-plane",
  );
  part("it").count.value = 0;
  sim({ "sim/cockpit2/radios/actuators/transponder_code": 1200 });
  for (const detents of [-1, 9]) part("it").count.value += detents;
  expect(sent().map((line) => line.split("=")[1])).toEqual(["1177", "1210"]);
});

test.each([
  ["simconnect", "lights beacon"],
  ["x-plane", "light/beacon"],
])("on %s, check doubts %p", async (sim, name) => {
  const text = `sim.use = "${sim}"\nboards.main.kind = "uno"\n${device("toggle", `pin = 2, sets = "${name}"`)}`;
  expect((await command(["check"], rig(text))).stdout).toContain('Did you mean "lights/beacon"');
});

test("a number that cannot be meant is not sent, and is logged once", async () => {
  const { sim, click, log } = await withButton("x-plane", "controls/throttle={a/b} * 100");
  sim({ "a/b": 0.5 });
  expect([click(), click(), log]).toEqual([[], [], [expect.stringContaining("takes 0 to 1 (ratio), and not 50")]]);
});

const OVERRIDES = `
[[overrides]]
sim = "flightgear"
"lights/taxi" = "/all"
[[overrides]]
sim = "flightgear"
aircraft = "pa28*"
"lights/taxi" = { read = "/piper", set = ["/piper", "/other={value} * 5"] }
[[overrides]]
sim = "x-plane"
"lights/taxi" = "not/this"
`;

test("an override follows the aircraft, and nothing is sent until that is known", async () => {
  const { sim, click, cockpit } = await withButton("flightgear", "lights/taxi=1", OVERRIDES);
  const taxi = cockpit.names.value("lights/taxi");
  sim({ "/all": true, "/piper": false });
  expect([click(), taxi.known]).toEqual([[], false]);
  sim({ "/sim/aircraft, text": "PA28-161" });
  expect([taxi.value, click()]).toEqual([false, ["/piper=1", "/other=5"]]);
  sim({ "/sim/aircraft, text": "ufo" });
  expect([taxi.value, click()]).toEqual([true, ["/all=1"]]);
});

test("a prefix says which kind of name is meant", async () => {
  const commands = ["sim:gear/handle=1", "standard:Gear/Handle=0", "engine1/throttle=0.5"];
  const { sim, click } = await withButton("x-plane", commands);
  sim();
  expect(click()).toEqual([
    "gear/handle=1",
    "sim/flight_controls/landing_gear_up",
    "sim/cockpit2/engine/actuators/throttle_ratio[0]=0.5",
  ]);
});

const override = (line) => `[[overrides]]\nsim = "x-plane"\n${line}`;

test.each([
  [button("flight/knots=3"), "can be read, but not set"],
  [button("flaps/handle=50"), "takes 0 to 1 (ratio), and not 50"],
  [button("transponder/code=1289"), "takes only the digits 0 to 7"],
  [button("autopilot/altitude=50400"), "takes 0 to 50000"],
  [button("autopilot/altitude+=1,000"), "For thousands write 1000"],
  [button("autopilot/altitude=1,000"), "For thousands write 1000"],
  [device("encoder", 'pins = [2, 3], sets = "radios/com1/standby", step = 25'), "for steps of 0.025"],
  [override('"gear/handle" = "false"'), "write false with no quotes"],
  [button("flaps/handle"), "say what to set it to"],
  [button("radios/com1/swap=1"), "takes no number"],
  [button("engine/magnetos=up"), "one of OFF, R, L, BOTH, START"],
  [button("standard:gear/handel"), 'Did you mean "gear/handle"?'],
  [button("taxi light"), 'Did you mean "lights/taxi"'],
  [device("lamp", 'pin = 3, shows = "radios/com1/swap"'), "is a button"],
  [device("pot", 'pin = "A0", sets = "controls/throttle", range = [0, 16383]'), "takes 0 to 1"],
  [override('"gear/handel" = "a/b"'), 'Did you mean "gear/handle"?'],
  [override('"gear/handle" = "not {gear/handle}"'), "is worked out from itself"],
  [override('"gear/nose" = "{gear/in-transit}"'), "is worked out from itself"],
  [override('"gear/handle" = { toggle = "a/b" }'), '"toggle" needs "read"'],
  [override('"gear/handle" = { reed = "a/b" }'), 'there is no "reed" here'],
  [override('"flaps/up" = { read = "a/b" }'), "It takes: press"],
  [override('"gear/nose" = "{a/b} +"'), "overrides"],
  ['[[overrides]]\nsim = "msfs"', 'Did you mean "simconnect"?'],
])("%p is refused", async (text, reason) => {
  expect(await mistakesIn(text, {}, "x-plane")).toEqual([
    expect.stringMatching(RegExp(`^\\d.*${RegExp.escape(reason)}`)),
  ]);
});

test("check names each device that the simulator has nothing for, and a name that looks misspelt", async () => {
  const devices = button("gear/horn-mute") + device("lamp", 'pin = 3, shows = "{lights/becon} > 0"', "typo");
  const files = rig(`sim.use = "flightgear"\nboards.main = { kind = "uno", port = "virtual" }\n${devices}`);
  const { code, stdout } = await command(["check"], files);
  expect(code).toBe(0);
  expect(stdout).toMatch(/\n +it +FlightGear has no "gear\/horn-mute"\n/);
  expect(stdout).toMatch(/:4: .*"lights\/becon" is not a standard name. Did you mean "lights\/beacon"\?/);
});

test("a gap in the rig is a fault, a profile's is none, and a Cessna's recording replays with its own names", async () => {
  const server = new FlightGearServer({
    ...HAWK,
    "/sim/aircraft": "c172p",
    "/controls/switches/master-bat": true,
  }).start();
  const text = `profile = "hawk"\nboards = { main.port = "virtual", rpm.enabled = false }\n${device("button", 'pin = 50, press = "gear/horn-mute"')}`;
  const recording = fly(["record", "flight.jsonl", "--sim", server.flag], rig(text));
  await recording.reaches(({ devices }) => devices.noseGreen.measured);
  expect([recording.count("gear/horn-mute"), recording.count("engine/fire")]).toEqual([1, 0]);
  await recording.stop();
  const replay = fly(["replay", "flight.jsonl", "--hold"], {}, { cwd: recording.cwd });
  await replay.logs("the recording has ended");
  await replay.reaches(({ devices }) => devices.noseGreen.measured);
  expect(replay.count("battery-switch")).toBe(0);
});

test("list finds names by a builder's words, the nearest first", async () => {
  const first = async (...words) => JSON.parse((await command(["list", "--json", ...words])).stdout).controls[0].name;
  expect(await Promise.all([first("taxi", "lights"), first("squawk", "code"), first("com", "2", "standby")])).toEqual([
    "lights/taxi",
    "transponder/code",
    "radios/com2/standby",
  ]);
});
