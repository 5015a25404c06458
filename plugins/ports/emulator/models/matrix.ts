import type { Matrix } from "cockpit/lib/parts";
import { CLOCK_HZ } from "../chip/chip.ts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, Terminals } from "./terminal.ts";

export interface MatrixFlaws {
  /** How long a line takes to rise once it is let go. The usual is that of 1 nF on the board's pull-up. */
  readonly riseMicroseconds?: number;
  /** The keys that have no diode, though the others do. */
  readonly withoutDiode?: readonly number[];
}

/**
 * Keys between rows and columns. A line that the board drives low pulls down every line that current can come from
 * through closed keys, however long the way. A diode lets it pass only from the column to the row.
 */
export function matrix(
  { pins, rows, columns, diodes }: Spec<Matrix>,
  { chip, number }: EmulatedBoard,
  { riseMicroseconds = 50, withoutDiode = [] }: MatrixFlaws = {},
): Terminals {
  const closed = new Set<number>();
  /** The rows, and then the columns. */
  const lines = pins.map(({ pin }) => ({ pin: number(pin), hold: chip.holder(number(pin)), low: false, highAt: 0 }));

  function pulledLow(): Set<number> {
    const low = new Set<number>();
    for (const [index, { pin }] of lines.entries()) if (chip.drive(pin) === false) low.add(index);
    // The loop also visits the lines that it adds.
    for (const line of low) {
      for (const key of closed) {
        const [row, column] = [Math.floor(key / columns), rows + (key % columns)];
        if (line === row) low.add(column);
        if (line === column && (!diodes || withoutDiode.includes(key))) low.add(row);
      }
    }
    return low;
  }

  function update(): void {
    const low = pulledLow();
    const riseCycles = Math.round((riseMicroseconds * CLOCK_HZ) / 1e6);
    for (const [index, line] of lines.entries()) {
      if (line.low === low.has(index)) continue;
      line.low = !line.low;
      line.highAt = line.low ? Infinity : chip.cycles + riseCycles;
      if (line.low) line.hold(false);
      else chip.after(riseCycles, () => chip.cycles >= line.highAt && line.hold(undefined));
    }
  }

  for (const { pin } of lines) chip.watch(pin, update);
  return (key) => ({
    ground(isClosed) {
      if (isClosed) closed.add(key);
      else closed.delete(key);
      update();
    },
  });
}
