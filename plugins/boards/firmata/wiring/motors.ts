import { DEFAULT_START_AMPLITUDE, type Stepper, type ThreePhase } from "cockpit/lib/parts";
import { encode, SYSEX, sysex } from "../codec.ts";
import type { PartIo } from "./board_io.ts";
import { driveLevel } from "./outputs.ts";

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
  const index = io.setUp(SYSEX.stepperSetup, (index) =>
    encode.stepperSetup(index, {
      type: MOTOR_TYPES[part.motor],
      pins: Array.from({ length: 4 }, (_, pin) => io.pin(names[pin])),
      homePin: io.pin(sensor),
      reverse,
      parks: !wrap,
      homeSteps:
        home === "none" ? 0 : steps(HOMING_MARGIN * (home === "stop" ? part.sweep : Math.max(360, part.sweep))),
      speed: Math.max(1, steps(part.speed)),
      acceleration: steps(part.acceleration),
    }),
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
  function send(to: number | undefined): void {
    // A card with no sensor takes its zero from where it is left, so it is left at zero.
    if (to === undefined && wrap && home === "none")
      io.write(encode.stepperMove(index, steps(360 * Math.round(unwrapped / 360))));
    io.write(to === undefined ? sysex(SYSEX.stepperPark, index) : encode.stepperMove(index, to));
  }
  io.driveOutput(position, send);
  if (wrap && home === "none") io.onEnd(() => send(undefined));
}
