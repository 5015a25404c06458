// The whole list of standard names, in the real c172p. Expected values are from the aircraft's files and the map.
import { expect, test } from "bun:test";
import { LIST } from "../../plugins/names/list.ts";
import { FlightGear } from "../support/flightgear.ts";
import { near, Pilot, PRESSED, READ, SET } from "../support/standard_pilot.ts";

const OUTPUTS = "/systems/electrical/outputs";
const FCS = "/fdm/jsbsim/fcs";
const live = (volts) => volts > 20;
const dead = (volts) => volts === 0;

/** A setting, and what the aircraft makes of it further on. */
const EFFECTS = [
  ...Object.entries({
    "lights/beacon": "beacon",
    "lights/nav": "nav-lights",
    "lights/strobe": "strobe",
    "lights/taxi": "taxi-light",
    "lights/landing": "landing-lights",
    "ice/pitot": "pitot-heat",
    "electrical/avionics": "transponder",
  }).flatMap(([name, output]) => [
    [name, 0, `${OUTPUTS}/${output}`, dead],
    [name, 1, `${OUTPUTS}/${output}`, live],
  ]),
  ["brakes/left", 0.5, `${FCS}/left-brake-cmd-norm`, 0.5],
  ["brakes/right", 0.7, `${FCS}/right-brake-cmd-norm`, 0.7],
  ["brakes/parking", 1, "/controls/gear/brake-parking", 1],
  ["gear/handle", 0, "/controls/gear/gear-down", 0],
  ["controls/elevator-trim", 0.3, `${FCS}/pitch-trim-cmd-norm`, -0.3],
  ["controls/aileron-trim", 0.3, "/surface-positions/left-aileron-pos-norm", (position) => position > 0.2],
  ["controls/rudder-trim", 0.3, "/surface-positions/rudder-pos-norm", (position) => Math.abs(position) > 0.2],
  ["controls/throttle", 0.3, `${FCS}/throttle-cmd-norm`, 0.3],
  ["engine/throttle", 0.4, `${FCS}/throttle-cmd-norm`, 0.4],
  ["controls/mixture", 0.8, "/controls/engines/engine/mixture", 0.8],
  ["engine/mixture", 0.9, "/controls/engines/engine/mixture", 0.9],
  ["engine/magnetos", 3, "/controls/engines/engine/magnetos", 3],
  ["engine/carb-heat", 1, "/controls/anti-ice/engine/carb-heat", 1],
  ["electrical/external-power", 1, "/systems/electrical/volts", 28],
  ["fuel/selector", 1, "/consumables/fuel/tank[1]/selected", 0],
  ["fuel/selector", 3, "/consumables/fuel/tank[0]/selected", 0],
  ["flight/barometer-hpa", 1000, "/instrumentation/altimeter/setting-inhg", 29.53],
  ["radios/com1/active", 121.5, "/instrumentation/comm/frequencies/selected-mhz-fmt", 121.5],
  ["radios/com2/standby", 122.8, "/instrumentation/comm[1]/frequencies/standby-mhz-fmt", 122.8],
  ["radios/nav2/active", 113.9, "/instrumentation/nav[1]/frequencies/selected-mhz-fmt", 113.9],
  ["transponder/code", 4321, "/instrumentation/transponder/inputs/digit[3]", 4],
];

/** Two buttons, the setting that they step, where it starts, and where the first takes it. The second brings it back. */
const pair = (stem, setting, from, to, [there, back] = ["up", "down"]) => [
  `${stem}-${there}`,
  `${stem}-${back}`,
  setting,
  from,
  to,
];
const own = (name, from, to, ways) => pair(name, name, from, to, ways);
const STEPS = [
  own("controls/elevator-trim", 0, 0.01),
  own("controls/aileron-trim", 0, 0.01, ["right", "left"]),
  own("controls/rudder-trim", 0, 0.01, ["right", "left"]),
  ["flaps/down", "flaps/up", "flaps/handle", 0, 1 / 3],
  own("flight/barometer", 30, 30.01),
  ...[1, 2].flatMap((number) => [
    pair(`radios/com${number}/whole`, `radios/com${number}/standby`, 136.5, 118.5),
    pair(`radios/com${number}/fraction`, `radios/com${number}/standby`, 120.975, 120),
    pair(`radios/nav${number}/whole`, `radios/nav${number}/standby`, 117.5, 108.5),
    pair(`radios/nav${number}/fraction`, `radios/nav${number}/standby`, 110.1, 110.15),
    own(`radios/nav${number}/course`, 359, 0),
  ]),
  ...Object.entries({ hundreds: 449, tens: 359, ones: 340 }).map(([digit, to]) =>
    pair(`radios/adf/${digit}`, "radios/adf/standby", 349, to),
  ),
  ...Object.entries({ thousands: 2237, hundreds: 1337, tens: 1247, ones: 1230 }).map(([digit, to]) =>
    pair(`transponder/${digit}`, "transponder/code", 1237, to),
  ),
  own("autopilot/heading", 359, 0),
  own("autopilot/altitude", 3000, 3100),
  own("autopilot/climb", 0, 100),
];

/** Values for settings that take only some of their range. */
function samplesOf(name) {
  const { type, positions, range, step } = LIST[name];
  if (name === "transponder/code") return [7421, 1200];
  if (positions) return positions.map((_, position) => position);
  if (type === "boolean") return [1, 0, 1];
  const [least, most] = range;
  return [0.25, 0.6].map((share) => Number((least + Math.round((share * (most - least)) / step) * step).toFixed(3)));
}

/** These work only in a certain order, which `autopilot` and `engine` go through. */
const IN_ORDER = /^autopilot\/(master|.*-mode)$|^engine\/(magnetos|starter)$/;

/** The KAP 140's windows are blank until it has power, and there is no radial without a station. */
const LATER = ["autopilot/altitude", "autopilot/climb", "radios/nav1/radial", "radios/nav2/radial"];

async function everyValue(pilot, when, except = []) {
  const unknown = (now) => READ.filter((name) => (now[name] ?? null) === null && !except.includes(name));
  await pilot.sees(`all are read ${when}`, (now) => unknown(now).length === 0);
  pilot.wrong.push(...unknown(await pilot.values()).map((name) => `${name} has no value ${when}`));
}

async function settings(pilot) {
  await pilot.set("electrical/battery", 0);
  await pilot.sees("no battery", (now) => now["electrical/volts"] === 0 && !now["electrical/powered"]);
  await pilot.set("electrical/battery", 1);
  await pilot.sees("battery", (now) => near(now["electrical/volts"], 24, 1) && now["electrical/battery-amps"] < 0);
  await pilot.set("electrical/avionics", 1);
  await pilot.set("brakes/parking", 0);

  const before = await pilot.values();
  const restore = (name) => pilot.send(name, Number(before[name]));
  for (const [name, value, path, wanted] of EFFECTS) {
    await pilot.set(name, value);
    await pilot.finds(path, wanted);
    await restore(name);
  }
  for (const name of SET.filter((name) => !IN_ORDER.test(name))) {
    for (const value of samplesOf(name)) await pilot.set(name, value);
    await restore(name);
  }
}

async function buttons(pilot) {
  for (const [there, back, name, from, to] of STEPS) {
    await pilot.set(name, from);
    await pilot.send(there);
    await pilot.reads(name, to);
    await pilot.send(back);
    await pilot.reads(name, from);
  }
  for (const radio of PRESSED.filter((name) => name.endsWith("/swap")).map((name) => name.slice(0, -5))) {
    const before = await pilot.values();
    expect(before[`${radio}/active`]).not.toBe(before[`${radio}/standby`]);
    await pilot.send(`${radio}/swap`);
    await pilot.reads(`${radio}/active`, before[`${radio}/standby`]);
    await pilot.reads(`${radio}/standby`, before[`${radio}/active`]);
  }
  const offset = 10;
  await pilot.sim.set("/instrumentation/heading-indicator/offset-deg", offset);
  for (const [way, moved] of Object.entries({ up: 1, down: 0 })) {
    await pilot.send(`flight/gyro-heading-${way}`);
    await pilot.finds("/instrumentation/heading-indicator/offset-deg", (now) => near(now, offset + moved, 0.4));
  }
  await pilot.send("flight/barometer-standard");
  await pilot.reads("flight/barometer", 29.92);
  await pilot.send("autopilot/heading-sync");
  await pilot.sees("bug on the nose", (now) => near(now["autopilot/heading"], now["flight/heading"], 1));
  await pilot.set("transponder/mode", 3);
  await pilot.send("transponder/ident");
  await pilot.reads("transponder/identing", 1);
  for (const paused of [1, 0]) {
    await pilot.send("time/pause");
    await pilot.reads("time/paused", paused);
  }
  await pilot.set("flaps/handle", 1);
  await pilot.sees("flaps run out", (now) => now["flaps/position"] > 0.3);
  await pilot.set("flaps/handle", 0);
  await pilot.set("doors/main", 1);
  await pilot.sees("door opens", (now) => now["doors/main-position"] === 1 && now["alerts/door"]);
  await pilot.set("doors/main", 0);
}

async function engine(pilot) {
  const runs = (what, running) => pilot.sees(what, (now) => now["engine/running"] === running);
  for (const name of ["brakes/parking", "engine/mixture", "engine/generator"]) await pilot.set(name, 1);
  await pilot.set("engine/throttle", 0.2);
  await pilot.sees(
    "cold",
    (now) => now["alerts/engine/oil-pressure"] && now["alerts/low-vacuum"] && now["alerts/low-volts"],
  );
  const strokes = Number(await pilot.sim.get("/controls/engines/engine/primer"));
  for (let stroke = 0; stroke < 3; stroke++) await pilot.send("engine/primer");
  await pilot.finds("/controls/engines/engine/primer", strokes + 3);

  await pilot.set("engine/magnetos", 0);
  await pilot.set("engine/starter", 1);
  await pilot.sees("cranks", (now) => now["engine/rpm"] > 30 && !now["engine/running"]);
  await pilot.set("engine/starter", 0);
  await pilot.set("engine/magnetos", 4);
  await runs("the key starts it", true);
  for (const position of [3, 1, 2, 0]) await pilot.set("engine/magnetos", position);
  await runs("the key stops it", false);
  await pilot.set("engine/magnetos", 3);
  await pilot.send("engine/start");
  await pilot.reads("engine/starter", 1);
  await runs("the button starts it", true);
  await pilot.reads("engine/starter", 0);

  await pilot.set("controls/throttle", 0.5);
  await pilot.sees("charging", (now) => now["electrical/generator"] && now["electrical/battery-amps"] > 0);
  await pilot.reads("electrical/volts", 28);
  await pilot.sees(
    "gauges",
    (now) =>
      near(now["engine/rpm"], 1700, 500) &&
      near(now["engine/manifold-inhg"], 18, 8) &&
      near(now["engine/egt-celsius"], 750, 150) &&
      near(now["engine/oil-psi"], 65, 25) &&
      near(now["engine/fuel-flow-pph"] / now["engine/fuel-flow-gph"], 6, 0.1) &&
      near(now["flight/suction"], 5, 1) &&
      !(now["alerts/engine/oil-pressure"] || now["alerts/low-vacuum"] || now["alerts/low-volts"]),
  );
  await pilot.set("engine/generator", 0);
  await pilot.sees("not charging", (now) => !now["electrical/generator"] && now["electrical/volts"] < 25);
  await pilot.set("engine/generator", 1);

  // Each tank holds 21.5 gallons, of 6 pounds each.
  await pilot.sim.set("/consumables/fuel/tank[0]/level-gal_us", 21.5);
  await pilot.sim.set("/consumables/fuel/tank[1]/level-gal_us", 10.75);
  const fuel = { percent: 75, "left-percent": 100, "right-percent": 50, "left-pounds": 129, "right-pounds": 65 };
  for (const [name, wanted] of Object.entries({ ...fuel, pounds: 194, kilograms: 88 }))
    await pilot.reads(`fuel/${name}`, wanted, 2);
  await pilot.sees("clock", async (now) => {
    const shown = ["hours", "minutes"].map((part) => `${now[`time/utc-${part}`]}`.padStart(2, "0")).join(":");
    return (await pilot.sim.get("/sim/time/gmt-string")).startsWith(shown);
  });
}

/** Level at 100 knots, heading east, to the west of Keflavik. */
function place({ sim }, { latitude = 63.985, longitude = -22.9, feet = 4000 } = {}) {
  const properties = {
    "position/latitude-deg": latitude,
    "position/longitude-deg": longitude,
    "position/altitude-ft": feet,
    "orientation/heading-deg": 90,
    "orientation/pitch-deg": 0,
    "orientation/roll-deg": 0,
    "velocities/uBody-fps": 170,
    "velocities/vBody-fps": 0,
    "velocities/wBody-fps": 0,
  };
  const script = Object.entries(properties).map(([path, value]) => `setprop("/${path}", ${value});`);
  return sim.run("nasal", { script: script.join("") });
}

async function signs(pilot) {
  await pilot.sees(
    "parked",
    (now) => now["flight/on-ground"] && now["gear/down-and-locked"] && !now["gear/in-transit"],
  );
  await pilot.reads("flight/g", 1, 0.1);
  await place(pilot);
  await pilot.set("controls/throttle", 0.9);
  await pilot.sees("flying", (now) => !now["flight/on-ground"] && near(now["flight/knots"], 100, 25));
  await pilot.reads("flight/feet", 4000, 600);

  /** Holds a control over until the aircraft answers. The rates are the flight model's own. */
  async function hold(name, value, rate, answer) {
    await place(pilot);
    await pilot.set(name, value);
    await pilot.finds(`/fdm/jsbsim/velocities/${rate}-rad_sec`, (now) => now > 0.03);
    await pilot.sees(`${name} at ${value}`, answer);
    await pilot.set(name, 0);
  }
  const banksRight = (now) =>
    now["flight/bank"] > 15 && now["flight/turn-rate"] > 1 && near(now["flight/heading"], 150, 40);
  const climbs = (now) => now["flight/pitch"] > 8 && now["flight/climb"] > 300 && now["flight/angle-of-attack"] > 1;
  // Too much right rudder throws the ball to the left.
  const yawsRight = (now) => now["flight/slip"] < -0.1 && near(now["flight/heading"], 150, 45);
  await hold("controls/roll", 0.2, "p", banksRight);
  await hold("controls/aileron-trim", 0.2, "p", banksRight);
  await hold("controls/pitch", 0.25, "q", climbs);
  await hold("controls/elevator-trim", 0.4, "q", climbs);
  await hold("controls/rudder", 0.6, "r", yawsRight);
  await hold("controls/rudder-trim", 0.6, "r", yawsRight);
  await hold("controls/pitch", 1, "q", (now) => now["alerts/stall"]);
}

async function navigation(pilot) {
  // Keflavik's ILS for the runway that points east, its VOR, and the NDB at the outer marker.
  const tuned = { "nav1/active": 109.5, "nav2/active": 112, "adf/active": 392, "dme/source": 1 };
  for (const [name, value] of Object.entries(tuned)) await pilot.set(`radios/${name}`, value);
  await pilot.sim.set("/instrumentation/adf/mode", "adf");
  // The VOR is aligned 16 degrees west of true north, so the way to it is about 108.
  await pilot.set("radios/nav2/course", 100);
  const leftAndLow = () => place(pilot, { latitude: 63.992, longitude: -22.85, feet: 1200 });
  for (const [what, condition] of Object.entries({
    stations: (now) => now["radios/nav1/station"] === "IKF" && now["radios/nav2/station"] === "KEF",
    localizer: (now) => now["radios/nav1/signal"] && now["radios/nav1/needle"] > 0.2,
    glideslope: (now) => now["radios/nav1/glideslope-signal"] && now["radios/nav1/glideslope"] > 0.2,
    VOR: (now) =>
      now["radios/nav2/to"] &&
      !now["radios/nav2/from"] &&
      now["radios/nav2/needle"] > 0.2 &&
      near(now["radios/nav2/radial"], 289, 4),
    DME: (now) => near(now["radios/dme/miles"], 6, 0.6),
    ADF: (now) => near(now["radios/adf/bearing"], 12, 10),
  })) {
    await leftAndLow();
    await pilot.sees(what, condition);
  }
}

async function markers(pilot) {
  // FlightGear flashes these lamps only while its sound works.
  await pilot.sim.set("/sim/sound/working", true);
  for (const [marker, longitude] of Object.entries({ outer: -22.7321, middle: -22.6769, inner: -22.6621 })) {
    await pilot.sees(`${marker} marker`, async (now) => {
      await place(pilot, { longitude, feet: 500 });
      return now[`radios/marker/${marker}`];
    });
  }
}

async function autopilot(pilot) {
  await everyValue(pilot, "in flight");
  await place(pilot);
  await pilot.set("autopilot/master", 1);
  await pilot.reads("autopilot/level-mode", 1);
  await pilot.set("autopilot/heading", 160);
  await pilot.set("autopilot/heading-mode", 1);
  await pilot.sees("turns to the bug", (now) => now["flight/bank"] > 5 && near(now["flight/heading"], 140, 20), {
    seconds: 60,
  });
  await pilot.set("autopilot/heading-mode", 0);
  await pilot.set("autopilot/altitude-mode", 1);
  await pilot.set("autopilot/altitude-mode", 0);
  await pilot.set("autopilot/climb-mode", 0);
  await pilot.set("autopilot/climb-mode", 1);
  for (const climb of [-700, 400]) {
    await pilot.set("autopilot/climb", climb);
    await pilot.sees(`holds ${climb}`, (now) => near(now["flight/climb"], climb, 200), { seconds: 60 });
  }
  for (const mode of ["nav", "approach", "back-course"])
    for (const on of [1, 0]) await pilot.set(`autopilot/${mode}-mode`, on);
  await pilot.set("autopilot/master", 0);
  await pilot.set("autopilot/master", 1);
  await pilot.send("autopilot/disconnect");
  await pilot.sees("disconnected", (now) => !now["autopilot/master"] && now["alerts/autopilot-off"]);
}

test("in the c172p, every standard name is read, set or pressed, with the right sign", async () => {
  const sim = await new FlightGear([
    "--aircraft=c172p",
    "--airport=BIKF",
    "--wind=0@0",
    "--prop:double:/test/order=0",
    "--prop:double:/test/value=0",
  ]).start();
  const pilot = new Pilot(sim);
  await pilot.cockpit.connected({ seconds: 200 });

  for (const name of Object.keys(LIST))
    if ((await fetch(`http://127.0.0.1:${sim.port}/json/${name}`)).ok) pilot.wrong.push(`/${name} is a property`);
  await everyValue(pilot, "cold and dark", LATER);

  for (const part of [settings, buttons, engine, signs, navigation, autopilot, markers]) await part(pilot);
  expect(pilot.wrong).toEqual([]);
  expect([...SET, ...PRESSED].filter((name) => !pilot.worked.has(name))).toEqual([]);
  console.log(
    `c172p: ${READ.length} read, ${SET.length} set, ${PRESSED.length} pressed, of ${Object.keys(LIST).length}`,
  );
}, 1_200_000);
