import { expect, test } from "bun:test";
import { Aircraft } from "../../../plugins/sims/demo/aircraft.ts";
import { engaged, Flight, NAMES, STANDARD } from "../../support/demo.ts";

const RELEASED = {
  boolean: `electrical/battery electrical/generator engine/fire gear/handle lights/beacon alerts/caution alerts/warning`,
  number: `electrical/volts engine/n2 engine/oil-psi engine/egt-celsius hydraulics/psi fuel/pounds gear/nose gear/left
    gear/right flaps/handle flaps/position controls/roll controls/pitch controls/rudder controls/throttle lights/panel
    autopilot/heading autopilot/knots autopilot/mach time/seconds flight/knots flight/feet flight/heading flight/pitch
    flight/bank flight/climb`,
  string: "flight/phase",
};

test("the released names are still its own, so that their recordings replay", () => {
  const { state } = new Flight();
  for (const [type, names] of Object.entries(RELEASED))
    for (const name of names.split(/\s+/))
      expect([name, NAMES.values.includes(name), typeof state[name]]).toEqual([name, true, type]);
});

test("a reading or a button that no system has is refused", () => {
  for (const use of ["read", "press"]) {
    const entries = new Map([...NAMES.entries, ["galley/kettle", { use }]]);
    expect(() => new Aircraft({ ...NAMES, entries }, new Date())).toThrow('no system of the demo has "galley/kettle"');
  }
});

test("every standard name is its own, or is worked out from others", () => {
  for (const [name, translation] of STANDARD.variants.at(-1).names)
    expect([name, JSON.stringify(translation).includes("sim:")]).toEqual([name, NAMES.entries.has(name)]);
  expect(STANDARD.variants.at(-1).names.size).toBe(STANDARD.entries.size);
});

test("every value has its type and keeps within its range, through a whole circuit", () => {
  const wrong = new Map();
  function check(state) {
    for (const name of NAMES.values) {
      const { type, range: [least, most] = [0, 0] } = NAMES.entries.get(name);
      const value = state[name];
      const fits = type === "text" ? value.length > 0 : typeof value === type && value >= least && value <= most;
      if (!fits) wrong.set(name, value);
    }
  }
  new Flight().pass(120, check, 0.25);
  expect(wrong).toEqual(new Map());
});

test("every control reads back", () => {
  const flight = new Flight();
  for (const name of NAMES.controls) {
    const { range, wraps } = NAMES.entries.get(name);
    for (const value of [wraps ? 359 : range[1], range[0]]) {
      flight.set(name, value);
      expect([name, Number(flight.state[name])]).toEqual([name, value]);
    }
    flight.set(name, range[1] - Number(wraps ?? 0));
  }
});

test("every control but the fuel and the master lamps stays where it is put", () => {
  for (const name of NAMES.controls.filter((name) => !/^(alerts|fuel\/pounds)/.test(name))) {
    const flight = new Flight();
    const [least, most] = NAMES.entries.get(name).range;
    const value = Number(flight.state[name]) === least ? Math.min(most, least + 1) : least;
    expect([name, Number(flight.setAll({ [name]: value }).pass(0.2)[name])]).toEqual([name, value]);
  }
});

test.each(NAMES.buttons)("the button %s does something", (button) => {
  const [pressed, untouched] = [new Flight(), new Flight()];
  for (const flight of [pressed, untouched]) {
    flight.setAll({ "gear/handle": 0, "flaps/handle": 1, "engine/fire": 1 });
    for (const id of ["engine", "engine2", "engine3", "engine4"]) flight.set(`${id}/magnetos`, 1);
    if (button === "apu/stop") flight.press("apu/start");
    flight.pass(5, undefined, 0.5);
  }
  pressed.press(button);
  expect({ ...pressed.pass(0.2) }).not.toEqual({ ...untouched.pass(0.2) });
});

test("by itself it starts, flies a circuit with the gear up, lands with it down, and goes on for ever", () => {
  const flight = new Flight();
  expect(flight.pass(2)["engine/n2"]).toBeGreaterThan(15);
  const states = [];
  const keep = (state) =>
    states.push({
      n2: state["engine/n2"],
      feet: state["flight/feet"],
      nose: state["gear/nose"],
      right: state["gear/right"],
      fuel: state["fuel/pounds"],
      phase: state["flight/phase"],
    });
  flight.pass(1500, keep, 0.2);
  expect(Math.max(...states.map(({ n2 }) => n2))).toBe(100);
  expect(states.some(({ feet, nose }) => feet > 990 && nose === 0)).toBe(true);
  expect(states.filter(({ feet }) => feet < 1).every(({ right }) => right === 1)).toBe(true);
  expect(Math.min(...states.map(({ fuel }) => fuel))).toBeWithin(1, 350);
  expect(states.slice(-600).some(({ phase }) => phase === "taking off")).toBe(true);
});

test("after the start, only the gear in transit lights an annunciator", () => {
  const flight = new Flight();
  const lamps = NAMES.values.filter((name) => name.startsWith("alerts/"));
  const lit = new Set();
  flight.pass(6);
  flight.pass(110, (state) => lamps.map((name) => state[name] && lit.add(name)), 0.2);
  expect([...lit]).toEqual(["alerts/gear-unsafe"]);
});

test("it starts only with the battery on", () => {
  const flight = new Flight({ "electrical/battery": 0 });
  expect(flight.pass(20)).toMatchObject({ "engine/n2": 0, "flight/phase": "waiting for the battery switch" });
  flight.set("electrical/battery", 1);
  expect(flight.pass(6)["electrical/generator"]).toBe(true);
});

test("once the gear lever has been moved, the pilot leaves it alone", () => {
  expect(new Flight({ "gear/handle": 1 }).trace("gear/nose", 120)).toEqual([1]);
});

test("a twin's panel that syncs its switches takes nothing from the pilot", () => {
  const flight = new Flight({ "fuel/selector-left": 1, "fuel/selector-right": 1, "brakes/parking": 1 });
  for (const id of ["engine", "engine2"])
    flight.setAll({ [`${id}/magnetos`]: 3, [`${id}/mixture`]: 1, [`${id}/propeller`]: 1, [`${id}/throttle`]: 0.01 });
  expect(flight.pass(20)).toMatchObject({ "flight/phase": "taking off", "engine/rpm": 2700, "engine2/rpm": 2700 });
  expect(flight.pass(40)["flight/feet"]).toBeCloseTo(1000);
});

test("with no engine it glides down and waits, and flies again once one is started", () => {
  const flight = engaged({ "engine/magnetos": 0 });
  expect(flight.trace("flight/phase", 90).slice(-3)).toEqual(["gliding", "rolling out", "starting up"]);
  expect(flight.state).toMatchObject({ "flight/feet": 0, "flight/knots": 0, "autopilot/master": false });
  flight.set("engine/magnetos", 4);
  expect(flight.trace("flight/phase", 12)).toEqual(["starting up", "lining up", "taking off"]);
});

test("the clock runs past midnight, and stands while it is paused", () => {
  const flight = new Flight();
  expect(flight.pass(15)["time/utc"]).toBeCloseTo(5);
  flight.press("time/pause");
  expect(flight.pass(15)["time/utc"]).toBeCloseTo(5);
  flight.press("time/pause");
  expect(flight.pass(1)["time/seconds"]).toBeCloseTo(16);
});
