import { expect, test } from "bun:test";
import { standardNames } from "cockpit/names";
import { Coarsener } from "../../../plugins/boards/display/coarsener.ts";
import { Compressor } from "../../../plugins/boards/display/compressor.ts";
import { Expander } from "../../../plugins/boards/display/expander.ts";
import { Frames } from "../../../plugins/boards/display/frames.ts";
import { Painter } from "../../../plugins/boards/display/painter.ts";
import { Aircraft } from "../../../plugins/sims/demo/aircraft.ts";
import { ownNames } from "../../../plugins/sims/demo/names.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { differing, sampleScreen } from "../../support/display.ts";
import { until } from "../../support/until.ts";

const [WIDTH, HEIGHT, BAUD] = [480, 320, 921_600];
/** What a second of the line has for frames. The refresh takes a full packet every 60 ms. */
const LINE_BYTES = BAUD / 10 - 255 / 0.06;
/** A packet's number, its CRC, its stuffing and two zeros. */
const PACKET_BYTES = 6;

/** The demo's worst second, at 20 frames: it rolls at 30° a second into a descending turn, and every scale moves. */
async function demoRoll() {
  const aircraft = new Aircraft(ownNames(await standardNames("demo")()), new Date(0));
  while (aircraft.state["flight/phase"] !== "turning finals") aircraft.step(1 / 20);
  return Array.from({ length: 21 }, () => {
    const names = ["bank", "pitch", "heading", "knots", "feet", "climb"];
    const values = Object.fromEntries(names.map((name) => [name, aircraft.state[`flight/${name}`]]));
    aircraft.step(1 / 20);
    return values;
  });
}

function flightScreen() {
  const screen = sampleScreen();
  screen.handle.open("FLIGHT");
  return screen;
}

/** Gives a function that sends a frame, and tells its bytes and what the glass then shows. */
function line() {
  const coarsener = new Coarsener(WIDTH, HEIGHT, BAUD);
  const [compressor, expander] = [new Compressor(WIDTH, HEIGHT), new Expander(WIDTH, HEIGHT)];
  return (frame) => {
    const messages = compressor.compress(coarsener.next(frame, compressor.shown));
    for (const message of messages) expander.expand(message.subarray(1));
    return { bytes: messages.reduce((sum, { length }) => sum + length + PACKET_BYTES, 0), glass: expander.pixels };
  };
}

const green = (pixel) => (pixel >> 5) & 63;

test("a second of a fast roll fits the line at 20 frames, and the picture is exact again as it slows", async () => {
  const [level, ...roll] = await demoRoll();
  expect(level.bank - roll.at(-1).bank).toBeGreaterThan(20);
  const [screen, send] = [flightScreen(), line()];
  const show = (values) => {
    screen.set(values);
    const frame = screen.frame();
    return { frame, ...send(frame) };
  };
  show(level);
  let [bytes, last] = [0, undefined];
  for (const values of roll) {
    last = show(values);
    bytes += last.bytes;
  }
  expect(bytes).toBeLessThan(LINE_BYTES);

  const { frame, glass } = last;
  const wrong = [...frame.keys()].filter((at) => glass[at] !== frame[at]);
  const inPlainArea = (at) => [-1, 1, -WIDTH, WIDTH].every((step) => frame[at + step] === frame[at]);
  expect(wrong.filter(inPlainArea)).toEqual([]);
  expect(Math.max(...wrong.map((at) => Math.abs(green(glass[at]) - green(frame[at]))))).toBeLessThanOrEqual(63 / 3);

  for (let step = 1; step <= 3; step++) last = show({ heading: roll.at(-1).heading - step / 4 });
  expect(differing(last.glass, last.frame)).toBe(0);
});

/** Upright lines, a pixel wide. */
const stripes = (colour, shift) =>
  new Uint16Array(WIDTH * HEIGHT).map((_, at) => ((at + shift) % 8 === 0 ? colour : 0));

test("one new page is sent exactly, however much of it changes", () => {
  const page = new Uint16Array(WIDTH * HEIGHT).map((_, at) => 7 * at);
  expect(differing(line()(page).glass, page)).toBe(0);
});

test("dim lines in fast motion neither vanish nor leave a trail", () => {
  const [send, dimRed] = [line(), 3 << 11];
  for (let shift = 0; shift < 4; shift++) send(stripes(dimRed, shift));
  const frame = stripes(dimRed, 4);
  expect(differing(send(frame).glass, frame)).toBe(0);
});

test("a picture that stops in the middle of a roll is made exact", async () => {
  const screen = flightScreen();
  const painter = new Painter({ width: WIDTH, height: HEIGHT, baud: BAUD }, console.error);
  const expander = new Expander(WIDTH, HEIGHT);
  const wrongPixels = [];
  const transport = {
    drained: true,
    send(messages) {
      for (const message of messages) expander.expand(message.subarray(1));
      wrongPixels.push(differing(expander.pixels, screen.frame()));
      if (wrongPixels.length < 5) screen.set({ bank: 10 * wrongPixels.length, feet: 100 * wrongPixels.length });
    },
  };
  const frames = new Frames(screen.part, painter, transport, console);
  onCleanup(() => {
    frames.stop();
    painter.close();
  });
  frames.restart();
  await until(() => wrongPixels.length === 6);
  expect(wrongPixels[4]).toBeGreaterThan(0);
  expect(wrongPixels[5]).toBe(0);
});
