import type { Range } from "cockpit";
import type { Ask, DashboardHooks, OutputTest, Shown } from "./dashboard_hooks.ts";
import type { Dial } from "./dial.ts";
import type { Feed, Output } from "./feed.ts";
import { brief, finite } from "./numbers.ts";

const MOST_MARKS = 6;

/** Round values from one end of a scale to the other. */
function marksOf([low, high]: Range): number[] {
  const decade = 10 ** Math.floor(Math.log10((high - low) / MOST_MARKS));
  const step = decade * ([1, 2, 2.5, 5].find((times) => (high - low) / (decade * times) <= MOST_MARKS) ?? 10);
  const first = Math.ceil(low / step + 0.4);
  const count = Math.floor(high / step - 0.4) - first + 1;
  return [low, ...Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(6))), high];
}

async function calibrate(ask: Ask, dial: Dial): Promise<Record<string, unknown>> {
  const { travel: range, unit } = dial;
  const given = dial.points().map(([value]) => value);
  const [low, high] = dial.ends();
  // A range of 0 to 1 or 0 to 65535 is no real scale, so its marks are quarters of the travel.
  const bare = low === 0 && (high === 1 || high === 65535);
  const usual = bare ? [0, 0.25, 0.5, 0.75, 1].map((share) => share * high) : marksOf([low, high]);
  const marks = given.length > 2 ? given : usual;
  const starts = marks.map((mark) => Math.round(dial.position(mark) ?? 0));
  const step = range[1] - range[0] > 500 ? 1 : 0.5;
  const calibration: Range[] = [];
  const move = (position: number | undefined): void => {
    dial.held.value = position;
  };
  try {
    for (const [index, mark] of marks.entries()) {
      const value = starts[index] ?? 0;
      move(value);
      const text = `Mark ${index + 1} of ${marks.length}. Move the needle until it points at ${bare ? `${Math.round((100 * mark) / high)} % of its scale` : mark}. Skip this if your dial has no such mark.`;
      const position = await ask({ text, number: { value, range, step, unit, move }, skippable: true });
      if (position !== undefined) calibration.push([mark, position]);
    }
  } finally {
    move(undefined);
  }
  if (calibration.length < 2) throw new Error("it takes two marks or more. Start again, and skip fewer");
  const ways = calibration.slice(1).map(([, position], index) => Math.sign(position - (calibration[index]?.[1] ?? 0)));
  if (ways.includes(1) && ways.includes(-1)) throw new Error("the needle went one way and then back. Start again");
  return { calibration, range: undefined };
}

/** A motor of many turns may have no end to its scale, so it is tested for one turn, from as near to 0 as it has. */
function testedRange([low, high]: Range, degrees: number): Range {
  if (degrees <= 360) return [low, high];
  const turn = ((high - low) * 360) / degrees;
  const from = Math.min(Math.max(0, low), high - turn);
  return [from, from + turn];
}

/** Runs an output from the bottom of its scale to the top and back, with a rest at the top. */
function sweep({ forced }: Feed<number>, dial: Dial, seconds: number, degrees: number): OutputTest {
  return {
    seconds,
    at(progress) {
      const [low, high] = testedRange(dial.ends(), degrees);
      const share = Math.min(1, 2.4 * Math.min(progress ?? 0, 1 - (progress ?? 0)));
      forced.value = progress === undefined ? undefined : low + share * (high - low);
    },
  };
}

/** What the dashboard needs of a gauge. `degrees` is its needle's whole travel. */
export function needle(
  source: Feed<number>,
  dial: Dial,
  { degrees = 250, wrap = false, seconds = 5, printsPositions = false } = {},
): DashboardHooks {
  return {
    face() {
      const points = dial.points();
      const [from = 0, to = 1] = [points[0]?.[1], points.at(-1)?.[1]];
      const shares = points.map(([value, position]): Range => [value, (position - from) / (to - from || 1)]);
      return {
        type: "dial",
        points: shares,
        sweep: wrap ? 360 : Math.min(Math.max(degrees, 180), 270),
        wrap,
        ...(printsPositions && { numbers: [from, to] }),
      };
    },
    test: sweep(source, dial, seconds, degrees),
    ...(!wrap && { calibrate: (ask: Ask) => calibrate(ask, dial) }),
  };
}

export type Gauge = Shown<Output<number>>;

/** A whole device that shows a number on a scale, but for `measured`. */
export function gauge(source: Feed<number>, dial: Dial, options?: Parameters<typeof needle>[2]): Gauge {
  const value = (): number | undefined => finite(source.current.value);
  return { ...needle(source, dial, options), handle: { shows: source.shows }, value, text: () => brief(value()) };
}
