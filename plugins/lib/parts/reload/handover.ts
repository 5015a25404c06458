import { type Attached, type Board, effect, type Part, type Signal } from "cockpit";
import { isInput, SIGNALS } from "../part_types.ts";
import { type Forwarding, plainPart, stopForwarding } from "./forward.ts";

/** How the wiring differs after a reload. */
export interface PartsDiff {
  readonly added: readonly Part[];
  readonly removed: readonly Part[];
  /** For each of the new cockpit's parts, the one that the board is to drive: the old one, if it is wired alike. */
  readonly driven: ReadonlyMap<Part, Part>;
}

/** Gives the function that changes a connected board's wiring, or undefined if the board has to connect afresh. */
type Rewire = (change: PartsDiff) => (() => void) | undefined;

type DevicePart = Pick<Attached, "device" | "part">;

const onlyIfUnchanged: Rewire = ({ added, removed }) => (added.length + removed.length === 0 ? () => {} : undefined);
const wiringOf = (part: Part): string => JSON.stringify(plainPart(part));
/** An output, an input or a chip. Any other part would go on showing its old device, so it is never kept. */
const canBeKept = (part: Part): boolean => "forwardTo" in part || isInput(part) || "name" in part;

function diffParts(before: readonly Part[], after: readonly Part[]): PartsDiff {
  const byWiring = new Map(before.filter(canBeKept).map((part) => [wiringOf(part), part]));
  const driven = new Map(after.map((part) => [part, byWiring.get(wiringOf(part)) ?? part]));
  const inUse = new Set(driven.values());
  return { added: after.filter((part) => inUse.has(part)), removed: before.filter((part) => !inUse.has(part)), driven };
}

/** Copies one signal's value, if both parts have that signal. */
function copy(key: string, from: Part | undefined, to: Part): void {
  const [source, target]: (Signal<unknown> | undefined)[] = [from && Reflect.get(from, key), Reflect.get(to, key)];
  if (source && target) target.value = source.value;
}

/** Passes on to a new part what the board sets on the old one, and joins their twins. Gives the functions that stop it. */
function join(old: Part, next: Part): (() => void)[] {
  // A virtual control stays where it is, even if its device is renamed.
  if (isInput(next)) copy("twin", old, next);
  return [
    ...SIGNALS.filter((key) => key in old).map((key) => effect(() => copy(key, old, next))),
    effect(() => (isInput(next) ? copy("twin", next, old) : copy("twin", old, next))),
  ];
}

/** Each input by its device and its place there, which stay the same when its pin changes. */
function inputsByPlace(attached: readonly DevicePart[]): Map<string, Part> {
  const groups = Map.groupBy(attached, ({ device, part }) => `${device} ${part.type}`);
  const places = [...groups].flatMap(([key, group]) => group.map(({ part }, at) => [`${key} ${at}`, part] as const));
  return new Map(places.filter(([, part]) => isInput(part)));
}

/**
 * Lets a board's session outlast reloads. The board goes on driving the parts that it has, and each
 * is joined to the new cockpit's part that is wired alike. So nothing is sent for what has not changed.
 */
export class Handover {
  /** The parts of the cockpit that is running. */
  #attached: readonly DevicePart[];
  /** The parts that the session drives, which may be those of earlier cockpits. */
  #driven: readonly Forwarding[];
  #stopJoins: (() => void)[] = [];
  /** That of the session which served this cockpit before its own board connected. */
  #previous: Handover | undefined;

  constructor(attached: readonly Attached[]) {
    // Without their claims, which can then be freed.
    this.#attached = attached.map(({ device, part }) => ({ device, part }));
    this.#driven = attached.map(({ part }) => part);
  }

  /** For a session that has ended. Otherwise each cockpit's parts would hold the next one's, and none be freed. */
  #release(): void {
    for (const stop of this.#stopJoins.splice(0)) stop();
    this.#driven.forEach(stopForwarding);
    this.#attached = [];
  }

  /** As `Board.handOver`: joins the inputs now, and gives the function that switches the outputs over. */
  to(next: Handover, rewire: Rewire = onlyIfUnchanged): (() => void) | undefined {
    if (this.#previous) this.#previous.#release();
    this.#previous = undefined;
    // A virtual control stays where it is, even if the board connects afresh.
    const oldInputs = inputsByPlace(this.#attached);
    for (const [place, part] of inputsByPlace(next.#attached)) copy("twin", oldInputs.get(place), part);

    const diff = diffParts(this.#driven, next.#driven);
    const changeWiring = rewire(diff);
    if (changeWiring === undefined) return undefined;

    const kept: [Part, Forwarding][] = [...diff.driven].filter(([part, old]) => part !== old);
    const removed: readonly Forwarding[] = diff.removed;
    for (const stop of this.#stopJoins.splice(0)) stop();
    for (const [part, old] of kept) this.#stopJoins.push(...join(old, part));
    next.#previous = this;
    this.#attached = next.#attached;
    this.#driven = [...new Set(diff.driven.values())];
    return () => {
      for (const [part, old] of kept) old.forwardTo?.(part);
      for (const old of removed) old.forwardTo?.(undefined);
      changeWiring();
    };
  }
}

/** What a board gives beside `connect`, to stay connected through a reload that leaves its wiring as it is. */
export function keepsSession(
  attached: readonly Attached[],
  rewire?: Rewire,
): Pick<Board, "handOver"> & { readonly handover: Handover } {
  const handover = new Handover(attached);
  return { handover, handOver: (next: Board & { handover: Handover }) => handover.to(next.handover, rewire) };
}
