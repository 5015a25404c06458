// From the runtime's messages, which begin with a place in a file, to problems that a form can show.
import type { ParsedRig } from "cockpit/rig";
import type { Problem } from "./changes.ts";
import { pathOnPage } from "./tables.ts";

/** Changes that cannot be saved as they are. */
export class Refusal extends Error {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(
      problems.map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message)).join("\n"),
    );
    this.problems = problems;
  }
}

/** A place in a profile's own files, or in a rig that could not be parsed. */
const OTHER_PLACE = /^.*?: (devices|boards)\.([^.:\s]+)(?:\.(\w+))?: |^.*?:\d+: /;

export function problemOf(line: string, rig: ParsedRig | undefined): Problem {
  const ends = [...line.slice(0, 2000).matchAll(/: /g)].map(({ index }) => index);
  const end = ends.findLast((at) => rig?.spots.has(line.slice(0, at)));
  const spot = rig?.spots.get(line.slice(0, end));
  if (spot && end !== undefined) return { ...spot, path: pathOnPage(spot.path), message: line.slice(end + 2) };
  const [place = "", ...keys] = OTHER_PLACE.exec(line) ?? [];
  return { path: keys.filter((key) => key !== undefined), message: line.slice(place.length) };
}

/** A message that goes on in another line is indented. */
export const problemsOf = (message: string, rig: ParsedRig | undefined): Problem[] =>
  message.split(/\n(?!\s)/).map((line) => problemOf(line, rig));

/** An edit moves the lines that a message names. */
const identityOf = ({ path, message }: Problem): string => JSON.stringify([path, message.replaceAll(/:\d+/g, "")]);

export function without(problems: readonly Problem[], known: () => readonly Problem[]): Problem[] {
  const identities = new Set(problems.length > 0 ? known().map(identityOf) : []);
  return problems.filter((problem) => !identities.has(identityOf(problem)));
}
