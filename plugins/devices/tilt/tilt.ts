import {
  between,
  type Control,
  computed,
  defineDevice,
  derive,
  type Range,
  type Scalar,
  type Source,
  signal,
  type Value,
  v,
} from "cockpit";
import { checkControl, checkKeys, fixed, missingKey, type Shown, syncControl } from "cockpit/lib/devices";
import { motion, pinList } from "cockpit/lib/parts";
import { calibrateTilt } from "./calibration.ts";
import { type Angles, Fusion } from "./fusion.ts";

const AXES = ["pitch", "roll"] as const;
type Axis = (typeof AXES)[number];

/** What a tilt does. */
export interface TiltActions {
  readonly pitch?: Control | undefined;
  readonly roll?: Control | undefined;
  /** The simulator's numbers for each one's two ends, if they are not the control's own, or -1 and 1. */
  readonly ranges?: Partial<Record<Axis, Range>> | undefined;
  /** Where it stands as this comes on is its new centre. */
  readonly centres?: Source<Scalar> | undefined;
}

/** A tilt, as bindings get it. Each angle is from -1 to 1, positive for pulling back and for right. */
export interface Tilt extends Record<Axis, Value<number>> {
  sends(actions: TiltActions): void;
}

/** In degrees. A smaller change is noise. */
const HYSTERESIS = 0.15;
const COUNTS_A_G = 16384;
/** The counts for a degree a second, as the firmware sets an MPU-6050 up. */
const MPU_GYRO_SCALE = 65.5;
const limit = v.pipe(
  between(-89, 89),
  v.check((degrees) => Math.abs(degrees) >= 1, "a limit is 1 to 89 degrees, or negative to turn it about"),
);
const signed = v.pipe(
  v.string(),
  v.trim(),
  v.toLowerCase(),
  v.check((text) => /^-?[xyz]$/.test(text), 'each is one of "x", "y" and "z", with "-" in front for its other end'),
);

/** Pitch and roll from a gyro and an accelerometer. */
export const tilt = defineDevice({
  name: "tilt",
  nicknames: ["imu", "mpu6050"],
  description: "pitch and roll from an MPU-6050, or from a board's raw motion values",
  options: {
    pins: v.optional(pinList(6, "the accelerations along x, y and z, and then the rates about them")),
    address: v.optional(v.picklist([0x68, 0x69], "an MPU-6050 is at 0x68, or 0x69 with AD0 high"), 0x68),
    /** The counts for a degree a second. */
    gyroScale: v.optional(between(0.001, 10_000), MPU_GYRO_SCALE),
    /** The sensor's axes that point forward and up. */
    mounting: v.optional(
      v.pipe(
        v.strictTuple([signed, signed]),
        v.check(([forward, up]) => forward.at(-1) !== up.at(-1), "forward and up are two different axes"),
      ),
      ["x", "z"],
    ),
    /** Degrees of pitch and of roll for full travel. */
    limits: v.optional(
      v.strictTuple([limit, limit], "it takes degrees of pitch and of roll, such as [20, 45]"),
      [20, 45],
    ),
    /** Degrees of pitch and of roll. Left out, it is where it rests as its board connects. */
    centre: v.optional(
      v.strictTuple([between(-90, 90), between(-180, 180)], "it takes degrees of pitch and of roll, such as [0, 0]"),
    ),
    deadZone: v.optional(between(0, 50), 0),
    curve: v.optional(between(0.2, 5), 1),
  },
  bindingKeys: { pitch: "control", roll: "control", centres: "value" },
  bind(handle: Tilt, bound) {
    if (!bound.pitch && !bound.roll) throw missingKey('"pitch" or "roll"');
    handle.sends(bound);
  },

  create(options, context): Shown<Tilt> {
    const { gyroScale, limits, deadZone, curve } = options;
    if (!options.pins && gyroScale !== MPU_GYRO_SCALE)
      context.log.warn(`"gyroScale" is for a board that sends raw values on "pins". For an MPU-6050, leave it out`);
    const [forward = [], up = []] = options.mounting.map((text) =>
      [..."xyz"].map((name) => (text.endsWith(name) ? (text.length > 1 ? -1 : 1) : 0)),
    );
    const left = [0, 1, 2].map(
      (axis) =>
        (up[(axis + 1) % 3] ?? 0) * (forward[(axis + 2) % 3] ?? 0) -
        (up[(axis + 2) % 3] ?? 0) * (forward[(axis + 1) % 3] ?? 0),
    );
    const along = (axis: readonly number[], values: readonly number[]): number =>
      axis.reduce((sum, sign, index) => sum + sign * (values[index] ?? 0), 0);
    const upright = (values: readonly number[]) =>
      [along(forward, values), along(left, values), along(up, values)] as const;
    const given = options.centre && { pitch: options.centre[0], roll: options.centre[1] };

    /** What a sensor reads at rest at these angles, for the virtual one. */
    function readingsAt({ pitch, roll }: Angles): number[] {
      const [p, r] = [(pitch * Math.PI) / 180, (roll * Math.PI) / 180];
      const gravity = [Math.sin(p), Math.sin(r) * Math.cos(p), Math.cos(r) * Math.cos(p)];
      const column = (axis: number): number[] => [forward, left, up].map((row) => row[axis] ?? 0);
      return [0, 1, 2, 3, 4, 5].map((axis) => Math.round(COUNTS_A_G * along(column(axis), gravity)));
    }
    const uses = options.pins?.map((pin) => ({ option: "pins", pin })) ?? [];
    const part = context.attach(
      motion(uses, { address: options.address, startsAt: readingsAt(given ?? { pitch: 0, roll: 0 }) }),
    );

    const angles = signal<Angles | undefined>(undefined);
    // Kept over a reload, which would otherwise take a yoke that is being held for centred.
    const centre = context.kept(`centre ${options.mounting} ${options.centre}`, given);
    const fusion = context.kept(`fusion ${options.mounting} ${gyroScale}`, new Fusion());
    const centres = context.slot<Scalar>();
    function fuse({ raw, seconds }: { raw: readonly number[]; seconds: number }): Angles | undefined {
      const rates = raw.slice(3).map((counts) => counts / gyroScale);
      return fusion.peek().update(upright(raw), upright(rates), seconds);
    }
    let heard = false;
    context.effect(() => {
      const sample = part.sample.value;
      if (sample === undefined && heard) [fusion.value, centre.value] = [new Fusion(), given];
      heard = sample !== undefined;
      const now = sample && fuse(sample);
      const before = angles.peek();
      if (centre.peek() === undefined) centre.value = now;
      if (!now || !before || AXES.some((axis) => Math.abs(now[axis] - before[axis]) > HYSTERESIS)) angles.value = now;
    });
    const pressed = computed(() => Boolean(centres.current.value));
    context.effect(() => {
      if (pressed.value && angles.peek()) centre.value = angles.peek();
    });

    let actions: TiltActions = {};
    const [pitch, roll] = AXES.map((axis, index) => {
      const here = computed(() => {
        if (!angles.value || !centre.value) return undefined;
        const share = (((angles.value[axis] - centre.value[axis] + 540) % 360) - 180) / (limits[index] ?? 1);
        const beyond = Math.max(0, Math.min(1, Math.abs(share)) - deadZone / 100) / (1 - deadZone / 100);
        return Number((Math.sign(share) * beyond ** curve).toFixed(3)) + 0;
      });
      function send(share: number): void {
        const [from, to] = actions.ranges?.[axis] ?? actions[axis]?.range ?? [-1, 1];
        context.perform(() => actions[axis]?.set(from + ((share + 1) / 2) * (to - from)));
      }
      const onLost = (): void => context.perform(actions[axis]?.release);
      const neverSynced = {
        mode: "off",
        there: () => undefined,
        agree: Object.is,
        describe: String,
        onSync() {},
      } as const;
      syncControl(context, { ...neverSynced, here, onMove: send, onLost });
      return derive(() => here.value);
    }) as [Value<number>, Value<number>];

    function sends(bound: TiltActions): void {
      checkKeys(bound, [], [...AXES, "ranges", "centres"]);
      for (const axis of AXES) checkControl(bound[axis], []);
      if (bound.pitch?.name !== undefined && bound.pitch.name === bound.roll?.name)
        context.log.warn(`"pitch" and "roll" both set ${bound.pitch.name}, and would fight over it. Change one`);
      actions = bound;
      centres.bind(bound.centres);
    }
    function operate(value: unknown): void {
      if (!v.is(v.strictTuple([between(-80, 80), between(-180, 180)]), value))
        throw new Error("the value must be degrees of pitch and of roll, such as [10, -20]");
      part.twin.value = readingsAt({ pitch: value[0], roll: value[1] });
    }
    const text = (): string | undefined =>
      pitch.known ? `${fixed(pitch.value, 2)}, ${fixed(roll.value, 2)}` : part.sample.value && "hold it still";
    const more = (): Record<string, number> => (pitch.known ? { pitch: pitch.value, roll: roll.value } : {});
    return {
      face: () => ({ type: "tilt" }),
      calibrate: (ask) => calibrateTilt(ask, () => angles.value),
      handle: { sends, pitch, roll },
      value: () => (pitch.known ? text() : undefined),
      text,
      more,
      operate,
    };
  },
});
