import { type Attached, type Board, effect, type Part, type Signal } from "cockpit";
import { isInput, SIGNALS } from "./inputs.ts";
import { cutRelay, plainPart, type Relayed, SOURCE } from "./relay.ts";

/** How the wiring differs after a reload. */
export interface PartsDiff {
  readonly added: readonly Part[];
  readonly removed: readonly Part[];
  /** For each of the new cockpit's parts, the one that the board is to drive: the old one, if it is wired alike. */
  readonly driven: ReadonlyMap<Part, Part>;
}

const signalOf = (part: Part | undefined, key: string): Signal<unknown> | undefined => part && Reflect.get(part, key);
const wiringOf = (part: Part): string => JSON.stringify(plainPart(part));

function copying(from: Signal<unknown> | undefined, to: Signal<unknown> | undefined): (() => void)[] {
  if (!from || !to) return [];
  return [
    effect(() => {
      to.value = from.value;
    }),
  ];
}

/** Each virtual input by its device and its place there, which stay the same when its pin changes. */
function inputsByPlace(attached: readonly Attached[]): Map<string, Part> {
  const groups = Map.groupBy(attached, ({ device, part }) => `${device} ${part.type}`);
  const places = [...groups].flatMap(([key, group]) => group.map(({ part }, at) => [`${key} ${at}`, part] as const));
  return new Map(places.filter(([, part]) => isInput(part)));
}

/**
 * Lets a board's session outlast reloads. The board goes on driving the parts that it has, and each
 * is joined to the new cockpit's part that is wired alike. So nothing is sent for what has not changed.
 */
export class Handover {
  #attached: readonly Attached[];
  #driven: readonly Part[];
  #joins: (() => void)[] = [];
  /** The one whose session drove these parts, until this one's board connected itself. */
  #earlier: Handover | undefined;

  constructor(attached: readonly Attached[]) {
    this.#attached = attached;
    this.#driven = attached.map(({ part }) => part);
  }

  /** Otherwise each cockpit's parts would hold the next one's, for as long as the program runs. */
  #letGo(): void {
    for (const end of this.#joins.splice(0)) end();
    this.#driven.forEach(cutRelay);
    this.#attached = [];
  }

  /** As `Board.handOver`. `rewire` gives the function that makes a change of wiring, if the board can make it in flight. */
  to(next: Handover, rewire?: (change: PartsDiff) => (() => void) | undefined): (() => void) | undefined {
    if (this.#earlier) this.#earlier.#letGo();
    this.#earlier = undefined;
    const before = inputsByPlace(this.#attached);
    for (const [place, part] of inputsByPlace(next.#attached))
      copying(signalOf(before.get(place), "twin"), signalOf(part, "twin"))[0]?.();

    const joinable = this.#driven.filter((part: Relayed) => part[SOURCE] || isInput(part) || "name" in part);
    const byWiring = new Map(joinable.map((part) => [wiringOf(part), part]));
    const driven = new Map(next.#driven.map((part) => [part, byWiring.get(wiringOf(part)) ?? part]));
    const kept = new Set(driven.values());
    const added = next.#driven.filter((part) => kept.has(part));
    const removed: readonly Relayed[] = this.#driven.filter((part) => !kept.has(part));
    const change = rewire ? rewire({ added, removed, driven }) : undefined;
    if (change === undefined && (rewire || added.length + removed.length > 0)) return undefined;

    const pairs: [Part, Relayed][] = [...driven].filter(([part, old]) => part !== old);
    for (const end of this.#joins) end();
    this.#joins = pairs.flatMap(([part, old]) => {
      const [ours, theirs] = [signalOf(old, "twin"), signalOf(part, "twin")];
      // A virtual control that is renamed stays where it is.
      if (isInput(part)) copying(ours, theirs)[0]?.();
      const readings = SIGNALS.flatMap((key) => copying(signalOf(old, key), signalOf(part, key)));
      return [...readings, ...(isInput(part) ? copying(theirs, ours) : copying(ours, theirs))];
    });
    next.#earlier = this;
    [this.#attached, this.#driven] = [next.#attached, [...kept]];
    return () => {
      for (const [part, { [SOURCE]: source }] of pairs) if (source) source.value = part;
      for (const { [SOURCE]: source } of removed) if (source) source.value = undefined;
      change?.();
    };
  }
}

/** What a board gives beside `connect`, to stay connected through a reload that leaves its wiring as it is. */
export function keepsSession(
  attached: readonly Attached[],
  rewire?: (change: PartsDiff) => (() => void) | undefined,
): Pick<Board, "handOver"> & { readonly handover: Handover } {
  const handover = new Handover(attached);
  return { handover, handOver: (next: Board & { handover: Handover }) => handover.to(next.handover, rewire) };
}
