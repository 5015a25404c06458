import { expect, test } from "bun:test";
import { command, fly, rig } from "../support/cockpit.ts";
import { liveDisplay, SWAP_READING } from "../support/display.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { pictureOf, wingTips } from "../support/pictures.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const [ACTIVE, STANDBY] = ["COM ACTIVE FREQUENCY:1, mhz", "COM STANDBY FREQUENCY:1, mhz"];
const EVENTS =
  "COM2_RADIO_SWAP COM_RADIO_WHOLE_INC COM_RADIO_FRACT_DEC COM2_RADIO_FRACT_INC ATC_MENU_1 ATC_MENU_0 COM_1_SPACING_MODE_SWITCH COM_2_SPACING_MODE_SWITCH MASTER_CAUTION_ACKNOWLEDGE MASTER_WARNING_ACKNOWLEDGE";

async function cessna() {
  const flags = ["CAUTION", "WARNING"].flatMap((name) => [
    `MASTER ${name} ACTIVE, bool`,
    `MASTER ${name} ACKNOWLEDGED, bool`,
  ]);
  const server = Object.assign(new SimConnectServer(), { name: "KittyHawk" });
  Object.assign(server.variables, Object.fromEntries(flags.map((name) => [name, 0])), {
    "CAMERA STATE, enum": 2,
    [ACTIVE]: 118.3,
    [STANDBY]: 121.5,
    "COM SPACING MODE:1, enum": 0,
    "COM SPACING MODE:2, enum": 1,
    "PLANE PITCH DEGREES, degrees": 0,
    "PLANE BANK DEGREES, degrees": 0,
  });
  for (const name of EVENTS.split(" ")) server.handlers[name] = () => {};
  server.handlers.COM_STBY_RADIO_SWAP = () => {
    const { [ACTIVE]: active, [STANDBY]: standby } = server.variables;
    server.set(ACTIVE, standby);
    server.set(STANDBY, active);
  };
  return server.start();
}

const VIRTUAL = 'profile = "msfs-ga"\nboards = { main.port = "virtual", display.port = "virtual" }\n';

test("a touch on the emulated glass of the real Mega image swaps the frequencies", async () => {
  const [server, board] = [await cessna(), liveDisplay()];
  const boards = `boards = { main.enabled = false, display = { kind = "display-mega", port = "${await board.listen()}" } }`;
  const cockpit = fly(["--profile", "msfs-ga", "--sim", server.flag], rig(boards));
  await cockpit.connected();
  // The middle of the swap button's arrow is black, and its corner is not.
  await cockpit.until(() => board.tft.pixels(1)[75 * 480 + 220] === 0xef9e);
  board.touch(SWAP_READING);
  await cockpit.until(() => server.variables[ACTIVE] === 121.5);
  expect([server.variables[STANDBY], server.events]).toEqual([118.3, [["COM_STBY_RADIO_SWAP", 0]]]);
});

test("on SimConnect, the knob tunes the radio that is showing, and the ATC buttons and the gear work", async () => {
  const server = await cessna();
  const cockpit = fly(["--sim", server.flag], rig(VIRTUAL));
  await cockpit.connected();
  await cockpit.reaches(
    ({ devices }) => devices.noseGreen.measured && devices.leftGreen.measured && devices.rightGreen.measured,
  );
  await cockpit.until(async () => (await pictureOf(cockpit, "screen"))?.[75 * 480 + 220] === 0xef9e);
  const expected = [];
  for (const [id, value, then] of [
    ["tuner", 1, "COM_RADIO_WHOLE_INC"],
    ["tuner", true, ({ devices }) => devices.tuner.mode === 1],
    ["tuner", -1, "COM_RADIO_FRACT_DEC"],
    ["screen", [50, 205], "ATC_MENU_1"],
    ["screen", [430, 260], "ATC_MENU_0"],
    ["nextPage", true, ({ devices }) => devices.screen.value === "COM 2"],
    ["tuner", 1, "COM2_RADIO_FRACT_INC"],
    ["narrow", true, "COM_1_SPACING_MODE_SWITCH"],
    ["screen", [430, 305], ({ devices }) => devices.screen.value === "FUEL"],
    ["tuner", 1, ({ devices }) => devices.screen.value === "COM 1"],
    ["gearLever", false, "GEAR_UP"],
  ]) {
    await cockpit.post(id, value);
    if (typeof then === "string") expected.push([then, 0]);
    else await cockpit.reaches(then);
    await cockpit.until(() => server.events.length >= expected.length);
  }
  expect(server.events).toEqual(expected);
});

test("the master lamps follow the simulator and not their buttons, momentary or latching", async () => {
  const server = await cessna();
  const cockpit = fly(["--sim", server.flag], rig(`${VIRTUAL}devices.warningButton.latching = true`));
  await cockpit.connected();
  const lamps = (caution, warning) =>
    cockpit.reaches(
      ({ devices }) => devices.cautionLamp.measured === caution && devices.warningLamp.measured === warning,
    );
  server.set("MASTER CAUTION ACTIVE, bool", 1);
  await lamps(true, false);
  for (const id of ["cautionButton", "warningButton"]) for (const value of [true, false]) await cockpit.post(id, value);
  await cockpit.until(() => server.events.length === 3);
  server.set("MASTER WARNING ACTIVE, bool", 1);
  await lamps(true, true);
  server.set("MASTER CAUTION ACKNOWLEDGED, bool", 1);
  await lamps(false, true);
  expect(server.events.map(([name]) => name.split("_")[1]).sort()).toEqual(["CAUTION", "WARNING", "WARNING"]);
});

/** Each starts its server, and gives the function that sets the nose up and the right wing down in its own terms. */
const SIMULATORS = {
  async simconnect() {
    const server = await cessna();
    const lean = (up, right) => [
      server.set("PLANE PITCH DEGREES, degrees", -up),
      server.set("PLANE BANK DEGREES, degrees", -right),
    ];
    return { flags: ["--sim", server.flag], lean };
  },
  async xPlane() {
    const server = await new XPlaneServer({}, { fallback: 0 }).start();
    const name = (axis) => `sim/cockpit2/gauges/indicators/${axis}_AHARS_deg_pilot`;
    return {
      table: server.table,
      lean: (up, right) => Object.assign(server.datarefs, { [name("pitch")]: up, [name("roll")]: right }),
    };
  },
  async flightgear() {
    const server = new FlightGearServer(HAWK).start();
    return {
      flags: ["--sim", server.flag],
      lean: (up, right) => [server.put("/orientation/pitch-deg", up), server.put("/orientation/roll-deg", right)],
    };
  },
};

test.each(Object.keys(SIMULATORS))(
  "on %s, a raised nose sees sky, and a lowered wing points at the ground",
  async (name) => {
    const { flags = [], table = "", lean } = await SIMULATORS[name]();
    const cockpit = fly(
      flags,
      rig(
        `profile = "msfs-ga"\n${table}boards = { main.enabled = false, display.port = "virtual" }\ndevices.screen.startsAt = "flight"`,
      ),
    );
    for (const [up, right, tips] of [
      [10, 0, "sky,sky"],
      [-10, 0, "ground,ground"],
      [0, 30, "sky,ground"],
      [0, -30, "ground,sky"],
    ]) {
      lean(up, right);
      await cockpit.until(async () => wingTips(await pictureOf(cockpit, "screen")) === tips);
    }
  },
);

test("on X-Plane, the standby is stepped by 8.33 kHz channels in the dataref's own unit", async () => {
  const name = "sim/cockpit2/radios/actuators/com1_standby_frequency_hz_833";
  const server = await new XPlaneServer(
    { [name]: 118015, "sim/cockpit2/annunciators/master_caution": 1 },
    { fallback: 0 },
  ).start();
  const cockpit = fly([], rig(`${VIRTUAL}${server.table}devices.narrow.startsOn = true`));
  await cockpit.reaches(
    ({ devices }) => devices.cautionLamp.measured && devices.narrow.value && devices.nextPage.value === false,
  );
  await cockpit.post("tuner", true);
  await cockpit.reaches(({ devices }) => devices.tuner.mode === 1);
  await cockpit.post("tuner", 2);
  await cockpit.until(() => server.heard.includes(`DREF ${name}=118030`));
});

test("on the demo, a fault lights the master caution until it is cancelled", async () => {
  const cockpit = fly(
    ["--profile", "msfs-ga"],
    rig(
      `${VIRTUAL}sim.use = "demo"\ndevices.x = { kind = "button", board = "main", pin = 12, press = "engine/fire=1" }`,
    ),
  );
  await cockpit.connected();
  await cockpit.post("x", true);
  await cockpit.reaches(({ devices }) => devices.warningLamp.measured);
  await cockpit.post("warningButton", true);
  await cockpit.reaches(({ devices }) => !devices.warningLamp.measured);
});

test("the Baron has its screen only when it is asked for, and a touch there swaps its digits", async () => {
  expect(Object.keys(JSON.parse((await command(["check", "--profile", "baron58", "--json"])).stdout).boards)).toEqual([
    "main",
  ]);
  const cockpit = fly(["--profile", "baron58", "--board", "display=virtual"]);
  await cockpit.reaches(({ devices }) => devices.com1Active.measured === "118.300");
  await cockpit.until(async () => (await pictureOf(cockpit, "radioScreen"))?.[75 * 480 + 220] === 0xef9e);
  await cockpit.post("radioScreen", [240, 93]);
  await cockpit.reaches(({ devices }) => devices.com1Active.measured === "121.500");
});
