import { type Limit, PART_TYPES, type Pin } from "cockpit/lib/parts";

/** The limit that all banked chips share. */
export const BANKS: Limit = { name: "bytes of pins on chips", small: 20, large: 48 };

const LIMITS = [BANKS, ...Object.values(PART_TYPES).flatMap(({ limit }) => limit ?? [])];
const limitsOn = (room: (limit: Limit) => number): BoardModel["limits"] =>
  Object.fromEntries(LIMITS.map((limit) => [limit.name, room(limit)]));

/** What one kind of Arduino has. */
export interface BoardModel {
  readonly title: string;
  /** The number of A0. */
  readonly firstAnalog: number;
  readonly digital: readonly number[];
  readonly analog: readonly number[];
  /** Analog pins that are second names of digital ones. */
  readonly aliases?: Readonly<Record<number, number>>;
  /** The PWM pins of each timer. Timer 0 is also the firmware's time base, so its speed is fixed. */
  readonly timers: Readonly<Record<number, readonly number[]>>;
  readonly servoTimer: number;
  /** Sets of three pins that can each drive a three-phase gauge at the same time. */
  readonly gaugePins: readonly (readonly number[])[];
  readonly i2c: readonly [sda: number, scl: number];
  /** The pin that the bootloader blinks. On some boards the LED hangs on it with no buffer. */
  readonly led?: { readonly pin: number; readonly loadsPin?: boolean };
  /** By the name of each limit. Another firmware gives its own, and one that is left out does not apply. */
  readonly limits: Readonly<Record<string, number>>;
  /** True if it is so short of memory that some parts take that of its banks. */
  readonly lendsBanks?: boolean;
}

const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const UNO: BoardModel = {
  title: "an Uno",
  firstAnalog: 14,
  digital: span(2, 19),
  analog: span(14, 19),
  timers: { 0: [5, 6], 1: [9, 10], 2: [3, 11] },
  servoTimer: 1,
  gaugePins: [[11, 10, 9]],
  i2c: [18, 19],
  led: { pin: 13 },
  limits: limitsOn(({ small }) => small),
  lendsBanks: true,
};

const LEONARDO: BoardModel = {
  title: "a Leonardo",
  firstAnalog: 18,
  // Pin 17 is the receive LED.
  digital: [...span(0, 16), ...span(18, 23)],
  analog: span(18, 29),
  aliases: { 24: 4, 25: 6, 26: 8, 27: 9, 28: 10, 29: 12 },
  timers: { 0: [3], 1: [9, 10, 11], 3: [5] },
  servoTimer: 3,
  gaugePins: [[11, 10, 9]],
  i2c: [2, 3],
  led: { pin: 13 },
  limits: limitsOn(({ small, notOnLeonardo }) => (notOnLeonardo ? 0 : small)),
};

/** The Arduinos, by the kind that a rig gives. */
export const MODELS = {
  uno: UNO,
  nano: { ...UNO, title: "a Nano", analog: span(14, 21), led: { pin: 13, loadsPin: true } },
  mega: {
    title: "a Mega",
    firstAnalog: 54,
    digital: span(2, 69),
    analog: span(54, 69),
    timers: { 0: [4, 13], 1: [11, 12], 2: [9, 10], 3: [2, 3, 5], 4: [6, 7, 8], 5: [44, 45, 46] },
    servoTimer: 5,
    gaugePins: [
      [11, 10, 9],
      [2, 3, 5],
      [6, 7, 8],
      [44, 45, 46],
    ],
    i2c: [20, 21],
    led: { pin: 13 },
    limits: limitsOn(({ large }) => large),
  },
  leonardo: LEONARDO,
  "pro-micro": {
    ...LEONARDO,
    title: "a Pro Micro",
    digital: [...span(0, 10), 14, 15, 16, ...span(18, 21)],
    analog: [...span(18, 21), ...span(24, 28)],
    timers: { 0: [3], 1: [9, 10], 3: [5] },
    gaugePins: [[5, 10, 9]],
  },
} as const satisfies Record<string, BoardModel>;

export type ModelName = keyof typeof MODELS;

/** The number of a pin, on a board whose A0 has the given number. It may not exist there. */
export function pinNumber(pin: Pin, firstAnalog: number): number | undefined {
  if (typeof pin === "number") return pin;
  return /^A\d+$/.test(pin) ? firstAnalog + Number(pin.slice(1)) : undefined;
}

/** A pin as it is printed on a board whose A0 has the given number. */
export function pinLabel(number: number, firstAnalog: number): string {
  return number >= firstAnalog ? `A${number - firstAnalog}` : String(number);
}

/** Lists pins briefly: "2-8, 12, 13, A0-A5". */
export function listPins(numbers: readonly number[], firstAnalog = Infinity): string {
  const runs: number[][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1 && number !== firstAnalog) run.push(number);
    else runs.push([number]);
  }
  const labels = runs.map((run) => run.map((number) => pinLabel(number, firstAnalog)));
  return labels.map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(", "))).join(", ") || "none";
}
