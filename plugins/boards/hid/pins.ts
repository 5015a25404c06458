// A device's fields as named pins.
import type { Channel, ChannelPin } from "cockpit/lib/channels";
import type { Field } from "./descriptor.ts";

const [DESKTOP, SIMULATION, BUTTONS] = [0x10000, 0x20000, 0x90000];
const HAT = DESKTOP + 0x39;
const AXES = new Map([
  ...["X", "Y", "Z", "RX", "RY", "RZ", "SLIDER", "DIAL", "WHEEL"].map(
    (name, index) => [DESKTOP + 0x30 + index, name] as const,
  ),
  ...Object.entries({
    AILERON: 0xb0,
    ELEVATOR: 0xb8,
    TRIM: 0xb9,
    RUDDER: 0xba,
    THROTTLE: 0xbb,
    ACCELERATOR: 0xc4,
    BRAKE: 0xc5,
    COLLECTIVE: 0xb5,
    TOEBRAKE: 0xbf,
    CLUTCH: 0xc6,
    STEERING: 0xc8,
  }).map(([name, usage]) => [SIMULATION + usage, name] as const),
]);
const LONGEST_REPORT = 4100;
const REPORT_IDS = Array.from({ length: 256 }, (_, id) => id);
/** Clockwise. */
const DIRECTIONS = ["UP", "RIGHT", "DOWN", "LEFT"];

export const USUAL_NAMES = [...AXES.values(), "BUTTON1", ...DIRECTIONS.map((direction) => `HAT${direction}`)];
const USUAL = new RegExp(`^((${[...AXES.values()].join("|")})\\d*|BUTTON[1-9]\\d*|HAT\\d*(${DIRECTIONS.join("|")}))$`);
export const isUsualName = (name: string): boolean => USUAL.test(name);

/** Reads one pin from a report, whose id has been taken off. Undefined if it is not in that report. */
export type PinReader = (report: number, data: Uint8Array) => Channel | undefined;
type Place = Omit<Field, "usages" | "array">;

function numberIn({ report, bit, size, min }: Place, id: number, data: Uint8Array): number | undefined {
  if (id !== report || bit + size > 8 * data.length) return undefined;
  let value = 0;
  for (let at = bit + size - 1; at >= bit; at--) value = 2 * value + (((data[at >> 3] ?? 0) >> (at & 7)) & 1);
  return min < 0 && value >= 2 ** (size - 1) ? value - 2 ** size : value;
}

const contact = (on: boolean): Channel => ({ value: Number(on), min: 0, max: 1 });

/** A name that begins with HAT gives four contacts. Outside its range a hat is centred, and a diagonal closes two. */
export function pinsOf(name: string, field: Place): [string, PinReader][] {
  const { min, max } = field;
  const reading =
    (make: (value: number) => Channel): PinReader =>
    (id, data) => {
      const value = numberIn(field, id, data);
      return value === undefined ? undefined : make(value);
    };
  if (!/^HAT\d*$/.test(name)) return [[name, reading((value) => ({ value, min, max }))]];
  return DIRECTIONS.map((direction, quarter) => [
    name + direction,
    reading((value) => {
      const away = Math.abs((((value - min) / (max - min + 1) - quarter / 4 + 1.5) % 1) - 0.5);
      return contact(value >= min && value <= max && away < 3 / 16);
    }),
  ]);
}

/** The second of a kind is SLIDER2. A button that is declared twice is taken where it first stands. */
export function namePins(fields: readonly Field[]): Map<string, PinReader> {
  const pins = new Map<string, PinReader>();
  const counts = new Map<string, number>();
  const isButton = (usage: number): boolean => usage > BUTTONS && usage < BUTTONS + 0x10000;
  const { arrays = [], variables = [] } = Object.groupBy(fields, ({ array }) => (array ? "arrays" : "variables"));
  for (const field of variables) {
    const [usage = 0] = field.usages;
    const name = isButton(usage) ? `BUTTON${usage - BUTTONS}` : usage === HAT ? "HAT" : AXES.get(usage);
    if (name === undefined || (isButton(usage) && pins.has(name))) continue;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    for (const [pin, reader] of pinsOf(count > 1 ? name + count : name, field)) pins.set(pin, reader);
  }
  for (const [usages, slots] of Map.groupBy(arrays, (field) => field.usages)) {
    for (const [index, usage] of usages.entries()) {
      if (!isButton(usage) || pins.has(`BUTTON${usage - BUTTONS}`)) continue;
      pins.set(`BUTTON${usage - BUTTONS}`, (id, data) => {
        const values = slots.map((slot) => (numberIn(slot, id, data) ?? Number.NaN) - slot.min);
        return values.some(Number.isNaN) ? undefined : contact(values.includes(index));
      });
    }
  }
  return pins;
}

/** The pins as a rig writes them. */
export function channelPins(pins: ReadonlyMap<string, PinReader>): ChannelPin[] {
  const blank = new Uint8Array(LONGEST_REPORT);
  return [...pins].map(([name, read]) => {
    const { min = 0, max = 1 } =
      REPORT_IDS.values()
        .map((id) => read(id, blank))
        .find(Boolean) ?? {};
    const pin = /^BUTTON\d+$/.test(name)
      ? Number(name.slice("BUTTON".length))
      : name.toLowerCase().replace(/^hat\d*/, "$&-");
    return { pin, isAxis: max - min > 1 };
  });
}
