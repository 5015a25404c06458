import { expect, test } from "bun:test";
import { mcp23017 } from "cockpit/devices/chips";
import { button, toggle } from "cockpit/devices/switches";
import { Merlin } from "../../profiles/spitfire/merlin.ts";
import { panel } from "../../profiles/spitfire/panel.ts";
import { fly, rig } from "../support/cockpit.ts";
import { dataPath, noData } from "../support/data.ts";
import { controlsIn, DcsServer } from "../support/dcs.ts";
import { rigged } from "../support/rigged.ts";

const SWITCHES = ["leftMagneto", "rightMagneto", "gearLever", "flaps", "canopy"];

test("a press of 10 ms is never missed, nor are two switches thrown together, whenever they come", async () => {
  const kinds = { switches: mcp23017, starter: button, ...Object.fromEntries(SWITCHES.map((id) => [id, toggle])) };
  const rig = await rigged(
    "leonardo",
    Object.fromEntries(
      Object.entries(kinds).map(([id, kind]) => [id, [kind, { ...panel.devices[id].options, startsOn: false }]]),
    ),
  );
  const events = [];
  rig.starter.handle.sends({ press: () => events.push("press"), release: () => events.push("release") });
  for (const id of SWITCHES)
    rig[id].handle.sends({ on: () => events.push(`${id} on`), off: () => events.push(`${id} off`) });
  const contact = (number, closed) => rig.breadboard.terminal(`switches.B${number}`).ground(closed);

  // The steps drift through the firmware's beat, its I2C transfers and its setting up of the chip again.
  for (let round = 0; round < 300; round++) {
    const [first, second] = [round % 4, (round % 4) + 1];
    contact(7, true);
    rig.wait(4);
    contact(first, true);
    rig.wait((round % 10) * 0.05);
    contact(second, true);
    rig.wait(6 - (round % 10) * 0.05);
    contact(7, false);
    rig.wait(12 + (round % 37) * 0.029);
    for (const number of [first, second]) contact(number, false);
    rig.wait(12);
    const thrown = [first, second].flatMap((number) => [`${SWITCHES[number]} on`, `${SWITCHES[number]} off`]);
    expect(events.splice(0).sort(), `round ${round}`).toEqual(["press", "release", ...thrown].sort());
  }
});

test.each([
  ["the right drill", 5, true, 0.3, true],
  ["no priming", 0, true, 0.3, false],
  ["too much priming", 7, true, 0.3, false],
  ["no magneto", 5, false, 0.3, false],
  ["a shut throttle", 5, true, 0, false],
])("the demo's Merlin with %s", (_, strokes, fed, throttle, starts) => {
  const merlin = new Merlin();
  for (let stroke = 0; stroke < strokes; stroke++) merlin.prime();
  merlin.fire(10, fed, throttle);
  expect([merlin.rpm(11, throttle), merlin.rpm(20, throttle) > 1000]).toEqual([60, starts]);
  merlin.cut(20);
  merlin.fire(30, true, 0.3);
  expect(merlin.rpm(31, throttle), "with a spent cartridge").toBe(0);
  merlin.index();
  merlin.fire(40, true, 0.3);
  expect(merlin.rpm(41, throttle)).toBe(60);
});

test("on the demo, the panel starts the engine and the magnetos stop it", async () => {
  const cockpit = fly(["--profile", "spitfire"]);
  await cockpit.reaches(({ devices }) => devices.gearDown.measured && devices.starter.value === false);
  await cockpit.post("leftMagneto", true);
  for (const value of [true, false, true, false, true]) {
    await cockpit.post("primer", value);
    await cockpit.reaches(({ devices }) => devices.primer.value === value);
  }
  await cockpit.post("starter", true);
  await cockpit.reaches(({ devices }) => devices.rpm.measured > 1300);
  await cockpit.post("leftMagneto", false);
  await cockpit.reaches(({ devices }) => devices.rpm.value === 0);
});

test.skipIf(noData)("on DCS, the starter lifts both covers and holds both buttons", async () => {
  const server = await new DcsServer().listen();
  const table = server.table.replace(" }", `, reference = "${dataPath("dcs-bios/json")}" }`);
  const cockpit = fly(["--profile", "spitfire"], rig(`${table}boards.main.port = "virtual"`));
  server.fly("SpitfireLFMkIXCW");
  await cockpit.connected();
  for (const [id, value, count] of [
    ["rightMagneto", true, 1],
    ["starter", true, 5],
    ["starter", false, 7],
  ]) {
    await cockpit.post(id, value);
    await cockpit.until(() => server.heard.length >= count);
  }
  expect(server.lines.join()).toBe(
    "MAGNETO1 1,STARTER_COVER 1,BOOSTER_COVER 1,STARTER 1,BOOSTER 1,STARTER 0,BOOSTER 0",
  );
});

// The scales are those that DCS-ExportScripts notes for arguments 37 and 39.
test.skipIf(noData)("on DCS, the boost runs from -7 to 24, and the tachometer from 0 to 5000", async () => {
  const server = await new DcsServer().listen();
  const table = server.table.replace(" }", `, reference = "${dataPath("dcs-bios/json")}" }`);
  const cockpit = fly(["--profile", "spitfire"], rig(`${table}boards.main.port = "virtual"`));
  const controls = controlsIn("json/SpitfireLFMkIX.json");
  server.fly("SpitfireLFMkIX");
  for (const [travel, boost, rpm] of [
    [0, -7, 0],
    [13107, -0.8, 1000],
    [65535, 24, 5000],
  ]) {
    for (const id of ["BOOSTGAUGE", "TACHOMETERGAUGE"]) server.set(controls[id], travel);
    await cockpit.reaches(({ devices }) => Math.abs(devices.boost.value - boost) < 0.01 && devices.rpm.value === rpm);
  }
});
