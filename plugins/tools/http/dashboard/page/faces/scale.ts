import type { Range } from "cockpit";

export interface Tick {
  readonly value: number;
  /** Only on a major one. */
  readonly text?: string;
}

/** The round step that cuts a span into at most so many pieces, and how many minor ticks go to it. */
function roundStep(span: number, most: number): [step: number, minors: number] {
  const decade = 10 ** Math.floor(Math.log10(span / most));
  const times = [1, 2, 2.5, 5].find((each) => span / (decade * each) <= most + 1e-9) ?? 10;
  return [decade * times, times === 2 ? 4 : 5];
}

/** A scale's ticks, and what its numbers are to be multiplied by. */
export function ticksOf([low, high]: Range, most: number, wrap: boolean): { ticks: Tick[]; times: number } {
  const compass = wrap && low === 0 && high === 360;
  const [step, minors] = compass ? [30, 3] : roundStep(high - low, wrap ? 10 : most);
  const times = step >= 1000 ? 1000 : step >= 100 && high >= 1000 ? 100 : 1;
  const [first, last] = [Math.ceil((low * minors) / step - 1e-9), Math.floor((high * minors) / step + 1e-9)];
  const ticks = Array.from({ length: last - first + (wrap ? 0 : 1) }, (_, index): Tick => {
    const value = Number((((first + index) * step) / minors).toPrecision(9));
    if ((first + index) % minors !== 0) return { value };
    return {
      value,
      text: compass ? ("NESW"[value / 90] ?? String(value / 10)) : String(value / times).replace("-", "−"),
    };
  });
  return { ticks, times };
}

/** Where a value lies on a line through the points, and no farther than its ends. */
export function shareOf(points: readonly Range[], value: number): number {
  const above = points.findIndex(([at]) => at >= value);
  const [from, to] = [points[above - 1], points[above] ?? points.at(-1) ?? [0, 0]];
  return from === undefined ? to[1] : from[1] + ((to[1] - from[1]) * (value - from[0])) / (to[0] - from[0]);
}
