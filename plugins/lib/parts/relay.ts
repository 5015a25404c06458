import { computed, type Part, type ReadonlySignal, type Signal, signal } from "cockpit";

export const SOURCE = Symbol("source");

/** A part whose outputs and functions can be taken from another, or be made unknown. */
export interface Relayed extends Part {
  readonly [SOURCE]?: Signal<object | undefined>;
}

const isSignal = (value: unknown): value is Signal<unknown> => "peek" in Object(value);

/** Puts a relay before each signal and function that a device gives its part, so that a reload can put in another device. */
export function relay<Given extends object>(given: Given): Given {
  const source = signal<object | undefined>(given);
  const member = (key: string): unknown => source.value && Reflect.get(source.value, key);
  const entries = Object.entries(given).map(([key, value]) => {
    if (isSignal(value)) return [key, computed(() => (member(key) as ReadonlySignal<unknown> | undefined)?.value)];
    if (typeof value !== "function") return [key, value];
    return [key, (...values: unknown[]) => (member(key) as typeof value | undefined)?.(...values)];
  });
  return { ...Object.fromEntries(entries), [SOURCE]: source };
}

/** Makes a part forget the one that it relays. A signal drops what it read only when it is read again. */
export function cutRelay(part: Relayed): void {
  const source = part[SOURCE];
  if (source) source.value = undefined;
  for (const value of Object.values(part)) if (isSignal(value)) value.peek();
}

/** A part without its signals and functions: all that a board is told of it. */
export function plainPart(part: Part): Part {
  const entries = Object.entries(part).filter(([, value]) => typeof value !== "function" && !isSignal(value));
  return Object.fromEntries(entries) as unknown as Part;
}
