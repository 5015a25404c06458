// Rules send commands when values change, with no control being moved.
import { effect, type ReadonlySignal, untracked } from "@preact/signals-core";
import { messageOf } from "../../api/errors.ts";
import type { Log } from "../../api/log.ts";
import type { Scalar } from "../../api/sim.ts";
import { unlessUnknown } from "../../api/value.ts";
import type { RuleConfig } from "../../config/logic.ts";
import { toTruth } from "../../rig/expressions/mod.ts";
import type { Actions } from "./actions.ts";
import type { RigAction } from "./commands.ts";
import type { Formula, RigScope } from "./scope.ts";

export interface Rule {
  readonly config: RuleConfig;
  /** Its condition, or the value whose changes it follows. */
  readonly watched: Formula;
  readonly whenTrue: RigAction | undefined;
  readonly whenFalse: RigAction | undefined;
}

/** A rule's last firing, and how many firings in a row, each set off by the one before, led to it. */
interface Firing {
  readonly rule: Rule;
  readonly action: RigAction;
  readonly at: number;
  readonly depth: number;
  readonly cause: Rule | undefined;
}

/** How often rules may set each other off in a row, beyond once each. */
const MOST_ROUNDS = 50;
/** How late a setting's echo may come; and an event's, which might change any value, and so is blamed less readily. */
const [SETTING_ECHO_MS, EVENT_ECHO_MS] = [1000, 200];

function mayHaveSetOff({ action, at }: Firing, { watched, config }: Rule, now: number): boolean {
  if (action.writes?.some((name) => watched.reads.has(name))) return now - at < SETTING_ECHO_MS;
  const sendsEvent = (action.commands ?? [action.command]).some(
    (command) => command && !action.writes?.includes(command.name),
  );
  const readsSim = [...watched.reads].some((name) => !name.startsWith("@"));
  return sendsEvent && readsSim && !config.onChange && now - at < EVENT_ECHO_MS;
}

export function compileRules(configs: readonly RuleConfig[], scope: RigScope, actions: Actions): Rule[] {
  return configs.flatMap((config) => {
    const { origin, text, onChange } = config;
    const watched = scope.attempt(origin.at(onChange ? "changes" : "if"), () => scope.formula(text));
    const [whenTrue, whenFalse] = (["then", "else"] as const).map((key) =>
      config.actions[key] === undefined ? undefined : actions.make(config.actions[key], "press", origin.at(key)),
    );
    return watched ? { config, watched, whenTrue, whenFalse } : [];
  });
}

/** Runs a cockpit's rules, and stops those that feed each other. */
export class RuleRunner {
  readonly #rules: readonly Rule[];
  readonly #scope: RigScope;
  readonly #log: Log;
  readonly #stops = new Map<Rule, () => void>();
  readonly #firings = new Map<Rule, Firing>();
  readonly #due: [Rule, RigAction][] = [];
  /** The count of commands and settings as the last rule ended. If it has moved on, a control has been used. */
  #inputs = 0;

  constructor(rules: readonly Rule[], scope: RigScope, log: Log) {
    this.#rules = rules;
    this.#scope = scope;
    this.#log = log;
  }

  /** What holds already fires nothing, so a reload sends nothing. */
  start(simReady: ReadonlySignal<boolean>): void {
    for (const rule of this.#rules) {
      const { onChange, onConnect } = rule.config;
      let before: Scalar | undefined;
      let first = true;
      const stop = effect(() => {
        const value = onConnect && !simReady.value ? undefined : rule.watched.evaluate();
        const now = onChange ? value : toTruth(value);
        const fires = now !== undefined && now !== before && !first && (before !== undefined || onConnect);
        [before, first] = [now, false];
        const action = onChange || now ? rule.whenTrue : rule.whenFalse;
        // Not in the middle of a packet, nor of the list that has set a variable.
        if (fires && action && this.#due.push([rule, action]) === 1) queueMicrotask(() => this.#fireDue());
      });
      this.#stops.set(rule, stop);
    }
  }

  end(): void {
    for (const stop of this.#stops.values()) stop();
    this.#stops.clear();
  }

  #fireDue(): void {
    // What these fire is added to the list meanwhile.
    for (const [rule, action] of this.#due) if (this.#stops.has(rule)) this.#fire(rule, action);
    this.#due.length = 0;
  }

  #fire(rule: Rule, action: RigAction): void {
    const { names } = this.#scope.sim;
    if (names.inputs !== this.#inputs) this.#firings.clear();
    const at = performance.now();
    const since = this.#firings.get(rule)?.at ?? -Infinity;
    const causes = [...this.#firings.values()].filter(
      (firing) => firing.at >= since && mayHaveSetOff(firing, rule, at),
    );
    const cause = causes.reduce<Firing | undefined>((a, b) => (a && a.depth >= b.depth ? a : b), undefined);
    const depth = cause ? cause.depth + 1 : 0;
    this.#firings.set(rule, { rule, action, at, depth, cause: cause?.rule });
    if (depth > MOST_ROUNDS + this.#rules.length) {
      this.#stopLoop(rule);
      return;
    }
    this.#log.debug(`${rule.config.name} fires`);
    try {
      untracked(() => unlessUnknown(action));
    } catch (error) {
      this.#log.error(`${rule.config.name} failed: ${messageOf(error)}`);
    }
    this.#inputs = names.inputs;
  }

  /** Goes back from cause to cause until a rule comes round again. Those between are the loop. */
  #stopLoop(last: Rule): void {
    const path: Rule[] = [];
    let rule: Rule | undefined = last;
    for (; rule && !path.includes(rule); rule = this.#firings.get(rule)?.cause) path.push(rule);
    const loop = path.slice(rule ? path.indexOf(rule) : 0);
    for (const member of loop) {
      this.#stops.get(member)?.();
      this.#stops.delete(member);
      this.#firings.delete(member);
    }
    const named = this.#rules.filter((rule) => loop.includes(rule)).map(({ config }) => config.name);
    const what = named.length > 1 ? "set each other off without end, and are" : "sets itself off without end, and is";
    this.#log.error(
      `${named.join(" and ")} ${what} stopped until the rig is saved again. Change what is sent, so that it does not undo the condition`,
    );
  }
}
