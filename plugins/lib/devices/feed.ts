import {
  computed,
  type DeviceContext,
  type Range,
  type ReadonlySignal,
  type Scalar,
  type Signal,
  type Source,
  signal,
  untracked,
  v,
} from "cockpit";
import { checkKeys, missingKey } from "./actions.ts";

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
  /** Set it to show something else for a while, power or none. */
  readonly forced: Signal<T | undefined>;
  readonly powered: ReadonlySignal<boolean>;
  /** The whole travel of what it shows, where the simulator says. */
  readonly natural: ReadonlySignal<Range | undefined>;
}

/** Makes the source and the power supply of an output. With `fixed` it shows that, whatever source it is given, or none. */
export function feed<T>(context: DeviceContext, { powerAbove }: { powerAbove: number }, fixed?: T): Feed<T> {
  const [source, supply] = [context.slot<T>(), context.slot<Scalar>()];
  const powered = computed(() => {
    const power = supply.current.value;
    return typeof power === "boolean" ? power : Number(power) > powerAbove;
  });
  const constant = fixed === undefined ? undefined : (): T => fixed;
  const bound = signal<Source<T> | undefined>(constant);
  const forced = signal<T | undefined>(undefined);
  const always = (): number => Infinity;
  supply.bind(always);
  if (constant) source.bind(constant);
  /** The source's value, by the shortest way that the slot has. */
  let input = source.current;
  /** The source, unless the output is forced or has no power. It seldom changes, so each new value skips these tests. */
  const active = computed(() => (forced.value === undefined && powered.value ? bound.value : undefined));
  const read = (): T | undefined => (active.value ? input.value : forced.value);
  return {
    current: computed(read),
    read,
    forced,
    powered,
    natural: computed(() => (typeof bound.value === "object" ? bound.value.range : undefined)),
    shows(shown, options = {}) {
      checkKeys(options, [], ["power"]);
      if (powerAbove !== 0 && options.power === undefined)
        context.log.warn('"powerAbove" does nothing without "power". Bind that to the bus voltage, or make it 0');
      source.bind(constant ?? shown);
      input = untracked(() => source.direct());
      bound.value = shown;
      supply.bind(options.power ?? always);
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
