// Encoders turned by a machine, which the tests assert on and the benchmark prints.
import { stepper, tachometer } from "cockpit/devices/gauges";
import { encoder } from "cockpit/devices/knobs";
import { MS } from "./chip.ts";
import { rigged } from "./rigged.ts";

/** The same numbers from 0 to 1 on every run. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** A knob on two of the breadboard's terminals. Every edge of it bounces, for a share of the time to the next. */
export class Spinner {
  steps = 0;

  constructor(breadboard, pins, { stepsPerDetent = 4, seed = 1 } = {}) {
    Object.assign(this, {
      chip: breadboard.chip,
      contacts: pins.map((pin) => breadboard.terminal(pin)),
      stepsPerDetent,
      random: seeded(seed),
    });
  }

  /** Starts a turn, and gives the milliseconds that it takes. */
  turn(detents, perSecond, bounce = 0.4) {
    const period = (1000 * MS) / (perSecond * this.stepsPerDetent);
    const bounceCycles = Math.min(bounce * period, 3 * MS);
    const start = this.chip.cycles + 16 + this.random() * period;
    const total = Math.abs(detents) * this.stepsPerDetent;
    const step = (done) => {
      const before = this.steps;
      this.steps += Math.sign(detents);
      const contact = this.contacts[Math.min(before, this.steps) & 1];
      const closed = contact === this.contacts[0] ? [1, 2].includes(this.steps & 3) : (this.steps & 3) >= 2;
      contact.ground(closed);
      const times = bounce ? Array.from({ length: 4 }, () => this.random() * bounceCycles).sort((a, b) => a - b) : [];
      for (const [index, at] of times.entries())
        this.chip.after(at + 2 * index, () => contact.ground(closed === (index % 2 === 1)));
      if (done + 1 < total) this.chip.after(start + (done + 1) * period - this.chip.cycles, () => step(done + 1));
    };
    this.chip.after(start - this.chip.cycles, () => step(0));
    return ((total + 1) * period) / MS;
  }
}

/** Binds an encoder so that its detents are counted as a simulator would get them. */
export function counted(device) {
  const clicks = { up: 0, down: 0 };
  device.handle.sends({ up: () => clicks.up++, down: () => clicks.down++ });
  return clicks;
}

export async function spinOnUno(detents, perSecond, bounce) {
  const rig = await rigged("uno", { knob: [encoder, { pins: [2, 3] }] });
  const clicks = counted(rig.knob);
  rig.wait(new Spinner(rig.breadboard, [2, 3]).turn(detents, perSecond, bounce) + 20);
  return clicks;
}

/** Eight encoders on a Mega whose four steppers are all at full speed, beside a tachometer. Half turn each way. */
export async function spinOnBusyMega(detents, perSecond) {
  const pins = [
    [22, 23],
    [24, 25],
    [30, 31],
    [36, 37],
    [40, 41],
    [42, 43],
    [50, 51],
    [62, 63],
  ];
  const motors = [
    [26, 27, 28, 29],
    [32, 33, 34, 35],
    [46, 47, 48, 49],
    [54, 55, 56, 57],
  ];
  const rig = await rigged("mega", {
    ...Object.fromEntries(pins.map((pins, index) => [`knob${index}`, [encoder, { pins }]])),
    ...Object.fromEntries(
      motors.map((pins, index) => [
        `needle${index}`,
        [stepper, { pins, home: "none", sweep: 3600, range: [0, 3600], speed: 550 }],
      ]),
    ),
    rpm: [tachometer, { slew: 0 }],
  });
  rig.rpm.handle.shows(() => 100);
  for (const index of motors.keys()) rig[`needle${index}`].handle.shows(() => 3600);
  rig.wait(300);
  const clicks = pins.map((_, index) => counted(rig[`knob${index}`]));
  const times = pins.map((pins, index) =>
    new Spinner(rig.breadboard, pins, { seed: index + 1 }).turn(index % 2 ? -detents : detents, perSecond),
  );
  const before = motors.map((_, index) => rig[`needle${index}`].read());
  rig.wait(Math.max(...times) + 20);
  const speeds = motors.map(
    (_, index) => (1000 * (rig[`needle${index}`].read() - before[index])) / (Math.max(...times) + 20),
  );
  return { clicks, speeds, hertz: rig.rpm.read(), overruns: rig.chip.line.overruns };
}
