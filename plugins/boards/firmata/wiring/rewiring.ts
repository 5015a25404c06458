// Which changes of wiring the firmware can make with no reset. It can add any part, and free only plain pins.
import type { Part } from "cockpit";
import { PART_TYPES, type PartsDiff } from "cockpit/lib/parts";
import type { PlacedPart } from "cockpit/lib/pins";
import { DRIVERS } from "./drivers.ts";

const pinsOf = ({ boardPins }: PlacedPart): string[] => boardPins.map(({ resource }) => resource);
const keepsPins = ({ part }: PlacedPart): boolean => PART_TYPES[part.type].removal === "keeps-pins";
const modesOf = (entry?: PlacedPart): number | undefined => entry?.chip && DRIVERS[entry.part.type].modes?.(entry.chip);

/** A change of wiring, as parts that have their pins. */
export interface Change {
  readonly all: readonly PlacedPart[];
  readonly added: readonly PlacedPart[];
  readonly removed: readonly PlacedPart[];
  /** The pins that parts which are gone still hold. Undefined if the change needs a reset of the wiring. */
  readonly held: readonly string[] | undefined;
}

export function planChange(
  now: { placed: readonly PlacedPart[]; held: readonly string[] },
  next: readonly PlacedPart[],
  { driven, ...parts }: PartsDiff,
): Change {
  const before = new Map<Part | undefined, PlacedPart>(now.placed.map((entry) => [entry.part, entry]));
  const added = next.filter(({ part }) => parts.added.includes(part));
  const removed = now.placed.filter(({ part }) => parts.removed.includes(part));
  // A chip's entry lists what is on it, so the new entry is kept, with the old part.
  const all = next.map((entry) => {
    const old = before.get(driven.get(entry.part));
    return old && entry.chip ? { ...entry, part: old.part } : (old ?? entry);
  });

  const held = [...now.held, ...removed.filter(keepsPins).flatMap(pinsOf)];
  const hasServo = (entries: readonly PlacedPart[]): boolean => entries.some(({ part }) => part.type === "servo");
  const live =
    removed.every(({ part }) => PART_TYPES[part.type].removal !== "needs-reset") &&
    !added.flatMap(pinsOf).some((pin) => held.includes(pin)) &&
    // Only a reset gives the servos' timer back to PWM.
    (hasServo(all) || !hasServo(removed)) &&
    all.every((entry) => !before.has(entry.part) || modesOf(before.get(entry.part)) === modesOf(entry));
  return { all, added, removed, held: live ? held : undefined };
}
