import { type CockpitView, didYouMean, type NameList } from "cockpit";
import { namesOf } from "cockpit/lib/tools";
import { type Finding, note } from "./finding.ts";

const MOST_NAMED = 20;

/** Less its index and its unit. */
const bare = (name: string): string => name.replace(/\[\d+\]$|, .*/g, "");

/** The simulator's own names in the bindings that one of its lists should have, and has not. `said` are warnings given already. */
export async function unlistedNames({ sim, devices, logic }: CockpitView, said: readonly string[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  const lists = (await sim.lists((message) => findings.push(note(message)))).filter(({ lacks }) => lacks);
  const uses = [
    ...[...devices].flatMap(([id, device]) => namesOf(sim, device).map((name) => ({ name, user: `"${id}"` }))),
    ...logic.rules.flatMap(({ name: user, reads }) => [...reads].map((name) => ({ name, user }))),
  ];
  const isOwn = (name: string): boolean => !name.startsWith("@") && !sim.standard?.entries.has(name);
  // The running simulator comes first, and knows better than a file that may be of another version.
  const listed = lists.map(({ entries }) => new Set(entries.map(({ name }) => bare(name))));
  const lacking = (name: string): NameList | undefined =>
    lists.find((list, index) => list.lacks?.(name) && !listed.slice(0, index).some((names) => names.has(bare(name))));
  const unlisted = [...Map.groupBy(uses, ({ name }) => name)].flatMap(([name, users]) => {
    const list = isOwn(name) && !said.some((warning) => warning.includes(name)) && lacking(name);
    return list ? { name, list, users: [...new Set(users.map(({ user }) => user))] } : [];
  });
  for (const { name, list, users } of unlisted.slice(0, MOST_NAMED)) {
    const near = didYouMean(
      name,
      list.entries.map((entry) => entry.name),
    );
    const cure = near.startsWith("Did") ? near : "Search for it with cockpit list WORDS";
    findings.push(note(`${list.title} has no "${name}", which ${users.slice(0, 3).join(" and ")} uses. ${cure}`));
  }
  if (unlisted.length > MOST_NAMED) findings.push(note(`and ${unlisted.length - MOST_NAMED} more such names`));
  return findings;
}
