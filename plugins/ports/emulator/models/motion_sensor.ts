import type { Motion } from "cockpit/lib/parts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, PartModel } from "./terminal.ts";

const [GYRO_CONFIG, ACCEL_CONFIG, FIRST_READING, POWER] = [0x1b, 0x1c, 0x3b, 0x6b];
const ASLEEP = 0x40;

/** An MPU-6050. It starts asleep, and then gives zeros. It is moved to three accelerations at ±2 g, and three rates at ±500°/s. */
export function motionSensor({ address, startsAt }: Spec<Motion>, { chip }: EmulatedBoard): PartModel {
  const registers = new Uint8Array(128);
  registers[POWER] = ASLEEP;
  let raw = startsAt;
  let pointer = 0;
  let expectsPointer = true;
  chip.i2c.set(address, {
    begin() {
      expectsPointer = true;
      if ((registers[POWER] ?? 0) & ASLEEP) return;
      const view = new DataView(registers.buffer, FIRST_READING);
      const range = (register: number): number => 2 ** (((registers[register] ?? 0) >> 3) & 3);
      for (const [index, counts] of (raw as readonly number[]).entries()) {
        const scaled = index < 3 ? counts / range(ACCEL_CONFIG) : (2 * counts) / range(GYRO_CONFIG);
        view.setInt16(2 * (index < 3 ? index : index + 1), Math.min(Math.max(scaled, -32768), 32767));
      }
    },
    write(byte) {
      if (expectsPointer) pointer = byte;
      else registers[pointer++] = byte;
      expectsPointer = false;
    },
    read: () => registers[pointer++] ?? 0,
  });
  return { move: (to) => (raw = to) };
}
