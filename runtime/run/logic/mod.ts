// A rig's own logic: its named values, variables, lists of actions and rules.
import type { ReadonlySignal } from "@preact/signals-core";
import type { Log } from "../../api/log.ts";
import { Actions } from "./actions.ts";
import { compileRules, type Rule, RuleRunner } from "./rules.ts";
import { RigScope, type ScopeSources } from "./scope.ts";

export interface Logic {
  readonly scope: RigScope;
  readonly actions: Actions;
  readonly rules: readonly Rule[];
  /** Sets the rules going, once the cockpit runs. */
  start(): void;
  end(): void;
}

/** Mistakes go to the problems. */
export function createLogic(sources: ScopeSources, simReady: ReadonlySignal<boolean>, log: Log): Logic {
  const scope = new RigScope(sources);
  const actions = new Actions(scope, simReady);
  const rules = compileRules(sources.config.rules, scope, actions);
  const runner = new RuleRunner(rules, scope, log);
  return {
    scope,
    actions,
    rules,
    start: () => runner.start(simReady),
    end() {
      runner.end();
      actions.end();
    },
  };
}
