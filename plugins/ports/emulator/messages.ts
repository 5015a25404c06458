// What passes between a virtual board and the thread that emulates it.
import type { ReadonlySignal } from "cockpit";
import type { KnownPart } from "cockpit/lib/parts";

/** A part without its signals, which cannot cross to another thread. */
export type Plain<P> = P extends unknown
  ? { readonly [Key in keyof P as P[Key] extends ReadonlySignal<unknown> ? never : Key]: P[Key] }
  : never;

/** Where an input stands, or what an output does. */
export type Reading = boolean | number | string | readonly number[] | undefined;

/** A part on the emulated pins, with where it stands at first if it is an input. */
export type Fitting = Plain<KnownPart> & { readonly startsAt?: Reading };

export type ToWorker =
  | { readonly type: "start"; readonly kind: string; readonly fittings: readonly Fitting[] }
  | { readonly type: "bytes"; readonly bytes: Uint8Array }
  | { readonly type: "add"; readonly fittings: readonly Fitting[] }
  | { readonly type: "remove"; readonly index: number }
  | { readonly type: "move"; readonly index: number; readonly to: Reading };

export type FromWorker =
  | { readonly type: "bytes"; readonly bytes: Uint8Array }
  /** Pairs of a fitting's index and its new reading. */
  | { readonly type: "readings"; readonly readings: readonly (readonly [number, Reading])[] }
  | { readonly type: "failed"; readonly reason: string };
