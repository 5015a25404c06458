// The devices that a board has stored, and what its firmware can do.
import type { Info } from "./codec.ts";

export type DeviceKind =
  | "button"
  | "encoder"
  | "analog input"
  | "input shifter"
  | "multiplexer"
  | "output"
  | "shift register"
  | "display module"
  | "LCD"
  | "servo"
  | "stepper"
  | "custom device";

/** One of a board's own devices. */
export interface BoardDevice {
  readonly kind: DeviceKind;
  readonly name: string;
  /** Its place among those of its kind, by which commands name it. */
  readonly index: number;
  /** Its channels, bits or digits; an LCD's characters. */
  readonly size: number;
  /** An output's pin. */
  readonly pin?: number;
  /** The digits on each chip of a display module: 8 on a MAX7219, and 4 or 6 on a TM1637. */
  readonly digitsPerChip?: number;
  readonly columns?: number;
  readonly hasZeroSwitch?: boolean;
}

type Details = Partial<Omit<BoardDevice, "kind" | "name" | "index">>;
type Layout = readonly [kind: DeviceKind, parameters: number, details?: (numbers: readonly number[]) => Details];

const TM1637_DIGITS: Readonly<Record<number, number>> = { 253: 4, 254: 6 };
const MOST_CHIPS = 8;

function displayModule(model = 0, chips = 0): Details {
  const digits = TM1637_DIGITS[model];
  return digits ? { size: digits, digitsPerChip: digits } : { size: 8 * Math.min(chips, MOST_CHIPS), digitsPerChip: 8 };
}

const bits = (bytes = 0): Details => ({ size: 8 * Math.min(bytes, 32) });
const zeroSwitch = (numbers: readonly number[]): Details => ({ hasZeroSwitch: (numbers[4] ?? 0) > 0 });

/** By the number that begins an entry. Several kinds have an older form too. */
const LAYOUTS: Readonly<Record<number, Layout>> = {
  1: ["button", 1],
  2: ["encoder", 2],
  3: ["output", 1, ([pin = 0]) => ({ pin })],
  4: ["display module", 5, (numbers) => displayModule(0, numbers[4])],
  5: ["stepper", 4],
  6: ["servo", 1],
  7: ["LCD", 3, ([, columns = 0, lines = 0]) => ({ columns, size: columns * lines })],
  8: ["encoder", 3],
  9: ["stepper", 5, zeroSwitch],
  10: ["shift register", 4, (numbers) => bits(numbers[3])],
  11: ["analog input", 2],
  12: ["input shifter", 4, (numbers) => bits(numbers[3])],
  14: ["multiplexer", 6, (numbers) => bits(numbers[5] === 1 ? 1 : 2)],
  15: ["stepper", 9, zeroSwitch],
  16: ["display module", 6, (numbers) => displayModule(numbers[0], numbers[5])],
  17: ["custom device", 3],
  18: ["analog input", 2],
};

/** Reads entries such as `1.2.Gear:`. One of a type that is not known here is passed over, as the firmware does. */
export function parseConfig(text: string): BoardDevice[] {
  const counts = new Map<DeviceKind, number>();
  const devices: BoardDevice[] = [];
  // What follows the last colon was cut short.
  for (const entry of text.split(":").slice(0, -1)) {
    const [type = "", ...fields] = entry.split(".");
    // The firmware stops reading at an entry with no type.
    if (!(Number.parseInt(type, 10) > 0)) break;
    const [kind, count, details] = LAYOUTS[Number.parseInt(type, 10)] ?? [];
    if (kind === undefined || count === undefined) continue;
    const numbers = fields
      .splice(0, Math.min(count, fields.length - 1))
      .map((field) => (/^\d{1,3}$/.test(field) ? Number(field) : 0));
    const index = counts.get(kind) ?? 0;
    counts.set(kind, index + 1);
    devices.push({ kind, name: fields.join("."), index, size: 1, ...details?.(numbers) });
  }
  return devices;
}

/** How one version of the firmware differs from another. */
export interface Features {
  /** From 3.0.0: outputs go by index and not by pin, and single segments can be lit. */
  readonly isVersion3: boolean;
  /** From 2.1.3: an LCD's text can have escapes. */
  readonly escapes: boolean;
  /** From 2.1.2: brightness is 1 to 16, and not 0 to 15. */
  readonly brightnessFromOne: boolean;
}

/** `endsResend` is true if the board has said that a resend was over, which it does from 3.0.0. */
export function featuresOf({ type, version, core }: Info, endsResend: boolean): Features {
  // A vendor's own version says nothing of what it is built on, and nor does that of a test build.
  const stated = core ?? (type.startsWith("MobiFlight") ? version : "0.0");
  const known = stated.startsWith("0.0") ? "2.5.0" : stated;
  const since = (first: string): boolean => known.localeCompare(first, "en", { numeric: true }) >= 0;
  return {
    isVersion3: endsResend || (core !== undefined && since("3")),
    escapes: since("2.1.3"),
    brightnessFromOne: since("2.1.2"),
  };
}
