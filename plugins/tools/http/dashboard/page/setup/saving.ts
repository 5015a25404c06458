import type { Keys, Setting } from "../../../editor/call.ts";
import type { Change, Problem, TablePath } from "../../../editor/saving/changes.ts";
import { saveChanges } from "../editor/edits.ts";

/** Writes only what differs from what was `shown`, so that the rest stays the profile's. */
export function changeTo(path: TablePath, before: Keys | null, shown: Keys, now: Keys): Change {
  const differs = ([key, value]: [string, Setting]): boolean => JSON.stringify(shown[key]) !== JSON.stringify(value);
  const set = Object.fromEntries(Object.entries(now).filter(differs));
  return { type: "put", path, before, set, unset: Object.keys(shown).filter((key) => !(key in now)) };
}

const placed = ({ path: [part, name], message }: Problem): string =>
  part === "devices" && name !== undefined ? `${name}: ${message}` : message;

/** Throws the mistakes that kept it from being saved, one on each line. */
export async function save(changes: readonly Change[], label: string): Promise<void> {
  const problems = await saveChanges(changes, label);
  if (problems.length > 0) throw new Error([...new Set(problems.map(placed))].slice(0, 8).join("\n"));
}
