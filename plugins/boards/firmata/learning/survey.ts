// Which pins no part has, on the board that is really there.
import { PART_TYPES, type Pin } from "cockpit/lib/parts";
import { type BoardModel, ownPin, type PlacedPart, pinNumber } from "cockpit/lib/pins";
import type { Firmata } from "firmata-io";

/** One of the board's own pins. */
export interface FreePin {
  readonly pin: Pin;
  readonly number: number;
  /** False for one that is only an analog input, and so has no pull-up. */
  readonly digital: boolean;
  readonly analog: { readonly pin: Pin; readonly channel: number } | undefined;
}

export function freePins(model: BoardModel, io: Firmata, placed: readonly PlacedPart[]): FreePin[] {
  const numberOf = (pin: Pin): number => pinNumber(pin, io.analogPins[0] ?? 0) ?? -1;
  const unaliased = (pin: Pin): number => model.aliases?.[numberOf(pin)] ?? numberOf(pin);
  const used = new Set(placed.flatMap(({ places }) => places.flatMap((at) => (at.chip ? [] : unaliased(at.pin)))));
  if (placed.some(({ part }) => PART_TYPES[part.type].i2c))
    for (const number of model.i2c) used.add(numberOf(ownPin(model, number)));

  const free = new Map<number, FreePin>();
  for (const pin of [...new Set([...model.digital, ...model.analog])].map((number) => ownPin(model, number))) {
    const number = unaliased(pin);
    const channel = io.analogPins.indexOf(numberOf(pin));
    const digital = io.pins[number]?.supportedModes.includes(io.MODES.OUTPUT) === true;
    const analog = typeof pin === "string" && channel >= 0 ? { pin, channel } : undefined;
    if (used.has(number) || !(digital || analog)) continue;
    free.set(number, { pin: number === numberOf(pin) ? pin : number, number, digital, analog });
  }
  return [...free.values()];
}
