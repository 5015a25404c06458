/** A wrong call or a wrong file. The message is shown as it is, and the exit code is 2. */
export class UsageError extends Error {}

/** A mistake that a plugin finds in one of its options. It is reported at that line of the rig. */
export class OptionError extends Error {
  readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

/** The message of anything thrown, with no stack trace. */
export function messageOf(error: unknown): string {
  const hasMessage = typeof error === "object" && error !== null && "message" in error;
  return String(hasMessage ? error.message : error);
}

/** Names of kinds, simulators and profiles match whatever their case, hyphens and underscores. */
export function fold(name: string): string {
  return name.toLowerCase().replaceAll(/[-_ \u2010-\u2015]/g, "");
}

/** Edits between two words; swapping two neighbours counts as one. It gives up at `limit`. */
function distance(from: string, to: string, limit: number): number {
  if (Math.abs(from.length - to.length) >= limit) return limit;
  let older: number[] = [];
  let previous: number[] = [];
  for (let column = 0; column <= to.length; column++) previous.push(column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] ?? 0) + 1 : Infinity,
      );
      least = Math.min(least, current[column] ?? 0);
    }
    if (least >= limit) return limit;
    [older, previous] = [previous, current];
  }
  return previous[to.length] ?? 0;
}

const MOST_LISTED = 25;

/** The cure for an unknown name: the nearest known one, or else a list of the choices. */
export function didYouMean(name: string, choices: Iterable<string>): string {
  const all = [...choices];
  const typed = fold(name).slice(0, 200);
  let best: string | undefined;
  let fewest = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const choice of all) {
    // A name that was cut short is as near as one with a typo in it.
    const folded = fold(choice);
    const begun = typed.length >= 4 && folded.startsWith(typed) && folded !== typed;
    const edits = begun ? 1 : distance(typed, folded, fewest);
    if (edits < fewest) [best, fewest] = [choice, edits];
  }
  if (best !== undefined) return `Did you mean "${best}"?`;
  if (all.length === 0) return "There are none to choose from.";
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : "";
  return `Choose from: ${all.slice(0, MOST_LISTED).join(", ")}${more}.`;
}

/** The same for a kind, which builders write at length ("mega2560") or in part ("micro"). */
export function didYouMeanKind(name: string, kinds: readonly string[]): string {
  const [typed, usual] = [fold(name), didYouMean(name, kinds)];
  const within = kinds.find((kind) => typed.includes(fold(kind)) || (typed.length >= 4 && fold(kind).endsWith(typed)));
  return within === undefined || usual.startsWith("Did") ? usual : `Did you mean "${within}"? ${usual}`;
}

/** The complaint about a number with a comma in it. Before three digits, that may be meant to mark the thousands. */
export function commaIn(number: string): string {
  const withPoint = number.replace(",", ".");
  if (!/^[-+]?[1-9]\d{0,2},\d{3}$/.test(number)) return `"${number}" has a decimal comma. Write a point: ${withPoint}`;
  return `"${number}" has a comma. For thousands write ${number.replace(",", "")}, and for a decimal comma write a point: ${withPoint}`;
}
