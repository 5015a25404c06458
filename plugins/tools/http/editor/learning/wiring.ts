// How a kind of device is wired on one board: which options it needs, and which pin of which part each gives.
import { type Part, type PinUse, v } from "cockpit";
import { type Pin, pin } from "cockpit/lib/parts";
import type { Keys } from "../call.ts";
import { type Draft, draft, type Kind } from "./draft.ts";
import { type PinOption, pinOptions } from "./pin_options.ts";
import type { Trial } from "./trial.ts";

/** One pin to choose. */
export interface Place {
  readonly option: PinOption;
  readonly index: number | undefined;
  readonly optional: boolean;
  /** What the form has there. */
  readonly chosen: Pin | undefined;
  readonly part: Part;
  readonly use: PinUse;
}

export interface Wiring {
  readonly places: readonly Place[];
  readonly lists: readonly { key: string; least: number; most: number }[];
  /** The device with these pins. Undefined leaves out one that is optional, and has a stand-in for any other. */
  draft(pinAt: (place: Place) => Pin | undefined): Draft | undefined;
}

const LONGEST_LIST = 24;
/** Pins that no board has, which stand in until the real ones are chosen. */
const FIRST_STAND_IN = 90_000;

export const isStandIn = ({ pin }: PinUse): boolean => Number(pin) >= FIRST_STAND_IN;

/** How many pins each option has. One that is left out is not in it. */
type Lengths = ReadonlyMap<PinOption, number>;

function chosenIn(keys: Keys, { key }: PinOption, index: number | undefined): Pin | undefined {
  const given = keys[key];
  const chosen = index === undefined ? given : Array.isArray(given) ? given[index] : undefined;
  return v.is(pin, chosen) && chosen !== "" ? chosen : undefined;
}

/** Every choice among some options, the smallest first. */
function subsets<T>(items: readonly T[]): T[][] {
  const all = Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1));
  return all.sort((a, b) => a.length - b.length);
}

/** Found by trying, since only a kind's `create` knows which of its options go together. Undefined if none do. */
export function wiringOf(kind: Kind, keys: Keys, trial: Trial): Wiring | undefined {
  const options = pinOptions(kind.options ?? {});
  const standIn = (option: PinOption, index = 0): number => FIRST_STAND_IN + 100 * options.indexOf(option) + index;
  const lengthsUpTo = Array.from({ length: LONGEST_LIST }, (_, index) => index + 1);

  function make(lengths: Lengths, pinAt: (option: PinOption, index?: number) => Pin = standIn): Draft | undefined {
    const given = (option: PinOption, length: number | undefined): unknown =>
      length && (option.isList ? Array.from({ length }, (_, index) => pinAt(option, index)) : pinAt(option));
    return draft(kind, keys, Object.fromEntries(options.map((at) => [at.key, given(at, lengths.get(at))])));
  }

  /** The lengths that the schema takes. */
  const allowed = (option: PinOption): number[] =>
    option.isList
      ? lengthsUpTo.filter((length) =>
          v.is(
            kind.options?.[option.key] ?? v.never(),
            lengthsUpTo.slice(0, length).map((at) => standIn(option, at)),
          ),
        )
      : [1];

  /** Adds options, each with the fewest pins that will do. */
  function adding(lengths: Lengths, [option, ...more]: readonly PinOption[]): Lengths | undefined {
    if (option === undefined) {
      const named = make(lengths)?.parts.some(({ pins }) => pins.some((use) => use.named));
      return named === false || (named && trial.learning?.namesDevices) ? lengths : undefined;
    }
    for (const length of allowed(option).slice(0, 8)) {
      const found = adding(new Map([...lengths, [option, length]]), more);
      if (found) return found;
    }
    return undefined;
  }

  const { needed = [], spare = [] } = Object.groupBy(options, ({ optional }) => (optional ? "spare" : "needed"));
  const ways = subsets(spare.slice(0, 6)).flatMap((some) => adding(new Map(), [...needed, ...some]) ?? []);
  const isNamed = (way: Lengths): boolean => Boolean(make(way)?.parts.some(({ pins }) => pins[0]?.named));
  const suitsBoard = (way: Lengths): boolean =>
    !trial
      .objections(make(way)?.parts ?? [])
      .some((found) => found.some(({ use, refuses }) => refuses && use === undefined));
  const least = ways.find(isNamed) ?? ways.find(suitsBoard) ?? ways[0];
  if (least === undefined) return undefined;

  const whole = new Map(spare.reduce((way, option) => (way.has(option) ? way : (adding(way, [option]) ?? way)), least));
  const lists = [...whole.keys()].flatMap((option) => {
    const lengths = allowed(option).filter((length) => make(new Map([...whole, [option, length]])));
    const given = keys[option.key];
    const wanted = Array.isArray(given) ? given.length : 0;
    whole.set(option, lengths.findLast((length) => length <= wanted) ?? whole.get(option) ?? 1);
    return lengths.length > 1 ? { key: option.key, least: Math.min(...lengths), most: Math.max(...lengths) } : [];
  });

  const parts = make(whole)?.parts ?? [];
  const places = options.flatMap((option) =>
    Array.from({ length: whole.get(option) ?? 0 }, (_, at): Place[] => {
      const index = option.isList ? at : undefined;
      const isHere = (use: PinUse): boolean => use.pin === standIn(option, at);
      const part = parts.find(({ pins }) => pins.some(isHere));
      const use = part?.pins.find(isHere);
      const place = { option, index, optional: !least.has(option), chosen: chosenIn(keys, option, index) };
      return part && use ? [{ ...place, part, use }] : [];
    }).flat(),
  );
  return {
    places,
    lists,
    draft(pinAt) {
      const isLeftOut = (option: PinOption): boolean =>
        places.every((place) => place.option !== option || (place.optional && pinAt(place) === undefined));
      return make(new Map([...whole].filter(([option]) => !isLeftOut(option))), (option, index) => {
        const place = places.find((place) => place.option === option && place.index === index);
        return (place && pinAt(place)) ?? standIn(option, index);
      });
    },
  };
}
