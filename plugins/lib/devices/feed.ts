import {
  computed,
  type DeviceContext,
  type Range,
  type ReadonlySignal,
  type Scalar,
  type Signal,
  type Source,
  signal,
  v,
} from "cockpit";
import { checkKeys, missingKey } from "./actions.ts";
import { signalOf } from "./source_signal.ts";

/** The options of every output. */
export const OUTPUT_OPTIONS = {
  /** What `power` has to exceed, when it is a bus voltage. */
  powerAbove: v.optional(v.pipe(v.number(), v.finite()), 0),
};

export interface ShowOptions {
  /** The output is dark or parked unless this is true, or above `powerAbove`. */
  readonly power?: Source<Scalar> | undefined;
}

/** An output, as bindings get it. */
export interface Output<T> {
  /** Follows the source. While that is unknown, the output is dark or parked. */
  shows(source: Source<T>, options?: ShowOptions): void;
}

/** What an output is given to show. */
export interface Feed<T> extends Output<T> {
  /** Undefined while it is unknown, or there is no power. */
  readonly current: ReadonlySignal<T | undefined>;
  /** The same as `current.value`, and quicker inside a `computed`. */
  read(): T | undefined;
  /** The signal that `current` follows as things stand, for a `Route`. */
  input(): ReadonlySignal<T | undefined>;
  /** Set it to show something else for a while, power or none. */
  readonly forced: Signal<T | undefined>;
  readonly powered: ReadonlySignal<boolean>;
  /** The whole travel of what it shows, where the simulator says. */
  readonly natural: ReadonlySignal<Range | undefined>;
}

/** What `shows` was last given. */
interface Supplied<T> {
  readonly shown?: Source<T>;
  readonly input?: ReadonlySignal<T | undefined> | undefined;
  readonly power?: ReadonlySignal<Scalar | undefined> | undefined;
}

/** Makes the source and the power supply of an output. With `fixed` it shows that, whatever source it is given, or none. */
export function feed<T>(context: DeviceContext, { powerAbove }: { powerAbove: number }, fixed?: T): Feed<T> {
  const constant = fixed === undefined ? undefined : signal(fixed);
  const supplied = signal<Supplied<T>>({ input: constant });
  const forced = signal<T | undefined>(undefined);
  const powered = computed(() => {
    const power = supplied.value.power ?? { value: true };
    return typeof power.value === "boolean" ? power.value : Number(power.value) > powerAbove;
  });
  /** The signal to show. With no source or no power that is `forced` too, which is then unknown. */
  function active(): ReadonlySignal<T | undefined> {
    const { input, power } = supplied.value;
    return forced.value === undefined && input && (!power || powered.value) ? input : forced;
  }
  const read = (): T | undefined => active().value;
  return {
    current: computed(read),
    read,
    input: active,
    forced,
    powered,
    natural: computed(() => {
      const { shown } = supplied.value;
      return typeof shown === "object" ? shown.range : undefined;
    }),
    shows(shown, options = {}) {
      checkKeys(options, [], ["power"]);
      if (powerAbove !== 0 && options.power === undefined)
        context.log.warn('"powerAbove" does nothing without "power". Bind that to the bus voltage, or make it 0');
      const input = constant ?? signalOf(context, shown);
      supplied.value = { shown, input, power: signalOf(context, options.power ?? undefined) };
    },
  };
}

/** How a rig binds an output that shows one value. */
export const rigFeed = {
  rivals: ["range", "calibration"],
  bindingKeys: { shows: "value", power: "value" },
  bind<T>(handle: Output<T>, { shows, power }: { shows?: Source<Scalar>; power?: Source<Scalar> }): void {
    if (shows === undefined) throw missingKey('"shows"');
    handle.shows(shows as Source<T>, { power });
  },
} as const;
