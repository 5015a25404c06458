// The functions that an expression may call. Nothing else can be reached from one.
import type { Scalar } from "../../api/sim.ts";
import { type Evaluate, finite, toNumber, toText, toTruth } from "./scalars.ts";

export type ValueType = "number" | "text" | "any";

/** A clock for `blink`: true for so many milliseconds, and then false for so many. */
export type Blinker = (on: number, off: number) => boolean;

export interface FunctionSpec {
  /** A call of it, for errors. */
  readonly example: string;
  /** The type of each operand. A number is taken for a text, but not a text for a number. */
  readonly takes: readonly ValueType[];
  /** How many of the last may be left out. */
  readonly optional?: number;
  /** How many of the last may be given again and again. */
  readonly repeats?: number;
  /** "chosen" is that of the operands after the first. */
  readonly gives: ValueType | "chosen";
  build(operands: readonly Evaluate[], blinker: Blinker): Evaluate;
}

/** No display is wider, and so no text can grow without end. */
const LONGEST_TEXT = 256;
const MOST_DECIMALS = 12;

type Shape = Pick<FunctionSpec, "optional" | "repeats">;

/** A function that needs all its operands: if one is unknown, so is the result. */
function strict<Operands extends (Scalar | undefined)[]>(
  [example, takes, gives]: [string, ValueType[], ValueType],
  apply: (...operands: Operands) => Scalar | undefined,
  shape: Shape = {},
): FunctionSpec {
  const build: FunctionSpec["build"] = (operands) => () => {
    const values: Scalar[] = [];
    for (const operand of operands) {
      const type = takes[Math.min(values.length, takes.length - 1)];
      const value = type === "number" ? toNumber(operand()) : operand();
      if (value === undefined) return undefined;
      values.push(type === "text" ? toText(value) : value);
    }
    const result = apply(...(values as Operands));
    if (typeof result === "string") return result.slice(0, LONGEST_TEXT);
    return typeof result === "number" ? finite(result) : result;
  };
  return { example, takes, gives, ...shape, build };
}

/** A function of numbers alone. With up to three of them it makes no list, which would double its cost. */
function numbers(
  example: string,
  count: number,
  apply: (...operands: number[]) => number | boolean,
  shape?: Shape,
): FunctionSpec {
  const spec = strict([example, new Array<ValueType>(count).fill("number"), "number"], apply, shape);
  const build: FunctionSpec["build"] = (operands, blinker) => {
    const [first, second, third] = operands;
    if (first === undefined || operands.length > 3) return spec.build(operands, blinker);
    return () => {
      const a = toNumber(first());
      const b = second ? toNumber(second()) : 0;
      const c = third ? toNumber(third()) : 0;
      if (a === undefined || b === undefined || c === undefined) return undefined;
      const result = third ? apply(a, b, c) : second ? apply(a, b) : apply(a);
      return typeof result === "number" ? finite(result) : result;
    };
  };
  return { ...spec, build };
}

const within = (number: number, most: number): number => Math.min(Math.max(Math.trunc(number), 0), most);

/** Moves the point in decimal, so that 1.005 is rounded as it is written. */
function shifted(number: number, places: number): number {
  const [digits, exponent] = number.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Makes a way of rounding to whole numbers into one that takes decimals. Negative ones round to tens or hundreds. */
const rounding =
  (whole: (number: number) => number) =>
  (number: number, decimals = 0): number => {
    const places = Math.min(Math.max(Math.trunc(decimals), -MOST_DECIMALS), MOST_DECIMALS);
    if (places === 0 || Math.abs(number) > Number.MAX_SAFE_INTEGER) return whole(number);
    return shifted(whole(shifted(number, places)), -places);
  };

const round = rounding((number) => Math.sign(number) * Math.round(Math.abs(number)));
const roundEven = rounding((number) =>
  Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number),
);

function mod(number: number, divisor: number): number {
  const left = number % divisor;
  const result = left !== 0 && left < 0 !== divisor < 0 ? left + divisor : left;
  // Just below zero, the sum is rounded up to the divisor itself.
  return result === divisor ? 0 : result;
}

/** Straight lines between points, given as x, y, x, y and in any order. Beyond the ends it stays level. */
function interpolate(x: number, ...flat: number[]): number {
  let [below, above] = [-1, -1];
  const at = (index: number): number => flat[index] as number;
  for (let point = 0; point < flat.length; point += 2) {
    if (at(point) <= x && (below < 0 || at(point) >= at(below))) below = point;
    if (at(point) > x && (above < 0 || at(point) < at(above))) above = point;
  }
  if (below < 0 || above < 0) return at(Math.max(below, above) + 1);
  return at(below + 1) + ((x - at(below)) * (at(above + 1) - at(below + 1))) / (at(above) - at(below));
}

export const PICTURE = /^(\+?)(0+)(?:\.(0+))?$/;

/** The picture's zeros are the least digits before the point, and the digits after it. A + shows either sign. */
function format(number: number, picture: string): string | undefined {
  const [, plus, whole, fraction = ""] = PICTURE.exec(picture) ?? [];
  if (whole === undefined || fraction.length > MOST_DECIMALS || Math.abs(number) > Number.MAX_SAFE_INTEGER)
    return undefined;
  const rounded = round(Number(toText(number)), fraction.length);
  const digits = Math.abs(rounded).toFixed(fraction.length);
  return (rounded < 0 ? "-" : plus) + digits.padStart(whole.length + (fraction ? fraction.length + 1 : 0), "0");
}

/** JavaScript's shift is quick, and has only 32 bits. */
const isBitSet = (number: number, place: number): boolean =>
  (place >= 0 && place < 32 ? number >> place : Math.floor(number / 2 ** place)) % 2 !== 0;

const bitwise = (example: string, apply: (a: bigint, b: bigint) => bigint): FunctionSpec =>
  numbers(example, 2, (a, b) => Number(apply(BigInt(Math.trunc(a)), BigInt(Math.trunc(b)))));

const padding = (name: string, pad: "padStart" | "padEnd"): FunctionSpec =>
  strict(
    [`${name}({text}, 5, '0')`, ["text", "number", "text"], "text"],
    (text: string, width: number, filler: string = " ") => text[pad](within(width, LONGEST_TEXT), filler),
    { optional: 1 },
  );

/** What goes on each of seven-segment digits. A point joins the character before it. */
const cellsOf = (text: string): string[] => text.match(/[^.]\.?|\./gs) ?? [];

/** Pads or cuts a text to so many seven-segment digits. It keeps the start of one that is too long. */
const fitting = (name: string, pad: "padStart" | "padEnd"): FunctionSpec =>
  strict(
    [`${name}({value}, 5, '0')`, ["text", "number", "text"], "text"],
    (text: string, width: number, filler: string = " ") => {
      const digits = within(width, LONGEST_TEXT);
      const points = text.split(".").length - 1;
      return cellsOf(text[pad](digits + points, filler))
        .slice(0, digits)
        .join("");
    },
    { optional: 1 },
  );

const addPoints = (text: string, ...places: number[]): string =>
  text.includes(".") ? text : [...text].map((cell, index) => (places.includes(index + 1) ? `${cell}.` : cell)).join("");

const TABLE: Readonly<Record<string, FunctionSpec>> = {
  if: {
    example: "if({value} > 0, 1, 0)",
    takes: ["any", "any", "any"],
    gives: "chosen",
    build([condition, then, otherwise]) {
      return () => {
        const truth = toTruth(condition?.());
        return truth === undefined ? undefined : (truth ? then : otherwise)?.();
      };
    },
  },
  choose: {
    example: "choose({value}, 'N', 'E', 'S', 'W')",
    takes: ["number", "any"],
    repeats: 1,
    gives: "chosen",
    build([index, ...choices]) {
      return () => choices[Math.round(toNumber(index?.()) ?? -1)]?.();
    },
  },
  known: {
    example: "known({value})",
    takes: ["any"],
    gives: "number",
    build([operand]) {
      return () => operand?.() !== undefined;
    },
  },
  blink: {
    example: "blink(500, 250)",
    takes: ["number", "number"],
    optional: 1,
    gives: "number",
    build([first, second = first], blinker) {
      return () => {
        const [on, off] = [toNumber(first?.()), toNumber(second?.())];
        return on === undefined || off === undefined ? undefined : blinker(on, off);
      };
    },
  },

  round: numbers("round({value}, 2)", 2, round, { optional: 1 }),
  roundEven: numbers("roundEven({value}, 2)", 2, roundEven, { optional: 1 }),
  floor: numbers("floor({value})", 1, Math.floor),
  ceil: numbers("ceil({value})", 1, Math.ceil),
  trunc: numbers("trunc({value})", 1, Math.trunc),
  abs: numbers("abs({value})", 1, Math.abs),
  sign: numbers("sign({value})", 1, Math.sign),
  sqrt: numbers("sqrt({value})", 1, Math.sqrt),
  pow: numbers("pow({value}, 2)", 2, Math.pow),
  min: numbers("min({value}, 100)", 2, Math.min, { repeats: 1 }),
  max: numbers("max({value}, 0)", 2, Math.max, { repeats: 1 }),
  clamp: numbers("clamp({value}, 0, 100)", 3, (x, a, b) => Math.min(Math.max(x, Math.min(a, b)), Math.max(a, b))),
  mod: numbers("mod({value}, 360)", 2, mod),
  rem: numbers("rem({value}, 10)", 2, (x, divisor) => x % divisor),
  interpolate: numbers("interpolate({value}, 0, 0, 10, 100)", 5, interpolate, { repeats: 2 }),

  bit: numbers("bit({value}, 0)", 2, (x, place) => isBitSet(Math.trunc(x), Math.trunc(place))),
  bitAnd: bitwise("bitAnd({value}, 0x0F)", (a, b) => a & b),
  bitOr: bitwise("bitOr({value}, 4)", (a, b) => a | b),
  bitXor: bitwise("bitXor({value}, 4)", (a, b) => a ^ b),
  bcd: numbers("bcd({value})", 1, (x) => (x < 0 ? Number.NaN : Number.parseInt(String(Math.round(x)), 16))),
  fromBcd: numbers("fromBcd({value})", 1, (x) => (/^\d+$/.test(x.toString(16)) ? Number(x.toString(16)) : Number.NaN)),

  format: strict(["format({value}, '000.00')", ["number", "text"], "text"], format),
  join: strict(["join('FL', {value})", ["text"], "text"], (...texts: string[]) => texts.join(""), { repeats: 1 }),
  padLeft: padding("padLeft", "padStart"),
  padRight: padding("padRight", "padEnd"),
  fitLeft: fitting("fitLeft", "padStart"),
  fitRight: fitting("fitRight", "padEnd"),
  addPoints: strict(["addPoints({text}, 3)", ["text", "number"], "text"], addPoints, { repeats: 1 }),
  substring: strict(
    ["substring({text}, 1, 4)", ["text", "number", "number"], "text"],
    (text: string, start: number, end: number = Infinity) => text.slice(Math.trunc(start), Math.trunc(end)),
    { optional: 1 },
  ),
  trim: strict(["trim({text})", ["text"], "text"], (text: string) => text.trim()),
  length: strict(["length({text})", ["text"], "number"], (text: string) => text.length),
  number: strict(["number({text})", ["any"], "number"], toNumber),
  isNumber: strict(["isNumber({text})", ["any"], "number"], (value: Scalar) => toNumber(value) !== undefined),
};

/** Each function's name, with a call of it. */
export const FUNCTION_EXAMPLES: readonly (readonly [string, string])[] = Object.entries(TABLE).map(
  ([name, { example }]) => [name, example],
);

export const FUNCTION_NAMES: readonly string[] = Object.keys(TABLE);

/** By their names in small letters. */
export const FUNCTIONS: ReadonlyMap<string, FunctionSpec> = new Map(
  Object.entries(TABLE).map(([name, spec]) => [name.toLowerCase(), spec]),
);
