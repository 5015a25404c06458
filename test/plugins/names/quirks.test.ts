// Worked cases of what the standard names hide, through the real program and each simulator's test server.
import { expect, test } from "bun:test";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { SimConnectServer } from "../../support/simconnect_server.ts";
import { XPlaneServer } from "../../support/x_plane_server.ts";

const RADIOS = "sim/cockpit2/radios/actuators";
const AUTOPILOT = "sim/cockpit2/autopilot";

/** Each case is a standard name, what it must read, and what the simulator holds. */
const heldIn = (cases) => Object.assign({}, ...cases.map(([, , held]) => held));

async function readings(args, cases, cwd) {
  const watch = new CockpitProcess(["watch", ...args, "--json", ...cases.map(([name]) => name)], { cwd });
  const seen = () =>
    Object.fromEntries(
      watch.stdout
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line))
        .map(({ name, value }) => [name, typeof value === "number" ? Number(value.toFixed(3)) : value]),
    );
  await watch.until(() => cases.every(([name]) => (seen()[name] ?? undefined) !== undefined));
  expect(seen()).toEqual(Object.fromEntries(cases));
}

/** Presses one button that sends all the commands in order, once `known` can be read. */
async function press(args, table, commands, known) {
  const cockpit = fly(
    args,
    rig(`${table}boards.main = { port = "virtual", kind = "uno" }
    devices.all = { kind = "button", board = "main", pin = 2, press = ${JSON.stringify(commands)} }
    devices.ready = { kind = "lamp", board = "main", pin = 3, shows = "${known.map((name) => `known({${name}})`).join(" and ")}" }`),
  );
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.ready.value === true);
  await cockpit.post("all", true);
  return cockpit;
}

async function simConnect(name, variables, events = []) {
  const server = new SimConnectServer({ "CAMERA STATE, enum": 2, ...variables });
  server.name = name;
  for (const [event] of events) server.handlers[event] = () => {};
  return server.start();
}

test("SimConnect's signs, BCD and scales are hidden in what is read", async () => {
  const cases = [
    ["flight/pitch", 5, { "PLANE PITCH DEGREES, degrees": -5 }],
    ["flight/bank", -30, { "PLANE BANK DEGREES, degrees": 30 }],
    ["flight/barometer-hpa", 1015.917, { "KOHLSMAN SETTING HG, inhg": 30 }],
    ["transponder/code", 7500, { "TRANSPONDER CODE:1, bco16": 0x7500 }],
    ["transponder/mode", 3, { "TRANSPONDER STATE:1, enum": 4 }],
    ["radios/nav1/needle", -1, { "NAV CDI:1, number": -127 }],
    ["radios/nav2/from", true, { "NAV TOFROM:2, enum": 2 }],
    ["radios/adf/bearing", 270, { "ADF RADIAL:1, degrees": -90 }],
    [
      "radios/dme/miles",
      12,
      { "SELECTED DME, number": 2, "NAV DME:1, nautical miles": 7, "NAV DME:2, nautical miles": 12 },
    ],
    ["alerts/caution", false, { "MASTER CAUTION ACTIVE, bool": 1, "MASTER CAUTION ACKNOWLEDGED, bool": 1 }],
    ["alerts/warning", true, { "MASTER WARNING ACTIVE, bool": 1, "MASTER WARNING ACKNOWLEDGED, bool": 0 }],
  ];
  await readings(["--sim", (await simConnect("KittyHawk", heldIn(cases))).flag], cases);
});

const SWITCHES = { "AUTOPILOT FLIGHT DIRECTOR ACTIVE, bool": 1, "MARKER SOUND, bool": 0 };
/** Each command, and the event that it must become. The flight director is on already, so its toggle is not sent. */
const IN_EVERY_EDITION = [
  ["autopilot/flight-director=1"],
  ["audio/marker=1", ["MARKER_SOUND_TOGGLE", 0]],
  ["transponder/code=1200", ["XPNDR_SET", 0x1200]],
  // 29.92 inHg is 1013.2 millibars, and the event takes sixteenths.
  ["flight/barometer-standard", ["KOHLSMAN_SET", 16211]],
  ["autopilot/mach=0.78", ["AP_MACH_VAR_SET", 78]],
  ["autopilot/climb=-700", ["AP_VS_VAR_SET_ENGLISH", -700]],
  ["autopilot/heading=-10", ["HEADING_BUG_SET", 350]],
];

test.each([
  [
    "KittyHawk",
    [
      ["radios/com1/standby=118.005", ["COM_STBY_RADIO_SET_HZ", 118005000]],
      ["radios/nav2/active=110.3", ["NAV2_RADIO_SET_HZ", 110300000]],
      ["radios/adf/standby=1234", ["ADF_STBY_SET", 0x12340000]],
      ["radios/adf/tens-up", ["ADF_STBY_SET", 0x12440000]],
    ],
  ],
  [
    "Microsoft Flight Simulator X",
    [
      ["radios/com1/standby=123.45", ["COM_STBY_RADIO_SET", 0x2345]],
      ["radios/com2/active=118.025", ["COM2_RADIO_SET", 0x1802]],
      ["radios/nav2/active=110.3", ["NAV2_RADIO_SET", 0x1030]],
      ["radios/adf/active=356", ["ADF_COMPLETE_SET", 0x03560000]],
    ],
  ],
])("%s is sent its own BCD and scales, and a toggle only when it is needed", async (name, own) => {
  const cases = [...IN_EVERY_EDITION, ...own];
  const events = cases.flatMap(([, event]) => (event ? [event] : []));
  const variables = { ...SWITCHES, "ADF STANDBY FREQUENCY:1, khz": 400 };
  const server = await simConnect(name, variables, [...events, ["TOGGLE_FLIGHT_DIRECTOR"]]);
  const known = ["autopilot/flight-director", "audio/marker", "radios/adf/standby"];
  const cockpit = await press(
    ["--sim", server.flag],
    "",
    cases.map(([command]) => command),
    known,
  );
  await cockpit.until(() => server.events.length >= events.length);
  expect(server.events).toEqual(events);
});

test("X-Plane's units and codes are hidden in what is read", async () => {
  const cases = [
    ["radios/com1/active", 118.005, { [`${RADIOS}/com1_frequency_hz_833`]: 118005 }],
    ["radios/nav1/standby", 110.3, { [`${RADIOS}/nav1_standby_frequency_hz`]: 11030 }],
    ["radios/adf/active", 356, { [`${RADIOS}/adf1_frequency_hz`]: 356 }],
    ["audio/microphone", 1, { [`${RADIOS}/audio_com_selection`]: 7 }],
    ["flight/ground-knots", 180, { "sim/flightmodel/position/groundspeed": 92.6 }],
    ["autopilot/master", false, { [`${AUTOPILOT}/flight_director_mode`]: 1 }],
    ["autopilot/flight-director", true, {}],
    // 212 °F, in an aircraft whose author chose Fahrenheit.
    [
      "engine/oil-celsius",
      100,
      { "sim/cockpit2/engine/indicators/oil_temperature_deg_C[0]": 212, "sim/aircraft/engine/acf_oilT_is_C": 0 },
    ],
    [
      "engine2/egt-celsius",
      700,
      { "sim/cockpit2/engine/indicators/EGT_deg_C[1]": 700, "sim/aircraft/engine/acf_EGT_is_C": 1 },
    ],
    ["fuel/pounds", 220.462, { "sim/flightmodel/weight/m_fuel_total": 100 }],
    ["autopilot/nav-mode", true, { [`${AUTOPILOT}/nav_status`]: 1 }],
    ["autopilot/altitude-mode", false, { [`${AUTOPILOT}/altitude_hold_status`]: 1 }],
  ];
  const server = await new XPlaneServer(heldIn(cases)).start();
  await readings([], cases, folderWith(rig(server.table)));
});

test("X-Plane is sent its own units, a toggle only when it is needed, and no Mach number for knots", async () => {
  const server = await new XPlaneServer({
    [`${AUTOPILOT}/heading_status`]: 2,
    [`${AUTOPILOT}/nav_status`]: 0,
    [`${AUTOPILOT}/airspeed_is_mach`]: 0,
    [`${AUTOPILOT}/airspeed_dial_kts_mach`]: 250,
  }).start();
  const cases = [
    ["autopilot/heading-mode=1"],
    ["autopilot/nav-mode=1", "CMND sim/autopilot/NAV"],
    ["autopilot/mach=0.78", `DREF ${AUTOPILOT}/airspeed_dial_kts_mach=250`],
    ["radios/com2/standby=132.835", `DREF ${RADIOS}/com2_standby_frequency_hz_833=132835`],
    ["radios/nav1/active=110.3", `DREF ${RADIOS}/nav1_frequency_hz=11030`],
    ["transponder/mode=ALT", "CMND sim/transponder/transponder_alt"],
  ];
  const known = [
    "autopilot/heading-mode",
    "autopilot/nav-mode",
    "autopilot/in-mach",
    `${AUTOPILOT}/airspeed_dial_kts_mach`,
  ];
  const cockpit = await press(
    [],
    server.table,
    cases.map(([command]) => command),
    known,
  );
  const expected = cases.flatMap(([, heard]) => heard ?? []);
  await cockpit.until(() => server.heard.length >= expected.length);
  expect(server.heard.toSorted()).toEqual(expected.toSorted());
});
