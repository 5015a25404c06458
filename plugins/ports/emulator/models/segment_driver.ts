import type { SegmentDriver } from "cockpit/lib/parts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, PartModel, Terminals } from "./terminal.ts";

const [DECODE, INTENSITY, SCAN_LIMIT, RUNNING, TEST] = [0x09, 0x0a, 0x0b, 0x0c, 0x0f];

/** MAX7219s. They power up shut down, scanning one digit, with anything in their digits. They read as the last one's brightness. */
export function segmentDriver(
  { pins, chips, reverse }: Spec<SegmentDriver>,
  { chip, number }: EmulatedBoard,
): PartModel {
  const [data = 0, clock = 0, load = 0] = pins.map(({ pin }) => number(pin));
  const shifters = new Uint16Array(chips);
  const registers = Array.from({ length: chips }, () => new Uint8Array(16).fill(0x5a, 1, 9));
  chip.watch(clock, (high) => {
    if (!high) return;
    for (let index = chips - 1; index >= 0; index--) {
      const incoming = index === 0 ? Number(chip.drive(data) === true) : (shifters[index - 1] ?? 0) >> 15;
      shifters[index] = ((shifters[index] ?? 0) << 1) | incoming;
    }
  });
  chip.watch(load, (high) => {
    if (high) for (const [index, word] of shifters.entries()) registers[index]?.set([word & 0xff], (word >> 8) & 0x0f);
  });
  const terminals: Terminals = (position) => ({
    segments() {
      const at = (register: number): number => registers[position >> 3]?.[register] ?? 0;
      const digit = reverse ? position % 8 : 7 - (position % 8);
      if (at(TEST) & 1) return 0xff;
      // The chip's own font is not modelled, so a digit that is left to it shows nothing.
      return at(RUNNING) & 1 && digit <= (at(SCAN_LIMIT) & 7) && !((at(DECODE) >> digit) & 1) ? at(1 + digit) : 0;
    },
  });
  const last = registers.at(-1);
  return { terminals, read: () => (last?.[RUNNING] ? last[INTENSITY] : undefined) };
}
