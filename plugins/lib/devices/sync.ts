import { computed, type DeviceContext, oneOf, type ReadonlySignal, untracked, v } from "cockpit";
import { type Target, worksGear } from "./gear.ts";

const MODES = ["panel", "report", "off"] as const;
/** How long a board may take to connect again after a reload. */
const RESUMING_MS = 3000;
type Mode = (typeof MODES)[number];

/** The option `sync`: what to do when a control and the simulator are found to differ as they connect. */
export const SYNC_OPTION = v.optional(oneOf(MODES));

/** A gear lever that was left up must not raise the gear on the ground, so it reports unless told otherwise. */
export function syncMode(given: Mode | undefined, id: string, boundTo: readonly Target[] = []): Mode {
  return given ?? (worksGear(id, boundTo) ? "report" : "panel");
}

export interface SyncedControl<T> {
  /** A function, if it depends on what the control is bound to. */
  readonly mode: Mode | (() => Mode);
  /** The position on the panel. Undefined while its board is away. */
  readonly here: ReadonlySignal<T | undefined>;
  /** The position in the simulator, in the same terms. Undefined while that is unknown. */
  there(): T | undefined;
  agree(here: T, there: T): boolean;
  describe(value: T): string;
  /** The user has moved it, so send the new position. Its first position, as the board connects, is no move. */
  onMove(position: T): void;
  /** It has not moved, and the simulator is to be set to match it. */
  onSync(position: T): void;
  /** Its board has gone. */
  onLost?(): void;
}

/**
 * - waiting: the panel's position or the simulator's is unknown. When both are known: sync once, and go to connected.
 * - connected: both are known, and a change in the simulator is left alone. When either is lost: go to waiting.
 * - resuming: a reload found it connected, so it is not synced again, even if its board has to reconnect.
 *   When it is found elsewhere, the simulator is lost or `RESUMING_MS` pass: go to connected or waiting.
 */
type State = "waiting" | "connected" | "resuming";

/** Tells a control when to send: at each move, and to sync. Gives a function that says whether the two sides differ. */
export function syncControl<T>(
  context: DeviceContext,
  { mode, here, there, agree, describe, onMove, onSync, onLost }: SyncedControl<T>,
): () => boolean {
  const inSimulator = computed(there);
  const differ = (a: T | undefined, b: T | undefined): boolean => a !== undefined && b !== undefined && !agree(a, b);
  /** The panel's position while both sides are known. It outlasts a reload. */
  const connectedAt = context.kept<T | undefined>("connectedAt", undefined);
  const beforeReload = connectedAt.peek();
  let state: State = beforeReload === undefined ? "waiting" : "resuming";
  let previous: T | undefined;

  function leaveResuming(): void {
    state = connectedAt.peek() === undefined ? "waiting" : "connected";
  }

  function sync(panel: T, simulator: T): void {
    if (agree(panel, simulator)) return;
    const chosen = typeof mode === "function" ? mode() : mode;
    if (chosen === "off") return;
    const difference = `it is ${describe(panel)} here, but ${describe(simulator)} in the simulator`;
    if (chosen === "report") context.log.warn(`${difference}. Move it to match`);
    else {
      context.log.info(`${difference}, which is set to match`);
      onSync(panel);
    }
  }

  if (state === "resuming") context.timer().set(RESUMING_MS, leaveResuming);
  context.effect(() => {
    const panel = here.value;
    const simulator = inSimulator.value;
    const bothKnown = panel !== undefined && simulator !== undefined;
    const moved = panel !== undefined && previous !== undefined && panel !== previous;
    const lost = panel === undefined && previous !== undefined;
    if (state === "resuming" && (differ(panel, beforeReload) || !context.simReady.value)) leaveResuming();

    const from = state;
    if (from !== "resuming") state = bothKnown ? "connected" : "waiting";
    previous = panel;
    connectedAt.value = bothKnown ? panel : undefined;

    if (moved) untracked(() => onMove(panel));
    else if (lost && onLost) untracked(onLost);
    else if (from === "waiting" && bothKnown) untracked(() => sync(panel, simulator));
  });
  return () => differ(here.value, inSimulator.value);
}
