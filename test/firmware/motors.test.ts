import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { lcd } from "cockpit/devices/displays";
import { meter, servo, stepper, tachometer } from "cockpit/devices/gauges";
import { dimmer } from "cockpit/devices/lamps";
import { button } from "cockpit/devices/switches";
import { MS } from "../support/chip.ts";
import { rigged } from "../support/rigged.ts";
import { edgeDelays } from "../support/scanning.ts";

const COILS = [4, 5, 6, 7];

function showing(device, start) {
  const value = signal(start);
  device.handle.shows(() => value.value);
  return value;
}

test.each([
  [{ motor: "x27", pins: COILS }, 1 / 3],
  [{ motor: "x27", pins: COILS, reverse: true }, 1 / 3],
  [{ motor: "28byj-48", pins: COILS, sensor: 8, speed: 80 }, 0.1],
  [{ motor: "step-dir", pins: [4, 5, 6] }, 0.1],
  [{ motor: "step-dir", pins: [4, 5], sensor: 8 }, 0.1],
])("%j finds its zero from wherever it was, follows a calibration, and parks unpowered", async (options, step) => {
  const rig = await rigged("uno", {
    needle: [
      stepper,
      {
        ...options,
        calibration: [
          [0, 0],
          [40, 10],
          [100, 130],
        ],
      },
    ],
  });
  const value = showing(rig.needle, 70);
  for (const [shown, degrees] of [
    [70, 70],
    [20, 5],
    [500, 130],
  ]) {
    value.value = shown;
    rig.wait(3000);
    expect(Math.abs(rig.needle.read() - degrees)).toBeLessThan(step);
  }
  rig.chip.wait(4600);
  expect([rig.needle.read(), rig.log]).toEqual([0, []]);
  const resting = options.motor === "step-dir" ? [false, false, true] : [false, false, false, false];
  expect(options.pins.map((pin) => rig.chip.drive(pin))).toEqual(resting.slice(0, options.pins.length));
});

test("a stepper keeps to its speed and acceleration, also when its target jumps behind it", async () => {
  const rig = await rigged("uno", {
    needle: [
      stepper,
      {
        motor: "step-dir",
        pins: [4, 5],
        home: "none",
        stepsPerTurn: 3600,
        range: [0, 315],
        speed: 300,
        acceleration: 1000,
      },
    ],
  });
  const value = showing(rig.needle, 300);
  const angles = [];
  for (let slice = 0; slice < 50; slice++) {
    if (slice === 10) value.value = 20;
    rig.wait(50);
    angles.push(rig.needle.read());
  }
  const speeds = angles.slice(1).map((angle, index) => (angle - angles[index]) * 20);
  expect(Math.max(...speeds.map(Math.abs))).toBeWithin(295, 305);
  // It turns about from one step's worth of speed, 14° a second, which adds 560 to one slice.
  expect(Math.max(...speeds.slice(1).map((speed, index) => Math.abs(speed - speeds[index]) * 20))).toBeLessThan(1600);
  expect([Math.min(...angles.slice(10)), angles.at(-1)]).toEqual([20, 20]);
});

test("a compass card goes from 359° to 1° the short way, and has not drifted after fifty turns", async () => {
  const rig = await rigged("uno", {
    card: [stepper, { motor: "28byj-48", pins: COILS, wrap: true, speed: 340, acceleration: 5000 }],
  });
  const heading = showing(rig.card, 359);
  rig.wait(300);
  expect(rig.card.read()).toBeCloseTo(-1, 1);
  heading.value = 1;
  rig.wait(100);
  expect(rig.card.read()).toBeCloseTo(1, 1);
  for (let degrees = 1; degrees <= 50 * 360 + 1; degrees += 40) {
    heading.value = degrees % 360;
    rig.wait(120);
  }
  rig.wait(500);
  expect(Math.abs(rig.card.read() - (50 * 360 + 1))).toBeLessThan(0.1);
});

test("a stepper whose sensor never closes says so", async () => {
  const rig = await rigged("uno", { card: [stepper, { pins: COILS, sensor: 8, wrap: true }] }, { unfitted: ["card"] });
  rig.wait(2500);
  expect(rig.log).toEqual([expect.stringContaining('"card" did not find its zero')]);
});

test.each([
  ["uno", 8],
  ["leonardo", 8],
  ["mega", 24],
])("%s: %p servos get their pulses within 4 µs, within their limits, and park", async (kind, count) => {
  const first = kind === "mega" ? 22 : 2;
  const servos = Array.from({ length: count }, (_, index) => [
    `s${index}`,
    [servo, { pin: first + index, minPulse: 600, maxPulse: 2200, range: [0, 1600] }],
  ]);
  const rig = await rigged(kind, Object.fromEntries(servos));
  const wanted = servos.map((_, index) => (index === 0 ? 9999 : index * 61));
  for (const [index, [id]] of servos.entries()) showing(rig[id], wanted[index]);
  rig.wait(100);
  for (const [index, [id]] of servos.entries())
    expect(Math.abs(rig[id].read() - Math.min(2200, 600 + wanted[index]))).toBeLessThanOrEqual(4);
  rig.chip.wait(2100);
  for (const [id] of servos) expect(Math.abs(rig[id].read() - 600)).toBeLessThanOrEqual(4);
});

test.each([
  ["uno", 3, 5],
  ["leonardo", 5, 3],
])("%s: a dimmer and a moving coil work beside a tachometer", async (kind, first, second) => {
  const rig = await rigged(kind, {
    rpm: [tachometer, { slew: 0 }],
    glow: [dimmer, { pin: first, activeLow: true }],
    coil: [
      meter,
      {
        pin: second,
        calibration: [
          [0, 0],
          [10, 50],
          [100, 80],
        ],
      },
    ],
  });
  expect([rig.glow.read(), rig.chip.drive(first)]).toEqual([0, true]);
  for (const [device, value] of [
    [rig.rpm, 50],
    [rig.glow, 0.2],
    [rig.coil, 55],
  ])
    showing(device, value);
  rig.wait(400);
  expect([rig.rpm.read(), rig.glow.read(), rig.coil.read()]).toEqual([
    35,
    expect.closeTo(0.2, 2),
    expect.closeTo(0.65, 1),
  ]);
});

test("values faster than the line carries: the newest wins, nothing queues or overruns, and a switch stays prompt", async () => {
  const servos = Array.from({ length: 24 }, (_, index) => [
    `s${index}`,
    [servo, { pin: 22 + index, minPulse: 1000, maxPulse: 2000, range: [0, 1000] }],
  ]);
  const rig = await rigged("mega", {
    ...Object.fromEntries(servos),
    screen: [lcd, { columns: 20, rows: 4 }],
    probe: [button, { pin: 2 }],
  });
  const frame = signal(0);
  for (const [id] of servos) rig[id].handle.shows(() => frame.value % 1000);
  rig.screen.handle.shows(() => new Array(4).fill(String(frame.value).repeat(20).slice(0, 20)));
  let flooding = true;
  const next = () => {
    frame.value++;
    if (flooding) rig.chip.after(MS / 2, next);
  };
  next();
  const before = { bytes: rig.traffic.toBoard, cycles: rig.chip.cycles };
  expect(Math.max(...edgeDelays(rig, 100))).toBeLessThan(3);
  // Twenty times as much was asked for as the line can carry, and most of the line was used.
  expect((rig.traffic.toBoard - before.bytes) / ((rig.chip.cycles - before.cycles) / 640)).toBeWithin(0.6, 1.01);

  flooding = false;
  rig.wait(100);
  for (const [id] of servos) expect(Math.abs(rig[id].read() - 1000 - (frame.value % 1000))).toBeLessThanOrEqual(4);
  expect(rig.screen.read().slice(60)).toBe(String(frame.value).repeat(20).slice(0, 20));
  expect([rig.chip.line.overruns, rig.log]).toEqual([0, []]);
});

test.each([false, true])(
  "a motor that cannot home keeps its zero when it is wired afresh, and parks there (wrap: %p)",
  async (wrap) => {
    const rig = await rigged("uno", { needle: [stepper, { motor: "28byj-48", pins: COILS, wrap, range: [0, 360] }] });
    const value = showing(rig.needle, 90);
    for (const milliseconds of [500, 3000, 3000]) {
      rig.wait(milliseconds);
      rig.wire();
    }
    rig.wait(3000);
    expect(rig.needle.read()).toBeCloseTo(90, 0);
    value.value = undefined;
    rig.wait(3000);
    expect(rig.needle.read()).toBeCloseTo(0, 0);
  },
);
