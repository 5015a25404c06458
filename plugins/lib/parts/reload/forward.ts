// A board's session outlasts a reload, and the devices do not. So an output part does not hold its device's signals
// directly: `part.on` forwards the lamp's signal, and after a reload that of the lamp which replaces it.
import { type Part, type ReadonlySignal, signal } from "cockpit";
import { routed, routeOf } from "../route.ts";

type Members = Readonly<Record<string, unknown>>;

/** A part that was made with `forwarded`. */
export interface Forwarding extends Part {
  /** From now on its signals and functions are those of `next`. With none, its outputs are unknown. */
  forwardTo?(next: Part | undefined): void;
}

const UNKNOWN = signal(undefined);
const isSignal = (value: unknown): value is ReadonlySignal<unknown> => "peek" in Object(value);

/** What a device gives its part, with each signal and function forwarded, and with `forwardTo` added. */
export function forwarded<Given extends object>(given: Given): Given {
  const target = signal(given as Members | undefined);
  function forward(key: string, member: unknown): unknown {
    if (isSignal(member)) return routed(() => routeOf((target.value?.[key] as typeof member | undefined) ?? UNKNOWN));
    if (typeof member !== "function") return member;
    return (...values: unknown[]) => (target.value?.[key] as typeof member | undefined)?.(...values);
  }
  function forwardTo(next: Members | undefined): void {
    target.value = next;
  }
  const members = Object.entries(given).map(([key, member]) => [key, forward(key, member)]);
  return { ...Object.fromEntries(members), forwardTo };
}

/** Lets the device behind a part be freed. A computed signal holds on to what it read until it is read again. */
export function stopForwarding(part: Forwarding): void {
  part.forwardTo?.(undefined);
  for (const member of Object.values(part)) if (isSignal(member)) member.peek();
}

/** A part without its signals and functions: all that a board is told of it. */
export function plainPart(part: Part): Part {
  const entries = Object.entries(part).filter(([, value]) => typeof value !== "function" && !isSignal(value));
  return Object.fromEntries(entries) as unknown as Part;
}
