import { between, defineDevice, oneOf, type PinUse, type Range, signal, v } from "cockpit";
import { createDial, dialOptions, feed, type Gauge, gauge, OUTPUT_OPTIONS, rigFeed } from "cockpit/lib/devices";
import { MAX_STEP_RATE, namedPin, pin, routed, stepperMotor } from "cockpit/lib/parts";
import { clamp, REST_OPTION, restPosition, trimmer } from "./trim.ts";

const COILS = ["coil pin 1", "coil pin 2", "coil pin 3", "coil pin 4"];

/** Speeds are in degrees a second. */
const MOTORS = {
  x27: { roles: COILS, fewest: 4, stepsPerTurn: 1080, sweep: 315, speed: 400, acceleration: 3000, home: "stop" },
  // Its gears are 63.68395 to 1, not the 64 that it is sold as. It has no stop to home against.
  "28byj-48": {
    roles: COILS,
    fewest: 4,
    stepsPerTurn: 4075.773,
    sweep: 360,
    speed: 75,
    acceleration: 300,
    home: "none",
  },
  // As for an X27 behind a microstepping driver.
  "step-dir": {
    roles: ["step", "direction", "enable"],
    fewest: 2,
    stepsPerTurn: 4320,
    sweep: 315,
    speed: 300,
    acceleration: 2000,
    home: "stop",
  },
} as const;

/** Counted over all steppers, so that one which takes another's place at a reload goes on from its count. */
let homings = 0;

/** A needle or a card on a stepper motor. */
export const stepper = defineDevice({
  name: "stepper",
  description: "a gauge on an X27, a 28BYJ-48 or a step and direction driver",
  options: {
    motor: v.optional(oneOf(["x27", "28byj-48", "step-dir"]), "x27"),
    pins: v.optional(v.array(pin, "it takes its pins in square brackets, such as [4, 5, 6, 7]")),
    /** In place of `pins`: its name on a MobiFlight board. */
    pin: v.optional(pin),
    home: v.optional(oneOf(["stop", "sensor", "none"])),
    /** A contact that closes to ground at zero. */
    sensor: v.optional(pin),
    stepsPerTurn: v.optional(between(12, 100_000)),
    /** Degrees of travel. */
    sweep: v.optional(between(1, 36_000)),
    /** For a card that turns without end. Its range is then one turn. */
    wrap: v.optional(v.boolean(), false),
    /** Degrees a second. */
    speed: v.optional(between(1, 10_000)),
    acceleration: v.optional(between(1, 100_000)),
    reverse: v.optional(v.boolean(), false),
    ...dialOptions,
    ...REST_OPTION,
    ...OUTPUT_OPTIONS,
  },
  ...rigFeed,

  create(options, context): Gauge {
    const { motor, sensor, wrap, reverse, pins = [] } = options;
    // A MobiFlight board knows the motor's pins, and its zero switch if it has one.
    const named = namedPin(options.pin, { pins: options.pins, ...(sensor !== undefined && { sensor }) });
    const usual = MOTORS[motor];
    const { stepsPerTurn = usual.stepsPerTurn, acceleration = usual.acceleration } = options;
    const sweep = wrap ? 360 : (options.sweep ?? usual.sweep);
    const home = options.home ?? (named || sensor !== undefined ? "sensor" : wrap ? "none" : usual.home);
    const fastest = Math.floor((360 * MAX_STEP_RATE) / stepsPerTurn);
    const speed = options.speed ?? Math.min(usual.speed, fastest);
    if (!named && (pins.length < usual.fewest || pins.length > usual.roles.length)) {
      throw new Error(
        `a stepper with motor = "${motor}" takes these pins: ${usual.roles.join(", ")}${motor === "step-dir" ? " (which may be left out)" : ""}`,
      );
    }
    if (!named && (home === "sensor") !== (sensor !== undefined))
      throw new Error('home = "sensor" and the sensor\'s pin go together. Give both, or neither');
    if (wrap && home === "stop") throw new Error("a card that wraps has no stop to home against. Give it a sensor");
    if (speed > fastest)
      throw new Error(
        `its speed would take more than ${MAX_STEP_RATE} steps a second. Lower it to ${fastest}, or use fewer microsteps`,
      );
    if ((Math.max(360, sweep) * stepsPerTurn) / 360 > 2e6)
      throw new Error("its sweep is more than 2,000,000 steps. Lower sweep or stepsPerTurn");
    if (wrap && (options.sweep ?? 360) !== 360)
      context.log.warn('a card that wraps turns through 360 degrees, whatever its "sweep". Leave out one of the two');
    if (motor === "x27" && home === "stop" && sweep * stepsPerTurn > usual.sweep * usual.stepsPerTurn)
      context.log.warn(
        `an X27's shaft meets its stop after ${usual.sweep} degrees. Lower "sweep" to ${Math.floor((usual.sweep * usual.stepsPerTurn) / stepsPerTurn)}`,
      );
    const marks = options.calibration?.map(([, degrees]) => degrees);
    if (wrap && marks && Math.max(...marks) - Math.min(...marks) < 360)
      context.log.warn(
        "a card starts again after the last point of its calibration, which is short of a turn. Give points at 0 and at 360 degrees",
      );

    const source = feed<number>(context, options);
    const { natural } = source;
    const dial = createDial(options, [0, sweep], {
      unit: "degrees",
      natural,
      log: context.log,
      usual: [0, wrap ? 360 : 1],
    });
    const within = (value: number, [from, to]: readonly [number, number]): number =>
      wrap ? from + ((((value - from) % (to - from)) + to - from) % (to - from)) : value;
    const rest = restPosition(dial, options.rest);
    const { offset, control: trim } = trimmer(context, wrap ? Infinity : sweep);
    // With no way to find its zero, it is taken to start where it rests, and its travel may be off by any amount.
    const start = home === "none" ? (rest ?? 0) : 0;
    const travel: Range = wrap || home === "none" ? [-Infinity, Infinity] : dial.travel;
    function restingAt(trim: number): number | undefined {
      if (rest === undefined && (wrap || home !== "none")) return undefined;
      const resting = clamp((rest ?? 0) + trim, travel) - start;
      // At 0 it is parked, which also takes its driver's power off.
      return resting === 0 && !wrap ? undefined : resting;
    }
    const degrees = routed(() => {
      const scale = dial.route(source.input(), { offset: offset.value, travel });
      const [ends, resting] = [dial.ends(), restingAt(offset.value)];
      function convert(value: unknown): number | undefined {
        const shown = scale.convert(within(Number(value), ends));
        return shown === undefined ? resting : shown - start;
      }
      return { input: scale.input, convert };
    });
    const homing = signal(0);
    function findZero(): void {
      // The trim made up for a slip, which is now undone.
      trim.set(0);
      homing.value = ++homings;
    }
    const uses: PinUse[] = named ?? pins.map((pin, index) => ({ option: "pins", pin, role: usual.roles[index] ?? "" }));
    if (sensor !== undefined) uses.push({ option: "sensor", pin: sensor, role: "sensor" });
    const settings = {
      motor,
      home,
      stepsPerTurn,
      sweep,
      wrap,
      speed,
      acceleration: Math.min(acceleration, (360 * 1e6) / stepsPerTurn),
      reverse,
    };
    const { twin } = context.attach(stepperMotor(uses, { ...settings, degrees, homing }));
    return {
      ...gauge(source, dial, { degrees: sweep, wrap, seconds: Math.min(30, Math.max(5, (2.6 * sweep) / speed)) }),
      measured: () => dial.reading(twin.value === undefined ? undefined : within(twin.value + start, [0, 360])),
      controls: { trim },
      ...(home !== "none" && { commands: { home: findZero } }),
    };
  },
});
