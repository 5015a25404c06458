import type { Motion } from "cockpit/lib/parts";
import { encode, OWN } from "../codec.ts";
import type { Planner, Wire } from "./planner.ts";

/** The firmware reads the sensor every fourth beat. */
const SECONDS_A_COUNT = 0.004096;
const COUNTS = 128;
/** A report is a count, and six readings. */
const [COUNT, LAST_READING] = [0, 6];

export function motion(part: Motion, planner: Planner): Wire {
  planner.count("motion sensors");
  planner.own.takeI2c(part.address);
  if (part.pins.length > 0)
    planner.claims.refuse(part.pins[0], () => 'here the sensor is an MPU-6050 on the I2C pins. Leave out "pins"');
  return (rigging) => {
    const { device, log } = rigging;
    const set = rigging.input(part.sample);
    const raw = new Array<number>(LAST_READING).fill(0);
    let [count, steps] = [Number.NaN, 0];
    rigging.setUp(OWN.motion, (index) => encode.own(OWN.motion, index, part.address));
    rigging.listen(OWN.motion, COUNT, (now) => {
      [count, steps] = [now, Number.isNaN(count) ? 1 : (now - count + COUNTS) % COUNTS];
      if (!Number.isNaN(now)) return;
      log.error(
        `"${device}" does not answer at I2C address 0x${part.address.toString(16)}. Check its power, SDA and SCL`,
      );
      set(undefined);
    });
    for (let index = 1; index <= LAST_READING; index++) {
      rigging.listen(OWN.motion, index, (value) => {
        raw[index - 1] = value;
        if (index === LAST_READING) set({ raw: [...raw], seconds: steps * SECONDS_A_COUNT });
      });
    }
  };
}
