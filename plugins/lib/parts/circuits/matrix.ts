import type { Matrix } from "../chips.ts";
import type { Circuit, CircuitWire, Component } from "./circuit.ts";
import { pin } from "./components.ts";

export const matrixCircuit = ({ pins, rows, columns, diodes }: Matrix): Circuit => ({
  title: "Key matrix",
  module: { name: "matrix", left: pins.map(({ role }): CircuitWire => [pin(role), role ?? ""]), right: [] },
  items: diodes ? [{ name: "1N4148 diode", count: rows * columns }] : [],
  notes: [
    "Each key joins a row to a column. Nothing in a matrix goes to GND or to 5 V.",
    diodes
      ? "Every key has a 1N4148 diode, with its band towards the row."
      : "It has no diodes, so it suits only keys that spring back.",
  ],
  marking: (number) => `row ${Math.floor(number / columns) + 1}, column ${(number % columns) + 1}`,
});

/** The diode is on the column's side, so that the contacts of one switch can share a row. */
export function keyCircuit({ diodes }: Matrix, role: string | undefined, key: Component): Circuit {
  const diode: Component[] = diodes ? [{ symbol: "diode", label: "1N4148" }] : [];
  return {
    title: "Key of a matrix",
    wires: [[{ role, label: "its column" }, ...diode, key, "its row"]],
    notes: diodes ? ["A switch with one common terminal must have all its pins in one row."] : [],
  };
}
