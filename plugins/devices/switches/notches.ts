// A switch for a simulator that can only move it one notch up or down, and says where it stands.
import { type Action, computed, type DeviceContext, type ReadonlySignal, type Scalar, type Source } from "cockpit";
import { finite } from "cockpit/lib/devices";

export interface NotchActions {
  /** Moves it one notch, so that `state` rises. It is sent as often as it takes. */
  readonly up?: Action | undefined;
  /** The same, so that `state` falls. */
  readonly down?: Action | undefined;
}

/** How long the simulator may take to show a notch. After that, it is taken to have ignored it. */
const ECHO_MS = 2000;
/** A state between two positions may still be moving. It counts once it has been still for this long. */
const SETTLE_MS = 250;
/** A state within this share of the smallest gap between positions is at that position. */
const TOLERANCE = 0.1;

/** Refuses `up` and `down` without what they need, or beside another way to send. */
export function checkNotches(bound: NotchActions & { readonly state?: Source<Scalar> | undefined }): void {
  if (!bound.up && !bound.down) return;
  if (!bound.up || !bound.down || !bound.state)
    throw new Error('"up", "down" and "state" go together, so that it knows how many notches to send. Give all three');
  const [other] =
    Object.entries(bound).find(([key, given]) => given && !["up", "down", "state", "values"].includes(key)) ?? [];
  if (other) throw new Error(`"up" and "down" go with "state" alone. Leave out "${other}"`);
}

export interface Notches {
  /** Moves the simulator's switch to one of `values`, which are its numbers for all the positions. */
  goTo(value: number, values: readonly number[], actions: NotchActions): void;
  /** Sends no more. */
  stop(): void;
}

/**
 * Sends one notch, and the next only when the simulator has shown that one. So no echo is too late to be counted,
 * and a notch that is ignored, or goes the wrong way or too far, is the last. `legendAt` gives the legend of the position
 * that has one of the simulator's numbers.
 */
function startNotches(
  context: DeviceContext,
  source: ReadonlySignal<Scalar | undefined>,
  legendAt: (value: number) => string | undefined,
): Notches {
  const state = computed(() => finite(source.value));
  const [echo, settle] = [context.timer(), context.timer()];
  let goal: { value: number; actions: NotchActions; way?: number } | undefined;
  /** The notch that the simulator has yet to show. */
  let sent: { from: number; way: number } | undefined;
  let positions: readonly number[] = [];
  let tolerance = 0;
  const nameOf = (way: number): string => (way > 0 ? '"up"' : '"down"');

  function giveUp(reason: string): void {
    const [left, wanted] = [state.peek(), goal?.value].map((value = Number.NaN) => {
      const position = positions.find((one) => Math.abs(one - value) <= tolerance);
      return (position !== undefined && legendAt(position)) || value;
    });
    context.log.warn(`it is left at ${left} in the simulator, and not at ${wanted}: ${reason}`);
    goal = undefined;
  }

  function next(): void {
    const from = state.peek();
    if (from === undefined || (goal && Math.abs(goal.value - from) <= tolerance)) goal = undefined;
    if (goal === undefined || from === undefined) return;
    const way = Math.sign(goal.value - from);
    if (goal.way === -way) {
      giveUp('a notch went past its position. Check its "values"');
      return;
    }
    goal.way = way;
    sent = { from, way };
    echo.set(ECHO_MS, finish);
    context.perform(way > 0 ? goal.actions.up : goal.actions.down);
  }

  /** The notch has shown, or its time is up. */
  function finish(): void {
    const [notch, now] = [sent, state.peek()];
    sent = undefined;
    echo.clear();
    settle.clear();
    if (notch && goal && now !== undefined) {
      const moved = (now - notch.from) * notch.way;
      const stillWanted = (goal.value - now) * notch.way > tolerance;
      if (moved < -2 * tolerance)
        giveUp(`${nameOf(notch.way)} moved it the other way. If it always does, swap "up" and "down"`);
      else if (moved <= 2 * tolerance && stillWanted) giveUp(`${nameOf(notch.way)} did not move it`);
    }
    next();
  }

  context.effect(() => {
    const now = state.value;
    // Whether it is moved when the state is back is for sync to say.
    if (now === undefined) goal = undefined;
    if (now === undefined || sent === undefined || Math.abs(now - sent.from) <= 2 * tolerance) return;
    settle.set(positions.some((value) => Math.abs(value - now) <= tolerance) ? 0 : SETTLE_MS, finish);
  });

  return {
    goTo(value, values, actions) {
      const gaps = values.flatMap((one) => values.map((other) => other - one)).filter((gap) => gap > 0);
      [positions, tolerance] = [values, TOLERANCE * Math.min(...gaps)];
      goal = state.peek() === undefined ? undefined : { value, actions };
      if (sent === undefined) next();
    },
    stop() {
      goal = undefined;
    },
  };
}

/** As `startNotches`, which waits for the first move, since few switches ever need it. */
export function notches(...given: Parameters<typeof startNotches>): Notches {
  let started: Notches | undefined;
  return {
    goTo(value, values, actions) {
      started ??= startNotches(...given);
      started.goTo(value, values, actions);
    },
    stop: () => started?.stop(),
  };
}
