import { expect, test } from "bun:test";
import { command, fly, rig } from "../support/cockpit.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const C2 = "sim/cockpit2/";
const ENGINE = `${C2}engine/actuators/`;
const RADIO = `${C2}radios/actuators/`;
const sided = (make) => Object.assign({}, ...["left", "right"].map(make));

// Written from X-Plane's own lists and not from the binding. Each input has its moves, and what the last packet of each must be.
const writes = (name, ...moves) => moves.map(([to, value = Number(to)]) => [to, `DREF ${name}=${value}`]);
const lever = (name, to = 1) => writes(name, [to]);
const flips = (name, to = true) => writes(name, [to], [!to]);
const presses = (name) => [[true, `CMND sim/${name}`], [false]];
const turns = (name, suffix = "") => [
  [1, `CMND sim/${name}_up${suffix}`],
  [-1, `CMND sim/${name}_down${suffix}`],
];
const tunes = (name, modes, suffix) =>
  modes.flatMap((mode) => [...turns(`radios/stby_${name}_${mode}`, suffix), [true], [false]]);
const AUDIO = { com1: "com1", com2: "com2", nav1: "nav1", nav2: "nav2", adf: "adf1", dme: "dme", marker: "mkr" };

const INPUTS = {
  pitch: lever("sim/joystick/yoke_pitch_ratio", -1),
  roll: lever("sim/joystick/yoke_roll_ratio"),
  rudder: lever("sim/joystick/yoke_heading_ratio"),
  parkingBrake: flips(`${C2}controls/parking_brake_ratio`, false),
  ...Object.fromEntries(
    ["elevator", "aileron", "rudder"].map((name) => [
      `${name}Trim`,
      writes(`${C2}controls/${name}_trim`, [1, 0.01], [-1, 0]),
    ]),
  ),
  trimUp: presses("flight_controls/pitch_trim_up"),
  trimDown: presses("flight_controls/pitch_trim_down"),
  flapLever: writes(`${C2}controls/flap_ratio`, [1, 0.5], [2, 1], [0]),
  gearLever: [
    [false, "CMND sim/flight_controls/landing_gear_up"],
    [true, "CMND sim/flight_controls/landing_gear_down"],
  ],
  hornMute: presses("annunciator/gear_warning_mute"),
  ...sided((side, index) => ({
    [`${side}Brake`]: lever(`${C2}controls/${side}_brake_ratio`),
    [`${side}Throttle`]: lever(`${ENGINE}throttle_ratio[${index}]`),
    [`${side}Propeller`]: lever(`${ENGINE}prop_ratio[${index}]`, 0),
    [`${side}Mixture`]: lever(`${ENGINE}mixture_ratio[${index}]`, 0),
    [`${side}Magnetos`]: writes(`${ENGINE}ignition_key[${index}]`, [0], [1, 2], [2, 1], [4], [3]),
    [`${side}CowlFlap`]: flips(`${ENGINE}cowl_flap_ratio[${index}]`),
    [`${side}BoostPump`]: flips(`${ENGINE}fuel_pump_on[${index}]`),
    [`${side}FuelSelector`]: writes(
      `${C2}fuel/fuel_tank_selector_${side}`,
      [0],
      [2, index ? 1 : 3],
      [1, index ? 3 : 1],
    ),
    [`${side}Alternator`]: flips(`${C2}electrical/generator_on[${index}]`, false),
    [`${side}LandingLight`]: flips(`${C2}switches/landing_lights_switch[${index}]`),
    [`${side}PitotHeat`]: flips(`${C2}ice/ice_pitot_heat_on_${index ? "copilot" : "pilot"}`),
    [index ? "engineKnob" : "instrumentKnob"]: lever(`${C2}switches/instrument_brightness_ratio[${index}]`),
  })),
  battery: flips(`${C2}electrical/battery_on[0]`, false),
  avionics: flips(`${C2}switches/avionics_power_on`, false),
  beacon: flips(`${C2}switches/beacon_on`),
  navLights: flips(`${C2}switches/navigation_lights_on`),
  strobes: flips(`${C2}switches/strobe_lights_on`),
  taxiLight: flips(`${C2}switches/taxi_light_on`),
  iceLight: flips(`${C2}switches/generic_lights_switch[0]`),
  stallHeat: flips(`${C2}ice/ice_AOA_heat_on`),
  windshieldHeat: flips(`${C2}ice/ice_window_heat_on`),
  boots: flips(`${C2}ice/ice_surface_boot_on`),
  propellerHeat: [
    [true, "CMND sim/ice/prop_heat_on"],
    [false, "CMND sim/ice/prop_heat_off"],
  ],
  ...Object.fromEntries(
    ["com1", "com2", "nav1", "nav2"].map((name) => [
      `${name}Knob`,
      tunes(name, ["coarse", "fine"], name[0] === "c" ? "_833" : ""),
    ]),
  ),
  adfKnob: tunes("adf1", ["hundreds_thous", "tens", "ones"]),
  ...Object.fromEntries(
    Object.entries(AUDIO)
      .slice(0, 5)
      .map(([id, name]) => [`${id}Swap`, presses(`radios/${name}_standy_flip`)]),
  ),
  ...Object.fromEntries(
    Object.entries(AUDIO).map(([id, name]) => [`${id}Listen`, presses(`audio_panel/monitor_audio_${name}`)]),
  ),
  ...Object.fromEntries(
    ["Thousands", "Hundreds", "Tens", "Ones"].map((place) => [
      `squawk${place}`,
      turns(`transponder/transponder_${place.toLowerCase()}`),
    ]),
  ),
  transponderMode: ["off", "standby", "on", "alt", "test"].map((mode, position) => [
    position,
    `CMND sim/transponder/transponder_${mode}`,
  ]),
  ident: presses("transponder/transponder_ident"),
  microphone: [
    [true, "CMND sim/audio_panel/transmit_audio_com2"],
    [false, "CMND sim/audio_panel/transmit_audio_com1"],
  ],
  obs1: turns("radios/obs1"),
  obs2: turns("radios/obs2"),
  headingBug: turns("autopilot/heading"),
  barometer: [...turns("instruments/barometer"), ...presses("instruments/barometer_2992")],
  clearCaution: presses("annunciator/clear_master_caution"),
  clearWarning: presses("annunciator/clear_master_warning"),
  lampTest: presses("annunciator/test_all_annunciators"),
};

const ANNUNCIATORS = {
  ...{
    masterCaution: "master_caution",
    masterWarning: "master_warning",
    gearUnsafe: "gear_unsafe",
    gearWarning: "gear_warning",
    stall: "stall_warning",
  },
  ...{
    lowVoltage: "low_voltage",
    lowVacuum: "low_vacuum",
    lowFuel: "fuel_quantity",
    pitotHeatOff: "pitot_heat",
    ice: "ice",
    doorOpen: "cabin_door_open",
  },
  ...{ autopilotOff: "autopilot_disconnect", trimFail: "autopilot_trim_fail", crossfeed: "crossfeed_on" },
  ...sided((side, index) => ({
    [`${side}AlternatorOut`]: `generator_off[${index}]`,
    [`${side}OilPressure`]: `oil_pressure_low[${index}]`,
    [`${side}OilTemperature`]: `oil_temperature_high[${index}]`,
    [`${side}FuelPressure`]: `fuel_pressure_low[${index}]`,
    [`${side}Fire`]: `engine_fires[${index}]`,
  })),
};

/** Each lamp's dataref. */
const LAMPS = {
  ...Object.fromEntries(Object.entries(ANNUNCIATORS).map(([id, name]) => [id, `${C2}annunciators/${name}`])),
  ...Object.fromEntries(
    Object.entries(AUDIO)
      .slice(0, 5)
      .map(([id, name]) => [`${id}Heard`, `${RADIO}audio_selection_${name}`]),
  ),
  dmeHeard: `${RADIO}audio_dme_enabled`,
  markerHeard: `${RADIO}audio_marker_enabled`,
  ...Object.fromEntries(
    ["outer", "middle", "inner"].map((name) => [`${name}Marker`, `${C2}radios/indicators/${name}_marker_lit`]),
  ),
};
const GEAR_LAMPS = ["noseGreen", "leftGreen", "rightGreen", "inTransit"];

/** Each other output's dataref, a value for it, and what its pins must then show. */
const READOUTS = {
  com1Active: [`${RADIO}com1_frequency_hz_833`, 118005, "118.005"],
  com1Standby: [`${RADIO}com1_standby_frequency_hz_833`, 136990, "136.990"],
  com2Active: [`${RADIO}com2_frequency_hz_833`, 121500, "121.500"],
  com2Standby: [`${RADIO}com2_standby_frequency_hz_833`, 124875, "124.875"],
  nav1Active: [`${RADIO}nav1_frequency_hz`, 11030, "110.30"],
  nav1Standby: [`${RADIO}nav1_standby_frequency_hz`, 11795, "117.95"],
  nav2Active: [`${RADIO}nav2_frequency_hz`, 10800, "108.00"],
  nav2Standby: [`${RADIO}nav2_standby_frequency_hz`, 11265, "112.65"],
  adfActive: [`${RADIO}adf1_frequency_hz`, 362, "362"],
  adfStandby: [`${RADIO}adf1_standby_frequency_hz`, 1750, "1750"],
  squawk: [`${RADIO}transponder_code`, 42, "0042"],
  airspeed: [`${C2}gauges/indicators/airspeed_kts_pilot`, 120],
  compass: [`${C2}gauges/indicators/heading_vacuum_deg_mag_pilot`, 340],
  flapGauge: [`${C2}controls/flap_handle_deploy_ratio`, 0.75],
  ...sided((side, index) => ({
    [`${side}Rpm`]: [`${C2}engine/indicators/engine_speed_rpm[${index}]`, 2000 + 500 * index],
    [`${side}FuelGauge`]: [`${C2}fuel/fuel_quantity[${index}]`, 100 + 50 * index],
    [index ? "engineLights" : "instrumentLights"]: [
      `${C2}switches/instrument_brightness_ratio[${index}]`,
      0.4 + 0.4 * index,
    ],
  })),
};

async function baron() {
  const server = await new XPlaneServer(
    { [`${C2}electrical/bus_volts[0]`]: 28, [`${C2}switches/avionics_power_on`]: 1 },
    { fallback: 0 },
  ).start();
  const cockpit = fly(["--profile", "baron58"], rig(`sync = "off"\n${server.table}boards.main.port = "virtual"`));
  await cockpit.connected();
  return { server, cockpit };
}

test("the tables below cover every device", async () => {
  const { devices } = JSON.parse((await command(["check", "--profile", "baron58", "--json"])).stdout);
  const covered = [...[INPUTS, LAMPS, READOUTS].flatMap(Object.keys), ...GEAR_LAMPS, "inputs", "lamps", "displays"];
  expect(covered.sort()).toEqual(Object.keys(devices).sort());
  expect([Object.keys(ANNUNCIATORS).length, devices.inputs.chips * 8]).toEqual([24, 128]);
});

test("every input goes from its emulated contacts to its UDP packet, and to no other", async () => {
  const { server, cockpit } = await baron();
  // The trims step from the simulator's values, so those have to have come.
  await cockpit.reaches(
    ({ devices }) =>
      devices.com1Active.measured === "0.000" && devices.lowFuel.value === false && devices.squawk.measured === "0000",
  );
  const nameOf = (line) => line.replace(/=.*/, "");
  const allowed = new Set();
  for (const [id, moves] of Object.entries(INPUTS)) {
    for (const [to, packet] of moves) {
      const from = server.heard.length;
      const { mode } = (await cockpit.state()).devices[id];
      if (packet) allowed.add(nameOf(packet));
      expect((await cockpit.post(id, to)).status).toBe(200);
      if (packet)
        await cockpit.until(() => server.heard.includes(packet, from), {
          seconds: 20,
          context: () => `${id} ${to}: ${server.heard.slice(from)}`,
        });
      // A knob's button sends nothing, and only changes its mode.
      else if (id.endsWith("Knob") && to) await cockpit.reaches(({ devices }) => devices[id].mode !== mode);
      else if (!id.endsWith("Knob")) await cockpit.reaches(({ devices }) => devices[id].value !== true);
    }
    expect(
      server.heard.map(nameOf).filter((name) => !allowed.has(name) && !name.includes("/override/")),
      id,
    ).toEqual([]);
  }
  expect(server.dropped).toBe(0);
});

test("every output goes from its packet to its emulated pins", async () => {
  const { server, cockpit } = await baron();
  const lights = (ids) =>
    cockpit.reaches(
      ({ devices }) =>
        Object.keys(devices)
          .filter((id) => devices[id].measured === true)
          .sort()
          .join() === ids.toSorted().join(),
    );
  for (const [id, name] of Object.entries(LAMPS)) {
    server.datarefs[name] = 1;
    await lights([id]);
    server.datarefs[name] = 0;
  }
  for (const leg of [0, 1, 2]) {
    server.datarefs[`sim/flightmodel2/gear/deploy_ratio[${leg}]`] = 1;
    await lights([...GEAR_LAMPS.slice(0, leg + 1), ...(leg < 2 ? ["inTransit"] : [])]);
  }
  server.datarefs["sim/flightmodel2/gear/deploy_ratio[2]"] = 0.97;
  await lights(["noseGreen", "leftGreen", "inTransit"]);
  for (const [name, value] of Object.values(READOUTS)) server.datarefs[name] = value;
  for (const [id, [, value, text]] of Object.entries(READOUTS)) {
    await cockpit.reaches(({ devices }) =>
      text ? devices[id].measured === text : Math.abs(devices[id].measured / value - 1) < 0.01,
    );
  }
  await cockpit.post("lampTest", true);
  await lights([...Object.keys(ANNUNCIATORS), ...GEAR_LAMPS]);
  server.datarefs[`${C2}electrical/bus_volts[0]`] = 0;
  await lights([]);
  await cockpit.reaches(({ devices }) => devices.com1Active.measured === "" && devices.engineLights.measured === 0);
});

test("on the demo, its engines, radios and lamps answer the panel", async () => {
  const cockpit = fly(["--profile", "baron58"]);
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.leftRpm.measured > 1000 && !devices.leftOilPressure.measured);
  for (const [id, value] of [
    ["leftMixture", 0],
    ["com1Knob", 2],
  ])
    await cockpit.post(id, value);
  await cockpit.reaches(
    ({ devices }) =>
      devices.leftOilPressure.measured &&
      devices.rightRpm.measured > 1000 &&
      devices.com1Standby.measured === "123.500",
  );
  await cockpit.post("com1Swap", true);
  await cockpit.reaches(({ devices }) => devices.com1Active.measured === "123.500");
});
