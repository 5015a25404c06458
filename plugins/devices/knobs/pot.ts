import {
  between,
  type Control,
  computed,
  defineDevice,
  derive,
  type Scalar,
  type Source,
  signal,
  type Value,
  v,
} from "cockpit";
import {
  type Appearance,
  appearanceOf,
  brief,
  checkControl,
  checkKeys,
  type Face,
  LOOK_OPTION,
  missingKey,
  type Shown,
  SYNC_OPTION,
  syncControl,
  syncMode,
} from "cockpit/lib/devices";
import { analog, pin } from "cockpit/lib/parts";
import { calibrateDetents, calibratePot } from "./pot_calibration.ts";
import { samplesFor, smoother } from "./pot_filter.ts";
import { createScale, SCALE_OPTIONS } from "./pot_scale.ts";
import { notchOf } from "./pot_shape.ts";

/** What a pot does. */
export interface PotActions {
  readonly sets: Control | ((value: number) => unknown);
  /** Where the simulator has it, if `sets` does not say. With neither, sync always sends it. */
  readonly state?: Source<Scalar> | undefined;
  /** This simulator's numbers for its two ends, in place of the option of that name. */
  readonly range?: readonly [number, number] | undefined;
}

/** A pot, as bindings get it. */
export interface Pot {
  sends(actions: PotActions): void;
  /** Within its range. */
  readonly position: Value<number>;
}

/** At sync, a lever within this share of its travel agrees with the simulator. */
const AGREES = 0.01;

/** A potentiometer or a Hall sensor: a lever, an axis or a knob. */
export const pot = defineDevice({
  name: "pot",
  nicknames: ["potentiometer", "axis", "slider"],
  description: "a lever, an axis or a knob on an analog pin",
  options: {
    pin,
    ...SCALE_OPTIONS,
    /** Milliseconds. Unless it is 0, a lone stray reading is dropped too. */
    smoothing: v.optional(between(0, 150), 15),
    /** The lever that the dashboard draws. Left out, it goes by its binding or its name. */
    look: LOOK_OPTION,
    sync: SYNC_OPTION,
    /** Its value at first on a virtual board. */
    startsAt: v.optional(v.number()),
  },
  rigWide: ["sync"],
  bindingKeys: { sets: "control", state: "value" },
  bind(handle: Pot, { sets, state }) {
    if (sets === undefined) throw missingKey('"sets"');
    handle.sends({ sets, state });
  },

  create(options, context): Shown<Pot> {
    const { smoothing, calibration } = options;
    const scale = createScale(options, context.log);
    const { range, notches, valueAt, shareAt } = scale;
    const inRange = (value: number): boolean => shareAt(value) >= 0 && shareAt(value) <= 1;
    if (options.startsAt !== undefined && !inRange(options.startsAt))
      context.log.warn(`"startsAt" is outside its range. Give a value from ${range.join(" to ")}`);
    const startsAt = scale.countsFor(options.startsAt === undefined ? (scale.middle ?? 0) : shareAt(options.startsAt));
    const part = context.attach(
      analog(
        { option: "pin", pin: options.pin },
        { band: options.hysteresis, samples: samplesFor(smoothing), discrete: false, startsAt },
      ),
    );

    const share = signal<number | undefined>(undefined);
    const smooth = smoother(smoothing);
    context.effect(() => {
      const counts = smooth(part.reading.value?.counts);
      const now = counts === undefined ? undefined : scale.shareOf(Math.round(counts));
      share.value = now !== undefined && notches ? notchOf(now, notches, share.peek()) : now;
    });

    const bound = signal<{ control: Control; range: readonly [number, number]; readable: boolean } | undefined>(
      undefined,
    );
    const state = context.slot<Scalar>();
    const there = (): number | undefined => {
      if (bound.value?.readable === false) return context.simReady.value ? Number.NaN : undefined;
      return state.current.value === undefined ? undefined : shareAt(Number(state.current.value), bound.value?.range);
    };
    const mode = computed(() => syncMode(options.sync, context.id, [bound.value?.control]));
    const appearance = computed(
      (): Appearance =>
        appearanceOf({
          id: context.id,
          look: options.look,
          isPot: true,
          numbers: range,
          targets: [bound.value?.control],
        }),
    );
    function face(): Face {
      const { look, legends, firstOnTop } = appearance.value;
      return look ? { type: "quadrant", look, range, legends, firstOnTop } : { type: "pot", range };
    }
    let sent: number | undefined;
    function send(at: number, why: "move" | "sync"): void {
      if (bound.value === undefined) return;
      const { control, range } = bound.value;
      const [last, value] = [sent, valueAt(at, range)];
      sent = value;
      // A control that moves in steps has whole positions, and would take the same one again for a new press.
      if (why === "move" && control.step && last !== undefined && Math.round(last) === Math.round(value)) return;
      control.set(value);
    }
    const differs = syncControl(context, {
      mode: () => mode.value,
      here: share,
      there,
      // What cannot be read back is always sent, and never reported.
      agree: (panel, sim) => (Number.isNaN(sim) ? mode.value !== "panel" : Math.abs(panel - sim) <= AGREES),
      describe: (at) => (Number.isNaN(at) ? "unknown" : `at ${brief(valueAt(at, bound.peek()?.range))}`),
      onMove: (at) => context.perform(() => send(at, "move")),
      onSync: (at) => context.perform(() => send(at, "sync")),
      onLost: () => context.perform(bound.peek()?.control.release),
    });

    function sends(actions: PotActions): void {
      checkKeys(actions, [], ["sets", "state", "range"]);
      const control: Control = typeof actions.sets === "function" ? { set: actions.sets } : actions.sets;
      if (typeof control?.set !== "function")
        throw new Error('"sets" must be a control from the simulator, or a function');
      const given = actions.range ?? scale.givenRange;
      checkControl(control, given ?? []);
      bound.value = {
        control,
        get range() {
          return given ?? control.range ?? range;
        },
        readable: (actions.state ?? control.state) !== undefined,
      };
      state.bind(actions.state ?? control.state);
    }
    function operate(value: unknown): void {
      if (typeof value !== "number" || !inRange(value))
        throw new Error(`the value must be a number from ${range.join(" to ")}`);
      part.twin.value = scale.countsFor(shareAt(value));
    }
    const value = (): number | undefined => (share.value === undefined ? undefined : valueAt(share.value));
    const counts = (): number | undefined => part.reading.value?.counts;
    return {
      handle: { sends, position: derive(value) },
      value,
      text: () => brief(value()),
      differs: () => bound.value?.readable === true && differs(),
      operate,
      face,
      calibrate: (ask) =>
        calibration
          ? calibrateDetents(ask, calibration, counts)
          : calibratePot(ask, { range, invert: options.invert, centred: scale.middle !== undefined, counts }),
    };
  },
});
