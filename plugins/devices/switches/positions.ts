import {
  type Action,
  type Control,
  type DeviceContext,
  derive,
  type ReadonlySignal,
  type Scalar,
  type Source,
  type Value,
  v,
} from "cockpit";
import {
  type Appearance,
  appearanceOf,
  checkControl,
  checkKeys,
  checkSends,
  type Face,
  holder,
  LOOK_OPTION,
  type Shown,
  SYNC_OPTION,
  syncControl,
  syncMode,
} from "cockpit/lib/devices";
import { checkNotches, type NotchActions, notches } from "./notches.ts";

/** What a switch of several positions does: give `positions`, or `sets`, or `up`, `down` and `state`. */
export interface SelectorActions extends NotchActions {
  /** An action for each position, from the first. */
  readonly positions?: readonly (Action | undefined)[] | undefined;
  /** Set to the position's number in `values`. */
  readonly sets?: Control | undefined;
  /** The simulator's number for where it has the switch, if `sets` does not say. */
  readonly state?: Source<Scalar> | undefined;
  /** The simulator's number for each position, in place of the option of that name. */
  readonly values?: readonly number[] | undefined;
}

/** A switch of several positions, as bindings get it. */
export interface Selector {
  sends(actions: SelectorActions): void;
  /** From 0. */
  readonly position: Value<number>;
}

const index = v.pipe(v.number(), v.integer(), v.minValue(0, "positions are counted from 0"));

export const POSITION_OPTIONS = {
  /** Counts the positions from the other end. */
  invert: v.optional(v.boolean(), false),
  /** The simulator's number for each position. */
  values: v.optional(v.array(v.pipe(v.number(), v.finite()))),
  /** The positions that spring back, such as a starter. Their actions are held, and never synced. */
  held: v.optional(v.array(index), []),
  /** What is printed at each position. The dashboard and the log use these words. */
  legends: v.optional(v.array(v.string())),
  /** The lever that the dashboard draws. Left out, it goes by its binding or its name. */
  look: LOOK_OPTION,
  sync: SYNC_OPTION,
  /** Where it stands at first on a virtual board. */
  startsAt: v.optional(index),
};

export const POSITION_BINDING = {
  rigWide: ["sync"],
  bindingKeys: { positions: "commands", sets: "control", up: "command", down: "command", state: "value" },
  bind(handle: Selector, bound: SelectorActions): void {
    checkSends(bound, '"positions" or "sets"');
    if (!bound.sets && !bound.up && !bound.down && !bound.positions?.some(Boolean))
      throw new Error('"positions" names no command, so it would send nothing. Give at least one');
    handle.sends(bound);
  },
} as const;

/** What the switch's pins say, whether there is one for each position or one analog pin. */
export interface Contacts {
  readonly count: number;
  /** True for a toggle switch, and false for a rotary one. */
  readonly lever?: boolean;
  /** As it is wired, before `invert`. */
  readonly position: ReadonlySignal<number | undefined>;
  /** Moves the virtual switch. */
  move(position: number): void;
}

/** Sets a control to a number. Held, it is repeated only where it would spring back, as X-Plane's starter does. */
function setting(control: Control, value: number): Action {
  return Object.assign(() => control.set(value), { hold: () => control.hold?.(value) });
}

/** A switch of several positions, however it is wired. */
export function positions(
  options: v.InferOutput<v.ObjectSchema<typeof POSITION_OPTIONS, undefined>>,
  context: DeviceContext,
  contacts: Contacts,
  startsAt = 0,
): Shown<Selector> {
  const { count } = contacts;
  const { held } = options;
  const checkCount = (name: string, list: readonly unknown[] | undefined): void => {
    if (list && list.length !== count)
      throw new Error(
        `it has ${count} positions, and "${name}" has ${list.length}. Give one for each${name === "positions" ? ', with "" for none' : ""}`,
      );
  };
  checkCount("values", options.values);
  checkCount("legends", options.legends);
  if ([...held, options.startsAt ?? 0].some((position) => position >= count))
    throw new Error(`its positions are 0 to ${count - 1}. Check "held" and "startsAt"`);
  if (new Set(held).size === count)
    context.log.warn('"held" lists every position, so it is never let go. List only those that spring back');
  if (options.values && new Set(options.values).size === 1)
    context.log.warn('its "values" are all the same, so its positions cannot be told apart. Give each its own number');

  const turned = (position: number): number => (options.invert ? count - 1 - position : position);
  const position = derive(() => (contacts.position.value === undefined ? undefined : turned(contacts.position.value)));
  const here = context.slot<number>();
  const state = context.slot<Scalar>();
  const hold = holder(context);
  let actions: SelectorActions = {};
  here.bind(position);
  contacts.move(turned(options.startsAt ?? startsAt));

  const numberOf = (position: number): number => (actions.values ?? options.values)?.[position] ?? position;
  const numbers = (): number[] => Array.from({ length: count }, (_, position) => numberOf(position));
  const appear = (): Appearance =>
    appearanceOf({
      ...{ id: context.id, look: options.look, legends: options.legends, numbers: numbers() },
      actions: actions.positions,
      targets: [actions.sets, actions.up],
    });
  let appearance = appear();
  const word = (position: number): string => appearance.legends?.[position] || `position ${position}`;
  const notched = notches(context, state.current, (value) => appearance.legends?.[numbers().indexOf(value)]);
  const nearest = (): number | undefined => {
    if (Number.isNaN(Number(state.current.value))) return undefined;
    const distances = numbers().map((number) => Math.abs(number - Number(state.current.value)));
    return distances.indexOf(Math.min(...distances));
  };
  /** The position that springs back, while it is being held in the simulator. */
  let holding: number | undefined;
  function onMove(position: number): void {
    const { positions, sets, up } = actions;
    if (up) context.perform(() => notched.goTo(numberOf(position), numbers(), actions));
    const action = positions?.[position] ?? (sets && setting(sets, numberOf(position)));
    const springs = held.includes(position);
    holding = springs ? position : undefined;
    hold(springs ? action : undefined);
    if (!springs) context.perform(action);
  }
  /** A control that was set does not spring back by itself, so it is set to the nearest position that is not `held`. */
  function letGo(): void {
    const from = holding;
    holding = undefined;
    hold(undefined);
    notched.stop();
    if (from === undefined) return;
    const [rest] = Array.from({ length: count }, (_, position) => position)
      .filter((position) => !held.includes(position))
      .sort((a, b) => Math.abs(a - from) - Math.abs(b - from));
    if (rest !== undefined) context.perform(() => actions.sets?.set(numberOf(rest)));
  }
  const agree = (panel: number, sim: number): boolean => held.includes(panel) || numberOf(panel) === numberOf(sim);
  const differs = syncControl(context, {
    mode: () =>
      syncMode(options.sync, context.id, [...(actions.positions ?? []), actions.sets, actions.up, actions.down]),
    here: here.current,
    there: nearest,
    agree,
    describe: (at) => `at ${word(at)}`,
    onMove,
    // A position that springs back always agrees, so it is never synced.
    onSync: onMove,
    onLost: letGo,
  });
  context.heldWhile(() => holding !== undefined);
  context.onEnd(letGo);

  function sends(bound: SelectorActions): void {
    checkKeys(bound, ["up", "down"], ["positions", "sets", "state", "values"]);
    checkNotches(bound);
    if (bound.up && held.length > 0)
      throw new Error('a notch cannot be held down. Bind "positions" or "sets", or give held = []');
    checkCount("positions", bound.positions);
    checkCount("values", bound.values);
    actions = bound;
    appearance = appear();
    checkControl(bound.sets, numbers());
    state.bind(bound.state ?? bound.sets?.state);
  }
  function operate(value: unknown): void {
    if (typeof value !== "number" || !Number.isInteger(value) || value < 0 || value >= count)
      throw new Error(`the value must be a position, from 0 to ${count - 1}`);
    contacts.move(turned(value));
  }
  const text = (): string | undefined => (position.known ? word(position.value) : undefined);
  function face(): Face {
    const { look, firstOnTop, legends = Array.from({ length: count }, (_, position) => String(position)) } = appearance;
    if (look) return { type: "handle", look, legends, held, firstOnTop };
    return { type: contacts.lever ? "lever" : "rotary", legends, held };
  }
  return {
    face,
    handle: { sends, position },
    value: () => here.current.value,
    text,
    differs,
    operate,
  };
}
