import type { ShiftIn, ShiftOut } from "cockpit/lib/parts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, Terminals } from "./terminal.ts";

/** 74HC165s with a pull-up on every input. Input 0 is D0 of the chip nearest the board. */
export function shiftIn({ pins, chips }: Spec<ShiftIn>, { chip, number }: EmulatedBoard): Terminals {
  const [data = 0, clock = 0, load = 0] = pins.map(({ pin }) => number(pin));
  const inputs = new Uint8Array(chips).fill(0xff);
  const held = new Uint8Array(chips);
  const hold = chip.holder(data);
  let shifted = 0;
  let loading = false;
  let showing: boolean | undefined;
  const show = (): void => {
    // D7 comes out first. The far end's serial input is tied low.
    const level = (((held[shifted >> 3] ?? 0) << (shifted & 7)) & 0x80) !== 0;
    if (level !== showing) hold(level);
    showing = level;
  };
  const reload = (): void => {
    if (!loading) return;
    held.set(inputs);
    shifted = 0;
    show();
  };
  chip.watch(load, (high) => {
    loading = high === false;
    reload();
  });
  chip.watch(clock, (high) => {
    if (!high || loading) return;
    shifted++;
    show();
  });
  return (input) => ({
    ground(closed) {
      const [byte, mask] = [inputs[input >> 3] ?? 0, 1 << (input & 7)];
      inputs[input >> 3] = closed ? byte & ~mask : byte | mask;
      reload();
    },
  });
}

/** 74HC595s. Output 0 is Q0 of the chip nearest the board. They power up with a pattern of their own. */
export function shiftOut({ pins, chips }: Spec<ShiftOut>, { chip, number }: EmulatedBoard): Terminals {
  const [data = 0, clock = 0, latch = 0, enable] = pins.map(({ pin }) => number(pin));
  const stages = Array.from({ length: 8 * chips }, (_, output) => output % 3 === 0);
  let latched = [...stages];
  chip.watch(clock, (high) => {
    if (!high) return;
    stages.pop();
    stages.unshift(chip.drive(data) === true);
  });
  chip.watch(latch, (high) => {
    if (high) latched = [...stages];
  });
  return (output) => ({
    drive: () => (enable === undefined || chip.drive(enable) === false ? latched[output] : undefined),
  });
}
