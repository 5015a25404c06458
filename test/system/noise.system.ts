import { expect, test } from "bun:test";
import { cd4067, hc165, mcp23017 } from "cockpit/devices/chips";
import { lcd } from "cockpit/devices/displays";
import { tachometer } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { button } from "cockpit/devices/switches";
import { MS } from "../support/chip.ts";
import { counted, Spinner } from "../support/knobs.ts";
import { commands, NoisyWire, periods } from "../support/noise.ts";
import { rigged } from "../support/rigged.ts";
import { baron, edgeDelays } from "../support/scanning.ts";

const LONG = Boolean(process.env.COCKPIT_TEST_LONG);
/** How many periods a sweep has, and how long each train lasts at least. */
const [STEPS, TRAIN_MS] = LONG ? [300, 400] : [24, 50];
const CLICK = ["press", "release"];

const CHIPS = {
  "74HC165": [hc165, { data: 8, clock: 9, load: 10, chips: 2 }],
  "MCP23017 that is polled": [mcp23017, {}],
  "MCP23017 with an interrupt": [mcp23017, { interrupt: 8 }],
  CD74HC4067: [cd4067, { signal: 8, select: [9, 10, 11, 12] }],
};

async function oneButton(kind, { chip, ...options } = {}) {
  const pin = chip ? "chip.3" : 2;
  const devices = { ...(chip && { chip: CHIPS[chip] }), probe: [button, { pin, ...options }] };
  const rig = await (kind === "baron" ? baron(options) : rigged(kind, devices));
  return { rig, wire: new NoisyWire(rig, pin), sent: commands(rig.probe) };
}

/** The trains that made a command, on an open contact or a closed one, or that hid a real move. */
function sweep({ rig, wire, sent }, trains) {
  return trains.flatMap((train, index) => {
    const milliseconds = Math.max(TRAIN_MS, (4 * train.period) / 1000);
    sent.length = 0;
    wire.spikes({ ...train, delay: 1 + ((index * 37) % 128) });
    const counts = [false, true, false].map((closed, turn) => {
      wire.set(closed);
      rig.wait(turn === 2 ? 20 : milliseconds);
      // Noise that is exactly in step with the samples delays an edge.
      for (let waited = 0; sent.length < turn && waited < 200; waited++) rig.wait(1);
      return sent.length;
    });
    wire.quiet();
    rig.wait(10);
    return String([...counts, ...sent]) === String([0, 1, 2, ...CLICK])
      ? []
      : `${train.period.toFixed(1)} µs: ${counts}`;
  });
}

const filling = (share, list) => list.map((period) => ({ period, width: Math.min(1500, share * period) }));

test.each(["uno", "mega", "leonardo", "baron"])(
  "%s: spikes that fill just under a quarter of the time send nothing, at any period, and a real press is still heard",
  async (kind) => expect(sweep(await oneButton(kind), filling(0.245, periods(8, STEPS)))).toEqual([]),
);

test.each(Object.keys(CHIPS))("on a %s, the same holds for spikes that fill a tenth of the time", async (chip) =>
  expect(sweep(await oneButton("uno", { chip }), filling(0.1, periods(20, STEPS)))).toEqual([]),
);

test.each(["uno", "mega"])("%s: at the quickest setting, 2 µs spikes send nothing at any period", async (kind) => {
  const trains = periods(8.2, STEPS).map((period) => ({ period, width: 2 }));
  expect(sweep(await oneButton(kind, { debounce: 0 }), trains)).toEqual([]);
});

test.each([0, undefined])(
  "a spike at each edge of the gauge's own PWM sends nothing (debounce %p)",
  async (debounce) => {
    const rig = await rigged("uno", { rpm: [tachometer, { slew: 0 }], probe: [button, { pin: 2, debounce }] });
    const [sent, wire] = [commands(rig.probe), new NoisyWire(rig, 2)];
    rig.chip.watch(11, () => wire.spikes({ width: 2, period: 4, delay: 0, count: 1 }));
    rig.rpm.handle.shows(() => 80);
    rig.wait(800);
    expect([sent, Math.round(rig.rpm.read())]).toEqual([[], 56]);
  },
);

const PLACES = [["uno"], ["mega"], ["baron"], ...Object.keys(CHIPS).map((chip) => ["uno", chip])].map(
  ([kind, chip]) => [chip ?? kind, kind, chip],
);

test.each(PLACES)(
  "%s: no lone glitch of up to 1.5 ms sends anything, and no press of 10 ms is lost",
  async (_, kind, chip) => {
    const { rig, wire, sent } = await oneButton(kind, { chip });
    for (let round = 0; round < 60; round++) {
      wire.spikes({ width: round < 30 ? 1500 : 1500 / 1.25 ** (round - 30), period: 2000, count: 1 });
      rig.wait(15.037);
      wire.set(true);
      rig.wait(10);
      wire.set(false);
      rig.wait(20);
      expect(sent.splice(0)).toEqual(CLICK);
    }
  },
);

test.each([
  ["uno", undefined, 2.6],
  ["mega", undefined, 2.6],
  ["leonardo", undefined, 2.6],
  ["baron", undefined, 2.6],
  ["uno", 0, 0.7],
  ["mega", 0, 0.7],
  ["baron", 0, 0.7],
])("%s, debounce %p: a clean edge is on the wire within %p ms", async (kind, debounce, limit) => {
  expect(Math.max(...edgeDelays((await oneButton(kind, { debounce })).rig))).toBeLessThan(limit);
});

test.each([undefined, 0])(
  "bounce with gaps that are longer than a glitch still makes one press (debounce %p)",
  async (debounce) => {
    const { rig, wire, sent } = await oneButton("uno", { debounce });
    for (const closed of [true, false, true]) {
      wire.set(closed);
      rig.wait(2.5);
    }
    rig.wait(30);
    expect(sent).toEqual(["press"]);
  },
);

// The released firmware's quickest report from each chip takes over 0.9 ms, and may take 8 ms longer now.
test.each(Object.keys(CHIPS))("on a %s, a clean edge is on the wire within 8.9 ms", async (chip) => {
  const { rig, wire } = await oneButton("uno", { chip });
  for (let edge = 0; edge < 60; edge++) {
    const moved = rig.chip.cycles;
    rig.chip.heard = [];
    wire.set(edge % 2 === 0);
    rig.wait(20.071);
    expect((rig.chip.heard.find(({ type }) => type === "reports").at - moved) / MS).toBeLessThan(8.9);
  }
});

for (const chip of [undefined, ...Object.keys(CHIPS)]) {
  test.each([4, 6, 25])(
    `on ${chip ?? "a pin"}, debounce = %p ignores glitches of that length, and hears a press`,
    async (debounce) => {
      const { rig, wire, sent } = await oneButton("uno", { chip, debounce });
      wire.spikes({ width: 1000 * debounce, period: 10_037 * debounce, count: 8 });
      rig.wait(81 * debounce);
      expect(sent).toEqual([]);
      for (const closed of [true, false]) {
        wire.set(closed);
        rig.wait(3 * debounce + 10);
      }
      expect(sent).toEqual(CLICK);
    },
  );
}

test.each([undefined, ...Object.keys(CHIPS)])(
  "noise while the wiring is sent gives no false first level (%p)",
  async (chip) => {
    const { rig, wire } = await oneButton("uno", { chip });
    const seen = new Set();
    rig.probe.parts[0].closed.subscribe((closed) => seen.add(closed));
    for (const train of filling(chip ? 0.1 : 0.24, periods(20, STEPS))) {
      wire.spikes(train);
      rig.wire();
      rig.wait(70);
      expect(rig.probe.value()).toBe(false);
    }
    expect(seen.has(true)).toBe(false);
  },
);

const KNOBS = [
  ...["uno", "mega"].map((kind) => [kind, kind, undefined]),
  ...Object.keys(CHIPS).map((chip) => [chip, "uno", chip]),
];

async function oneKnob(kind, chip, options) {
  const pins = chip ? ["chip.0", "chip.1"] : [2, 3];
  const rig = await rigged(kind, { ...(chip && { chip: CHIPS[chip] }), knob: [encoder, { pins, ...options }] });
  return { rig, pins, wires: pins.map((pin) => new NoisyWire(rig, pin)), clicks: counted(rig.knob) };
}

for (const [place, kind, chip] of KNOBS) {
  test.each([1, 2, 4])(
    `${place}, %p steps a detent: glitches on one wire or both turn nothing`,
    async (stepsPerDetent) => {
      const { rig, pins, wires, clicks } = await oneKnob(kind, chip, { stepsPerDetent });
      const trains = [
        { width: 10, period: 1003 },
        ...[100, 700, 1500].map((width) => ({ width, period: 16_011 })),
        ...filling(chip ? 0.1 : 0.245, periods(chip ? 20 : 8, STEPS / 2)),
      ];
      // When each wire's spikes start: both together, one wire a little late, or one wire alone.
      const delays = [[1, 1], [1, 2], [1], [undefined, 1]];
      const turning = trains.flatMap((train, index) => {
        for (const [wire, delay] of delays[index % 4].entries()) if (delay) wires[wire].spikes({ ...train, delay });
        rig.wait(Math.max(TRAIN_MS, (4 * train.period) / 1000));
        for (const wire of wires) wire.quiet();
        rig.wait(15);
        const turned = clicks.up + clicks.down > 0;
        Object.assign(clicks, { up: 0, down: 0 });
        return turned ? `${train.period.toFixed(1)} µs, wires ${delays[index % 4]}` : [];
      });
      expect(turning).toEqual([]);
      rig.wait(new Spinner(rig.breadboard, pins, { stepsPerDetent }).turn(5, 10) + 40);
      expect(clicks).toEqual({ up: 5, down: 0 });
    },
  );
}

test.each(["uno", "mega"])("%s: glitches common to both wires turn nothing, even just after a spin", async (kind) => {
  const { rig, pins, wires, clicks } = await oneKnob(kind);
  rig.wait(new Spinner(rig.breadboard, pins).turn(20, 200));
  for (const width of [10, 300, 1500]) {
    for (const wire of wires) wire.spikes({ width, period: 4.1 * width + 500, count: 100 });
    rig.wait(0.41 * width + 60);
  }
  expect(clicks).toEqual({ up: 20, down: 0 });
});

test.each([undefined, "74HC165"])(
  "with debounce, an encoder ignores noise that has the very pattern of a turn (%p)",
  async (chip) => {
    const { rig, pins, clicks } = await oneKnob("uno", chip, { debounce: 1.5 });
    const spinner = new Spinner(rig.breadboard, pins);
    for (let burst = 0; burst < 20; burst++) rig.wait(spinner.turn(1, 400, 0) + 10);
    expect(clicks).toEqual({ up: 0, down: 0 });
    rig.wait(spinner.turn(-20, 40) + 30);
    expect(clicks).toEqual({ up: 0, down: 20 });
  },
);

test("a storm of edges on one of seven encoders stops neither an Uno's gauge nor its button", async () => {
  const pins = [2, 3, 4, 5, 6, 7, 8, 12, 14, 15, 16, 17, 18, 19];
  const knobs = Array.from({ length: 7 }, (_, index) => [
    index,
    [encoder, { pins: pins.slice(2 * index, 2 * index + 2) }],
  ]);
  const rig = await rigged("uno", {
    ...Object.fromEntries(knobs),
    rpm: [tachometer, { slew: 0 }],
    probe: [button, { pin: 13 }],
  });
  const sent = commands(rig.probe);
  rig.rpm.handle.shows(() => 100);
  rig.wait(5);
  new NoisyWire(rig, 2).spikes({ width: 2, period: 9 });
  rig.wait(400);
  rig.probe.move(true);
  rig.wait(50);
  expect([sent, rig.rpm.read()]).toEqual([["press"], expect.closeTo(70, 0)]);
});

test("a stray first reading of a pot is not reported", async () => {
  const rig = await rigged("uno", { lever: [pot, { pin: "A0", startsAt: 0.25 }] });
  const readings = [];
  rig.lever.parts[0].reading.subscribe((reading) => readings.push(reading?.counts));
  rig.lever.move(1000);
  rig.wire();
  rig.wait(1);
  rig.lever.move(256);
  rig.wait(100);
  expect(new Set(readings.slice(1))).toEqual(new Set([undefined, 256]));
});

test("after a stray pulse on its enable line an LCD is right again within 3 s, and a sound one never flickers", async () => {
  const rig = await rigged("uno", { screen: [lcd, { columns: 16, rows: 2 }] });
  const model = rig.chip.i2c.get(0x27);
  const show = (number) => rig.screen.handle.shows(() => [`ALT ${number}`, "HDG 270"]);
  const text = (number) => `ALT ${number}`.padEnd(16) + "HDG 270".padEnd(16);
  // Each half byte that the data lines may hold, as a command and as a character.
  for (let lines = 0; lines < 0x20; lines++) {
    for (const enable of [4, 0]) model.write(((lines & 0xf) << 4) | (lines >> 4) | 8 | enable);
    show(1000 + lines);
    rig.wait(3000);
    expect(rig.screen.read()).toBe(text(1000 + lines));
  }
  let wrongMilliseconds = 0;
  for (let step = 0; step < 10_000; step++) {
    rig.wait(0.25);
    if (rig.screen.read() !== text(1031)) wrongMilliseconds += 0.25;
  }
  // A liquid crystal takes a hundred times as long to follow.
  expect(wrongMilliseconds).toBeLessThan(1.5);
});

test("every clock pulse to a chip lasts half a microsecond", async () => {
  const rig = await rigged("uno", { chip: CHIPS["74HC165"] });
  const edges = [];
  rig.chip.watch(9, () => edges.push(rig.chip.cycles));
  rig.wait(5);
  expect(Math.min(...edges.slice(1).map((at, index) => at - edges[index]))).toBeGreaterThanOrEqual(8);
});
