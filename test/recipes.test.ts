// The rigs of docs/recipes.md and docs/logic.md, from emulated contacts to the simulator, and from it to emulated pins.
import { expect, test } from "bun:test";
import { FUNCTION_NAMES } from "../runtime/rig/expressions/functions.ts";
import { blocks, readPage } from "./support/docs.ts";
import { running } from "./support/logic.ts";
import { XPlaneServer } from "./support/x_plane_server.ts";

const C2 = "sim/cockpit2/";
const RADIOS = `${C2}radios/actuators/`;
const COMPASS = "sim/flightmodel/position/mag_psi";
const [HEAD, ...RECIPES] = blocks("docs/recipes.md", "toml");

/** Waits until each output's emulated hardware shows this. */
const showing = (cockpit, wanted) =>
  cockpit.reaches(({ devices }) =>
    Object.entries(wanted).every(([id, value]) =>
      typeof value === "number" ? Math.abs(devices[id].measured - value) < 0.4 : devices[id].measured === value,
    ),
  );

/** Devices that bring these values into the state, as `probe0` and so on. */
const probes = (names) =>
  names.map((name, index) => `[devices.probe${index}]\nkind = "callback"\nshows = "${name}"\n`).join("");

/** Runs the recipe that has this device, once these values have come. */
async function recipe(id, datarefs) {
  const server = await new XPlaneServer(datarefs, { fallback: 0 }).start();
  const head = HEAD.replace('sim.use = "x-plane"', `${server.table}boards.main.port = "virtual"`);
  const run = await running(
    head + RECIPES.find((text) => text.includes(`[devices.${id}]`)) + probes(Object.keys(datarefs)),
  );
  const { cockpit } = run;
  await cockpit.reaches(({ devices }) =>
    Object.values(devices).every(({ kind, value }) => kind !== "callback" || value !== null),
  );
  return {
    ...run,
    server,
    set: (values) => Object.assign(server.datarefs, values),
    shows: (wanted) => showing(cockpit, wanted),
    /** Waits for these messages, which must be all that has come. */
    async hears(...lines) {
      await cockpit.until(() => server.heard.length >= lines.length);
      expect(server.heard.splice(0)).toEqual(lines);
    },
  };
}

test("one knob, window and swap button serve the radio that a selector picks", async () => {
  const radios = { com1: 11802, com2: 12150, nav1: 10890, nav2: 11795 };
  const { cockpit, move, click, shows, hears } = await recipe(
    "radio",
    Object.fromEntries(Object.entries(radios).map(([name, hz]) => [`${RADIOS}${name}_standby_frequency_hz`, hz])),
  );
  for (const [position, name] of Object.keys(radios).entries()) {
    await move("radio", position);
    await shows({ standby: ["118.02", "121.50", "108.90", "117.95"][position] });
    await cockpit.post("tune", 1);
    await hears(`CMND sim/radios/stby_${name}_coarse_up`);
    await click("swap");
    await hears(`CMND sim/radios/${name}_standy_flip`);
  }
  await cockpit.post("tune", true);
  await cockpit.reaches(({ devices }) => devices.tune.mode === 1);
  await cockpit.post("tune", -1);
  await hears("CMND sim/radios/stby_nav2_fine_down");
});

test("windows show knots, Mach, dashes, signs, a wrapped heading, a short frequency and a letter", async () => {
  const AP = `${C2}autopilot/`;
  const { set, shows } = await recipe("speed", {
    [`${AP}airspeed_dial_kts_mach`]: 250,
    [`${AP}vvi_dial_fpm`]: 700,
    [`${AP}heading_dial_deg_mag_pilot`]: -2,
    [`${RADIOS}com1_frequency_hz_833`]: 123155,
    [COMPASS]: 100,
  });
  await shows({ speed: "250", climb: "+0700", heading: "358", com: "23.155", point: "E" });
  set({ [`${AP}airspeed_dial_kts_mach`]: 0.78, [`${AP}airspeed_is_mach`]: 1, [`${AP}vvi_dial_fpm`]: -700 });
  await shows({ speed: "0.78", climb: "-0700" });
  set({ [`${AP}vnav_status`]: 2, [COMPASS]: 350 });
  await shows({ speed: "---", point: "N" });
  set({ [COMPASS]: 180 });
  // On seven segments, S and 5 are one.
  await shows({ point: "5" });
});

test("a lamp needs three values, and a switch's third position tests it and a window", async () => {
  const lit = {
    [`${C2}controls/gear_handle_down`]: 0,
    [`${C2}engine/actuators/throttle_ratio_all`]: 0.05,
    [`${C2}controls/flap_handle_request_ratio`]: 0.5,
  };
  const { set, shows, move } = await recipe("gearWarning", { [`${RADIOS}transponder_code`]: 21 });
  for (const [name, value] of Object.entries(lit)) {
    set(lit);
    await shows({ gearWarning: true, squawk: "0021" });
    set({ [name]: value === 0.5 ? 0 : 1 });
    await shows({ gearWarning: false });
  }
  await move("lights", 2);
  await shows({ gearWarning: true, squawk: "8.8.8.8." });
  await move("lights", 0);
  await shows({ gearWarning: false, squawk: "0021" });
});

test("a switch sends two commands, buttons add, flip and turn pages, and a value sends commands", async () => {
  const [HEADING, BEACON] = ["sim/cockpit/autopilot/heading_mag", `${C2}switches/beacon_on`];
  const { set, shows, hears, move, click } = await recipe("pumps", { [HEADING]: 90, [BEACON]: 0 });
  await move("pumps", true);
  await hears("CMND sim/fuel/fuel_pump_1_on", "CMND sim/fuel/fuel_pump_2_on");
  for (const id of ["tenRight", "tenRight", "beacon", "beacon"]) await click(id);
  await hears(`DREF ${HEADING}=100`, `DREF ${HEADING}=110`, `DREF ${BEACON}=1`, `DREF ${BEACON}=0`);
  for (const page of ["2", "3", "1"]) {
    await click("nextPage");
    await shows({ pageWindow: page });
  }
  set({ [`${C2}annunciators/engine_fire`]: 1 });
  await shows({ pageWindow: "3" });
  await hears("CMND sim/fuel/fuel_pump_1_off", "CMND sim/fuel/fuel_pump_2_off");
});

test("a rotary switch is sent notch by notch", async () => {
  const KEY = `${C2}engine/actuators/ignition_key[0]`;
  const { server, hears, move } = await recipe("magnetos", { [KEY]: 0 });
  for (const [position, way, notches] of [
    [3, "up", [1, 2, 3]],
    [1, "down", [2, 1]],
  ]) {
    await move("magnetos", position);
    for (const notch of notches) {
      await hears(`CMND sim/ignition/ignition_${way}_1`);
      server.datarefs[KEY] = notch;
    }
  }
});

test("knobs wrap in a part of a number, and snap to a step", async () => {
  const knobs = {
    squawkKnob: [`${RADIOS}transponder_code`, 1277, 1270],
    kilohertz: [`${RADIOS}com1_standby_frequency_hz_833`, 118975, 118000],
    altitudeKnob: [`${C2}autopilot/altitude_dial_ft`, 3470, 3500],
  };
  const { cockpit, hears } = await recipe("squawkKnob", Object.fromEntries(Object.values(knobs)));
  for (const [id, [name, , to]] of Object.entries(knobs)) {
    await cockpit.post(id, 1);
    await hears(`DREF ${name}=${to}`);
  }
});

test("a card is trimmed and a needle sent home in flight, and a turn needle rests in the middle", async () => {
  const [GAUGES, BATTERY] = [`${C2}gauges/indicators/`, `${C2}electrical/battery_on[0]`];
  const { cockpit, set, shows } = await recipe("compass", {
    [COMPASS]: 20,
    [`${GAUGES}airspeed_kts_pilot`]: 150,
    [`${GAUGES}turn_rate_roll_deg_pilot`]: 20,
    [BATTERY]: 1,
  });
  await shows({ compass: 20, airspeed: 150, turn: 20 });
  await cockpit.post("setKnob", 5);
  await shows({ compass: 25 });
  await cockpit.post("setKnob", true);
  await cockpit.reaches(({ devices }) => devices.airspeed.measured < 100);
  await shows({ airspeed: 150 });
  set({ [BATTERY]: 0 });
  await shows({ turn: 0 });
});

test("the first example of docs/logic.md works", async () => {
  const hands = `[devices.hands]\nkind = "selector"\nboard = "main"\npins = [2, 3, 4]\npositions = ["", "gear/handle=0", "engine/fire=1"]`;
  const { cockpit, move, click } = await running(
    blocks("docs/logic.md", "toml")[0] + probes(["@page", "lights/panel", "lights/beacon"]) + hands,
  );
  await showing(cockpit, { gearUnsafe: false, speedWindow: "160" });
  await move("lampSwitch", 2);
  await move("speedMode", 1);
  await showing(cockpit, { gearUnsafe: true, speedWindow: "0.25" });
  await move("lampSwitch", 0);
  await move("speedMode", 2);
  await showing(cockpit, { gearUnsafe: false, speedWindow: "---" });
  await click("next");
  await cockpit.reaches(({ devices: now }) => now.probe0.value === 1 && now.probe2.value);
  await click("next");
  await cockpit.reaches(({ devices: now }) => now.probe1.value === 0.5 && !now.probe2.value);
  await move("hands", 1);
  await showing(cockpit, { gearUnsafe: true });
  await showing(cockpit, { gearUnsafe: false });
  await move("hands", 2);
  await cockpit.reaches(({ devices }) => devices.probe0.value === 3);
});

test("docs/logic.md names every function, and its examples give what it says", async () => {
  const page = readPage("docs/logic.md");
  expect(FUNCTION_NAMES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  const rows = [...page.matchAll(/\| `([^`]+\))` +\| `'?([^`']+)'?` +\|$/gm)];
  const devices = rows.map(([, text], index) => `devices.row${index} = { kind = "callback", shows = "${text}" }`);
  const { cockpit } = await running(`sim.use = "demo"\n${devices.join("\n")}`);
  const values = Object.values((await cockpit.state()).devices).map(({ value }) => String(value));
  expect([rows.length, values]).toEqual([20, rows.map((row) => row[2])]);
});
