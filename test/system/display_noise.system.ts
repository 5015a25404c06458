import { expect, test } from "bun:test";
import { MODELS } from "../../plugins/boards/display/models.ts";
import { MS } from "../support/chip.ts";
import { differing, releasedDisplayImage, riggedDisplay, sampleScreen } from "../support/display.ts";

const PINS = MODELS["display-mega"].usual;

function dice(seed = 5) {
  return (count) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % count;
  };
}

function showing(options, rigOptions) {
  const screen = sampleScreen(options);
  const rig = riggedDisplay(screen.part, rigOptions);
  rig.show(screen.frame());
  return { screen, rig, wrong: () => differing(rig.tft.pixels(1), screen.frame()) };
}

/** A board that is set up, with no picture to take its time. */
function touchable(rigOptions, options) {
  const rig = riggedDisplay(sampleScreen(options).part, rigOptions);
  rig.settle();
  return rig;
}

test.each([
  ["st7796s", "COM 1", {}],
  ["ili9488", "FLIGHT", {}],
  ["ili9341", "COM 1", { hex: releasedDisplayImage() }],
])("an %s that resets by itself has its %s page again within 5 s, and else never flickers", (chip, page, image) => {
  const { screen, rig, wrong } = showing({ chip }, { ...image, refreshes: true });
  screen.handle.open(page);
  rig.show(screen.frame());
  for (let look = 0; look < 12; look++) {
    rig.wait(97);
    expect([wrong(), rig.tft.blankings]).toEqual([0, 0]);
  }
  rig.tft.reset();
  expect(wrong()).toBeGreaterThan(50_000);
  rig.wait(5000);
  expect([wrong(), rig.tft.blankings, rig.greetings, rig.chip.line.overruns]).toEqual([0, 1, 1, 0]);
});

test("it also comes back while frames fill the line", () => {
  const { screen, rig, wrong } = showing({ chip: "ili9341" }, { refreshes: true });
  screen.handle.open("FLIGHT");
  rig.show(screen.frame());
  rig.tft.reset();
  for (let frame = 0, end = rig.chip.cycles + 8000 * MS; rig.chip.cycles < end; frame++) {
    screen.set({ bank: frame % 30, heading: frame });
    rig.show(screen.frame(), { settle: false });
    do rig.wait(1);
    while (!rig.drained());
  }
  rig.wait(300);
  expect(wrong()).toBe(0);
});

test("the refresh takes under a tenth of the line, and most changes of frequency do not wait for it", () => {
  const timesOf = (refreshes) => {
    const { screen, rig } = showing({}, { refreshes });
    const before = rig.bytes;
    rig.wait(3000);
    const share = (rig.bytes - before) / (3 * 92_160);
    const times = Array.from({ length: 25 }, (_, step) => {
      screen.set({ standby: 121.525 + step * 0.025 });
      rig.wait(41);
      const [frame, from] = [screen.frame(), rig.chip.cycles];
      const taken = rig.show(frame, { settle: false });
      while (!taken()) rig.wait(1);
      return (rig.chip.cycles - from) / MS;
    });
    return { share, times };
  };
  const [without, refreshed] = [timesOf(false), timesOf(true)];
  const delays = refreshed.times.map((time, step) => time - without.times[step]).sort((a, b) => a - b);
  expect(refreshed.share).toBeLessThan(0.1);
  expect(delays[12]).toBeLessThan(2);
  expect(delays.at(-1)).toBeLessThan(25);
});

test("no queue of strips grows behind a board that is silent", () => {
  const { rig } = showing({ chip: "ili9341" }, { refreshes: true });
  rig.noise = () => new Uint8Array();
  rig.wait(5000);
  const before = rig.queued;
  rig.wait(5000);
  expect(rig.queued).toBe(before);
});

// Each table's length and ends, from TFT_eSPI.
test.each([
  ["ili9341", [15, 0x0f, 0x00], [15, 0x00, 0x0f]],
  ["st7796s", [14, 0xf0, 0x1b], [14, 0xe0, 0x1b]],
  ["ili9488", [15, 0x00, 0x0f], [15, 0x00, 0x0f]],
])("an %s gets both gamma tables", (chip, positive, negative) => {
  const { tft } = touchable({}, { chip });
  const tables = [0xe0, 0xe1].map((command) => tft.register(command));
  expect(tables.map((table) => [table.length, table[0], table.at(-1)])).toEqual([positive, negative]);
});

test.each([
  [1, 1, 1],
  [2, 2, 2],
  [7, 4, 2],
  [27, 8, 2],
])("with megahertz = %d a Mega clocks the display at %d MHz, and touch at %d", (megahertz, display, touch) => {
  const rig = touchable({}, { megahertz });
  const clocks = new Set();
  rig.chip.spi.push(
    (_, divider) => void clocks.add(`${rig.chip.drive(PINS.cs) ? "touch" : "display"} ${16 / divider}`),
  );
  rig.show(new Uint16Array(480 * 320), { settle: false });
  rig.wait(50);
  expect(clocks).toEqual(new Set([`display ${display}`, `touch ${touch}`]));
});

test("at 1 MHz a dark picture, which takes seconds to paint, is not taken for a silent host", () => {
  const rig = touchable({}, { chip: "ili9488", megahertz: 1 });
  const frame = new Uint16Array(480 * 320).map((_, at) => (at < 300 * 480 ? 0 : at));
  rig.show(frame);
  expect([rig.greetings, differing(rig.tft.pixels(1), frame)]).toEqual([1, 0]);
});

test("MISO has a pull-up", () => {
  const { chip } = touchable({ hasTouch: false });
  const [PINB, PB3] = [0x23, 0x08];
  expect([chip.drive(PINS.miso), chip.cpu.data[PINB] & PB3]).toEqual([undefined, PB3]);
});

const FLOATING = {
  "random bits": (random) => random(256),
  "a few ones": (random) => random(256) & random(256) & random(256),
  "a few zeros": (random) => random(256) | random(256) | random(256),
  "whole bytes": (random) => 0xff * random(2),
  "a pattern from the clock": (_, cycles) => Math.floor(cycles / (60 * MS)) * 7,
  hum: (_, cycles) => 0xff * (Math.floor(cycles / (10 * MS)) % 2),
};

test.each(Object.keys(FLOATING))("with no touch chip, %s on MISO is no touch", (name) => {
  const [rig, random] = [touchable({ hasTouch: false }), dice()];
  rig.chip.spi.push(() => FLOATING[name](random, rig.chip.cycles) & 0xff);
  rig.wait(10_000);
  expect(rig.state.presses).toBe(0);
});

const NOISES = {
  "one wild reading in ten": (random) => (reading) => (random(10) ? reading : random(4096)),
  "30 counts of noise": (random) => (reading) => Math.max(0, Math.min(4095, reading + random(61) - 30)),
};

test.each([100, 300, 1000, 4000])("%d counts of noise on an untouched glass press nothing", (counts) => {
  const [rig, random] = [touchable(), dice()];
  rig.touchNoise = (reading) => Math.max(0, Math.min(4095, reading + random(2 * counts) - counts));
  rig.wait(8000);
  expect(rig.state.presses).toBe(0);
});

test.each(Object.keys(NOISES))("with %s each press counts once, and in its place", (name) => {
  const rig = touchable();
  rig.touchNoise = NOISES[name](dice());
  for (let press = 1; press <= 20; press++) {
    const finger = { x: 300 + 170 * press, y: 3800 - 150 * press };
    rig.touch(finger);
    rig.wait(250);
    rig.touch(undefined);
    rig.wait(150);
    expect(rig.state.presses).toBe(press);
    expect(Math.max(Math.abs(rig.state.x - finger.x), Math.abs(rig.state.y - finger.y))).toBeLessThanOrEqual(80);
  }
});

test("a contact of up to 10 ms is no press, and one of 25 ms always is", () => {
  const rig = touchable();
  const tap = (milliseconds, pause) => {
    rig.touch({ x: 2000, y: 2000 });
    rig.wait(milliseconds);
    rig.touch(undefined);
    rig.wait(pause);
  };
  for (let pause = 50; pause < 60; pause++) for (const milliseconds of [1, 5, 10]) tap(milliseconds, pause);
  expect(rig.state.presses).toBe(0);
  for (let pause = 50; pause < 60; pause++) tap(25, pause);
  expect(rig.state.presses).toBe(10);
});
