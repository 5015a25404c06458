// Saving, undoing, and the line that says what was done.
import type { Change, Problem } from "../../../editor/saving/changes.ts";
import { change } from "../store.ts";
import { ask } from "./ask.ts";

const SHOWN_MS = 10_000;

export type Editing = { readonly to: "add" } | { readonly to: "change" | "copy"; readonly id: string };

export const edits = {
  /** What the dialog is open for. */
  editing: undefined as Editing | undefined,
  /** Counts the changes that this page has made, for what must be read again after each. */
  count: 0,
  /** `offers` is the button beside it. */
  last: undefined as { text: string; offers?: "undo" | "redo" } | undefined,
};

let timer: number | undefined;

export function edit(editing: Editing | undefined): void {
  edits.editing = editing;
  change();
}

export function announce(last: typeof edits.last): void {
  edits.last = last;
  edits.count++;
  clearTimeout(timer);
  timer = window.setTimeout(() => last && announce(undefined), SHOWN_MS);
  change();
}

/** Gives the mistakes that kept it from being saved. `label` says what is done, as in "Add BEACON". */
export async function saveChanges(changes: readonly Change[], label: string): Promise<readonly Problem[]> {
  const { problems } = await ask("save", { changes: [...changes], label });
  if (problems.length === 0) announce({ text: `Saved: ${label}`, offers: "undo" });
  return problems;
}

/** For a change that has no form to show a mistake in. */
export async function saveAtOnce(make: () => Promise<Change>, label: string): Promise<void> {
  const problems = await make()
    .then((made) => saveChanges([made], label))
    .catch(({ message }: Error) => [{ path: [], message }]);
  const [first] = problems;
  const where = first?.path[1] === undefined ? "" : `${first.path[1]}: `;
  if (first) announce({ text: `Nothing was changed. ${where}${first.message}` });
}

export async function step(way: "undo" | "redo"): Promise<void> {
  try {
    const { label } = await ask(way, {});
    announce(
      way === "undo" ? { text: `Undone: ${label}`, offers: "redo" } : { text: `Done again: ${label}`, offers: "undo" },
    );
  } catch (error) {
    announce({ text: (error as Error).message });
  }
}
