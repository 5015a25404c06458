// The firmware reads and writes a chip's pins in banks of eight.
import type { PinNeed } from "cockpit/lib/parts";
import type { PlacedChip } from "cockpit/lib/pins";
import { encode, SYSEX } from "../codec.ts";
import { jobOf } from "../outbox.ts";
import type { BoardIo, PartIo } from "./board_io.ts";

/** A bit for each of `count` pins from `first` on, which is set if the pin is used and passes a test. */
export function bits({ used }: PlacedChip, first: number, count: number, test: (need: PinNeed) => unknown): number {
  const needs = Array.from({ length: count }, (_, bit) => used.get(first + bit));
  return needs.reduce((mask, need, bit) => (need && test(need) ? mask | (1 << bit) : mask), 0);
}

/** Which of a bank's pins are contacts, and which rest high. */
const bankOf = (chip: PlacedChip, bank: number): [contacts: number, safe: number] => [
  bits(chip, 8 * bank, 8, ({ as }) => as === "contact"),
  bits(chip, 8 * bank, 8, ({ restsHigh }) => restsHigh),
];

/** The message that sets up one of a running chip's banks again. The board then reports it afresh. */
export const bankAgain = (board: BoardIo, chip: PlacedChip, bank: number): Uint8Array =>
  encode.bankSetup(board.chip(chip).firstBank + bank, ...bankOf(chip, bank));

/** Tells the board of a running chip whose pins have other functions now. */
export function updateBanks(board: BoardIo, chip: PlacedChip): void {
  const { outbox } = board.connection;
  const running = board.chips.get(chip.part.name);
  if (running === undefined || !chip.pins.banked) return;
  for (let bank = 0; bank < chip.size / 8; bank++)
    if (String(bankOf(running.placed, bank)) !== String(bankOf(chip, bank)))
      outbox.queue(() => outbox.write(bankAgain(board, chip, bank)));
  running.placed = chip;
}

/** Sets up a chip's banks, and then the chip. Gives its number and that of its first bank. */
export function setUpChip(
  io: PartIo,
  kind: number,
  message: (index: number, firstBank: number, chip: PlacedChip) => Uint8Array,
): { index: number; firstBank: number } {
  const chip = io.placed.chip as PlacedChip;
  const banks = Array.from({ length: Math.ceil(chip.size / 8) }, (_, bank) => bankOf(chip, bank));
  const [firstBank = 0] = banks.map((bank) => io.setUp(SYSEX.bankSetup, (index) => encode.bankSetup(index, ...bank)));
  const index = io.setUp(kind, (index) => message(index, firstBank, chip));
  const bytes = banks.map(([, safe]) => safe);
  const jobs = banks.map((_, bank) => jobOf(() => io.write(encode.bank(firstBank + bank, bytes[bank] ?? 0))));
  const writeByte = (bank: number): void => jobs[bank] && io.connection.outbox.add(jobs[bank]);
  io.board.chips.set(chip.part.name, { placed: chip, index, firstBank, bytes, writeByte });
  return { index, firstBank };
}
