import type { Expander, ShiftIn, ShiftOut } from "../chips.ts";
import type { Circuit, CircuitWire } from "./circuit.ts";
import {
  decoupling,
  FIVE_VOLTS,
  GND,
  I2C_NOTE,
  I2C_PULL_UPS,
  I2C_WIRES,
  pin,
  powered,
  resistor,
} from "./components.ts";

/** "D4 of chip 2", counting from the board. */
const inChain =
  (letter: string, chips: number) =>
  (number: number): string =>
    `${letter}${number & 7}${chips > 1 ? ` of chip ${(number >> 3) + 1}` : ""}`;

export const chainNote = (chips: number, shared: string): string[] =>
  chips > 1 ? [`Chip 1 is nearest the board, and only it has the data pin. All ${chips} share ${shared}.`] : [];

export const shiftInCircuit = ({ chips }: ShiftIn): Circuit => ({
  title: "74HC165",
  module: {
    name: "74HC165",
    left: [
      [pin("data"), "Q7 (QH)"],
      [pin("clock"), "CP (CLK)"],
      [pin("load"), "PL (SH/LD)"],
      [GND, "CE (INH)"],
      ...powered(),
    ],
    right: [
      ["each of D0 to D7", resistor("10 kΩ", 8 * chips), FIVE_VOLTS],
      ["each of D0 to D7", "its contact"],
      ["DS (SER)", chips > 1 ? "Q7 of the next chip" : GND],
    ],
  },
  wires: [decoupling(chips)],
  items: [{ name: "74HC165", count: chips }],
  notes: [
    "Every input needs its own 10 kΩ pull-up, the unused ones too.",
    ...chainNote(chips, "CP and PL, and the last one's DS goes to GND"),
  ],
  // With every contact closed.
  milliamps: 8 * chips * 0.5,
  marking: inChain("D", chips),
});

export function shiftOutCircuit({ chips, pins }: ShiftOut): Circuit {
  const enabled = pins.some(({ role }) => role === "enable");
  return {
    title: "74HC595",
    module: {
      name: "74HC595",
      left: [
        [pin("data"), "DS (SER)"],
        [pin("clock"), "SHCP (SRCLK)"],
        [pin("latch"), "STCP (RCLK)"],
        [enabled ? pin("enable") : GND, "OE"],
        [FIVE_VOLTS, "MR (SRCLR)"],
        ...powered(),
      ],
      right: [
        ["Q0 to Q7", "the lamps"],
        ["Q7S", chips > 1 ? "DS of the next chip" : "not used"],
      ],
    },
    wires: [decoupling(chips), ...(enabled ? [["OE", resistor("10 kΩ"), FIVE_VOLTS] as const] : [])],
    items: [{ name: "74HC595", count: chips }],
    notes: [
      "Keep each chip under 70 mA in all.",
      ...(enabled ? [] : ["Its outputs are random at power-up. For a coil or a relay, give it an enable pin."]),
      ...chainNote(chips, "SHCP, STCP and OE"),
    ],
    marking: inChain("Q", chips),
    rating: { pin: 35, total: 70, pins: 8 },
  };
}

export const multiplexerCircuit = (): Circuit => ({
  title: "CD74HC4067",
  module: {
    name: "CD74HC4067",
    left: [
      [pin("signal"), "SIG"],
      ...["S0", "S1", "S2", "S3"].map((name): CircuitWire => [pin(name), name]),
      [GND, "EN (E)"],
      ...powered(),
    ],
    right: [["C0 to C15", "the contacts or pots"]],
  },
  wires: [decoupling()],
  items: [{ name: "CD74HC4067" }],
  marking: (number) => `C${number}`,
});

export const expanderCircuit = ({ address, pins }: Expander): Circuit => ({
  title: `MCP23017 at 0x${address.toString(16)}`,
  module: {
    name: "MCP23017",
    left: [
      ...I2C_WIRES,
      ...pins.map(({ role }): CircuitWire => [pin(role), "INTA"]),
      [FIVE_VOLTS, "RESET"],
      ...powered("VCC (VDD)", "GND (VSS)"),
    ],
    right: [
      ["GPA0 to GPB7", "the contacts or lamps"],
      ...[0, 1, 2].map((bit): CircuitWire => [`A${bit}`, (address >> bit) & 1 ? FIVE_VOLTS : GND]),
    ],
  },
  wires: [decoupling(), ...I2C_PULL_UPS],
  items: [{ name: "MCP23017" }],
  notes: ["A0 to A2 here are the address pins, and not GPA0 to GPA2.", I2C_NOTE],
  milliamps: 3,
  marking: (number) => `GP${"AB"[number >> 3]}${number & 7}`,
  rating: { pin: 25, total: 125, pins: 16 },
});
