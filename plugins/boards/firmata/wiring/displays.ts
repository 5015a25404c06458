import type { Lcd, Segments } from "cockpit/lib/parts";
import { encode, FAULT, OWN } from "../codec.ts";
import { writeDigit } from "./chips.ts";
import { onFault } from "./faults.ts";
import type { Planner, Wire } from "./planner.ts";

/** Small enough for the window of the flow control. */
const CELLS_IN_A_MESSAGE = 10;

export function segments({ pins, width, patterns }: Segments, planner: Planner): Wire {
  const place = planner.place(pins[0], "digit", width);
  return (rigging) => {
    if (place.chip === undefined) return;
    for (let digit = 0; digit < width; digit++) {
      rigging.watch(
        () => patterns.value?.[digit] ?? 0,
        (pattern) => {
          rigging.chip(place.chip).bytes[place.number + digit] = pattern;
          writeDigit(rigging, place.chip, place.number + digit);
        },
      );
    }
  };
}

export function lcd({ address, columns, rows, text }: Lcd, planner: Planner): Wire {
  planner.count("LCDs");
  planner.own.takeI2c(address);
  return (rigging) => {
    const index = rigging.setUp(OWN.lcdSetup, (index) => encode.own(OWN.lcdSetup, index, address, columns, rows));
    onFault(
      rigging,
      FAULT.lcdSilent,
      index,
      `does not answer at I2C address 0x${address.toString(16)}. Check its power, SDA and SCL; most backpacks are at 0x27 or 0x3f`,
    );
    for (let cell = 0; cell < columns * rows; cell += CELLS_IN_A_MESSAGE) {
      rigging.follow(
        () =>
          (text.value ?? "").padEnd(columns * rows).slice(cell, Math.min(cell + CELLS_IN_A_MESSAGE, columns * rows)),
        (piece = "") => rigging.write(encode.lcd(index, cell, [...Buffer.from(piece, "latin1")])),
      );
    }
  };
}
