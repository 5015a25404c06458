// The chips that give a board more pins.
import type { Expander, Matrix, Multiplexer, ShiftIn, ShiftOut } from "cockpit/lib/parts";
import type { PlacedChip } from "cockpit/lib/pins";
import { SYSEX, septets, sysex } from "../codec.ts";
import { bits, setUpChip } from "./banks.ts";
import type { PartIo } from "./board_io.ts";

const [SHIFT_IN, SHIFT_OUT, MULTIPLEXER, EXPANDER, MATRIX] = [0x30, 0x31, 0x32, 0x33, 0x36];
const FAULT_EXPANDER_SILENT = 0;

export function shiftRegisters({ type, chips }: ShiftIn | ShiftOut, io: PartIo): void {
  const [kind, pins] = type === "74hc165" ? [SHIFT_IN, io.pins(3)] : [SHIFT_OUT, io.pins(4)];
  setUpChip(io, kind, (index, firstBank) => sysex(kind, index, ...pins, firstBank, chips));
}

export function matrix({ rows, columns, diodes }: Matrix, io: PartIo): void {
  setUpChip(io, MATRIX, (index, firstBank) =>
    sysex(MATRIX, index, rows, columns, Number(diodes), firstBank, ...io.pins(rows + columns)),
  );
}

/** Free channels have it too, so that they can be listened to, and take a contact, with no reset. */
export const multiplexerPullUps = (chip: PlacedChip): number =>
  chip.readsContacts ? 0xffff & ~bits(chip, 0, 16, ({ as }) => as === "analog") : 0;

export function multiplexer(_: Multiplexer, io: PartIo): void {
  setUpChip(io, MULTIPLEXER, (index, firstBank, chip) =>
    sysex(MULTIPLEXER, index, ...io.pins(5), firstBank, ...septets(multiplexerPullUps(chip), 3)),
  );
}

export const expanderOutputs = (chip: PlacedChip): number => bits(chip, 0, 16, ({ as }) => as === "on-off");

export function expander({ address }: Expander, io: PartIo): void {
  const { index, firstBank } = setUpChip(io, EXPANDER, (index, firstBank, chip) =>
    sysex(EXPANDER, index, address, ...io.pins(1), firstBank, ...septets(expanderOutputs(chip), 3)),
  );
  const complaint = `does not answer at I2C address 0x${address.toString(16)}. Check its power, SDA, SCL, A0 to A2, and that RESET is tied to 5 V`;
  io.onFault(FAULT_EXPANDER_SILENT, index, complaint, () => {
    for (const index of [firstBank, firstBank + 1]) io.board.receive({ kind: SYSEX.bank, index, value: Number.NaN });
  });
}
