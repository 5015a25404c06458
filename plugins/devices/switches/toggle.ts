import {
  type Action,
  type Control,
  computed,
  defineDevice,
  derive,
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
  LOOK_OPTION,
  pair,
  type Shown,
  SYNC_OPTION,
  syncControl,
  syncMode,
} from "cockpit/lib/devices";
import { checkNotches, type NotchActions, notches } from "./notches.ts";
import { TWO_WAY_OPTIONS, twoWay } from "./two_way.ts";

/** What a switch does: give `on` and `off`, or `toggle`, or `sets`, or `up`, `down` and `state`. */
export interface ToggleActions extends NotchActions {
  readonly on?: Action | undefined;
  readonly off?: Action | undefined;
  /** For a simulator that can only flip the switch. It is sent only when the two disagree. */
  readonly toggle?: Action | undefined;
  /** Set to one of the switch's two `values`. */
  readonly sets?: Control | undefined;
  /** Where the simulator has the switch, if `sets` does not say. With neither there is no sync. */
  readonly state?: Source<Scalar> | undefined;
}

/** A two-position switch, as bindings get it. */
export interface Toggle {
  sends(actions: ToggleActions): void;
  readonly on: Value<boolean>;
}

/** How long the simulator may take to show a flip. Until then, we go by what was sent. */
const ECHO_MS = 1000;

const LEGENDS = 'it takes two texts, for off and for on, such as ["UP", "DOWN"]';

/** A switch or lever that stays where it is put. */
export const toggle = defineDevice({
  name: "toggle",
  nicknames: ["switch", "lever"],
  description: "a two-position switch or lever",
  options: {
    ...TWO_WAY_OPTIONS,
    /** The simulator's numbers for off and on. */
    values: v.optional(pair, [0, 1]),
    /** What is printed at off and at on. The dashboard and the log use these words. */
    legends: v.optional(v.pipe(v.array(v.string(LEGENDS), LEGENDS), v.length(2, LEGENDS))),
    /** The lever that the dashboard draws. Left out, it goes by its binding or its name. */
    look: LOOK_OPTION,
    sync: SYNC_OPTION,
    /** Where it stands at first on a virtual board. */
    startsOn: v.optional(v.boolean(), false),
  },
  rigWide: ["sync"],
  bindingKeys: {
    on: "command",
    off: "command",
    toggle: "command",
    sets: "control",
    up: "command",
    down: "command",
    state: "value",
  },
  bind(handle: Toggle, bound) {
    checkSends(bound, '"on" and "off", or "sets",');
    handle.sends(bound);
  },

  create(options, context): Shown<Toggle> {
    const { on, operate } = twoWay(context, options);
    const [offValue, onValue] = options.values;
    const slot = context.slot<Scalar>();
    const state = computed(() => {
      const value = slot.current.value;
      if (typeof value !== "number") return value === undefined ? undefined : Boolean(value);
      return Math.abs(value - onValue) <= Math.abs(value - offValue);
    });
    let actions: ToggleActions = {};
    const appear = (): Appearance =>
      appearanceOf({
        ...{ id: context.id, look: options.look, legends: options.legends, numbers: options.values },
        actions: [actions.off, actions.on],
        targets: [actions.sets, actions.toggle, actions.up],
      });
    let appearance = appear();
    const word = (on: boolean): string => appearance.legends?.[Number(on)] || (on ? "on" : "off");
    const notched = notches(context, slot.current, (value) => appearance.legends?.[Number(value === onValue)]);
    let flipped: { to: boolean; at: number } | undefined;

    /** `believed` is where the simulator is taken to have it. A flip is sent only if that is the other position. */
    function send(to: boolean, believed: boolean | undefined): void {
      if (actions.up) context.perform(() => notched.goTo(to ? onValue : offValue, options.values, actions));
      else if (actions.toggle === undefined) {
        context.perform(to ? actions.on : actions.off);
        context.perform(() => actions.sets?.set(to ? onValue : offValue));
      } else if (state.value !== undefined && believed !== to) {
        context.perform(() => (flipped = { to, at: performance.now() }));
        context.perform(actions.toggle);
      }
    }

    /** Each move of the switch is sent from here. */
    function onMove(to: boolean): void {
      send(to, flipped && performance.now() - flipped.at < ECHO_MS ? flipped.to : state.value);
    }

    const differs = syncControl(context, {
      mode: () =>
        syncMode(options.sync, context.id, [
          actions.on,
          actions.off,
          actions.toggle,
          actions.sets,
          actions.up,
          actions.down,
        ]),
      here: on,
      there: () => state.value,
      agree: Object.is,
      describe: word,
      onMove,
      onSync: (to) => send(to, state.value),
      onLost: notched.stop,
    });
    const sends = (bound: ToggleActions): void => {
      checkKeys(bound, ["on", "off", "toggle", "up", "down"], ["sets", "state"]);
      checkNotches(bound);
      if (bound.toggle && (bound.on || bound.off || bound.sets))
        throw new Error('"toggle" goes with "state" alone. Leave out "on", "off" and "sets"');
      if (bound.toggle && !bound.state) throw new Error('"toggle" needs "state", to know when to send it');
      checkControl(bound.sets, options.values);
      actions = bound;
      appearance = appear();
      slot.bind(bound.state ?? bound.sets?.state);
    };
    const text = (): string | undefined => (on.value === undefined ? undefined : word(on.value));
    function face(): Face {
      const { look, legends, firstOnTop } = appearance;
      if (look === undefined) return { type: "toggle", legends };
      return { type: "handle", look, legends: legends ?? ["OFF", "ON"], held: [], firstOnTop, onOff: true };
    }
    return {
      handle: { sends, on: derive(() => on.value) },
      value: () => on.value,
      text,
      differs,
      operate,
      face,
    };
  },
});
