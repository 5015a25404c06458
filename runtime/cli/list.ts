import { messageOf } from "../api/errors.ts";
import { shortPath } from "../api/origin.ts";
import { simsOf } from "../api/profile.ts";
import { columns, printable } from "../api/text.ts";
import { type Catalog, loadProfile } from "../config/catalog.ts";
import { resolveProfile } from "../config/profile.ts";
import type { Request } from "../config/request.ts";
import { resolveSim, type SimConfig } from "../config/sim.ts";
import { gapOf } from "../standard/gaps.ts";
import { search } from "../standard/search.ts";
import { Translations } from "../standard/translations.ts";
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

/** A simulator's standard names, each with a note if it lacks that. */
function standardNamesOf({ spelling, plugin, options }: SimConfig, withGaps: boolean): Entry[] {
  if (spelling === undefined) return [];
  const { entries, variants, title } = spelling.standard;
  const translations = new Translations(entries, variants, { plugin, options, read: unread, expect: unread });
  return spelling.listed.map(({ name, description }) => {
    const gap = withGaps && gapOf(translations, title, name, entries.get(name)?.use === "read" ? "read" : "send");
    return { name, description: gap ? `${description}. ${gap}` : description };
  });
}

const unread = () => (): undefined => undefined;
const ownNamesOf = ({ plugin, options }: SimConfig): readonly Entry[] => plugin.list?.(options) ?? [];

/** The names in the chosen simulator. If it has none to list, they are those of the simulators that have. */
async function simNames(request: Request, output: Output): Promise<Entry[]> {
  const named = request.profile ?? request.rig?.values.profile;
  const profile = named !== undefined && named !== "auto" ? await resolveProfile(request) : undefined;
  const chosen = await resolveSim(request, profile);
  request.problems.throwIfAny();
  if ((chosen?.plugin.list || chosen?.spelling) && (request.rig || request.sim))
    return [...standardNamesOf(chosen, true), ...ownNamesOf(chosen)];
  const entries: Entry[] = [];
  for (const { name } of request.catalog.all("sim").filter((plugin) => plugin.list && !request.sim)) {
    try {
      const config = await resolveSim({ ...request, sim: name }, profile);
      if (config) entries.push(...standardNamesOf(config, false), ...ownNamesOf(config));
    } catch (error) {
      output.sink("warn", name, messageOf(error));
    }
  }
  return entries;
}

export interface ListOptions {
  readonly catalog: Catalog;
  /** Read only for a search, so that a wrong rig does not stand in the way of the plain list. */
  request(): Request;
  /** Only what has all of these is shown. Undefined leaves out the simulator's own names. */
  readonly words: readonly string[] | undefined;
  readonly json: boolean;
}

/** `cockpit list`: everything that a flag or a rig can name. */
export async function list({ catalog, request, words, json }: ListOptions, output: Output): Promise<void> {
  const entry = ({ name, description = "" }: Entry): Entry => ({ name, description });
  const all: Record<string, Entry[]> = {
    profiles: await profiles(catalog, output),
    simulators: catalog.all("sim").map(entry),
    boards: catalog.all("board").flatMap(({ kinds, description }) => kinds.map((name) => entry({ name, description }))),
    ports: catalog.all("port").flatMap(({ form, description }) => (form ? entry({ name: form, description }) : [])),
    devices: catalog.all("device").map(entry),
    tools: catalog.all("tool").map(entry),
    ...(words && { controls: await simNames(request(), output) }),
  };
  const terms = words?.join(" ").toLowerCase().split(/\s+/) ?? [];
  const wanted = ({ name, description }: Entry): boolean =>
    terms.every((term) => `${name} ${description}`.toLowerCase().includes(term));
  // The nearest by words come first, and then whatever else has those letters in it.
  const matches = (entries: Entry[]): Entry[] =>
    terms.join("") === "" ? entries : [...new Set([...search(terms.join(" "), entries), ...entries.filter(wanted)])];
  const groups = Object.entries(all).map(([title, entries]) => [title, matches(entries)] as const);
  if (json) return output.print(JSON.stringify(Object.fromEntries(groups), null, 2));
  const found = groups.filter(([, entries]) => entries.length > 0);
  if (found.length === 0)
    return output.sink("info", "cockpit", `nothing has "${terms.join(" ")}" in it. Try fewer or shorter words`);
  const sections = found.map(([title, entries]) => {
    const rows = entries.map(({ name, description, sims }) => [
      name,
      printable(sims ? `${description} (${sims.join(", ")})` : description),
    ]);
    return `${title[0]?.toUpperCase()}${title.slice(1)}\n${columns(rows)}`;
  });
  output.print(sections.join("\n\n"));
}
