import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { infer } from "../../../plugins/tools/http/editor/learning/inference/mod.ts";

/** Readings, written as a story: "2v" closes pin 2, "2^" opens it, and a plain number is a wait in milliseconds. */
function story(text, { closed = [], pins = [2, 3, 4, 5, 6] } = {}) {
  const readings = pins.map((pin) => ({ pin, closed: closed.includes(pin), at: 0 }));
  let at = 1000;
  for (const word of text.trim().split(/\s+/)) {
    if (/^[\d.]+$/.test(word)) at += Number(word);
    else readings.push({ pin: Number.parseInt(word, 10), closed: word.endsWith("v"), at });
  }
  return { readings, now: at + 300 };
}
function choices(text, { pulses, ...options } = {}) {
  const { readings, now } = story(text, options);
  return infer(readings, { now, pulses })?.choices.map(({ kind, keys }) => ({ kind, ...keys }));
}
const best = (text, options) => choices(text, options)?.[0];

describe("switches", () => {
  test.each([
    ["2v", [], { kind: "toggle", pin: 2 }],
    ["2^", [2], { kind: "toggle", pin: 2 }],
    ["2v 200 2^", [], { kind: "button", pin: 2 }],
    ["2v 200 2^ 500 2v", [], { kind: "button", pin: 2 }],
    ["2v 4000 2^", [], { kind: "toggle", pin: 2 }],
    ["2v 1 2^ 1 2v 2 2^ 1 2v", [], { kind: "toggle", pin: 2 }],
    ["2v 1 2^ 1 2v 200 2^ 1 2v 1 2^", [], { kind: "button", pin: 2 }],
    ["2v 600 3v", [], { kind: "toggle", pin: 3 }],
    ["2v 150 2^ 500 3v 150 3^", [], { kind: "button", pin: 3 }],
    ["2v 150 2^ 500 3v 150 3^ 500 4v", [], { kind: "toggle", pin: 4 }],
    ["2v 900 2^ 5000 3v", [], { kind: "toggle", pin: 3 }],
    ["2v 900 2^ 600 3v", [], { kind: "on-off-on", pins: [2, 3] }],
    ["2^ 600 3v 900 3^", [2], { kind: "on-off-on", pins: [2, 3] }],
    ["2^ 30 3v 500 3^ 30 4v 500 4^ 30 5v", [2], { kind: "selector", pins: [2, 3, 4, 5] }],
    ["3v 30 2^ 500 4v 30 3^", [2], { kind: "selector", pins: [2, 3, 4] }],
    ["3^ 30 4v 500 4^ 30 3v 500 3^ 30 2v", [3], { kind: "selector", pins: [2, 3, 4] }],
    ["2v 500 2^ 30 3v 500 3^ 30 4v", [], { kind: "selector", pins: ["none", 2, 3, 4] }],
    ["2^ 30 3v 500 3^ 30 4v 3000 5v", [2], { kind: "toggle", pin: 5 }],
    ["2v 500 3v 2 3^", [], { kind: "toggle", pin: 2 }],
  ])("%s", (text, closed, expected) => expect(best(text, { closed })).toEqual(expected));

  test("a button that opens is offered as one", () => {
    expect(choices("2^ 200 2v", { closed: [2] })).toContainEqual({ kind: "button", pin: 2, invert: true });
  });
});

/** The data sheets' cycle, clockwise: A closes, B closes, A opens, B opens. */
function clicks([a, b], count, steps, { from = 0, stepMs = 10, restMs = 300, bounce = false } = {}) {
  const cycle = [`${a}v`, `${b}v`, `${a}^`, `${b}^`];
  const undone = (edge) => edge.replace(/.$/, (way) => (way === "v" ? "^" : "v"));
  const edges = Array.from({ length: count * steps }, (_, step) => {
    const edge = cycle[(from + step) % 4];
    return `${bounce ? `${edge} 0.5 ${undone(edge)} 0.5 ` : ""}${edge} ${(step + 1) % steps ? stepMs : restMs}`;
  });
  return edges.join(" ");
}

describe("encoders", () => {
  test("any steps to a detent, wiring, start, pace and bounce", () => {
    const turn = fc.record({
      steps: fc.constantFrom(1, 2, 4),
      pins: fc.constantFrom([2, 3], [3, 2], [6, 4]),
      count: fc.integer({ min: 4, max: 12 }),
      from: fc.nat(3),
      stepMs: fc.integer({ min: 2, max: 60 }),
      restMs: fc.integer({ min: 250, max: 1500 }),
      bounce: fc.boolean(),
    });
    const property = fc.property(turn, ({ steps, pins, count, ...how }) => {
      const closed = [[], [pins[0]], pins, [pins[1]]][how.from];
      expect(best(clicks(pins, count, steps, how), { closed })).toEqual({
        kind: "encoder",
        pins,
        stepsPerDetent: steps,
      });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  const turn = clicks([2, 3], 4, 4);
  const knob = { kind: "encoder", pins: [2, 3], stepsPerDetent: 4 };
  test.each([
    ["a push that follows is its button", `${turn} 4v 150 4^`, { ...knob, button: 4 }],
    ["and stays so when it is turned again", `${turn} 4v 150 4^ 300 ${turn}`, { ...knob, button: 4 }],
    ["a push that came before is not", `4v 150 4^ 900 ${turn}`, knob],
    ["nor one long after", `${turn} 20000 4v 150 4^`, { kind: "button", pin: 4 }],
    ["nor a switch that stays", `${turn} 4v 3000`, { kind: "toggle", pin: 4 }],
    ["a second push is another button", `${turn} 4v 150 4^ 3000 5v 150 5^`, { kind: "button", pin: 5 }],
    ["another knob replaces it", `${turn} ${clicks([5, 4], 4, 2)}`, { ...knob, pins: [5, 4], stepsPerDetent: 2 }],
    ["a spike elsewhere changes nothing", `${turn} 5v 2 5^ 300 ${clicks([2, 3], 1, 4)}`, knob],
    ["a stop between two detents is passed over", `${turn} 2v 400 3v 9 2^ 9 3^`, knob],
    ["turning back does not change its sense", `${turn} ${clicks([3, 2], 6, 4)}`, knob],
  ])("%s", (_, text, expected) => expect(best(text)).toEqual(expected));

  test("a button box's knob pushes one button and then another", () => {
    const text = `${"5v 30 5^ 200 ".repeat(3)} ${"4v 30 4^ 200 ".repeat(3)}`;
    expect(best(text, { pulses: true })).toEqual({ kind: "encoder", pins: [5, 4] });
    expect(best(text)).toEqual({ kind: "button", pin: 4 });
  });
});

describe("noise and pots", () => {
  test.each([10, 8.33])("hum with an edge every %p ms is no control, and hides none", (half) => {
    const hum = `5v 1 6v ${half - 1} 5^ 1 6^ ${half - 1} `.repeat(40);
    expect(best(hum)).toBeUndefined();
    expect(best(`${hum} 2v ${hum}`)).toEqual({ kind: "toggle", pin: 2 });
  });

  /** Reads pins about 20 times a second. Each is a function of the time in seconds, and a pin with a pull-up has its edges too. */
  function measured(pins, seconds, seed = 1) {
    let state = seed + 1;
    const gap = () => {
      state = (state * 48271) % 2147483647;
      return 30 + (state % 41);
    };
    const readings = [];
    for (let at = 0; at < 1000 * seconds; at += gap()) {
      for (const [pin, level] of Object.entries(pins)) {
        const [counts, bare] = [Math.round(level(at / 1000)), pin === "A6" ? "floating" : "pulled-up"];
        readings.push({ pin, counts, bare, at }, ...(pin === "A6" ? [] : [{ pin, closed: counts < 500, at }]));
      }
    }
    return readings;
  }
  /** All that would be reported along the way. */
  function reported(readings) {
    const found = readings.map(({ at }, index) => infer(readings.slice(0, index + 1), { now: at + 30 })?.choices[0]);
    return [...new Set(found.filter(Boolean).map((choice) => JSON.stringify(choice)))].map((text) => JSON.parse(text));
  }
  /** Straight lines through a level for each second. */
  const through =
    (...levels) =>
    (time) => {
      const at = Math.min(Math.floor(time), levels.length - 2);
      return levels[at] + (levels[at + 1] - levels[at]) * Math.min(time - at, 1) + 2 * Math.sin(97 * time);
    };

  test("a pot is never taken for a switch, and gets its travel once it has met both stops", () => {
    const all = reported(measured({ A0: through(600, 600, 200, 750, 200) }, 5));
    expect(all.filter(({ kind }) => kind !== "pot")).toEqual([]);
    expect([all[0].keys, all.at(-1).keys]).toEqual([
      { pin: "A0" },
      { pin: "A0", travel: [expect.closeTo(200, -1), expect.closeTo(750, -1)] },
    ]);
  });

  test("a nudge from the middle and back gives no travel", () => {
    expect(reported(measured({ A0: through(500, 500, 1000, 500) }, 4))).toEqual([{ kind: "pot", keys: { pin: "A0" } }]);
  });

  test("a switch on an analog pin is a switch, and a floating neighbour's echo is nothing", () => {
    const pins = {
      A5: (time) => (time < 1 ? 1023 : 0),
      A6: (time) => (time < 1 ? 700 : 200 + 500 * Math.exp(5 - 5 * time)),
    };
    expect(reported(measured(pins, 3))).toEqual([{ kind: "toggle", keys: { pin: "A5" } }]);
  });

  test("a floating pin that hums or drifts is nothing", () => {
    for (const [seed, hertz] of [50, 60, 50, 60].entries()) {
      const hum = (time) => 500 + 300 * Math.sin(2 * Math.PI * hertz * time);
      expect(reported(measured({ A6: hum }, 4, seed))).toEqual([]);
    }
    expect(reported(measured({ A6: (time) => 300 + 20 * time }, 8))).toEqual([]);
  });
});
