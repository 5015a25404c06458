import type { Touch } from "cockpit/lib/parts";
import type { Chip } from "../../plugins/ports/emulator/chip/chip.ts";

const START = 0x80;
const CHANNEL = { y: 1, z1: 3, z2: 4, x: 5 };
/** 2 MHz. */
const LEAST_DIVIDER = 8;

/** An XPT2046. Gives the function that puts a finger on its glass, or lifts it. `disturb` adds noise to each reading. */
export function touchPanel(
  chip: Chip,
  select: number,
  disturb = (reading: number): number => reading,
): (finger: Touch | undefined) => void {
  let finger: Touch | undefined;
  let [selected, shifter, lastChannel] = [false, 0, 0];
  chip.watch(select, (drive) => {
    selected = drive === false;
  });

  function convert(channel: number): number {
    const settled = channel === lastChannel;
    lastChannel = channel;
    if (channel === CHANNEL.z1) return finger ? 600 : 0;
    if (channel === CHANNEL.z2) return finger ? 3300 : 4095;
    // The first reading after a change of plates is off.
    return (channel === CHANNEL.x ? (finger?.x ?? 0) : (finger?.y ?? 4095)) >> (settled ? 0 : 1);
  }

  chip.spi.push((byte, divider) => {
    if (!selected) return undefined;
    const out = divider < LEAST_DIVIDER ? 0xff : shifter >> 8;
    // A busy bit, twelve of the result, and three zeros.
    shifter = byte & START ? disturb(convert((byte >> 4) & 7)) << 3 : (shifter << 8) & 0xffff;
    return out;
  });
  return (at) => {
    finger = at;
  };
}
