import { expect, test } from "bun:test";
import { engaged, Flight } from "../../support/demo.ts";

const ENGINES = ["engine", "engine2", "engine3", "engine4"];

test.each(ENGINES)("%s stops without spark or fuel, and starts by its key", (id) => {
  const other = id === "engine4" ? "engine" : "engine4";
  for (const cut of ["magnetos", "mixture", "fuel-valve", "condition"]) {
    const flight = new Flight({ [`${id}/magnetos`]: 0 });
    expect(flight.setAll({ [`${id}/magnetos`]: 3 }).pass(1)[`${id}/rpm`]).toBe(0);
    flight.setAll({ [`${id}/magnetos`]: 4 }).pass(1.5);
    expect(flight.setAll({ [`${id}/magnetos`]: 3 }).pass(5)[`${id}/running`]).toBe(true);
    const state = flight.setAll({ [`${id}/${cut}`]: 0 }).pass(6);
    expect([state[`${id}/running`], state[`${id}/rpm`], state[`${other}/running`]]).toEqual([false, 0, true]);
    expect([state[`alerts/${id}/oil-pressure`], state[`alerts/${id}/generator`]]).toEqual([true, true]);
  }
});

test("a starter turns an engine that has no fuel, which does not fire", () => {
  const flight = new Flight({ "fuel/selector-right": 0, "engine2/starter": 1 });
  expect(flight.pass(6)).toMatchObject({ "engine2/n2": 20, "engine2/running": false, "engine/running": true });
  expect(flight.setAll({ "fuel/selector-right": 1 }).pass(1)["engine2/running"]).toBe(true);
});

test("RPM answers the throttle, the propeller and a magneto check", () => {
  const flight = new Flight({ "controls/throttle": 1 });
  expect(flight.pass(11)["engine2/rpm"]).toBe(2700);
  expect(flight.setAll({ "engine2/magnetos": 1 }).state["engine2/rpm"]).toBeWithin(2550, 2650);
  expect(flight.setAll({ "engine3/propeller": 0 }).state["engine3/rpm"]).toBeLessThan(2000);
  expect(flight.setAll({ "engine/throttle": 0 }).pass(6)).toMatchObject({ "engine/n2": 52, "engine4/n2": 100 });
});

test("lights and heaters draw on the battery, which runs flat and is charged again", () => {
  const flight = new Flight({ "engine/generator": 0 });
  const idle = flight.pass(10)["electrical/load-amps"];
  const state = flight.setAll({ "lights/landing": 1, "ice/windshield": 1 }).state;
  expect(state["electrical/load-amps"]).toBe(idle + 18);
  expect(state).toMatchObject({
    "electrical/battery-amps": -idle - 18,
    "electrical/volts": 24,
    "alerts/low-volts": true,
  });
  expect(flight.pass(800, undefined, 1)).toMatchObject({ "electrical/volts": 0, "radios/nav1/signal": false });
  flight.set("engine/generator", 1);
  expect(state).toMatchObject({ "electrical/volts": 28, "electrical/battery-amps": 30, "alerts/low-volts": false });
});

test("a second generator holds the bus up, on a panel that has a second engine", () => {
  const flight = new Flight({ "engine/generator": 0 });
  expect(flight.pass(6)["electrical/volts"]).toBe(24);
  flight.use("engine2/rpm");
  expect(flight.state["electrical/volts"]).toBe(28);
  expect(flight.setAll({ "engine2/generator": 0 }).state["electrical/volts"]).toBe(24);
});

test("the master caution lights again for a second fault", () => {
  const flight = new Flight({ "engine/generator": 0 });
  expect(flight.pass(6)["alerts/caution"]).toBe(true);
  flight.press("alerts/caution-reset");
  expect(flight.pass(1)["alerts/caution"]).toBe(false);
  expect(flight.setAll({ "fuel/pounds": 200 }).pass(1)).toMatchObject({
    "alerts/caution": true,
    "alerts/low-fuel": true,
  });
  expect(flight.setAll({ "fuel/pounds": 900, "engine/generator": 1 }).pass(1)["alerts/caution"]).toBe(false);
});

test.each([
  ["alerts/pitot-heat", { "ice/pitot": 0 }],
  ["alerts/door", { "doors/main": 1 }],
  ["alerts/crossfeed", { "fuel/selector-left": 2 }],
  ["alerts/gear-warning", { "flaps/handle": 1, "gear/handle": 0 }],
  ["alerts/warning", { "engine3/fire": 1 }],
  ["alerts/stall", { "autopilot/knots": 0 }],
  ["alerts/overspeed", { "autopilot/knots": 400 }],
  ["alerts/low-vacuum", { "controls/mixture": 0 }],
])("%s follows %j", (lamp, settings) => {
  expect(engaged(settings).trace(lamp, 40).at(-1)).toBe(true);
});

test("a radio swaps, and leaves the others", () => {
  const flight = new Flight({ "radios/com2/active": 119.1, "radios/com2/standby": 135.975 });
  flight.press("radios/com2/swap");
  expect(flight.state).toMatchObject({ "radios/com2/active": 135.975, "radios/com2/standby": 119.1 });
  expect(flight.state["radios/com1/active"]).toBe(118.3);
});

test("in a circuit the needles move, and the markers sound in order", () => {
  for (const name of ["nav1/needle", "nav1/glideslope", "nav2/radial", "adf/bearing", "dme/miles"])
    expect(new Flight().trace(`radios/${name}`, 110, 0.5).length).toBeGreaterThan(20);
  const heard = new Set();
  const listen = (state) => ["inner", "middle", "outer"].map((id) => state[`radios/marker/${id}`] && heard.add(id));
  new Flight().pass(110, listen, 0.2);
  expect([...heard]).toEqual(["outer", "middle", "inner"]);
});

test("a VOR's needle points to the course, and NAV flies there at the DME's speed", () => {
  const flight = engaged({ "radios/nav1/active": 113.45 });
  const { state } = flight;
  const inbound = state["radios/nav1/radial"] + 180;
  // A course that is left of the bearing to the station lies to the right.
  flight.set("radios/nav1/course", inbound - 5);
  expect([state["radios/nav1/needle"], state["radios/nav1/to"]]).toEqual([expect.closeTo(0.5), true]);
  flight.setAll({ "autopilot/nav-mode": 1 }).pass(150, undefined, 0.2);
  expect(Math.abs(state["radios/nav1/needle"])).toBeLessThan(0.1);
  const before = state["radios/dme/miles"];
  expect(before - flight.pass(10)["radios/dme/miles"]).toBeCloseTo(state["radios/dme/knots"] / 360);
});

test("the autopilot follows its heading, altitude and speed", () => {
  const flight = engaged({ "autopilot/heading": 270, "autopilot/altitude": 2500, "autopilot/knots": 220 });
  expect(flight.pass(5)["flight/heading"]).toBeCloseTo(180, 0);
  flight.setAll({ "autopilot/heading-mode": 1, "autopilot/altitude-mode": 1 });
  expect(flight.pass(5)["flight/bank"]).toBeWithin(15, 30);
  const state = flight.pass(80, undefined, 0.2);
  expect([state["flight/heading"], state["flight/feet"], state["flight/knots"]].map(Math.round)).toEqual([
    270, 2500, 220,
  ]);
});

test("it climbs at the set rate, and levels off at the set altitude", () => {
  const flight = engaged({ "autopilot/climb": 600, "autopilot/altitude": 1500, "autopilot/climb-mode": 1 });
  expect(flight.pass(30, undefined, 0.2)["flight/feet"]).toBeCloseTo(1300, 0);
  expect(flight.state["autopilot/altitude-armed"]).toBe(true);
  const state = flight.pass(60, undefined, 0.2);
  expect(state).toMatchObject({ "autopilot/climb-mode": false, "autopilot/altitude-mode": true });
  expect(state["flight/feet"]).toBeCloseTo(1500, 0);
});

test("it does not fly into the ground, or run out of fuel", () => {
  const flight = engaged({ "autopilot/climb": -6000, "autopilot/climb-mode": 1 });
  expect(flight.pass(600, undefined, 0.5)["flight/feet"]).toBeCloseTo(200);
  expect(flight.state["fuel/pounds"]).toBeGreaterThan(0);
});

test("a mode puts out the others of its axis only", () => {
  const flight = new Flight();
  for (const mode of ["heading", "altitude", "nav", "climb"]) flight.set(`autopilot/${mode}-mode`, 1);
  flight.set("autopilot/heading-mode", 0);
  const on = Object.keys(flight.state).filter((name) => /^autopilot.*-mode$/.test(name) && flight.state[name]);
  expect(on.sort()).toEqual(["autopilot/climb-mode", "autopilot/nav-mode"]);
});

test("APR flies the ILS down to 200 feet, where the pilot lands", () => {
  const flight = engaged();
  flight.pass(150, undefined, 0.2);
  flight.set("autopilot/approach-mode", 1);
  expect(flight.trace("flight/phase", 260).slice(0, 3)).toEqual(["on the autopilot", "on approach", "rolling out"]);
});

test("when the autopilot is switched off, the pilot rejoins the circuit with no jump", () => {
  const flight = engaged({ "autopilot/heading": 40, "autopilot/heading-mode": 1, "autopilot/altitude-mode": 1 });
  let last = { ...flight.pass(90, undefined, 0.2) };
  flight.set("autopilot/master", 0);
  expect(flight.pass(0.04)["alerts/autopilot-off"]).toBe(true);
  const phases = new Set();
  function check({ "flight/feet": feet, "flight/heading": heading, "flight/phase": phase }) {
    expect(Math.abs(feet - last["flight/feet"])).toBeLessThan(16);
    expect(Math.cos(((heading - last["flight/heading"]) * Math.PI) / 180)).toBeGreaterThan(0.999);
    last = { "flight/feet": feet, "flight/heading": heading };
    phases.add(phase);
  }
  flight.pass(85, check, 0.2);
  expect([...phases]).toEqual(["rejoining the circuit", "downwind", "turning finals", "on approach", "rolling out"]);
  expect(flight.state["alerts/autopilot-off"]).toBe(false);
});
