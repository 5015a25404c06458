// The committed images in simavr, which shares no code with the emulator of the other tests. Messages are written out
// from docs/developer/firmware.md, so that the host's codec has no part in it either.
import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BOOTLOADERS } from "../support/bootloader.ts";
import { MEGA, NANO, UNO } from "./simavr/boards.ts";
import { buildHarness, MS, Script, US } from "./simavr/script.ts";

const [ENCODER, SWITCH, ENABLE, WINDINGS, LAMP] = [[2, 3], [4], 8, [9, 10, 11], 13];
const VERSION = "F9 02 05";
const [CLOSED, OPEN] = ["90 00 00", "90 10 00"];
// 70,000,000 µHz.
const RUN_AT_70_HZ = "F0 0C 11 00 00 3B 30 21 F7";

let folder;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "cockpit-test-"));
  await buildHarness(join(folder, "harness"));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const play = (script) => script.play(join(folder, "harness"));
const booted = (board) => new Script(board).run(20 * MS);
const withSwitch = (script) =>
  script
    .hold(SWITCH, 1)
    .send("F4 04 0B D0 01")
    .run(20 * MS);
const withGauge = (script) => script.send("F0 0C 10 00 09 0A 0B 64 00 00 00 F7");
// From 20 % at rest to the full amplitude at 50 Hz.
const withEnable = (script) => script.send("F0 0C 13 00 08 14 32 00 F7");
const between = (events, from, to = Infinity) => events.filter(({ at }) => at >= from && at < to);
const bytesOf = (messages) => messages.map(({ bytes }) => bytes);
const pairsOf = (text) => [...Buffer.from(text)].map((code) => `${code.toString(16).toUpperCase()} 00`).join(" ");

/** When a wave that is sampled at even intervals rises through the middle, in intervals. */
function risesOf(duties) {
  return duties.flatMap((duty, at) =>
    duties[at - 1] < 128 && duty >= 128 ? at - (duty - 128) / (duty - duties[at - 1]) : [],
  );
}

describe.each([UNO, MEGA])("in simavr, the $name image", (board) => {
  test("greets, and answers a heartbeat", async () => {
    const { messages } = await play(booted(board).send("F0 0C 02 F7"));
    const firmware = expect.stringMatching(`^F0 79 .. .. ${pairsOf("CockpitPanel")} F7$`);
    expect(bytesOf(messages)).toEqual([VERSION, firmware, "F0 0C 02 01 F7"]);
  });

  test("has each edge of a switch on the wire within 2.6 ms", async () => {
    const script = withSwitch(booted(board)).look(SWITCH);
    const [start, half] = [script.now, 20 * MS + 777];
    const { messages, looks } = await play(script.pulses(SWITCH, { width: half, period: 2 * half, count: 20 }));
    const edges = between(messages, start);
    expect(looks).toEqual([["pull-up"]]);
    expect(bytesOf(edges)).toEqual(Array(20).fill([CLOSED, OPEN]).flat());
    expect(Math.max(...edges.map(({ at }, edge) => at - start - edge * half))).toBeLessThan(2.6 * MS);
  });

  test("lights a lamp, and puts it out", async () => {
    const script = booted(board).look([LAMP]);
    for (const message of ["F4 0D 01", "F5 0D 01", "F5 0D 00"]) script.send(message).look([LAMP]);
    expect((await play(script)).looks.flat()).toEqual(["open", "low", "high", "low"]);
  });

  // simavr 1.6 makes no phase-correct PWM, so the waves are read from the compare registers.
  test("makes three waves of 70 Hz, a third of a turn apart", async () => {
    const script = withGauge(booted(board)).send(RUN_AT_70_HZ);
    for (let sample = 0; sample < 5000; sample++) script.run(200 * US).look(WINDINGS);
    const { looks } = await play(script);
    const waves = WINDINGS.map((_, phase) => risesOf(looks.map((duties) => duties[phase])));
    for (const [phase, rises] of waves.entries()) {
      const period = (rises.at(-1) - rises[0]) / (rises.length - 1);
      expect(5000 / period).toBeCloseTo(70, 1);
      const lags = waves[0].slice(0, 60).map((first) => rises.find((rise) => rise >= first) - first);
      expect(lags.reduce((sum, lag) => sum + lag) / lags.length / period).toBeCloseTo(phase / 3, 2);
    }
  });

  test("enables the gauge only while it turns, and drives it less when it is slow", async () => {
    const script = withEnable(withGauge(booted(board))).look([ENABLE, ...WINDINGS]);
    // 10,000,000 µHz.
    for (const message of ["F0 0C 11 00 00 2D 62 04 F7", RUN_AT_70_HZ]) {
      script.send(message);
      for (let sample = 0; sample < 500; sample++) script.run(200 * US).look([ENABLE, WINDINGS[0]]);
    }
    const { looks } = await play(script.send("F0 0C 12 00 F7").look([ENABLE, ...WINDINGS]));
    expect([looks.shift(), looks.pop()]).toEqual(Array(2).fill(Array(4).fill("low")));
    expect(new Set(looks.map(([enable]) => enable))).toEqual(new Set(["high"]));
    const amplitude = (samples) => (Math.max(...samples.map(([, duty]) => duty)) - 128) / 127;
    expect(amplitude(looks.slice(0, 500))).toBeCloseTo(0.2 + (0.8 * 10) / 50, 1);
    expect(amplitude(looks.slice(500))).toBeCloseTo(1, 1);
  });

  /** While the gauge turns, plays each train on the open switch and on the closed one, with a 10 ms press between. */
  async function expectOnlyRealEdges(trains) {
    const script = withGauge(withSwitch(booted(board)));
    const spans = trains.map((train) => {
      const start = script.now;
      script.send(RUN_AT_70_HZ).pulses(SWITCH, train);
      script.pulses(SWITCH, { width: 10 * MS, period: 25 * MS, count: 1 });
      script
        .hold(SWITCH, 0)
        .send(RUN_AT_70_HZ)
        .run(10 * MS);
      script
        .pulses(SWITCH, train, 1)
        .hold(SWITCH, 1)
        .run(15 * MS);
      return [start, script.now];
    });
    const { messages } = await play(script);
    const heard = trains.map((train, at) => ({ ...train, edges: bytesOf(between(messages, ...spans[at])) }));
    expect(heard).toEqual(trains.map((train) => ({ ...train, edges: [CLOSED, OPEN, CLOSED, OPEN] })));
  }

  test("ignores a 2 µs spike at each period of the gauge's PWM", () =>
    expectOnlyRealEdges([{ width: 2 * US, period: 510, count: 25_000 }]));

  test("ignores thirty glitches of 1 ms, and of 1.5 ms", () =>
    expectOnlyRealEdges([MS, 1.5 * MS].map((width) => ({ width, period: 20 * MS + 333, count: 30 }))));

  test("ignores spikes that fill under a quarter of the time, at many periods", () => {
    // The tick is 2048 cycles, so most of these keep in step with it or drift slowly past it.
    const periods = [128, 256, 510, 512, 683, 1020, 1024, 2040, 2047, 2048, 2049, 4096, 6144, 16_000, 16_384, 65_536];
    const trains = periods.flatMap((period) =>
      [0.05, 0.24].map((share) => ({
        width: Math.floor(share * period),
        period,
        count: Math.ceil((50 * MS) / period),
      })),
    );
    return expectOnlyRealEdges(trains);
  });

  test("ignores glitches on both wires of an encoder, and then counts real detents", async () => {
    const script = booted(board)
      .hold(ENCODER, 1)
      .send("F0 0C 20 00 04 02 00 03 00 F7")
      .run(20 * MS);
    const start = script.now;
    for (const width of [10 * US, 200 * US]) script.pulses(ENCODER, { width, period: 3 * MS + 111, count: 100 });
    const quiet = script.now;
    for (let step = 0; step < 12; step++) script.hold([ENCODER[step % 2]], (step >> 1) % 2).run(5 * MS);
    const { messages } = await play(script);
    expect(bytesOf(between(messages, start, quiet))).toEqual([]);
    expect(bytesOf(between(messages, quiet))).toEqual([1, 2, 3].map((count) => `F0 0C 20 00 0${count} 00 F7`));
  });

  describe("with simavr's HD44780", () => {
    const TEXT = "COM1 118.025 MHzNAV1 110.500 MHz";

    function withText() {
      const script = booted(board).send("F0 0C 52 00 27 10 02 F7");
      for (let cell = 0; cell < TEXT.length; cell += 8) {
        script.send(`F0 0C 53 00 ${cell.toString(16)} ${pairsOf(TEXT.slice(cell, cell + 8))} F7`);
      }
      return script.run(250 * MS);
    }

    test("never writes while it is busy, and refreshes right text unseen", async () => {
      const script = withText();
      const start = script.now;
      const { screens, busyWrites } = await play(script.run(4500 * MS));
      expect(busyWrites).toBe(0);
      expect(between(screens, 0, start).at(-1)).toMatchObject({ lit: true, text: TEXT });
      const later = between(screens, start);
      // Two refreshes, with two pulses for each character.
      expect(later.length).toBeGreaterThan(2 * 2 * TEXT.length);
      expect(new Set(later.map(({ text }) => text))).toEqual(new Set([TEXT]));
      // The way back to 4-bit mode leads through one-line mode. The glass takes tens of milliseconds to follow.
      const unlit = later.map(({ at }, index) => (later.slice(index).find(({ lit }) => lit)?.at ?? Infinity) - at);
      expect(Math.max(...unlit)).toBeLessThan(MS);
    });

    test("is told of a write that comes too soon", async () => {
      const script = withText();
      for (let pulse = 0; pulse < 4; pulse++) script.add("stray").run(5 * US);
      expect((await play(script)).busyWrites).toBe(1);
    });

    test("has the text right within 3 s of a stray pulse on the enable line, even in a refresh", async () => {
      const start = withText().now;
      const refresh = between((await play(withText().run(2500 * MS))).screens, start);
      const text = TEXT.replace("118.025", "121.500");
      for (const stray of [start + MS, refresh.at(-40).at + 20 * US]) {
        const script = withText().run(stray - start);
        script.add("stray").send(`F0 0C 53 00 05 ${pairsOf("121.500")} F7`);
        const { screens } = await play(script.run(stray + 3000 * MS - script.now));
        expect(between(screens, 0, stray + 100 * MS).at(-1).text).not.toBe(text);
        expect(screens.at(-1)).toMatchObject({ lit: true, text });
      }
    });
  });
});

describe.each([
  { board: UNO, behind: "no bootloader", comesBack: true },
  { board: MEGA, behind: "no bootloader", comesBack: true },
  { board: UNO, behind: "Optiboot", bootloader: BOOTLOADERS.optiboot, comesBack: true },
  { board: NANO, behind: "the old bootloader", bootloader: BOOTLOADERS.oldNano, comesBack: false },
  { board: MEGA, behind: "its bootloader", bootloader: BOOTLOADERS.mega, comesBack: true },
])("in simavr, the $board.name image behind $behind", ({ board, bootloader, comesBack }) => {
  const outcome = comesBack ? "greets again" : "is reset over and over";

  test(`lets go of the gauge within 0.5 s of a hang, and ${outcome}`, async () => {
    const script = new Script(board, bootloader).run((bootloader ? 2000 : 20) * MS);
    withEnable(withGauge(script)).send(RUN_AT_70_HZ);
    const pins = [ENABLE, ...WINDINGS];
    script.run(600 * MS).look(pins);
    const hung = script.now;
    script.add("hang").run(500 * MS);
    for (let sample = 0; sample < 1000; sample++) script.look(pins).run(MS);
    const { looks, messages, resets } = await play(script);
    const duty = expect.any(Number);
    expect(new Set(looks.slice(1).flat())).toEqual(new Set(["open"]));
    expect(looks[0]).toEqual(["high", duty, duty, duty]);
    expect(bytesOf(between(messages, hung)).includes(VERSION)).toBe(comesBack);
    expect(resets.filter((at) => at > hung).length > 1).toBe(!comesBack);
  });
});
