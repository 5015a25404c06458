// Checks a device's form as it is filled in, and saves it.
import { useState } from "preact/hooks";
import type { Change, Problem } from "../../../editor/saving/changes.ts";
import { ask } from "./ask.ts";
import { saveChanges } from "./edits.ts";
import { useAnswer } from "./use_answer.ts";

const TYPING_MS = 400;

export interface Saving {
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  readonly busy: boolean;
  /** Says whether it was saved. */
  save(label: string): Promise<boolean>;
}

/** `variables` are new ones, without their @. It is not checked until `isReady`, so that an empty form is not scolded. */
export function useSaving(change: Change, variables: readonly string[], isReady: boolean): Saving {
  const [busy, setBusy] = useState(false);
  const [refused, setRefused] = useState<{ of: string; problems: readonly Problem[] }>();
  const table = useAnswer("table", variables.length > 0 ? { path: ["variables"] } : undefined).result;
  const set = Object.fromEntries(variables.map((name) => [name, 0]));
  const changesWith = (before = table?.keys ?? null): Change[] =>
    variables.length > 0 ? [{ type: "put", path: ["variables"], before, set }, change] : [change];
  const check = useAnswer("check", isReady && !busy ? { changes: changesWith() } : undefined, { delay: TYPING_MS });
  const now = JSON.stringify(change);

  async function save(label: string): Promise<boolean> {
    setBusy(true);
    try {
      const before = variables.length > 0 ? (await ask("table", { path: ["variables"] })).keys : null;
      const problems = await saveChanges(changesWith(before), label);
      setRefused({ of: now, problems });
      return problems.length === 0;
    } catch (error) {
      setRefused({ of: now, problems: [{ path: [], message: (error as Error).message }] });
      return false;
    } finally {
      setBusy(false);
    }
  }
  const checked = check.error ? [{ path: [], message: check.error }] : (check.result?.problems ?? []);
  return {
    problems: refused?.of === now ? refused.problems : checked,
    warnings: check.result?.warnings ?? [],
    busy,
    save,
  };
}
