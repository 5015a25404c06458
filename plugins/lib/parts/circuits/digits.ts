import type { Part } from "cockpit";
import type { SegmentDriver, Tm1637 } from "../chips.ts";
import { SEGMENT_LETTERS } from "../segment_pins.ts";
import { chainNote } from "./chips.ts";
import type { Circuit } from "./circuit.ts";
import { capacitor, decoupling, FIVE_VOLTS, GND, led, pin, powered } from "./components.ts";

export const max7219Circuit = ({ chips, reverse }: SegmentDriver): Circuit => ({
  title: "MAX7219",
  module: {
    name: "MAX7219",
    left: [
      [pin("data"), "DIN"],
      [pin("clock"), "CLK"],
      [pin("load"), "CS (LOAD)"],
      [chips > 1 ? "5 V (see warning)" : FIVE_VOLTS, "VCC"],
      [GND, GND],
    ],
    right: [["DOUT", chips > 1 ? "DIN of the next chip" : "not used"]],
  },
  wires: [decoupling(chips), ["VCC", capacitor("10 µF", chips), GND]],
  items: [{ name: "MAX7219 module", count: chips }],
  notes: [
    "The 10 µF capacitor's + goes to VCC.",
    "A bare chip also needs 10 kΩ or more from ISET to 5 V, and common-cathode digits.",
    ...chainNote(chips, "CLK and CS"),
    ...(chips > 1
      ? ["These take more than USB gives. Take their 5 V from a supply of its own, and join only its GND to the board."]
      : []),
  ],
  // The data sheet's figure with every segment lit.
  milliamps: 330 * chips,
  marking(number, segment) {
    const digit = `DIG${reverse ? number & 7 : 7 - (number & 7)}${chips > 1 ? ` of chip ${(number >> 3) + 1}` : ""}`;
    return segment ? `SEG ${segment} and ${digit}` : digit;
  },
});

/** The chip's GRID pin for each digit of a module of six, from the left. */
const SIX_GRIDS = [3, 2, 1, 6, 5, 4];

export const tm1637Circuit = ({ digits }: Tm1637): Circuit => ({
  title: "TM1637",
  module: { name: "TM1637", left: [[pin("clock"), "CLK"], [pin("data"), "DIO"], ...powered()], right: [] },
  items: [{ name: `TM1637 module of ${digits} digits` }],
  notes: ["The module has its own pull-ups and capacitors. Leave them on."],
  // The data sheet's 200 mA for a digit's driver. One digit is lit at a time.
  milliamps: 200,
  marking(number, segment) {
    const grid = `GRID${digits === 6 ? SIX_GRIDS[number] : number + 1}`;
    return segment ? `${grid} and SEG${SEGMENT_LETTERS.indexOf(segment) + 1}` : grid;
  },
});

/** An LED in place of one segment. Undefined on a chip that has no segments. */
export function segmentLampCircuit(chip: Part | undefined, role: string | undefined): Circuit | undefined {
  if (chip?.type !== "max7219" && chip?.type !== "tm1637") return undefined;
  // A MAX7219 drives common-cathode digits, and a TM1637 common-anode ones.
  const [plus, minus] = chip.type === "max7219" ? ["SEG", "DIG"] : ["GRID", "SEG"];
  return {
    title: `LED on a ${chip.type.toUpperCase()}`,
    wires: [[{ role, label: `its ${plus} pin` }, led(), `its ${minus} pin`]],
    notes: [
      "It has no resistor, since the chip sets the current. Join neither leg to GND or 5 V, and put nothing but an LED here.",
    ],
  };
}
