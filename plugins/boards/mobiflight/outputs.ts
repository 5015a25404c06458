// Keeps a board's outputs at what their devices want.
import { effect, type Log, untracked } from "cockpit";
import type { CustomText, DigitChip, Lcd, Level, Segments, Stepper } from "cockpit/lib/parts";
import { CUSTOM_STOP, encode, encodeText } from "./codec.ts";
import type { BoardDevice, Features } from "./config.ts";
import { characterFor, POINT } from "./font.ts";
import type { Outbox } from "./outbox.ts";
import type { Placed } from "./placing.ts";
import { Motor } from "./stepper.ts";

/** The pulses of a servo at 0 and at 180 degrees, in microseconds. */
export const SERVO_PULSES = [544, 2400] as const;
/** What the keys of plain outputs begin with. */
export const PLAIN_OUTPUT = "output ";
/** How long the firmware may be busy with one message. */
const BUSY_MS = { tm1637Digit: 10, lcdCharacter: 0.5, custom: 50 };

type Stop = () => void;

/** Calls `write` with each new value, and with undefined, the safe state, when it is stopped. */
function follow<T>(read: () => T | undefined, write: (value: T | undefined) => void): Stop {
  const stop = effect(() => {
    const value = read();
    untracked(() => write(value));
  });
  return () => {
    stop();
    write(undefined);
  };
}

const isTm1637 = ({ digitsPerChip }: BoardDevice): boolean => digitsPerChip !== 8;

export class Outputs {
  readonly #outbox: Outbox;
  readonly #features: Features;
  readonly #log: Log;
  readonly #virtual: boolean;
  /** For each chip of a display module: the patterns that are wanted and those that it shows, by their bits in the mask. */
  readonly #chips = new Map<string, { wanted: (number | undefined)[]; shown: (number | undefined)[] }>();
  /** For each custom device: the types of message that have been given a text since it was last blanked, and which still have one. */
  readonly #texts = new Map<BoardDevice, Map<number, boolean>>();
  readonly #motors = new Map<BoardDevice, Motor>();

  constructor(outbox: Outbox, features: Features, log: Log, virtual: boolean) {
    [this.#outbox, this.#features, this.#log, this.#virtual] = [outbox, features, log, virtual];
  }

  /** Gives the function that stops an output and makes it safe, or nothing for an input. */
  start(placed: Placed): Stop | undefined {
    const { part, on } = placed;
    switch (part.type) {
      case "level":
        return follow(
          () => part.on.value,
          (lit = false) => this.#level({ ...placed, part }, lit),
        );
      case "pwm":
        return follow(
          () => part.duty.value,
          (duty = 0) => this.#plain(on, part.activeLow ? 1 - duty : duty),
        );
      case "servo":
        return follow(
          () => part.pulse.value,
          (pulse = part.park) => this.#servo(on, pulse),
        );
      case "segments":
        return follow(
          () => part.patterns.value,
          (patterns = []) => this.#digits({ ...placed, part }, patterns),
        );
      case "lcd":
        return follow(
          () => part.text.value,
          (text = "") => this.#lcd(on, part, text),
        );
      case "custom-text":
        return follow(
          () => part.text.value,
          (text) => this.#custom({ ...placed, part }, text),
        );
      case "max7219":
      case "tm1637":
        return this.#brightness({ ...placed, part });
      case "stepper":
        return this.#stepper({ ...placed, part });
      default:
        return undefined;
    }
  }

  #plain({ index, pin = 0 }: BoardDevice, duty: number): void {
    const counts = Math.round(255 * Math.min(Math.max(duty || 0, 0), 1));
    this.#outbox.set(PLAIN_OUTPUT + index, encode("output", this.#features.isVersion3 ? index : pin, counts));
  }

  #level({ on, part, numbers: [number = 0], segment = 0 }: Placed<Level>, lit: boolean): void {
    const high = Number(lit !== part.activeLow);
    if (on.kind === "output") this.#plain(on, high);
    else if (on.kind === "shift register")
      this.#outbox.set(`bit ${on.index} ${number}`, encode("shiftRegister", on.index, number, high));
    else {
      const message = encode("segment", on.index, number >> 3, 8 * (number % 8) + segment, Number(lit));
      this.#outbox.set(`segment ${on.index} ${number} ${segment}`, message, isTm1637(on) ? BUSY_MS.tm1637Digit : 0);
    }
  }

  #servo({ index }: BoardDevice, pulse: number): void {
    const [shortest, longest] = SERVO_PULSES;
    const degrees = Math.round((180 * (pulse - shortest)) / (longest - shortest));
    this.#outbox.set(`servo ${index}`, encode("servo", index, Math.min(Math.max(degrees || 0, 0), 180)));
  }

  #digits({ on, numbers }: Placed<Segments>, patterns: readonly number[]): void {
    for (const [offset, number] of numbers.entries()) {
      const key = `digits ${on.index} ${number >> 3}`;
      const chip = this.#chips.get(key) ?? { wanted: [], shown: [] };
      this.#chips.set(key, chip);
      const { wanted, shown } = chip;
      wanted[number % 8] = patterns[offset] ?? 0;
      function changes(): string | undefined {
        // The first character goes to the highest bit of the mask.
        const bits = [7, 6, 5, 4, 3, 2, 1, 0].filter((bit) => wanted[bit] !== shown[bit]);
        if (bits.length === 0) return undefined;
        const maskOf = (some: readonly number[]): number => some.reduce((mask, bit) => mask | (1 << bit), 0);
        const points = bits.filter((bit) => (wanted[bit] ?? 0) & POINT);
        for (const bit of bits) shown[bit] = wanted[bit];
        const text = bits.map((bit) => characterFor(wanted[bit] ?? 0)).join("");
        return encode("digits", on.index, number >> 3, text, maskOf(points), maskOf(bits));
      }
      this.#outbox.queue(key, changes, isTm1637(on) ? BUSY_MS.tm1637Digit * on.size : 0);
    }
  }

  /** The board's own brightness stands until the rig asks for another. */
  #brightness({ on, part, given }: Placed<DigitChip>): Stop {
    let asked = given.includes("brightness") || given.includes("dims");
    return effect(() => {
      const intensity = part.intensity?.value ?? part.brightness;
      asked ||= intensity !== part.brightness;
      const level = (part.type === "tm1637" ? 2 * intensity + 1 : intensity) + Number(this.#features.brightnessFromOne);
      for (let chip = 0; asked && chip < on.size / 8; chip++) {
        const message = encode("brightness", on.index, chip, level);
        this.#outbox.set(`brightness ${on.index} ${chip}`, message, isTm1637(on) ? BUSY_MS.tm1637Digit : 0);
      }
    });
  }

  /** The firmware reads as many characters as its display has, whatever it is sent. */
  #lcd({ index, size, columns = 1 }: BoardDevice, part: Lcd, text: string): void {
    const row = (number: number): string => text.slice(number * part.columns, (number + 1) * part.columns);
    const cells = Array.from({ length: size / columns }, (_, number) => row(number).slice(0, columns).padEnd(columns));
    const message = encodeText("lcd", [index], cells.join(""), this.#features.escapes);
    this.#outbox.set(`lcd ${index}`, message, BUSY_MS.lcdCharacter * size);
  }

  /** A custom device can only be blanked as a whole. While it has other texts, an unknown one is sent as a space. */
  #custom({ on, numbers: [type = 0] }: Placed<CustomText>, text: string | undefined): void {
    const known = this.#texts.get(on) ?? new Map<number, boolean>();
    this.#texts.set(on, known);
    if (text === undefined && !known.has(type)) return;
    known.set(type, text !== undefined);
    const key = (type: number): string => `custom ${on.index} ${type}`;
    const message = (type: number): string => encodeText("custom", [on.index, type], text ?? "", true);
    if ([...known.values()].includes(true)) {
      this.#outbox.set(key(type), message(type), BUSY_MS.custom);
      return;
    }
    for (const each of known.keys()) this.#outbox.forget(key(each));
    known.clear();
    this.#outbox.queue(key(CUSTOM_STOP), () => message(CUSTOM_STOP), BUSY_MS.custom);
  }

  #stepper(placed: Placed<Stepper>): Stop {
    const motor = this.#motors.get(placed.on) ?? new Motor(placed.on, this.#outbox, this.#log, this.#virtual);
    this.#motors.set(placed.on, motor);
    return motor.drive(placed);
  }
}
