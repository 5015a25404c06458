import { describe, expect, test } from "bun:test";
import { command, fly, rig } from "../support/cockpit.ts";
import { dataPath, noData } from "../support/data.ts";
import { capture, controlsIn, DcsServer, streamOf } from "../support/dcs.ts";
import { LiveBoard } from "../support/live_board.ts";

// Written from the reference's descriptions, and not from the binding.
const BUTTONS = {
  masterCautionReset: "UFC_MASTER_CAUTION",
  lampTest: "LAMP_TEST_BTN",
  hornSilence: "GEAR_HORN_SILENCE",
  downlockOverride: "DOWNLOCK_OVERRIDE",
  cmspReturn: "CMSP_RTN",
  ...Object.fromEntries([1, 2, 3, 4].map((key) => [`cmspSet${key}`, `CMSP_ARW${key}`])),
};
const TOGGLES = {
  gearLever: "GEAR_LEVER",
  antiSkid: "ANTI_SKID_SWITCH",
  battery: "EPP_BATTERY_PWR",
  apuGenerator: "EPP_APU_GEN_PWR",
  leftGenerator: "EPP_AC_GEN_PWR_L",
  rightGenerator: "EPP_AC_GEN_PWR_R",
  emergencyFlood: "EPP_EMER_FLOOD",
  antiCollision: "LCP_ANTICOLLISION",
  noseLights: "LCP_NOSE_ILLUM",
  signalLights: "LCP_SIGNAL_LIGHTS",
  compassLights: "LCP_ACCEL_COMP",
  ilsPower: "ILS_PWR",
  uhfSquelch: "UHF_SQUELCH",
  cmspJettison: "CMSP_JTSN",
};
const SELECTORS = {
  landingLights: "LANDING_LIGHTS",
  flapLever: "FLAPS_SWITCH",
  inverter: "EPP_INVERTER",
  positionLights: "LCP_POSITION",
  uhfFunction: "UHF_FUNCTION",
  uhfMode: "UHF_MODE",
  cmspNext: "CMSP_UPDN",
  cmspMissileWarning: "CMSP_MWS",
  cmspJammer: "CMSP_JMR",
  cmspRadarWarning: "CMSP_RWR",
  cmspDispenser: "CMSP_DISP",
  cmspMode: "CMSP_MODE",
};
const POTS = {
  formationKnob: "LCP_FORMATION",
  engineKnob: "LCP_ENG_INST",
  flightKnob: "LCP_FLIGHT_INST",
  auxiliaryKnob: "LCP_AUX_INST",
  floodKnob: "LCP_FLOOD",
  consoleKnob: "LCP_CONSOLE",
  ilsVolume: "ILS_VOL",
  uhfVolume: "UHF_VOL",
  cmspBrightness: "CMSP_BRT",
};
/** These count from the other end, as Helios and DCS-ExportScripts have them. */
const REVERSED = { UHF_SQUELCH: 1, LCP_POSITION: 2 };
const STEPPED = {
  ilsMegahertz: "ILS_MHZ",
  ilsKilohertz: "ILS_KHZ",
  uhfPresetKnob: "UHF_PRESET_SEL",
  uhfHundreds: "UHF_100MHZ_SEL",
  uhfTens: "UHF_10MHZ_SEL",
  uhfOnes: "UHF_1MHZ_SEL",
  uhfTenths: "UHF_POINT1MHZ_SEL",
  uhfFortieths: "UHF_POINT25_SEL",
};
const ENDLESS = { headingKnob: "HSI_HDG_KNOB", courseKnob: "HSI_CRS_KNOB", pressureKnob: "ALT_SET_PRESSURE" };
const CELLS = [..."ABCDEFGHIJKL"].flatMap((row) => [1, 2, 3, 4].map((column) => row + column));
const LAMPS = {
  masterCaution: "MASTER_CAUTION",
  noseGreen: "GEAR_N_SAFE",
  leftGreen: "GEAR_L_SAFE",
  rightGreen: "GEAR_R_SAFE",
  gearWarning: "HANDLE_GEAR_WARNING",
  ...Object.fromEntries(CELLS.map((cell) => [`caution${cell}`, `CL_${cell}`])),
};
/** Each needle's identifier, a share of its travel, and what its pins must then read. */
const NEEDLES = {
  flapGauge: ["FLAP_POS", 0.75, 0.75],
  consoleLights: ["INT_CONSOLE_L_BRIGHT", 0.4, 0.4],
  flightLights: ["INT_FLT_INST_L_BRIGHT", 0.8, 0.8],
  compass: ["HSI_HDG", 0.25, 270],
  altimeter: ["ALT_100FT", 0.25, 250],
  airspeed: ["AIRSPEED_NEEDLE", 0.517, 300],
  leftCore: ["L_ENG_CORE", 0.6, 60],
  rightCore: ["R_ENG_CORE", 0.95, 95],
  leftOil: ["L_OIL_PRESS", 0.55, 55],
  rightOil: ["R_OIL_PRESS", 0.7, 70],
};
const TEXTS = {
  ilsFrequency: ["ILS_FREQUENCY_S", "108.95"],
  uhfFrequency: ["UHF_FREQUENCY", "251.025"],
  uhfPreset: ["UHF_PRESET", "17"],
};

const rigFor = (server, folder, rest) =>
  rig(`profile = "a10c"\n${server.table.replace(" }", `, reference = "${dataPath(`dcs-bios/${folder}`)}" }`)}${rest}`);

test("the tables above cover every device", async () => {
  const { devices } = JSON.parse((await command(["check", "--profile", "a10c", "--json"])).stdout);
  const tables = [BUTTONS, TOGGLES, SELECTORS, POTS, STEPPED, ENDLESS, LAMPS, NEEDLES, TEXTS];
  expect([...tables.flatMap(Object.keys), "cmspDisplay", "inputs", "lamps", "displays"].sort()).toEqual(
    Object.keys(devices).sort(),
  );
});

describe.skipIf(noData).each(["json", "json-v0.7.48"])("with the reference in %s", (folder) => {
  async function warthog() {
    const server = await new DcsServer().listen();
    const cockpit = fly([], rigFor(server, folder, 'sync = "off"\nboards.main.port = "virtual"'));
    server.fly("A-10C_2", new Array(460).fill(0));
    await cockpit.connected();
    return { server, cockpit, controls: controlsIn(`${folder}/A-10C.json`) };
  }

  test("every input goes from its emulated contacts to a line that the reference allows", async () => {
    const { server, cockpit, controls } = await warthog();
    const { devices } = await cockpit.state();
    const moves = (table, make) =>
      Object.entries(table).flatMap(([device, id]) =>
        make(devices[device].value, id).map(([to, argument]) => [
          device,
          to,
          id,
          String(id in REVERSED ? REVERSED[id] - argument : argument),
        ]),
      );
    const highest = (id) => controls[id].inputs.find((input) => input.interface === "set_state").max_value;
    for (const [device, to, id, argument] of [
      ...moves({ ...BUTTONS, ...TOGGLES }, (on) => [!on, on].map((to) => [to, Number(to)])),
      ...moves(SELECTORS, (at, id) => (at === 0 ? [highest(id), 0] : [0, highest(id)]).map((to) => [to, to])),
      ...moves(POTS, () => [[1, 65535]]),
      ...moves(STEPPED, () => [
        [1, "INC"],
        [-1, "DEC"],
      ]),
      ...moves(ENDLESS, () => [
        [1, "+3200"],
        [-1, "-3200"],
      ]),
    ]) {
      const from = server.heard.length;
      await cockpit.post(device, to);
      await cockpit.until(() => server.lines.includes(`${id} ${argument}`, from), {
        context: () => `${device} ${to}: ${server.lines.slice(from)}`,
      });
    }
    const allows = (input, argument) =>
      ({
        set_state: /^\d+$/.test(argument) && argument <= input.max_value,
        fixed_step: /^(INC|DEC)$/.test(argument),
        variable_step: /^[+-]\d+$/.test(argument),
      })[input.interface];
    const words = server.lines.map((line) => line.split(" "));
    expect(words.filter(([id, argument]) => !controls[id].inputs.some((input) => allows(input, argument)))).toEqual([]);
    expect(cockpit.count(/error|warn/)).toBe(0);
  });

  test("every output goes from its address to its emulated pins", async () => {
    const { server, cockpit, controls } = await warthog();
    for (const [device, id] of Object.entries(LAMPS)) {
      server.set(controls[id], 1);
      await cockpit.reaches(
        ({ devices }) =>
          Object.keys(LAMPS)
            .filter((lamp) => devices[lamp].measured)
            .join() === device,
      );
      server.set(controls[id], 0);
    }
    for (const [id, share] of Object.values(NEEDLES)) server.set(controls[id], Math.round(share * 65535));
    for (const [id, text] of Object.values(TEXTS)) server.set(controls[id], text);
    server.set(controls.CMSP1, "240  120  OFF  RDY");
    server.set(controls.CMSP2, "CHAF FLAR OTR1 PROG");
    for (const [device, [, , reading]] of Object.entries(NEEDLES))
      await cockpit.reaches(({ devices }) => Math.abs(devices[device].measured / reading - 1) < 0.01);
    for (const [device, [, text]] of Object.entries(TEXTS))
      await cockpit.reaches(({ devices }) => devices[device].measured === text);
    await cockpit.reaches(({ devices }) => devices.cmspDisplay.measured === "240  120  OFF  RDY\nCHAF FLAR OTR1 PROG");
  });
});

test.skipIf(noData)(
  "the real recording blinks the master caution pin as it was recorded, and an F/A-18C's lights nothing",
  async () => {
    const server = await new DcsServer().listen();
    const board = new LiveBoard("mega");
    const cockpit = fly([], rigFor(server, "json", `boards.main.port = "${await board.listen()}"`));
    await cockpit.reaches(({ boards }) => boards.main.connected && server.clients > 0);
    const edges = [];
    board.chip.watch(13, (drive) => edges.push(Number(drive)));
    const pattern = "00000001110000111100001";
    const frames = Buffer.concat(capture("a10c2-master-caution.json").map(({ bytes }) => bytes))
      .toString("hex")
      .match(/55555555.*?feff0200..../g);
    for (const [index, bytes] of frames.entries()) {
      server.send(Buffer.from(bytes, "hex"));
      await board.drives(13, pattern[index] === "1");
    }
    expect([frames.length, edges.join("")]).toEqual([23, "10101"]);

    for (const { bytes } of capture("fa18c-short.json")) server.send(bytes);
    await cockpit.logs('the aircraft is "FA-18C_hornet", and this cockpit is for A-10C or A-10C_2');
    await cockpit.logs("the mission has ended");
    await board.drives(13, false);
    expect(edges.join("")).toBe("101010");
  },
);

test.skipIf(noData)(
  "the recording's parked aircraft reads as it stood, and its HSI agrees with its heading",
  async () => {
    const server = await new DcsServer().listen();
    const cockpit = fly([], rigFor(server, "json", 'sync = "report"\nboards.main.port = "virtual"'));
    await cockpit.reaches(({ boards }) => boards.main.connected && server.clients > 0);
    server.send(streamOf("a10c2-master-caution.json"));
    // The recording's HDG_DEG and HDG_DEG_FRAC, which come from the flight model and not from the card.
    const heading = 348 + 41 / 127;
    await cockpit.reaches(({ devices }) => Math.abs(devices.compass.measured - heading) < 0.2);
    const { devices } = await cockpit.state();
    for (const needle of ["flapGauge", "altimeter", "airspeed", "leftCore", "rightCore", "leftOil", "rightOil"])
      expect([needle, devices[needle].value]).toEqual([needle, 0]);
    // The panel starts with the gear down, the flaps up, and the lights and the squelch off. Its battery is on.
    await cockpit.logs(/battery.*off/);
    expect(cockpit.count(/gearLever|flapLever|landingLights|positionLights|uhfSquelch/)).toBe(0);
  },
);

// Travel at 100 knots is 0.146 in the aircraft's own table.
test.skipIf(noData).each([
  ["no scale", "", 100],
  ["a shorter sweep", "devices.airspeed.sweep = 270", 100],
  ["a scale in knots", "devices.airspeed.calibration = [[0, 0], [100, 90], [550, 300]]", 100],
  ["a scale in shares of the travel", "devices.airspeed.calibration = [[0, 5], [0.5, 150], [1, 300]]", 0.146],
  ["a value of the rig's own", 'devices.airspeed = { shows = "GEAR_LEVER", range = [0, 1] }', 1],
])("the airspeed needle at 100 knots, with %s", async (_, line, reading) => {
  const server = await new DcsServer().listen();
  const cockpit = fly([], rigFor(server, "json", `boards.main.port = "virtual"\n${line}`));
  const controls = controlsIn("json/A-10C.json");
  server.fly("A-10C", new Array(460).fill(0));
  server.set(controls.AIRSPEED_NEEDLE, Math.round(0.146 * 65535));
  server.set(controls.GEAR_LEVER, 1);
  await cockpit.reaches(({ devices: { airspeed } }) =>
    [airspeed.value, airspeed.measured].every((shown) => Math.abs(shown / reading - 1) < 0.01),
  );
});

test("on the demo, with no reference, it starts up, answers the panel and reads the demo's knots", async () => {
  const knots = 'devices.knots = { kind = "meter", board = "main", pin = 4, shows = "flight/knots", range = [0, 550] }';
  const cockpit = fly([], rig(`profile = "a10c"\nsim.use = "demo"\nboards.main.port = "virtual"\n${knots}`));
  await cockpit.connected();
  await cockpit.reaches(
    ({ devices }) =>
      devices.leftCore.measured > 50 && !devices.cautionL2.measured && devices.ilsFrequency.measured === "108.95",
  );
  await cockpit.post("masterCautionReset", true);
  await cockpit.reaches(({ devices }) => !devices.masterCaution.measured);
  await cockpit.post("leftGenerator", false);
  await cockpit.post("uhfTens", -2);
  await cockpit.reaches(
    ({ devices }) =>
      devices.cautionL2.measured && devices.masterCaution.measured && devices.uhfFrequency.measured === "231.000",
  );
  await cockpit.post("lampTest", true);
  await cockpit.reaches(({ devices }) => Object.keys(LAMPS).every((lamp) => devices[lamp].measured));
  await cockpit.reaches(({ devices }) => devices.knots.value > 1 && devices.airspeed.value === devices.knots.value);
});
