import { messageOf } from "../api/errors.ts";
import { shortPath } from "../api/origin.ts";
import { pasteLines } from "../api/paste.ts";
import { simsOf } from "../api/profile.ts";
import { hasWords, search } from "../api/search.ts";
import type { NameEntry, NameList } from "../api/sim.ts";
import { columns, printable } from "../api/text.ts";
import type { ToolHost } from "../api/tool.ts";
import { type Catalog, loadProfile } from "../config/catalog.ts";
import type { Request } from "../config/request.ts";
import { nameLists } from "./names.ts";
import type { Output } from "./output.ts";

interface Entry {
  readonly name: string;
  readonly description: string;
  readonly sims?: readonly string[];
}

export async function profiles(catalog: Catalog, output: Output): Promise<Required<Entry>[]> {
  const entries: Required<Entry>[] = [];
  for (const [name, folder] of catalog.profiles) {
    try {
      const profile = await loadProfile(folder);
      entries.push({ name, description: profile.description ?? "", sims: simsOf(profile, catalog.all("sim")) });
    } catch (error) {
      output.sink("warn", "cockpit", `skipped ${shortPath(folder)}: ${messageOf(error)}`);
    }
  }
  return entries;
}

export interface ListOptions {
  readonly catalog: Catalog;
  readonly host: ToolHost;
  /** Read only for a search, so that a wrong rig does not stand in the way of the plain list. */
  request(): Request;
  /** Only what has all of these is shown. Undefined leaves out the simulator's own names. */
  readonly words: readonly string[] | undefined;
  /** Words that a preset's aircraft must have. */
  readonly aircraft: string | undefined;
  readonly json: boolean;
  readonly all: boolean;
}

/** Of each list of names, unless all are asked for. */
const MOST_SHOWN = 30;
/** A longer line to paste has its comment above it. */
const WIDEST_BESIDE = 60;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function rowsOf(entries: readonly Entry[]): string {
  return columns(
    entries.map(({ name, description, sims }) => [name, sims ? `${description} (${sims.join(", ")})` : description]),
  );
}

/** Each can be pasted under a device as it is, comment and all. */
function linesToPaste(entries: readonly NameEntry[]): string {
  const all = entries.map((entry) => ({
    lines: pasteLines(entry),
    comment: entry.description && `# ${printable(entry.description)}`,
  }));
  const width = all.reduce(
    (most, { lines: [{ length }] }) => (length <= WIDEST_BESIDE ? Math.max(most, length) : most),
    0,
  );
  const texts = all.flatMap(({ lines: [first, ...more], comment }) =>
    first.length <= width && !first.includes("\n")
      ? [`${first.padEnd(width)}  ${comment}`, ...more]
      : [comment, first, ...more],
  );
  return texts.flatMap((text) => (text ? `  ${text.trimEnd()}` : [])).join("\n");
}

function namesAsText({ title, entries }: NameList, all: boolean): string {
  // What is built in and has no line to paste is given whole, as a reference.
  if (entries.every(({ use }) => use === undefined)) return `${capitalised(title)}\n${rowsOf(entries)}`;
  const shown = all ? entries : entries.slice(0, MOST_SHOWN);
  const more =
    shown.length < entries.length ? `\n  # and ${entries.length - shown.length} more. Add a word, or --all` : "";
  return `${capitalised(title)}\n${linesToPaste(shown)}${more}`;
}

/** `cockpit list`: everything that a flag or a rig can name. */
export async function list(options: ListOptions, output: Output): Promise<void> {
  const { catalog, host, request, words, aircraft, json, all } = options;
  const entry = ({ name, description = "" }: Entry): Entry => ({ name, description });
  const kinds: Record<string, Entry[]> = {
    profiles: await profiles(catalog, output),
    simulators: catalog.all("sim").map(entry),
    boards: catalog.all("board").flatMap(({ kinds, description }) => kinds.map((name) => entry({ name, description }))),
    ports: catalog.all("port").flatMap(({ form, description }) => (form ? entry({ name: form, description }) : [])),
    devices: catalog.all("device").map(entry),
    tools: catalog.all("tool").map(entry),
  };
  const text = words?.join(" ").trim() ?? "";
  const matches = <T extends NameEntry>(entries: readonly T[]): readonly T[] =>
    text === "" ? entries : search(text, entries);
  const ofAircraft = (entries: readonly NameEntry[]): readonly NameEntry[] =>
    aircraft === undefined
      ? entries
      : entries.filter((one) => one.aircraft === undefined || hasWords(one.aircraft, aircraft));
  const groups = Object.entries(kinds).map(([title, entries]) => [title, matches(entries)] as const);
  const sources = words ? await nameLists(request(), host, output) : [];
  const lists = sources.map(({ title, entries }) => ({ title, entries: matches(ofAircraft(entries)) }));
  if (json) {
    const controls = lists.flatMap(({ title, entries }) =>
      entries.map((one) => (one.use ? { ...one, source: title, paste: pasteLines(one).join("\n") } : one)),
    );
    return output.print(JSON.stringify({ ...Object.fromEntries(groups), ...(words && { controls }) }, null, 2));
  }
  const sections = [
    ...groups.flatMap(([title, entries]) => (entries.length > 0 ? `${capitalised(title)}\n${rowsOf(entries)}` : [])),
    ...lists.flatMap((names) => (names.entries.length > 0 ? namesAsText(names, all) : [])),
  ];
  if (sections.length > 0) output.print(sections.join("\n\n"));
  else output.sink("info", "cockpit", `nothing has "${text.toLowerCase()}" in it. Try fewer or shorter words`);
}
