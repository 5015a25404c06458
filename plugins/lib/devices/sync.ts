import { computed, type DeviceContext, oneOf, type ReadonlySignal, untracked, v } from "cockpit";
import { type Target, worksGear } from "./gear.ts";

const MODES = ["panel", "report", "off"] as const;
const RESUMING_MS = 3000;
type Mode = (typeof MODES)[number];

/** The option `sync`: what to do when a control and the simulator first meet, and differ. */
export const SYNC_OPTION = v.optional(oneOf(MODES));

/** A gear lever that was left up must not raise the gear on the ground, so it reports unless told otherwise. */
export function syncMode(given: Mode | undefined, id: string, boundTo: readonly Target[] = []): Mode {
  return given ?? (worksGear(id, boundTo) ? "report" : "panel");
}

interface Following<T> {
  /** A function, if it depends on what the control is bound to. */
  readonly mode: Mode | (() => Mode);
  /** Where the control stands. Undefined while its board is away. */
  readonly here: ReadonlySignal<T | undefined>;
  /** Where the simulator has it, in the same terms. Undefined while that is unknown. */
  there(): T | undefined;
  agree(here: T, there: T): boolean;
  describe(value: T): string;
  /** Sends where it stands: because it was moved, or to bring the simulator in step. */
  send(value: T, why: "move" | "sync"): void;
}

/**
 * Sends a control's moves. Each time that it and the simulator meet, as the aircraft loads or the board
 * connects, it syncs them once; it does not fight later changes in the simulator. Gives whether they differ.
 */
export function syncControl<T>(
  context: DeviceContext,
  { mode, here, there, agree, describe, send }: Following<T>,
): () => boolean {
  const simulator = computed(there);
  const differ = (a: T | undefined, b: T | undefined): boolean => a !== undefined && b !== undefined && !agree(a, b);
  let before: T | undefined;
  /** Where it stands, for as long as it and the simulator know of each other. */
  const met = context.kept<{ readonly at: T } | undefined>("met", undefined);
  // One that a reload finds where it was is not meeting the simulator anew, even if its board is wired afresh.
  let resumed = met.peek();
  if (resumed) context.timer().set(RESUMING_MS, () => (resumed = undefined));
  context.effect(() => {
    const [ours, theirs] = [here.value, simulator.value];
    const moved = before !== undefined && ours !== before;
    if (resumed && (differ(ours, resumed.at) || !context.simReady.value)) resumed = undefined;
    const meets = !met.peek() && !resumed;
    before = ours;
    met.value = ours !== undefined && theirs !== undefined ? { at: ours } : undefined;
    untracked(() => {
      if (ours === undefined) return;
      if (moved) send(ours, "move");
      if (moved || !meets || theirs === undefined || !differ(ours, theirs)) return;
      const now = typeof mode === "function" ? mode() : mode;
      if (now === "off") return;
      const difference = `it is ${describe(ours)} here, but ${describe(theirs)} in the simulator`;
      if (now === "report") {
        context.log.warn(`${difference}. Move it to match`);
        return;
      }
      context.log.info(`${difference}, which is set to match`);
      send(ours, "sync");
    });
  });
  return () => differ(here.value, simulator.value);
}
