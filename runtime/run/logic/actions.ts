// What a rig binds to a key such as `press`: a command, or a list of commands, conditions and pauses.
import { effect, type ReadonlySignal, untracked } from "@preact/signals-core";
import { didYouMean } from "../../api/errors.ts";
import { REPEAT_MS } from "../../api/sim.ts";
import { toTruth } from "../../rig/expressions/mod.ts";
import type { Origin } from "../../rig/origins.ts";
import { isTable } from "../../rig/values.ts";
import { codeWithValue, commandOf, type RigAction } from "./commands.ts";
import type { Formula, RigScope } from "./scope.ts";

type Step =
  | { readonly action: RigAction }
  | { readonly pause: number }
  | { readonly condition: Formula; readonly whenTrue: readonly Step[]; readonly whenFalse: readonly Step[] };

export const LONGEST_PAUSE_MS = 10_000;
export const MOST_STEPS = 200;
/** Of lists that are in a pause. More than this is a runaway, and further ones end at their pause. */
const MOST_WAITING = 1000;
const STEP_KEYS = ["if", "then", "else", "pause", "code", "value"];
const STEP_FORMS = 'a command in quotes, { pause = 200 } or { if = "…", then = "…" }';

/** The steps in turn. Each condition is worked out as it is reached, and one that is unknown takes neither branch. */
function* walk(steps: readonly Step[]): Generator<RigAction | number> {
  for (const step of steps) {
    if ("action" in step) yield step.action;
    else if ("pause" in step) yield step.pause;
    else {
      const holds = toTruth(step.condition.evaluate());
      if (holds !== undefined) yield* walk(holds ? step.whenTrue : step.whenFalse);
    }
  }
}

const flatten = (steps: readonly Step[]): Step[] =>
  steps.flatMap((step) => ("condition" in step ? [step, ...flatten(step.whenTrue), ...flatten(step.whenFalse)] : step));

/** Makes a cockpit's actions, and keeps the timers of those that are under way. */
export class Actions {
  readonly #scope: RigScope;
  /** What cancels each pause. */
  readonly #pauses = new Set<() => void>();
  readonly #stopWatching: () => void;

  constructor(scope: RigScope, simReady: ReadonlySignal<boolean>) {
    this.#scope = scope;
    // Half a list must not reach another flight than the one that it was begun in.
    this.#stopWatching = effect(() => {
      simReady.value;
      this.#cancelPauses();
    });
  }

  #cancelPauses(): void {
    for (const cancel of this.#pauses) cancel();
    this.#pauses.clear();
  }

  end(): void {
    this.#stopWatching();
    this.#cancelPauses();
  }

  /** `key` is what it is bound under. Mistakes are reported, and leave their steps out. */
  make(given: unknown, key: string, origin: Origin): RigAction | undefined {
    const steps = this.#steps(given, key, origin);
    const [first] = steps;
    if (typeof given === "string") return first && "action" in first ? first.action : undefined;
    const all = flatten(steps);
    const actions = all.flatMap((step) => ("action" in step ? step.action : []));
    const conditions = all.flatMap((step) => ("condition" in step ? step.condition : []));
    return this.#scope.attempt(origin, () => {
      if (all.length > MOST_STEPS)
        throw new Error(`it has ${all.length} steps, and the limit is ${MOST_STEPS}. Take some out`);
      if (Array.isArray(given) && given.length === 0) throw new Error(`the list is empty. Give it ${STEP_FORMS}`);
      return Object.assign(() => void this.#start(steps, () => false), {
        // Under `press`, a list is held only for the simulator's own push buttons in it.
        hold: () => this.#start(steps, (action) => key !== "press" || action.momentary === true),
        momentary: actions.some(({ momentary }) => momentary),
        commands: actions.flatMap(({ command, commands }) => commands ?? command ?? []),
        writes: actions.flatMap(({ writes = [] }) => writes),
        reads: new Set([...actions, ...conditions].flatMap(({ reads = [] }) => [...reads])),
      });
    });
  }

  #steps(given: unknown, key: string, origin: Origin): Step[] {
    if (Array.isArray(given)) return given.flatMap((entry, index) => this.#steps(entry, key, origin.at(index)));
    const scope = this.#scope;
    return scope.attempt(origin, () => this.#step(given, key, origin)) ?? [];
  }

  #step(given: unknown, key: string, origin: Origin): Step[] {
    const scope = this.#scope;
    if (typeof given === "string") return [{ action: commandOf(scope, given, key) }];
    if (!isTable(given)) throw new Error(`${given} is not a command. Write ${STEP_FORMS}`);
    const stray = Object.keys(given).find((name) => !STEP_KEYS.includes(name));
    if (stray !== undefined) throw new Error(`there is no "${stray}" in a step. ${didYouMean(stray, STEP_KEYS)}`);
    const { if: test, then, else: otherwise = [], pause, code, value } = given;
    if (code !== undefined || value !== undefined) {
      if (typeof code !== "string" || typeof value !== "string" || Object.keys(given).length > 2)
        throw new Error('"code" and "value" go together, as in { code = "@ (>L:NAME)", value = "{@page} * 2" }');
      const formula = scope.attempt(origin.at("value"), () => scope.formula(value, { inAction: true }));
      return formula ? [{ action: codeWithValue(scope, code, formula) }] : [];
    }
    if (pause !== undefined) {
      if (Object.keys(given).length > 1) throw new Error('a pause is a step of its own. Write [{ pause = 200 }, "…"]');
      if (typeof pause === "number" && pause >= 0 && pause <= LONGEST_PAUSE_MS) return [{ pause }];
      throw new Error(`a pause is 0 to ${LONGEST_PAUSE_MS} milliseconds, with no quotes, as in { pause = 200 }`);
    }
    if (typeof test !== "string" || then === undefined)
      throw new Error('a condition needs "if" and "then", as in { if = "{gear/handle} == 1", then = "…" }');
    const condition = scope.attempt(origin.at("if"), () => scope.formula(test, { inAction: true }));
    const whenTrue = this.#steps(then, key, origin.at("then"));
    const whenFalse = this.#steps(otherwise, key, origin.at("else"));
    return condition ? [{ condition, whenTrue, whenFalse }] : [];
  }

  /** Runs the steps, and holds down those that `isHeld` picks. Gives the function that lets go of them. */
  #start(steps: readonly Step[], isHeld: (action: RigAction) => boolean): () => void {
    const ahead = walk(steps);
    const releases: (() => void)[] = [];
    let down = true;
    const goOn = (): void => {
      for (let { value: step } = ahead.next(); step !== undefined; step = ahead.next().value) {
        if (typeof step === "number") {
          this.#pause(step, goOn);
          return;
        }
        if (!isHeld(step)) step();
        else if (down) releases.unshift(keepDown(step));
        // A push button's click is not lost for coming after the release. What only lasts while held is left out.
        else if (step.momentary) step();
      }
    };
    untracked(goOn);
    return () => {
      down = false;
      for (const release of releases.splice(0)) release();
    };
  }

  #pause(milliseconds: number, then: () => void): void {
    if (this.#pauses.size >= MOST_WAITING) return;
    const cancel = (): void => clearTimeout(timer);
    const timer = setTimeout(() => {
      this.#pauses.delete(cancel);
      then();
    }, milliseconds);
    this.#pauses.add(cancel);
  }
}

/** Holds an action down, or repeats it where the simulator cannot. Gives the function that lets go. */
function keepDown(action: RigAction): () => void {
  const release = action.hold?.();
  if (release) return release;
  action();
  const timer = setInterval(action, REPEAT_MS);
  return () => clearInterval(timer);
}
