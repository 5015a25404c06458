import { type Level, type Pwm, quickReader, type Servo } from "cockpit/lib/parts";
import { encode } from "../codec.ts";
import type { PartIo } from "./board_io.ts";

/** StandardFirmata takes a smaller number for degrees. */
const SHORTEST_STOCK_PULSE = 544;

/** Firmata writes a group of eight pins at a time, which it calls a port. */
export function writeLevel(
  { connection: { five }, board }: Pick<PartIo, "connection" | "board">,
  pin: number,
  high: boolean,
): void {
  const pinGroup = pin >> 3;
  five.io.ports[pinGroup] = (five.io.ports[pinGroup] ?? 0) | (board.pullUps[pinGroup] ?? 0);
  five.digitalWrite(pin, Number(high));
}

function setMode(io: PartIo, pin: number, mode: "OUTPUT" | "PWM", activeLow: boolean): void {
  const { five, hasPanelFirmware } = io.connection;
  if (hasPanelFirmware && (activeLow || io.board.rewiredLive))
    io.queue(() => io.write(encode.safeValue(pin, Number(activeLow))));
  // A write for a neighbour carries this pin's level too.
  if (activeLow) five.io.ports[pin >> 3] = (five.io.ports[pin >> 3] ?? 0) | (1 << (pin & 7));
  io.queue(() => five.pinMode(pin, five.io.MODES[mode]));
}

/** Keeps one of the board's own pins on or off. */
export function driveLevel(io: PartIo, pin: number, isOn: () => boolean, activeLow: boolean): void {
  setMode(io, pin, "OUTPUT", activeLow);
  io.driveOutput(isOn, (on = false) => writeLevel(io, pin, on !== activeLow));
}

export function level({ on, activeLow }: Level, io: PartIo): void {
  const { place } = io;
  const isOn = quickReader(on);
  if (place.chip === undefined) {
    driveLevel(io, io.pin(place.pin), () => isOn() ?? false, activeLow);
    return;
  }
  const { bytes, bankJobs, writeDigit } = io.board.chip(place.chip);
  const { number, segment } = place;
  const [byte, mask] = segment === undefined ? [number >> 3, 1 << (number & 7)] : [number, 1 << segment];
  const job = bankJobs?.[byte];
  io.watch(
    () => (isOn() ?? false) !== activeLow,
    (high) => {
      bytes[byte] = ((bytes[byte] ?? 0) & ~mask) | (high ? mask : 0);
      if (writeDigit) writeDigit(byte);
      else if (job) io.connection.outbox.add(job);
    },
  );
}

export function pwm({ pins, duty, activeLow }: Pwm, io: PartIo): void {
  const pin = io.pin(pins[0].pin);
  const read = quickReader(duty);
  setMode(io, pin, "PWM", activeLow);
  io.driveOutput(
    () => Math.round(255 * (read() ?? 0)),
    (counts = 0) => io.write(encode.analog(pin, activeLow ? 255 - counts : counts)),
  );
}

export function servo({ pins, pulse, shortest, longest, park }: Servo, io: PartIo): void {
  const { five, hasPanelFirmware } = io.connection;
  const pin = io.pin(pins[0].pin);
  const read = quickReader(pulse);
  io.queue(() => five.servoConfig(pin, shortest, longest));
  if (hasPanelFirmware) io.queue(() => io.write(encode.safeValue(pin, park)));
  io.driveOutput(
    () => Math.round(read() ?? park),
    (microseconds = Math.round(park)) =>
      io.write(encode.analog(pin, hasPanelFirmware ? microseconds : Math.max(microseconds, SHORTEST_STOCK_PULSE))),
  );
}
