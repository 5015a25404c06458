import { type DeviceContext, type ReadonlySignal, type Source, untracked } from "cockpit";

/** A binding's source as a signal, by the shortest way: a simulator's value needs no slot to be kept for it. */
export function signalOf<T>(
  context: DeviceContext,
  source: Source<T> | undefined,
): ReadonlySignal<T | undefined> | undefined {
  if (source === undefined) return undefined;
  const slot = context.slot<T>();
  slot.bind(source);
  return untracked(() => slot.direct());
}
