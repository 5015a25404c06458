// What passes between a virtual board and the thread that emulates it.
import type { ReadonlySignal } from "cockpit";
import type { KnownPart } from "cockpit/lib/parts";

/** Where an input stands, or what an output does. */
export type Reading = boolean | number | string | readonly number[] | undefined;

/** A part without its signals, which cannot cross to another thread. An input also has where it stands at first. */
export type Spec<P> = P extends unknown
  ? { readonly [Key in keyof P as P[Key] extends ReadonlySignal<unknown> ? never : Key]: P[Key] } & {
      readonly startsAt?: Reading;
    }
  : never;

export type PartSpec = Spec<KnownPart>;

export type ToWorker =
  | { readonly type: "start"; readonly kind: string; readonly parts: readonly PartSpec[] }
  | { readonly type: "bytes"; readonly bytes: Uint8Array }
  | { readonly type: "add"; readonly parts: readonly PartSpec[] }
  | { readonly type: "remove"; readonly index: number }
  | { readonly type: "move"; readonly index: number; readonly to: Reading };

export type FromWorker =
  | { readonly type: "bytes"; readonly bytes: Uint8Array }
  /** Pairs of a part's index and its new reading. */
  | { readonly type: "readings"; readonly readings: readonly (readonly [number, Reading])[] }
  | { readonly type: "failed"; readonly reason: string };
