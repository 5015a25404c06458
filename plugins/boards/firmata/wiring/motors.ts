import { DEFAULT_START_AMPLITUDE, type Stepper, type ThreePhase } from "cockpit/lib/parts";
import { encode, FAULT, OWN } from "../codec.ts";
import { onFault } from "./faults.ts";
import { driveLevel } from "./outputs.ts";
import type { Planner, Wire } from "./planner.ts";

const MOTOR_TYPES = { x27: 0, "28byj-48": 1, "step-dir": 2 } as const;
/** That of a common tachometer at 100 %. */
const DEFAULT_FULL_HERTZ = 70;
/** Homing goes a little farther than it should need to. */
const HOMING_MARGIN = 1.03;

export function threePhase(part: ThreePhase, planner: Planner): Wire {
  const {
    hertz,
    reverse,
    amplitude,
    slew,
    startAmplitude = DEFAULT_START_AMPLITUDE,
    fullHertz = DEFAULT_FULL_HERTZ,
  } = part;
  planner.count("three-phase gauges");
  const names = part.pins.slice(0, 3).map((use) => planner.own.take(use, "fast-pwm"));
  const [enable] = part.pins.slice(3).map((use) => planner.own.takeQuiet(use));
  return (rigging) => {
    const numbers = (reverse ? names.toReversed() : names).map((name) => rigging.pin(name));
    const index = rigging.setUp(OWN.generatorSetup, (index) => encode.generatorSetup(index, numbers, amplitude, slew));
    if (rigging.protects) {
      const start = (amplitude * startAmplitude) / 100;
      rigging.setUp(OWN.generatorProtect, () => encode.generatorProtect(index, rigging.pin(enable), start, fullHertz));
    } else if (enable !== undefined) {
      driveLevel(rigging, rigging.pin(enable), () => hertz.value !== undefined, false);
    }
    rigging.follow(
      () => hertz.value,
      (value) => rigging.write(value === undefined ? encode.generatorStop(index) : encode.generatorRun(index, value)),
    );
  };
}

export function stepper(part: Stepper, planner: Planner): Wire {
  const { home, wrap, reverse, stepsPerTurn } = part;
  const steps = (degrees: number): number => Math.round((degrees * stepsPerTurn) / 360);
  planner.count("steppers");
  const sensorUse = home === "sensor" ? part.pins.at(-1) : undefined;
  const names = part.pins.filter((use) => use !== sensorUse).map((use) => planner.own.take(use));
  const sensor = sensorUse && planner.own.takePulledUp(sensorUse);
  return (rigging) => {
    const index = rigging.setUp(OWN.stepperSetup, (index) =>
      encode.stepperSetup(index, {
        type: MOTOR_TYPES[part.motor],
        pins: Array.from({ length: 4 }, (_, pin) => rigging.pin(names[pin])),
        homePin: rigging.pin(sensor),
        reverse,
        parks: !wrap,
        homeSteps:
          home === "none" ? 0 : steps(HOMING_MARGIN * (home === "stop" ? part.sweep : Math.max(360, part.sweep))),
        speed: Math.max(1, steps(part.speed)),
        acceleration: steps(part.acceleration),
      }),
    );
    onFault(
      rigging,
      FAULT.noHome,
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
        rigging.write(encode.stepperMove(index, steps(360 * Math.round(unwrapped / 360))));
      rigging.write(to === undefined ? encode.own(OWN.stepperPark, index) : encode.stepperMove(index, to));
    }
    rigging.follow(position, send);
    if (wrap && home === "none") rigging.onEnd(() => send(undefined));
  };
}
