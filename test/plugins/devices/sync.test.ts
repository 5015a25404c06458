import { expect, test } from "bun:test";
import { derive, signal } from "cockpit";
import { pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { onOffOn, toggle } from "cockpit/devices/switches";
import { fly, rig } from "../../support/cockpit.ts";
import { makeDevice, play, recorder } from "../../support/device.ts";

/** What each kind and binding sends as it meets a simulator that differs. */
function synced(id, command, options = {}) {
  const { sent, action, control } = recorder();
  const state = derive(() => 1);
  const act = Object.assign(action("sent"), { command });
  const sets = { ...control(state), name: command.name };
  const cases = [
    [toggle, { pin: 2 }, { off: act, state }],
    [toggle, { pin: 2 }, { toggle: act, state }],
    [onOffOn, { pins: [2, 3], values: [1, 0, 2] }, { positions: [undefined, act, undefined], state }],
    ...(command.value
      ? []
      : [
          [toggle, { pin: 2 }, { sets }],
          [onOffOn, { pins: [2, 3], values: [1, 0, 2] }, { sets }],
          [pot, { pin: "A0" }, { sets }],
        ]),
  ];
  const counts = cases.map(([kind, wiring, actions]) => {
    const { handle, parts, log } = makeDevice(kind, { ...wiring, ...options }, id);
    handle.sends(actions);
    for (const part of parts) play(part.closed ?? part.reading, part.closed ? false : { counts: 0 });
    expect(log).toEqual([expect.stringContaining(sent.length > 0 ? "set to match" : "Move it to match")]);
    return sent.splice(0).length;
  });
  return [...new Set(counts)];
}

test.each([
  ["landingGear", 0],
  ["undercarriageLever", 0],
  ["gearHorn", 1],
  ["lever", 1],
])("sync of a control called %p sends %p commands", (id, count) => {
  expect(synced(id, { name: "keys" })).toEqual([count]);
});

test.each([
  ["gear/handle"],
  ["/controls/gear/gear-down"],
  ["sim/flight_controls/landing_gear_up"],
  ["sim/cockpit2/controls/gear_handle_down"],
  ["DATA[14][0]"],
  ["GEAR_UP"],
  ["GEAR HANDLE POSITION, bool"],
  ["L:LandingGearLever, number"],
  ["L:LG_LEVER, number"],
  ["L:Undercarriage, number"],
  ["GEAR_LEVER"],
  ["UC"],
  ["UC_EMER"],
  ["nasal", { script: "controls.gearDown(-1)" }],
  ["property-toggle", { property: "/controls/gear/gear-down" }],
])("a lever bound to %p only reports, unless it is told otherwise", (name, value = undefined) => {
  expect(synced("lever", { name, value })).toEqual([0]);
  expect(synced("lever", { name, value }, { sync: "panel" })).toEqual([1]);
});

test.each([
  "/controls/gear/brake-parking",
  "/controls/gear/tailwheel-lock",
  "/sim/flightgear/hud",
  "sim/annunciator/gear_warning_mute",
  "GEAR_HORN_SILENCE",
  "UC_BLIND",
  "LDG_TAXI_SW",
  "DATA[14][1]",
])("a lever bound to %p is synced", (name) => expect(synced("lever", { name })).toEqual([1]));

test("without --verbose, the log has the gear lever that was left alone and the switch that was synced", async () => {
  const cockpit = fly(
    [],
    rig(`sim = { use = "demo" }
      boards.main = { kind = "uno", port = "virtual" }
      devices.lever = { kind = "toggle", board = "main", pin = 2, sets = "gear/handle" }
      devices.lights = { kind = "toggle", board = "main", pin = 3, sets = "lights/panel", startsOn = true }
      devices.handle = { kind = "callback", shows = "gear/handle" }`),
  );
  await cockpit.logs(/lever: .*Move it to match/);
  await cockpit.logs(/lights: .*set to match/);
  expect(Number((await cockpit.state()).devices.handle.value)).toBe(1);
}, 20_000);

test("a magnetically held switch that reports sends nothing for having dropped, and still works by hand", () => {
  const { sent, control } = recorder();
  const apu = signal();
  const state = derive(() => apu.value);
  const lever = makeDevice(toggle, { pin: 2, sync: "report" }, "apu");
  const coil = makeDevice(lamp, { pin: 3 });
  lever.handle.sends({ sets: control(state) });
  coil.handle.shows(state);
  play(lever.part.closed, false);
  play(apu, 1);
  expect([sent, coil.part.on.value, lever.log.length]).toEqual([[], true, 1]);
  play(lever.part.closed, true, undefined, false);
  expect(sent).toEqual([1]);
  play(lever.part.closed, true, false);
  expect(sent).toEqual([1, 1, 0]);
});

test("a selector is not synced against a text", () => {
  const { sent, control } = recorder();
  const { handle, parts } = makeDevice(onOffOn, { pins: [2, 3] });
  handle.sends({ sets: control(derive(() => "OFF")) });
  for (const part of parts) play(part.closed, false);
  expect(sent).toEqual([]);
});
