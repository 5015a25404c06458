import type { Motion } from "cockpit/lib/parts";
import type { I2cDevice } from "../chip/i2c_bus.ts";
import type { Reading, Spec } from "../messages.ts";
import type { EmulatedBoard, PartModel } from "./terminal.ts";

const [GYRO_CONFIG, ACCEL_CONFIG, FIRST_READING, POWER] = [0x1b, 0x1c, 0x3b, 0x6b];
const ASLEEP = 0x40;

/** An MPU-6050. It starts asleep, and then gives zeros. */
export class MotionSensor implements I2cDevice {
  /** Three accelerations at ±2 g, and three rates at ±500°/s. */
  raw: readonly number[] = [];
  readonly #registers = new Uint8Array(128);
  #pointer: number | undefined;
  #next = 0;

  constructor() {
    this.#registers[POWER] = ASLEEP;
  }

  begin(): void {
    this.#pointer = undefined;
    if ((this.#registers[POWER] ?? 0) & ASLEEP) return;
    const view = new DataView(this.#registers.buffer, FIRST_READING);
    const range = (register: number): number => 2 ** (((this.#registers[register] ?? 0) >> 3) & 3);
    for (const [index, counts] of this.raw.entries()) {
      const scaled = index < 3 ? counts / range(ACCEL_CONFIG) : (2 * counts) / range(GYRO_CONFIG);
      view.setInt16(2 * (index < 3 ? index : index + 1), Math.min(Math.max(scaled, -32768), 32767));
    }
  }

  write(byte: number): void {
    if (this.#pointer === undefined) this.#pointer = this.#next = byte;
    else this.#registers[this.#next++] = byte;
  }

  read(): number {
    return this.#registers[this.#next++] ?? 0;
  }
}

export function motionSensor({ address, startsAt }: Spec<Motion>, { chip }: EmulatedBoard): PartModel {
  const sensor = new MotionSensor();
  const move = (raw: Reading): void => void Object.assign(sensor, { raw });
  move(startsAt);
  chip.i2c.set(address, sensor);
  return { move };
}
