// An output row that runs an input action becomes a rule.

import { constant, isOn, modified, not, type Term, written } from "../formulas/mod.ts";
import type { Keys } from "../keys.ts";
import type { Action, AnalogControl, ButtonControl, OutputRow } from "../project.ts";
import { guarded } from "./joining.ts";
import { stepFrom } from "./steps.ts";
import type { PageValues } from "./values.ts";

/** MobiFlight gives an analog action 0 for anything but a whole number. */
const WHOLE_OR_ZERO = [{ type: "transformation", expression: "if($=Floor($),$,0)" }] as const;

export function addRule(row: OutputRow, control: ButtonControl | AnalogControl, page: PageValues): void {
  const value = page.valueOf(row);
  const condition = page.conditionOf(row, value);
  const send = (action: Action | undefined, event: Term): Keys[string] =>
    action && stepFrom(action, { row, page, event }).setting;
  let watched: Keys = { changes: written(value) };
  let action: Keys[string];
  if (control.type === "analog")
    action = send(control.change, modified(value, WHOLE_OR_ZERO, { ...page.scope(row), references: [] }));
  else {
    const [pressed, press, release] = [
      isOn(value, "action"),
      send(control.press, constant(0)),
      send(control.release, constant(1)),
    ];
    // The release is sent at each change to anything but 1, and not only at the first.
    if (release === undefined) [watched, action] = [{ if: written(pressed) }, press];
    else action = press === undefined ? guarded(not(pressed), release) : guarded(pressed, press, release);
  }
  if (action === undefined) return;
  // biome-ignore lint/suspicious/noThenProperty: the rig's own word
  const keys = { label: row.description || undefined, ...watched, then: guarded(condition, action), onConnect: true };
  page.draft.rules.push({ keys, rows: [row] });
}
