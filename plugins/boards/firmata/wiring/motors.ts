import { computed, signal } from "cockpit";
import { DEFAULT_START_AMPLITUDE, type Stepper, type ThreePhase } from "cockpit/lib/parts";
import { encode, SYSEX, septets, sysex } from "../codec.ts";
import type { PartIo } from "./board_io.ts";
import { driveLevel } from "./outputs.ts";

const [STEPPER_SETUP, STEPPER_MOVE, STEPPER_PARK, STEPPER_HOME] = [0x40, 0x41, 0x42, 0x43];
const FAULT_NO_HOME = 2;
const MOTOR_TYPES = { x27: 0, "28byj-48": 1, "step-dir": 2 } as const;
/** That of a common tachometer at 100 %. */
const DEFAULT_FULL_HERTZ = 70;
/** Homing goes a little farther than it should need to. */
const HOMING_MARGIN = 1.03;
/** From one of an X27's own stops to the other. */
const X27_STEPS = 945;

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
    driveLevel(
      io,
      io.pin(enable),
      computed(() => hertz.value !== undefined),
      false,
    );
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
  /** A step that it goes to for a while, whatever its value. */
  const detour = signal<number | undefined>(undefined);
  /** The whole turns, in degrees, that a card had made when it last found its zero. */
  const turnsUndone = signal(0);
  const position = (): number | undefined => {
    if (detour.value !== undefined) return detour.value;
    const degrees = part.degrees.value;
    if (degrees === undefined) return undefined;
    unwrapped = wrap ? degrees + 360 * Math.round((unwrapped - degrees) / 360) : degrees;
    return steps(unwrapped - turnsUndone.value);
  };
  const moveTo = (step: number): Uint8Array => sysex(STEPPER_MOVE, index, ...septets(step, 4));
  function send(to: number | undefined): void {
    // A card with no sensor takes its zero from where it is left, so it is left at zero.
    if (to === undefined && wrap && home === "none") io.write(moveTo(steps(360 * Math.round(unwrapped / 360))));
    io.write(to === undefined ? sysex(STEPPER_PARK, index) : moveTo(to));
  }
  io.driveOutput(position, send);
  if (wrap && home === "none") io.onEnd(() => send(undefined));

  let timer: Timer | undefined;
  /** Firmware 1.1 homes only at its set-up. A run to the far stop and back to 0 ends against the near one, wherever it began. */
  function runBetweenStops(): void {
    const far = Math.round(HOMING_MARGIN * Math.max(steps(part.sweep), part.motor === "x27" ? X27_STEPS : 0));
    // The board does not say when it is there. This allows for a start at full speed the other way.
    const milliseconds = 1000 * (far / Math.max(1, steps(part.speed)) + (2 * part.speed) / part.acceleration) + 200;
    function visit([step, ...later]: number[]): void {
      detour.value = step;
      clearTimeout(timer);
      if (step !== undefined) timer = setTimeout(() => visit(later), milliseconds);
    }
    visit([far, 0]);
  }
  function findZero(): void {
    if (io.connection.protects) {
      io.queue(() => io.write(sysex(STEPPER_HOME, index)), findZero);
      if (!wrap) return;
      // Otherwise a card would go through all its turns again, even one that is parked.
      turnsUndone.value = 360 * Math.round(unwrapped / 360);
      io.queue(() => {
        if (position() !== undefined) return;
        io.write(moveTo(0));
        send(undefined);
      });
    } else if (home === "stop") runBetweenStops();
    else
      io.connection.log.warn(`"${io.placed.device}" needs firmware 1.2 to find its sensor again. Run: cockpit flash`);
  }
  let homed = part.homing?.peek() ?? 0;
  io.watch(
    () => part.homing?.value ?? 0,
    (homing) => {
      if (homing > homed) findZero();
      homed = Math.max(homed, homing);
    },
  );
  io.onEnd(() => clearTimeout(timer));
}
