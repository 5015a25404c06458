// The most current that a board's circuits draw, with everything on at once.
import type { PinRow, Survey } from "./survey.ts";

/** From the data sheets of the ATmega328P, 2560 and 32U4: a pin's levels hold to 20 mA, and the supply pins take 200. */
const AVR = { pin: 20, total: 200 };
/** What a USB 2 port gives, and what an Arduino's fuse holds. */
const USB = 500;
/** An allowance for the board's own processor, USB chip and LEDs. */
export const BOARD_ITSELF = 80;

/** Milliamps from one source, and the most that it can give. */
export interface Draw {
  readonly source: string;
  readonly milliamps: number;
  readonly limit?: number;
  /** What to do if it is past the limit. */
  readonly cure?: string;
  /** What the cure adds to the parts list. */
  readonly needs?: string;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

function throughPins(rows: readonly PinRow[]): number {
  const circuits = [...Map.groupBy(rows, ({ fitted }) => fitted)];
  return sum(
    circuits.map(([fitted, own]) => fitted?.circuit.pinMilliamps ?? sum(own.map(({ milliamps }) => milliamps))),
  );
}

/** The busiest pin, any other that is past the limit, and all of them together. */
function ofPins(rows: readonly PinRow[], all: string, rating: { pin: number; total: number }): Draw[] {
  const loaded = rows.filter(({ milliamps }) => milliamps > 0).sort((a, b) => b.milliamps - a.milliamps);
  if (loaded.length === 0) return [];
  const driver = "a driver such as a ULN2803";
  const pins = loaded
    .filter(({ milliamps, chip }, index) => milliamps > rating.pin || (index === 0 && chip === undefined))
    .map(({ pin, device, milliamps }, index) => ({
      source: `pin ${pin} (${device})${index === 0 ? ", the busiest" : ""}`,
      milliamps,
      limit: rating.pin,
      cure: `Put it behind ${driver}`,
    }));
  const cure = `Move some of its loads to another chip or board, or put them behind ${driver}`;
  return [...pins, { source: all, milliamps: throughPins(loaded), limit: rating.total, cure }];
}

export function currents({ rows, fitted }: Survey): Draw[] {
  const onChips = fitted.flatMap(({ device, circuit: { rating } }) => {
    if (rating === undefined) return [];
    const packages = Map.groupBy(
      rows.filter(({ chip }) => chip === device),
      ({ number }) => Math.floor(number / rating.pins),
    );
    return [...packages].flatMap(([index, own]) => ofPins(own, `${device}, chip ${index + 1}`, rating));
  });
  const usb: Draw = {
    source: "USB",
    milliamps: BOARD_ITSELF + throughPins(rows) + sum(fitted.map(({ circuit }) => circuit.milliamps ?? 0)),
    limit: USB,
    needs: "5 V supply for the displays and chips, since USB gives too little",
    cure: "Feed the displays, and then the chips, from a 5 V supply of their own in place of the board's 5 V. Join its minus to the board's GND, and never its plus to the board",
  };
  const supplies = Map.groupBy(
    fitted.flatMap(({ circuit }) => circuit.supply ?? []),
    ({ name }) => name,
  );
  return [
    ...ofPins(
      rows.filter(({ chip }) => chip === undefined),
      "all the board's pins",
      AVR,
    ),
    ...onChips,
    usb,
    ...[...supplies].map(([source, loads]) => ({ source, milliamps: sum(loads.map(({ milliamps }) => milliamps)) })),
  ];
}
