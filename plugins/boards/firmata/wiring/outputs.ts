import type { Level, Pwm, Servo } from "cockpit/lib/parts";
import { encode } from "../codec.ts";
import type { PartIo } from "./board_io.ts";
import { ChipOutput, LevelOutput, PwmOutput, ServoOutput } from "./followers.ts";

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
export function driveLevel(io: PartIo, pin: number, on: Level["on"], activeLow: boolean): void {
  setMode(io, pin, "OUTPUT", activeLow);
  const write = (isOn: boolean): void => writeLevel(io, pin, isOn !== activeLow);
  io.follow(on, new LevelOutput(io.connection.outbox, write));
  if (!io.connection.hasPanelFirmware) io.onEnd(() => write(false));
}

export function level({ on, activeLow }: Level, io: PartIo): void {
  const { place } = io;
  if (place.chip === undefined) {
    driveLevel(io, io.pin(place.pin), on, activeLow);
    return;
  }
  const { number, segment } = place;
  const [byte, mask] = segment === undefined ? [number >> 3, 1 << (number & 7)] : [number, 1 << segment];
  io.follow(on, new ChipOutput(io.board.chip(place.chip), byte, mask, activeLow));
}

export function pwm({ pins, duty, activeLow }: Pwm, io: PartIo): void {
  const { outbox, hasPanelFirmware } = io.connection;
  const pin = io.pin(pins[0].pin);
  setMode(io, pin, "PWM", activeLow);
  const output = new PwmOutput(outbox, pin, activeLow);
  io.follow(duty, output);
  if (!hasPanelFirmware) io.onEnd(() => output.writeSafeState());
}

export function servo({ pins, pulse, shortest, longest, park }: Servo, io: PartIo): void {
  const { five, outbox, hasPanelFirmware } = io.connection;
  const pin = io.pin(pins[0].pin);
  io.queue(() => five.servoConfig(pin, shortest, longest));
  if (hasPanelFirmware) io.queue(() => io.write(encode.safeValue(pin, park)));
  const output = new ServoOutput(outbox, pin, { park, shortest: hasPanelFirmware ? 0 : SHORTEST_STOCK_PULSE });
  io.follow(pulse, output);
  if (!hasPanelFirmware) io.onEnd(() => output.writeSafeState());
}
