/**
 * Chips that give a board more pins. Each is a device, and its name begins its pins' names: a chain
 * called `inputs` has `"inputs.0"`, `"inputs.1"` and so on.
 * @module
 */
import { type DeviceContext, defineDevice, type PinUse, v, wholeBetween } from "cockpit";
import type { Shown } from "cockpit/lib/devices";
import { type ChipPart, namedPin, type Pin, pin, pinList } from "cockpit/lib/parts";
import { dimmableChip, dimming, range } from "./brightness.ts";

export type { Dimmable } from "./brightness.ts";

type Described<P> = P extends ChipPart ? Omit<P, "name"> : never;

function chip(context: DeviceContext, part: Described<ChipPart>, text: string): Shown<object> {
  context.attach({ ...part, name: context.id });
  return { handle: {}, value: () => undefined, text: () => text, face: () => ({ type: "none" }) };
}

/** The pins that are given, each under its option's name. */
const uses = (pins: Record<string, Pin | undefined>): PinUse[] =>
  Object.entries(pins).flatMap(([option, pin]) => (pin === undefined ? [] : { option, pin, role: option }));

const chainOf = (most: number): v.OptionalSchema<v.GenericSchema<number>, number> =>
  v.optional(wholeBetween(1, most), 1);

/** A chain of 74HC165s, for contacts and encoders. */
export const hc165 = defineDevice({
  name: "74hc165",
  description: "a chain of shift registers, with 8 inputs each",
  options: { data: pin, clock: pin, load: pin, chips: chainOf(32) },
  create: ({ data, clock, load, chips }, context) =>
    chip(context, { type: "74hc165", pins: uses({ data, clock, load }), chips }, `${8 * chips} inputs`),
});

/** A chain of 74HC595s, for lamps. */
export const hc595 = defineDevice({
  name: "74hc595",
  description: "a chain of shift registers, with 8 outputs each",
  options: { data: pin, clock: pin, latch: pin, enable: v.optional(pin), chips: chainOf(32) },
  create: ({ data, clock, latch, enable, chips }, context) =>
    chip(context, { type: "74hc595", pins: uses({ data, clock, latch, enable }), chips }, `${8 * chips} outputs`),
});

/** A CD74HC4067, for contacts and pots. */
export const cd4067 = defineDevice({
  name: "cd74hc4067",
  description: "a multiplexer for 16 contacts or pots",
  options: { signal: pin, select: pinList(4, "S0, S1, S2 and S3") },
  create({ signal, select }, context) {
    const pins = [...uses({ signal }), ...select.map((pin, bit) => ({ option: "select", pin, role: `S${bit}` }))];
    return chip(context, { type: "cd74hc4067", pins }, "16 channels");
  },
});

const address = v.pipe(
  v.number(),
  v.integer(),
  v.check(
    (number) => number >= 0x20 && number <= 0x27,
    (issue) => `${issue.received} is not an MCP23017's address. Write 0x20 to 0x27, with the 0x`,
  ),
);

/** An MCP23017, for contacts, encoders and lamps. */
export const mcp23017 = defineDevice({
  name: "mcp23017",
  description: "an I2C chip with 16 pins, for contacts and lamps",
  options: { address: v.optional(address, 0x20), interrupt: v.optional(pin) },
  create: ({ address, interrupt }, context) =>
    chip(context, { type: "mcp23017", pins: uses({ interrupt }), address }, `at 0x${address.toString(16)}`),
});

/** A chain of MAX7219s, for digits and lamps. */
export const max7219 = defineDevice({
  name: "max7219",
  description: "a chain of drivers, with 8 seven-segment digits each",
  options: {
    data: v.optional(pin),
    clock: v.optional(pin),
    load: v.optional(pin),
    /** In place of those three: its name on a MobiFlight board. */
    pin: v.optional(pin),
    chips: chainOf(8),
    brightness: v.optional(wholeBetween(0, 15), 8),
    range,
    /** For a module whose digit 0 is on the left. */
    reverse: v.optional(v.boolean(), false),
  },
  ...dimming,
  create({ data, clock, load, pin, chips, brightness, range, reverse }, context) {
    const pins = namedPin(pin, { data, clock, load }) ?? uses({ data, clock, load });
    return dimmableChip(context, { type: "max7219", pins, chips, brightness, reverse }, range, `${8 * chips} digits`);
  },
});

/** A TM1637 module, for digits. */
export const tm1637 = defineDevice({
  name: "tm1637",
  description: "a module of 4 or 6 seven-segment digits",
  options: {
    clock: v.optional(pin),
    data: v.optional(pin),
    /** In place of those two: its name on a MobiFlight board. */
    pin: v.optional(pin),
    digits: v.optional(v.picklist([4, 6], "a TM1637 module has 4 or 6 digits"), 4),
    brightness: v.optional(wholeBetween(0, 7), 3),
    range,
  },
  ...dimming,
  create: ({ clock, data, pin, digits, brightness, range }, context) =>
    dimmableChip(
      context,
      { type: "tm1637", pins: namedPin(pin, { clock, data }) ?? uses({ clock, data }), digits, brightness },
      range,
      `${digits} digits`,
    ),
});

const LINES = "it takes 1 to 9 pins in square brackets, such as [2, 3, 4]";
const lines = v.pipe(v.array(pin, LINES), v.minLength(1, LINES), v.maxLength(9, LINES));

/** A key matrix, for buttons, and with diodes for switches. */
export const matrix = defineDevice({
  name: "matrix",
  nicknames: ["keypad"],
  description: "keys in rows and columns, up to 9 of each",
  options: {
    /** Each is pulled low in turn. */
    rows: lines,
    columns: lines,
    /** True if every key has a diode, with its band towards the row. */
    diodes: v.optional(v.boolean(), false),
  },
  create({ rows, columns, diodes }, context) {
    const pins = [
      ...rows.map((pin, index) => ({ option: "rows", pin, role: `row ${index + 1}` })),
      ...columns.map((pin, index) => ({ option: "columns", pin, role: `column ${index + 1}` })),
    ];
    const shape = { rows: rows.length, columns: columns.length, diodes };
    return chip(context, { type: "matrix", pins, ...shape }, `${shape.rows} by ${shape.columns} keys`);
  },
});
