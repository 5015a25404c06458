import { setTimeout as sleep } from "node:timers/promises";
import type { SimView } from "cockpit";
import { type Change, Noticer } from "./noticer.ts";

export const USUAL_LEARN_SECONDS = 5;
const LOOK_MS = 100;

export interface Noticing {
  /** For which it learns what moves by itself. */
  readonly seconds?: number;
  readonly signal: AbortSignal;
  onLearning(): void;
  /** With the count of names that are watched. */
  onReady(count: number): void;
  onChanges(changes: readonly Change[]): void;
}

/** Names what the builder clicks in the simulator, until the signal aborts or the flight ends. */
export async function noticeChanges({ link, watchAll, standard }: SimView, noticing: Noticing): Promise<void> {
  const { seconds = USUAL_LEARN_SECONDS, onLearning, onReady, onChanges } = noticing;
  const lost = new AbortController();
  const signal = AbortSignal.any([noticing.signal, lost.signal]);
  const stop = link.subscribe(({ connected }) => connected || lost.abort());
  try {
    const noticer = new Noticer();
    // Asking now has the aircraft named in time, on which a standard name's meaning depends.
    standard?.namesFor("");
    await watchAll((entry, value) => noticer.note(entry, value, performance.now()), signal);
    onLearning();
    await sleep(1000 * seconds, undefined, { signal });
    noticer.learning = false;
    onReady(noticer.count);
    for (;;) {
      await sleep(LOOK_MS, undefined, { signal });
      const changes = noticer.settled(performance.now());
      if (changes.length > 0) onChanges(changes);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    lost.abort();
    stop();
  }
}
