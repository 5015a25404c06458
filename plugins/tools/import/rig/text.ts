// A draft as the text of a rig.
import { printable } from "cockpit";
import { dotted, optionText } from "cockpit/rig";
import type { Keys } from "../keys.ts";
import type { Project, Row } from "../project.ts";
import type { Entry, RigDraft } from "./rig_draft.ts";

const LONGEST_COMMENT = 1200;

const HEADING = [
  "# Imported from MobiFlight. Saving this file takes effect at once, and `cockpit check` finds mistakes.",
  "# docs/mobiflight.md has MobiFlight's words beside these.",
];

export const rowName = (row: Row): string => row.description.trim() || `an ${row.type} row with no description`;

/** Whatever the text holds, it stays on its line. */
const comment = (text: string): string =>
  `# ${printable(text.slice(0, LONGEST_COMMENT).toWellFormed()).replaceAll(/[\u2028\u2029]/g, " ")}`.trimEnd();

function options(keys: Keys): string[] {
  return Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : optionText(key, value)));
}

/** The text, and the rows that each of its lines came from. */
export function rigText(
  draft: RigDraft,
  { pages }: Project,
  sim: Keys,
): { text: string; rowsAt(line: number): readonly Row[] } {
  const lines: string[] = [];
  const origins: (readonly Row[])[] = [];
  function put(texts: readonly string[], rows: readonly Row[] = []): void {
    for (const line of texts.flatMap((text) => text.split("\n"))) origins[lines.push(line)] = rows;
  }
  const said = new Set<string>();
  /** Each is said once, where it first holds. */
  const notesOf = (rows: readonly Row[]): string[] =>
    rows
      .flatMap((row) => [...(draft.notes.get(row) ?? [])])
      .filter((note) => !said.has(note) && said.add(note))
      .map(comment);
  const pageOf = new Map(pages.flatMap(({ title, rows }) => rows.map((row) => [row, title] as const)));

  function table(header: string, { keys, rows, users = rows, note }: Entry): void {
    const descriptions = [...new Set(rows.map(rowName))];
    const from = descriptions.length > 1 ? [comment(`From: ${descriptions.join("; ")}`)] : [];
    put(["", ...(note ? [comment(note)] : []), ...from, ...notesOf(rows), header, ...options(keys)], users);
  }

  put([...HEADING, "", "version = 1", "", "[sim]", ...options(sim)]);
  for (const [id, board] of draft.boards) table(`[${dotted(["boards", id])}]`, board);
  if (draft.variables.size > 0)
    put(["", "[variables]", ...[...draft.variables].map(([id, first]) => optionText(id, first))]);
  if (draft.values.size > 0) put(["", "[values]"]);
  for (const [id, { text, row }] of draft.values) put([...notesOf([row]), optionText(id, text)], [row]);
  for (const [
    id,
    {
      keys: { kind, label, ...keys },
      ...device
    },
  ] of draft.devices) {
    const area = pages.length > 1 && device.rows[0] ? pageOf.get(device.rows[0]) || undefined : undefined;
    table(`[${dotted(["devices", id])}]`, { ...device, keys: { kind, label, area, ...keys } });
    for (const when of device.when ?? [])
      put(["", `[[${dotted(["devices", id, "when"])}]]`, ...options(when)], device.rows);
  }
  for (const rule of draft.rules) table("[[rules]]", rule);

  function list(title: string, rows: readonly Row[], withSettings = true): void {
    if (rows.length > 0) put(["", comment(`---- ${title} ----`)]);
    for (const row of rows) {
      const reason = row.active ? draft.skipped.get(row) : undefined;
      const settings = withSettings ? row.settings().map((line) => comment(`  ${line}`)) : [];
      put([...(withSettings ? ["#"] : []), comment(reason ? `${rowName(row)}: ${reason}` : rowName(row)), ...settings]);
    }
  }
  const rows = [...pageOf.keys()];
  list(
    "Rows that could not come across",
    rows.filter((row) => row.active && draft.skipped.has(row)),
  );
  list(
    "Rows that were switched off in MobiFlight",
    rows.filter(({ active }) => !active),
  );
  list("Rows that did nothing in MobiFlight", [...draft.empty], false);
  return { text: `${lines.join("\n")}\n`, rowsAt: (line) => origins[line] ?? [] };
}
