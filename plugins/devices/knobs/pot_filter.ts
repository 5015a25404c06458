import { SAMPLE_MS } from "cockpit/lib/parts";

/** How many readings must follow a move for the filter to catch up with it. */
export const samplesFor = (smoothing: number): number => 8 + Math.ceil((7.5 * smoothing) / SAMPLE_MS);

/**
 * Gives a function that smooths readings over `smoothing` milliseconds. Unless that is 0, it first takes the
 * middle one of the last three, since an average would still carry a lone stray reading across a notch.
 */
export function smoother(smoothing: number): (counts: number | undefined) => number | undefined {
  const weight = 1 - Math.exp(-SAMPLE_MS / smoothing);
  let past: { readonly older: number; readonly last: number; readonly smooth: number } | undefined;
  return (counts) => {
    if (counts === undefined || smoothing === 0) {
      past = undefined;
      return counts;
    }
    // It starts from the first reading, and so does not ramp up to it.
    const { older, last, smooth } = past ?? { older: counts, last: counts, smooth: counts };
    const median = Math.max(Math.min(older, last), Math.min(Math.max(older, last), counts));
    past = { older: last, last: counts, smooth: smooth + (median - smooth) * weight };
    return past.smooth;
  };
}
