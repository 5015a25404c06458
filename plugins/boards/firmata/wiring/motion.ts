import type { Motion } from "cockpit/lib/parts";
import { SYSEX, sysex } from "../codec.ts";
import type { PartIo } from "./board_io.ts";

/** The firmware reads the sensor every fourth tick of 1.024 ms. */
const SECONDS_A_COUNT = 0.004096;
const COUNTS = 128;
/** A report is a count, and six readings. */
const [COUNT, LAST_READING] = [0, 6];

export function motion(part: Motion, io: PartIo): void {
  const set = io.input(part.sample);
  const raw = new Array<number>(LAST_READING).fill(0);
  let [count, steps] = [Number.NaN, 0];
  io.setUp(SYSEX.motion, (index) => sysex(SYSEX.motion, index, part.address));
  io.listen(SYSEX.motion, COUNT, (now) => {
    [count, steps] = [now, Number.isNaN(count) ? 1 : (now - count + COUNTS) % COUNTS];
    if (!Number.isNaN(now)) return;
    io.connection.log.error(
      `"${io.placed.device}" does not answer at I2C address 0x${part.address.toString(16)}. Check its power, SDA and SCL`,
    );
    set(undefined);
  });
  for (let index = 1; index <= LAST_READING; index++) {
    io.listen(SYSEX.motion, index, (value) => {
      raw[index - 1] = value;
      if (index === LAST_READING) set({ raw: [...raw], seconds: steps * SECONDS_A_COUNT });
    });
  }
}
