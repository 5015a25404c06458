import type { CircuitItem, CircuitPin, CircuitWire, Component } from "./circuit.ts";

export const GND = "GND";
export const FIVE_VOLTS = "5 V";

export const pin = (role?: string, milliamps = 0): CircuitPin => ({
  role,
  label: role === undefined ? "pin" : role.includes("pin") ? role : `${role} pin`,
  milliamps,
});

export const resistor = (label: string, count = 1): Component => ({
  symbol: "resistor",
  label,
  item: { name: `${label} resistor`, count },
});

export const capacitor = (label: string, count = 1): Component => ({
  symbol: "capacitor",
  label,
  item: { name: `${label} capacitor`, count },
});

/** A contact, and the thing to buy if it is not part of something else. */
export const contact = (label: string, name?: string, count = 1): Component => ({
  symbol: "switch",
  label,
  item: name === undefined ? undefined : { name, count },
});

export const led = (reversed = false): Component => ({ symbol: "led", label: "LED", reversed, item: { name: "LED" } });

export const coil = (label: string): Component => ({ symbol: "coil", label });

export const supply = (name: string): CircuitItem => ({ name, shared: true });

/** The wires from the board's 5 V and ground to a module's terminals. */
export const powered = (plus = "VCC", minus = GND): CircuitWire[] => [
  [FIVE_VOLTS, plus],
  [GND, minus],
];

/** One capacitor across the supply of each chip. */
export const decoupling = (chips = 1, plus = "VCC"): CircuitWire => [plus, capacitor("100 nF", chips), GND];

export const I2C_WIRES: readonly CircuitWire[] = [
  [pin("I2C data"), "SDA"],
  [pin("I2C clock"), "SCL"],
];

export const I2C_PULL_UPS: readonly CircuitWire[] = ["SDA", "SCL"].map((line) => [
  line,
  { symbol: "resistor", label: "4.7 kΩ", item: { name: `4.7 kΩ resistor, for ${line}`, shared: true } },
  FIVE_VOLTS,
]);

export const I2C_NOTE = "The whole I2C bus needs one pair of 4.7 kΩ resistors. Leave them out if a module has its own.";

export const SUPPLY_NOTE = "Join the supply's minus to the board's GND. Never join its plus to the board.";
