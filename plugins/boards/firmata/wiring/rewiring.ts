// Which changes of wiring the firmware can make in flight. It can add any part, and free only plain pins.
import type { Part } from "cockpit";
import type { PartsDiff } from "cockpit/lib/parts";
import type { Wired } from "./plan.ts";

const FREES_ITS_PINS = ["contact", "analog", "level", "pwm", "servo", "segments"];
/** These can be left idle, but keep their pins until a reset. */
const KEEPS_ITS_PINS = ["quadrature", "stepper"];

const pinsOf = ({ planner }: Wired): string[] => planner.own.taken.map(({ resource }) => resource);

/** A change of wiring, in terms of the board's own plan. */
export interface Change {
  readonly all: readonly Wired[];
  readonly added: readonly Wired[];
  readonly removed: readonly Wired[];
  /** The pins that parts which are gone still hold. Undefined if the change needs a reset of the wiring. */
  readonly spent: readonly string[] | undefined;
}

export function planChange(
  { wired, spent }: { wired: readonly Wired[]; spent: readonly string[] },
  next: readonly Wired[],
  { driven, ...parts }: PartsDiff,
): Change {
  const before = new Map<Part | undefined, Wired>(wired.map((entry) => [entry.part, entry]));
  const added = next.filter(({ part }) => parts.added.includes(part));
  const removed = wired.filter(({ part }) => parts.removed.includes(part));
  // A chip's plan says what is on it, so the newest counts.
  const all = next.map((entry) => {
    const old = before.get(driven.get(entry.part));
    return old && entry.chip ? { ...entry, part: old.part } : (old ?? entry);
  });

  const held = [...spent, ...removed.filter(({ part }) => KEEPS_ITS_PINS.includes(part.type)).flatMap(pinsOf)];
  const hasServo = (entries: readonly Wired[]): boolean => entries.some(({ part }) => part.type === "servo");
  const inFlight =
    removed.every(({ part }) => [...FREES_ITS_PINS, ...KEEPS_ITS_PINS].includes(part.type)) &&
    !added.flatMap(pinsOf).some((pin) => held.includes(pin)) &&
    // Only a reset gives the servos' timer back to PWM.
    (hasServo(all) || !hasServo(removed)) &&
    all.every(({ part, chip }) => !before.has(part) || before.get(part)?.chip?.modes?.() === chip?.modes?.());
  return { all, added, removed, spent: inFlight ? held : undefined };
}
