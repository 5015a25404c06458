import type { I2cChip } from "cockpit/lib/parts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, PartModel } from "./terminal.ts";

/** Stands in for a plugin's own I2C chip. As in most, a write's first byte picks a register, and each further byte goes to the next. */
export function registers({ address }: Spec<I2cChip>, { chip }: EmulatedBoard): PartModel {
  const memory = new Uint8Array(256);
  let pointer = 0;
  let expectsPointer = false;
  chip.i2c.set(address, {
    begin() {
      expectsPointer = true;
    },
    write(byte) {
      if (expectsPointer) pointer = byte;
      else memory[pointer++ % memory.length] = byte;
      expectsPointer = false;
    },
    read: () => memory[pointer++ % memory.length] ?? 0,
  });
  return { read: () => [...memory] };
}
