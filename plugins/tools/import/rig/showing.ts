// Several rows on one output. The last whose preconditions hold is the one that shows.

import { MOST_WHENS } from "cockpit/rig";
import { expression, type Term } from "../formulas/mod.ts";
import type { Keys } from "../keys.ts";
import type { Row } from "../project.ts";
import type { RigDraft } from "./rig_draft.ts";

export interface Showing {
  readonly row: Row;
  readonly condition: Term | undefined;
  readonly keys: Keys;
}

/** What a `when` cannot change. The first row's are taken. */
const FIXED = ["stepsPerTurn", "wrap", "speed", "acceleration", "sweep", "home", "reverse", "minPulse", "maxPulse"];

const isGiven = ([, value]: [string, unknown]): boolean => value !== undefined;

/** `device` has the kind and the wiring. */
export function addOutput(draft: RigDraft, name: string, device: Keys, all: readonly Showing[]): void {
  const always = all.findLast(({ condition }) => condition === undefined);
  for (const { row, condition } of all)
    if (condition === undefined && row !== always?.row)
      draft.note(always?.row ?? row, `"${row.description}" was on it too, with no precondition, and so never showed.`);
  const conditional = all.filter(({ condition }) => condition).reverse();
  for (const { row } of conditional.splice(MOST_WHENS - 1))
    draft.skipped.set(row, `more than ${MOST_WHENS - 1} rows take turns on its device`);

  const hasMotor = device.kind === "stepper" || device.kind === "servo";
  const part = ({ keys }: Showing, fixed: boolean): Keys =>
    Object.fromEntries(
      Object.entries(keys)
        .filter(isGiven)
        .filter(([key]) => (hasMotor && FIXED.includes(key)) === fixed),
    );
  const when = conditional.map((one) => ({ if: one.condition && expression(one.condition), ...part(one, false) }));
  const usual = always ? part(always, false) : {};
  // A `when` keeps what it does not give, so the other rows would get this one's options.
  const leaks = Object.keys(usual).some((key) => key !== "shows" && when.some((table) => !(key in table)));
  draft.addDevice(name, {
    keys: { ...device, ...(all[0] && part(always ?? all[0], true)), ...(leaks ? {} : usual) },
    when: leaks ? [...when, { if: "true", ...usual }] : when,
    rows: all.map(({ row }) => row).filter((row) => !draft.skipped.has(row)),
  });
}
