// Which of an aircraft's levers a control is, which way up it stands, and what is printed beside it.
import { type Command, oneOf, v } from "cockpit";
import type { Look } from "./dashboard_hooks.ts";
import type { Target } from "./gear.ts";

interface Design {
  /** What is printed at its lowest value and at its highest. */
  readonly ends?: readonly [string, string];
  readonly lowOnTop: boolean;
  /** Matches all of a name but its `FILLER`, so that a cowl flap or a gear horn is no lever. */
  readonly named?: RegExp;
  /** A switch called "prop" is more likely its heater, so only a pot is taken for this. */
  readonly potOnly?: boolean;
}

const DESIGNS: Readonly<Record<Look, Design>> = {
  gear: { ends: ["UP", "DOWN"], lowOnTop: true, named: /^(gear|undercarriage|chassis)$/ },
  flaps: { ends: ["UP", "DOWN"], lowOnTop: true, named: /^flaps?$/ },
  "speed-brake": { ends: ["IN", "OUT"], lowOnTop: true, named: /^((speed|air) ?brakes?|spoilers?)$/ },
  "parking-brake": { ends: ["OFF", "SET"], lowOnTop: true, named: /^(park(ing)? brakes?|(gear )?brakes? parking)$/ },
  throttle: { ends: ["IDLE", "FULL"], lowOnTop: false, named: /^throttle$/, potOnly: true },
  propeller: { ends: ["LOW", "HIGH"], lowOnTop: false, named: /^prop(eller)?( pitch)?$/, potOnly: true },
  mixture: { ends: ["LEAN", "RICH"], lowOnTop: false, named: /^mixture$/, potOnly: true },
  lever: { lowOnTop: false },
};
const LOOKS = Object.keys(DESIGNS) as Look[];

/** Words that say where a control is filed, or how it is worked, and not what it is. */
const FILLER = new Set(
  `sim cockpit controls flight engine engines eng general actuators left right l r landing ldg all k a
   lever handle switch selector axis set toggle position ratio request percent index up down dn`.split(/\s+/),
);
const [UP, DOWN] = [/^up$/i, /^(down|dn)$/i];

/** The option `look`: the lever that the dashboard draws. Left out, it goes by the control's binding or name. */
export const LOOK_OPTION = v.optional(oneOf<Look | "plain">([...LOOKS, "plain"]));

const wordsOf = (name: string): string[] =>
  name
    .replaceAll(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z]+/g) ?? [];

function commandOf(target: Target): Command | undefined {
  if (typeof target === "function") return target.command ?? target.commands?.[0];
  return target?.name === undefined ? undefined : { name: target.name };
}

function lookNamed(name: string, isPot: boolean): Look | undefined {
  const subject = [...new Set(wordsOf(name))].filter((word) => !FILLER.has(word)).join(" ");
  return LOOKS.find((look) => DESIGNS[look].named?.test(subject) && (isPot || !DESIGNS[look].potOnly));
}

/** What is known of a control. Each list is from its first position. */
interface Clues {
  readonly id: string;
  readonly look: Look | "plain" | undefined;
  readonly legends?: readonly string[] | undefined;
  readonly isPot?: boolean;
  /** The simulator's number for each position, or for a pot's two ends. */
  readonly numbers: readonly number[];
  /** What each position sends, if each has its own action. */
  readonly actions?: readonly Target[] | undefined;
  /** What else it is bound to. */
  readonly targets: readonly Target[];
}

/** Whether the simulator's value falls from the first position to the last, as when on raises the gear. */
function falls({ id, numbers, actions = [] }: Clues): boolean {
  const [first, last] = [commandOf(actions[0]), commandOf(actions[numbers.length - 1])];
  const [from, to] = [Number(first?.value), Number(last?.value)];
  const says = (name: string | undefined, word: RegExp): boolean => word.test(wordsOf(name ?? "").at(-1) ?? "");
  if (first?.name === last?.name && Math.abs(to - from) > 0) return to < from;
  // With one end bound alone, as in `on = "gear/handle=0"`, 0 is taken for the low end.
  if (first === undefined && Number.isFinite(to) && !says(last?.name, UP)) return to === 0;
  if (last === undefined && Number.isFinite(from)) return from !== 0;
  if (says(last?.name, UP) || says(first?.name, DOWN)) return true;
  if (says(last?.name, DOWN) || says(first?.name, UP)) return false;
  return (numbers.at(-1) ?? 0) < (numbers[0] ?? 0) || says(id, UP);
}

/** Whether the legends put the first position at the top, if they say. */
function legendsPutFirstOnTop(legends: readonly string[] = []): boolean | undefined {
  const [first = "", last = ""] = [legends[0], legends.at(-1)];
  if (UP.test(first) || DOWN.test(last)) return true;
  return DOWN.test(first) || UP.test(last) ? false : undefined;
}

/** How a control is drawn and worded. With no `look` it is drawn as its kind is. */
export interface Appearance {
  readonly look: Look | undefined;
  /** For each position, or for a pot's two ends. */
  readonly legends: readonly string[] | undefined;
  readonly firstOnTop: boolean;
}

/** A control's appearance: what its options say, and for the rest, what its binding or its name suggests. */
export function appearanceOf(clues: Clues): Appearance {
  const { id, legends, numbers, actions = [], targets, isPot = false } = clues;
  const names = [...[...actions, ...targets].flatMap((target) => commandOf(target)?.name ?? []), id];
  const byLegends = legendsPutFirstOnTop(legends);
  // A plain switch is up for its last position, which would put DOWN at the top.
  const look =
    clues.look ?? names.map((name) => lookNamed(name, isPot)).find(Boolean) ?? (byLegends ? "lever" : "plain");
  if (look === "plain") return { look: undefined, legends, firstOnTop: false };
  const { ends, lowOnTop } = DESIGNS[look];
  const printedAt = (end: 0 | 1): boolean => ends !== undefined && legends?.[0]?.toUpperCase() === ends[end];
  const reversed = printedAt(1) || (!printedAt(0) && falls(clues));
  const usual = ends && [ends[0], ...numbers.slice(2).map((_, index) => String(index + 1)), ends[1]];
  return {
    look,
    legends: legends ?? (reversed ? usual?.toReversed() : usual),
    firstOnTop: byLegends ?? lowOnTop !== reversed,
  };
}
