import { DEFAULT_START_AMPLITUDE, type Stepper, type ThreePhase } from "cockpit/lib/parts";
import { encode, SYSEX, septets, sysex } from "../codec.ts";
import type { PartIo } from "./board_io.ts";
import { driveLevel } from "./outputs.ts";

const [STEPPER_SETUP, STEPPER_MOVE, STEPPER_PARK] = [0x40, 0x41, 0x42];
const FAULT_NO_HOME = 2;
const MOTOR_TYPES = { x27: 0, "28byj-48": 1, "step-dir": 2 } as const;
/** That of a common tachometer at 100 %. */
const DEFAULT_FULL_HERTZ = 70;
/** Homing goes a little farther than it should need to. */
const HOMING_MARGIN = 1.03;

export function threePhase(part: ThreePhase, io: PartIo): void {
  const {
    hertz,
    reverse,
    amplitude,
    slew,
    startAmplitude = DEFAULT_START_AMPLITUDE,
    fullHertz = DEFAULT_FULL_HERTZ,
  } = part;
  const phases = io.pins(3);
  const enable = part.pins[3]?.pin;
  const numbers = reverse ? phases.toReversed() : phases;
  const index = io.setUp(SYSEX.generatorSetup, (index) => encode.generatorSetup(index, numbers, amplitude, slew));
  if (io.connection.protects) {
    const start = (amplitude * startAmplitude) / 100;
    io.setUp(SYSEX.generatorProtect, () => encode.generatorProtect(index, io.pin(enable), start, fullHertz));
  } else if (enable !== undefined) {
    driveLevel(io, io.pin(enable), () => hertz.value !== undefined, false);
  }
  io.driveOutput(
    () => hertz.value,
    (value) => io.write(value === undefined ? encode.generatorStop(index) : encode.generatorRun(index, value)),
  );
}

export function stepper(part: Stepper, io: PartIo): void {
  const { home, wrap, reverse, stepsPerTurn } = part;
  const steps = (degrees: number): number => Math.round((degrees * stepsPerTurn) / 360);
  const sensor = home === "sensor" ? part.pins.at(-1)?.pin : undefined;
  const names = (sensor === undefined ? part.pins : part.pins.slice(0, -1)).map(({ pin }) => pin);
  const coils = [0, 1, 2, 3].map((coil) => io.pin(names[coil]));
  // Bit 1 says that it parks.
  const flags = Number(reverse) | (Number(!wrap) << 1);
  const homeDegrees = { none: 0, stop: part.sweep, sensor: Math.max(360, part.sweep) }[home];
  const travel = [
    ...septets(steps(HOMING_MARGIN * homeDegrees), 3),
    ...septets(Math.max(1, steps(part.speed)), 2),
    ...septets(steps(part.acceleration), 3),
  ];
  const index = io.setUp(STEPPER_SETUP, (index) =>
    sysex(STEPPER_SETUP, index, MOTOR_TYPES[part.motor], ...coils, io.pin(sensor), flags, ...travel),
  );
  io.onFault(
    FAULT_NO_HOME,
    index,
    `did not find its zero. Check that it turns, and that its sensor on pin ${sensor} closes to ground there`,
  );

  // Whole turns are counted in degrees, and steps are rounded from the total, so that a card cannot drift.
  let unwrapped = 0;
  const position = (): number | undefined => {
    const degrees = part.degrees.value;
    if (degrees === undefined) return undefined;
    unwrapped = wrap ? degrees + 360 * Math.round((unwrapped - degrees) / 360) : degrees;
    return steps(unwrapped);
  };
  const moveTo = (step: number): Uint8Array => sysex(STEPPER_MOVE, index, ...septets(step, 4));
  function send(to: number | undefined): void {
    // A card with no sensor takes its zero from where it is left, so it is left at zero.
    if (to === undefined && wrap && home === "none") io.write(moveTo(steps(360 * Math.round(unwrapped / 360))));
    io.write(to === undefined ? sysex(STEPPER_PARK, index) : moveTo(to));
  }
  io.driveOutput(position, send);
  if (wrap && home === "none") io.onEnd(() => send(undefined));
}
