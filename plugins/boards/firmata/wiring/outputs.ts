import type { Level, Pwm, Servo } from "cockpit/lib/parts";
import { encode } from "../codec.ts";
import type { Planner, Wire } from "./planner.ts";
import type { Rigging } from "./rigging.ts";

/** StandardFirmata takes a smaller number for degrees. */
const SHORTEST_STOCK_PULSE = 544;

/** Firmata writes a whole port at a time. */
export function writeLevel({ five, pullUps }: Rigging, pin: number, high: boolean): void {
  const port = pin >> 3;
  five.io.ports[port] = (five.io.ports[port] ?? 0) | (pullUps[port] ?? 0);
  five.digitalWrite(pin, Number(high));
}

function setMode(rigging: Rigging, pin: number, mode: number, activeLow: boolean): void {
  if (rigging.ours && (activeLow || rigging.inFlight))
    rigging.do(() => rigging.write(encode.safeValue(pin, Number(activeLow))));
  // A write for a neighbour carries this pin's level too.
  if (activeLow) rigging.five.io.ports[pin >> 3] = (rigging.five.io.ports[pin >> 3] ?? 0) | (1 << (pin & 7));
  rigging.do(() => rigging.five.pinMode(pin, mode));
}

/** Keeps one of the board's own pins on or off. */
export function driveLevel(rigging: Rigging, pin: number, isOn: () => boolean, activeLow: boolean): void {
  setMode(rigging, pin, rigging.five.io.MODES.OUTPUT, activeLow);
  rigging.follow(isOn, (on = false) => writeLevel(rigging, pin, on !== activeLow));
}

export function level({ pins, on, activeLow }: Level, planner: Planner): Wire {
  const place = planner.place(pins[0], "lamp");
  if (place.chip && activeLow) place.chip.safeHigh.add(place.number);
  return (rigging) => {
    if (place.chip === undefined) {
      driveLevel(rigging, rigging.pin(place.pin), () => on.value ?? false, activeLow);
      return;
    }
    const { firstBank, bytes } = rigging.chip(place.chip);
    const [byte, mask] = [place.number >> 3, 1 << (place.number & 7)];
    const key = `bank ${firstBank + byte}`;
    const job = (): void => rigging.write(encode.bank(firstBank + byte, bytes[byte] ?? 0));
    rigging.watch(
      () => (on.value ?? false) !== activeLow,
      (high) => {
        bytes[byte] = ((bytes[byte] ?? 0) & ~mask) | (high ? mask : 0);
        rigging.do(job, key);
      },
    );
  };
}

export function pwm({ pins, duty, activeLow }: Pwm, planner: Planner): Wire {
  const name = planner.own.take(pins[0], "pwm");
  return (rigging) => {
    const pin = rigging.pin(name);
    setMode(rigging, pin, rigging.five.io.MODES.PWM, activeLow);
    rigging.follow(
      () => Math.round(255 * (duty.value ?? 0)),
      (counts = 0) => rigging.five.analogWrite(pin, activeLow ? 255 - counts : counts),
    );
  };
}

export function servo({ pins, pulse, shortest, longest, park }: Servo, planner: Planner): Wire {
  planner.count("servos");
  planner.own.takeServoTimer(pins[0]);
  const name = planner.own.take(pins[0]);
  return (rigging) => {
    const { five, ours } = rigging;
    const pin = rigging.pin(name);
    rigging.do(() => five.servoConfig(pin, shortest, longest));
    if (ours) rigging.do(() => rigging.write(encode.safeValue(pin, park)));
    rigging.follow(
      () => Math.round(pulse.value ?? park),
      (microseconds = Math.round(park)) =>
        five.servoWrite(pin, ours ? microseconds : Math.max(microseconds, SHORTEST_STOCK_PULSE)),
    );
  };
}
