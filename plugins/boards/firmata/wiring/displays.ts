import { untracked } from "cockpit";
import type { Lcd, SegmentDriver, Segments, Tm1637 } from "cockpit/lib/parts";
import type { PlacedChip } from "cockpit/lib/pins";
import { NOTHING, pairs, sysex } from "../codec.ts";
import type { PartIo } from "./board_io.ts";

const [MAX7219_SETUP, MAX7219_WRITE, LCD_SETUP, LCD_WRITE] = [0x50, 0x51, 0x52, 0x53];
const [TM1637_SETUP, TM1637_WRITE] = [0x54, 0x55];
const [FAULT_LCD_SILENT, FAULT_TM1637_SILENT] = [1, 3];
/** The digit, from the left, that each of a TM1637's addresses is wired to. */
const TM1637_DIGITS = { 4: [0, 1, 2, 3, 4, 5], 6: [2, 1, 0, 5, 4, 3] };
const REGISTER = { decode: 0x09, intensity: 0x0a, scanLimit: 0x0b, running: 0x0c, test: 0x0f };
/** A MAX7219 forgets its set-up at the slightest dip in its supply, and cannot say so. */
const MAX7219_REFRESH_MS = 2000;
/** Small enough for the window of the flow control. */
const CELLS_IN_A_MESSAGE = 10;

/** A row of digits, on whichever chip shows them. */
export function segments({ width, patterns }: Segments, io: PartIo): void {
  const { place } = io;
  if (place.chip === undefined) return;
  const chip = io.board.chip(place.chip);
  for (let digit = 0; digit < width; digit++) {
    io.watch(
      () => patterns.value?.[digit] ?? 0,
      (pattern) => {
        chip.bytes[place.number + digit] = pattern;
        chip.writeByte(place.number + digit);
      },
    );
  }
}

export function max7219({ name, chips, brightness, intensity, reverse }: SegmentDriver, io: PartIo): void {
  const index = io.setUp(MAX7219_SETUP, (index) => sysex(MAX7219_SETUP, index, ...io.pins(3), chips));
  const bytes: number[] = [];
  const write = (chip: number, address: number, value: number): void =>
    io.write(sysex(MAX7219_WRITE, index, chip, address, ...pairs([value])));
  const writeByte = (number: number): void => {
    const address = 1 + (reverse ? number % 8 : 7 - (number % 8));
    io.queue(() => write(number >> 3, address, bytes[number] ?? 0), `digit ${index} ${number}`);
  };
  const toAll = (address: number, value: number): void =>
    io.queue(() => write(NOTHING, address, value), `register ${index} ${address}`);
  const level = (): number => intensity?.value ?? brightness;
  const refresh = (): void => {
    toAll(REGISTER.test, 0);
    toAll(REGISTER.scanLimit, 7);
    toAll(REGISTER.decode, 0);
    toAll(REGISTER.intensity, untracked(level));
    for (let number = 0; number < 8 * chips; number++) writeByte(number);
    toAll(REGISTER.running, 1);
  };
  io.board.chips.set(name, { placed: io.placed.chip as PlacedChip, index, firstBank: 0, bytes, writeByte });
  refresh();
  io.watch(level, (value) => toAll(REGISTER.intensity, value));
  const timer = setInterval(refresh, MAX7219_REFRESH_MS);
  io.onEnd(() => clearInterval(timer));
}

/** A pattern has A to G in bits 6 to 0, and a TM1637 in bits 0 to 6. */
function forTm1637(pattern: number): number {
  let byte = pattern & 0x80;
  for (let bit = 0; bit < 7; bit++) if (pattern & (0x40 >> bit)) byte |= 1 << bit;
  return byte;
}

/** All its digits go in one message, so that a number never shows half changed for a whole transfer. */
export function tm1637({ name, digits, brightness, intensity }: Tm1637, io: PartIo): void {
  const index = io.setUp(TM1637_SETUP, (index) => sysex(TM1637_SETUP, index, ...io.pins(2)));
  io.onFault(FAULT_TM1637_SILENT, index, "does not answer. Check its power, and that CLK and DIO are not swapped");
  const bytes: number[] = [];
  let level = brightness;
  const job = (): void => {
    const segments = TM1637_DIGITS[digits].map((digit) => forTm1637(bytes[digit] ?? 0));
    io.write(sysex(TM1637_WRITE, index, level, ...pairs(segments)));
  };
  const writeByte = (): void => io.queue(job, job);
  io.board.chips.set(name, { placed: io.placed.chip as PlacedChip, index, firstBank: 0, bytes, writeByte });
  io.watch(
    () => intensity?.value ?? brightness,
    (value) => {
      level = value;
      writeByte();
    },
  );
}

export function lcd({ address, columns, rows, text }: Lcd, io: PartIo): void {
  const index = io.setUp(LCD_SETUP, (index) => sysex(LCD_SETUP, index, address, columns, rows));
  const complaint = `does not answer at I2C address 0x${address.toString(16)}. Check its power, SDA and SCL; most backpacks are at 0x27 or 0x3f`;
  io.onFault(FAULT_LCD_SILENT, index, complaint);
  for (let cell = 0; cell < columns * rows; cell += CELLS_IN_A_MESSAGE) {
    io.driveOutput(
      () => (text.value ?? "").padEnd(columns * rows).slice(cell, Math.min(cell + CELLS_IN_A_MESSAGE, columns * rows)),
      (piece = "") => io.write(sysex(LCD_WRITE, index, cell, ...pairs([...Buffer.from(piece, "latin1")]))),
    );
  }
}
