import type { Source } from "cockpit";
import { read } from "./drawing.ts";

/** A standby frequency that is stepped here, for a simulator that can only be given the result. All in MHz. */
export interface Tuning {
  readonly band: "com" | "nav";
  readonly standby: Source<number>;
  set(megahertz: number): void;
  /** True for COM's 8.33 kHz channels. */
  readonly narrow?: Source<boolean> | undefined;
}

const BANDS = { com: { first: 118, count: 19, step: 25 }, nav: { first: 108, count: 10, step: 50 } };
/** How long the simulator may take to show a new frequency. Until then, we go on from what was sent. */
const ECHO_MS = 500;

const wrapped = (index: number, count: number): number => ((index % count) + count) % count;

/** Each 25 kHz block has its own name and those of its three 8.33 kHz channels: 0, 5, 10 and 15, but no 20. */
function channels(step: number, narrow: boolean): number[] {
  const blocks = Array.from({ length: 1000 / step }, (_, block) => block * step);
  return narrow ? blocks.flatMap((block) => [block, block + 5, block + 10, block + 15]) : blocks;
}

/** Gives the function that turns the knob: by MHz, or if `fine` by channels. Each wraps round without changing the other. */
export function tuning({ band, standby, set, narrow }: Tuning): (detents: number, fine: boolean) => void {
  const { first, count, step } = BANDS[band];
  let sent: { readonly values: readonly number[]; readonly at: number } | undefined;
  return (detents, fine) => {
    const shown = read(standby);
    // A radio that the aircraft does not have reads 0.
    if (shown === undefined || shown <= 0) return;
    // If the simulator shows a frequency that we did not send, as after a swap, go on from that.
    const ours = sent && performance.now() - sent.at < ECHO_MS && sent.values.includes(Math.round(shown * 1000));
    const history = (ours && sent?.values.slice(-100)) || [Math.round(shown * 1000)];
    const from = history.at(-1) ?? 0;
    let [whole, part] = [Math.floor(from / 1000), from % 1000];
    if (fine) {
      const list = channels(step, band === "com" && read(narrow) === true);
      const below = list.findLastIndex((channel) => channel <= part);
      part = list[wrapped(below + detents + (detents < 0 && list[below] !== part ? 1 : 0), list.length)] ?? 0;
    } else whole = first + wrapped(whole - first + detents, count);
    sent = { values: [...history, 1000 * whole + part], at: performance.now() };
    set((1000 * whole + part) / 1000);
  };
}
