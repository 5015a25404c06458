// The free pins that suit each of a device's wiring options.
import { type Part, type PinUse, v } from "cockpit";
import type { BoardPin } from "cockpit/lib/learning";
import { type Pin, partTypeOf, pin, splitChipPin } from "cockpit/lib/parts";
import type { Editor, Keys, Setting } from "../call.ts";
import { kindNamed } from "./draft.ts";
import { Trial } from "./trial.ts";
import { type Place, type Wiring, wiringOf } from "./wiring.ts";

export interface Slot {
  readonly key: string;
  /** In a list. */
  readonly index?: number;
  readonly label: string;
  readonly optional: boolean;
  readonly drives: boolean;
  /** True if `blink` would show the builder something, and harm nothing. A motor's winding is driven, and not blinked. */
  readonly blinks: boolean;
  readonly choices: { pin: Pin; label: string }[];
  /** True if the choices cannot be known now. */
  readonly typed?: boolean;
}

export interface PinOffer {
  readonly slots: Slot[];
  /** The lists of pins whose length the builder chooses. A key matrix has two. */
  readonly lists: Wiring["lists"];
  readonly suggested: Keys;
  /** Kinds of chip, one of which must be added first. */
  readonly needs?: string[];
  /** Why the board cannot take the device at all, whatever its pins. */
  readonly problem?: string;
}

interface Fitting extends BoardPin {
  readonly doubtful: boolean;
}

const BLINKED = ["level", "pwm", "segments"];
const NONE = "none";

/** One spelling for all the ways to write a pin. */
export const spelt = (given: Pin | undefined): string =>
  String(given === undefined ? "" : v.parse(pin, given)).toUpperCase();
const isSamePin = (a: Pin | undefined, b: Pin | undefined): boolean => spelt(a) === spelt(b);

function labelOf({ option: { key }, index, use: { role, named }, part }: Place): string {
  if (named) return "Its name on the board";
  if (role === "button") return "Push button";
  if (part.type === "segments") return "Leftmost digit";
  const words = role || (index === undefined ? key : `${key === "pins" ? "pin" : key} ${index + 1}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The pins that the board takes at one place, given those that are settled at the places before it. */
function fitting(place: Place, all: readonly BoardPin[], settled: ReadonlyMap<Place, Pin>, trial: Trial): Fitting[] {
  const earlier = new Map([...settled].map(([{ use }, pin]) => [use, pin]));
  // Its later pins get the same one, which is always on the same chip.
  const parts = all.map(
    ({ pin }): Part => ({
      ...place.part,
      // A board may give back a copy of a use, so each carries its number.
      pins: place.part.pins.map((use, number) => ({ ...use, number, pin: earlier.get(use) ?? pin })),
    }),
  );
  const at = place.part.pins.indexOf(place.use);
  const numberOf = (use: PinUse): number => ("number" in use ? Number(use.number) : at);
  return trial.objections(parts).flatMap((objections, index) => {
    const own = objections.filter(({ use }) => use && numberOf(use) <= at);
    const doubtful = own.some(({ use }) => use && numberOf(use) === at);
    return own.some(({ refuses }) => refuses) ? [] : { ...(all[index] as BoardPin), doubtful };
  });
}

/** Those of the kinds of chip whose pins are digits. */
function digitChips(editor: Editor, trial: Trial): string[] {
  return editor.plugins("device").flatMap((kind) => {
    const parts = wiringOf(kind, {}, trial)?.draft(() => undefined)?.parts;
    const isRefused = (part: Part): boolean =>
      Boolean(trial.objections([part])[0]?.some(({ use, refuses }) => refuses && !use));
    return parts?.some((part) => partTypeOf(part)?.chip?.hasSegments && !isRefused(part)) ? kind.name : [];
  });
}

export function offerPins(
  editor: Editor,
  { board, kind, keys, id }: { board: string; kind: string; keys: Keys; id?: string | undefined },
): PinOffer {
  const trial = new Trial(editor, board, id);
  const wiring = wiringOf(kindNamed(editor, kind), keys, trial) ?? wiringOf(kindNamed(editor, kind), {}, trial);
  const { places = [], lists = [] } = wiring ?? {};
  // A chip cannot be wired to its own pins.
  const pinsFor = (part: Part): BoardPin[] | undefined =>
    trial.learning?.pins(part)?.filter(({ pin }) => !id || splitChipPin(pin)?.chip !== id.toLowerCase());
  const settled = new Map<Place, Pin>();
  const suggested = new Map<Place, Pin>();
  const slots = places.flatMap((place): Slot[] => {
    const { option, index, optional, chosen, part } = place;
    const all = pinsFor(part);
    const others = places.filter((other) => other !== place);
    const isAmong = (pins: readonly (Pin | undefined)[], pin: Pin): boolean => pins.some((at) => isSamePin(at, pin));
    const chosenElsewhere = others.map(({ chosen }) => chosen);
    const fits = fitting(place, all ?? [], settled, trial).filter(({ pin }) => !isAmong(chosenElsewhere, pin));
    const free = fits.filter(({ pin }) => !isAmong([...suggested.values()], pin));
    const usual = index === undefined ? option.usual : (option.usual as Pin[] | undefined)?.[index];
    const best =
      free.find(({ pin }) => pin === usual) ??
      free.find(({ scarce, doubtful }) => !scarce && !doubtful) ??
      free.find(({ doubtful }) => !doubtful);
    if (chosen === undefined && !optional && best) suggested.set(place, best.pin);
    const kept = fits.find(({ pin }) => isSamePin(pin, chosen)) ?? best;
    if (kept) settled.set(place, kept.pin);
    if (all && optional && fits.length === 0 && chosen === undefined) return [];

    const choices = fits.map(({ pin, doubtful }) => ({
      pin,
      label: doubtful ? `${pin} (not advised)` : String(pin),
    }));
    const unwired = wiring?.draft((other) => (other === place ? NONE : undefined));
    const takesNone = unwired?.parts.every(({ pins }) => pins.every(({ pin }) => !isSamePin(pin, NONE)));
    if (takesNone && !isAmong(chosenElsewhere, NONE)) choices.push({ pin: NONE, label: "Not wired" });
    const drives = partTypeOf(part)?.direction !== "input" && place.use.role !== "sensor";
    // It would throw a meter's needle against its stops.
    const blinks = BLINKED.includes(part.type) && kind !== "meter" && trial.learning?.blink !== undefined;
    const slot = { key: option.key, label: labelOf(place), optional, drives, blinks, choices };
    return [{ ...slot, ...(index !== undefined && { index }), ...(all === undefined && { typed: true }) }];
  });

  const lacksDigits = places.some(
    (place) => place.part.type === "segments" && !settled.has(place) && pinsFor(place.part),
  );
  const needs = lacksDigits && !trial.learning?.namesDevices ? digitChips(editor, trial) : [];
  const parts = wiring?.draft((place) => (place.optional ? undefined : settled.get(place)))?.parts ?? [];
  const problem = trial
    .objections(parts)
    .flat()
    .find(({ use, refuses }) => refuses && !use);
  return {
    ...(problem && { problem: problem.reason() }),
    slots,
    lists,
    suggested: asKeys(places, suggested),
    ...(needs.length > 0 && { needs }),
  };
}

/** A list is given whole, with what is chosen in it already, or not at all. */
function asKeys(places: readonly Place[], suggested: ReadonlyMap<Place, Pin>): Keys {
  const entries = [...Map.groupBy(places, ({ option }) => option)].flatMap(([{ key, isList }, own]) => {
    const pins = own.flatMap((place) => suggested.get(place) ?? place.chosen ?? []);
    const isNews = own.some((place) => suggested.has(place)) && pins.length === own.length;
    return isNews ? [[key, (isList ? pins : pins[0]) as Setting] as const] : [];
  });
  return Object.fromEntries(entries);
}
