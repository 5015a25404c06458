const FREELY = 10;
/** A line that has not come for this long is written again, as if for the first time. */
const FORGOTTEN_MS = 3_600_000;
const MOST_REMEMBERED = 1000;

/**
 * Keeps a fault that comes and goes all day from filling a log file. Gives a line as it is the first ten
 * times, then with its count at the 100th, the 1000th and so on, and otherwise undefined.
 */
export function limitRepeats(): (line: string) => string | undefined {
  const seen = new Map<string, { count: number; at: number }>();
  return (line) => {
    const [last, at] = [seen.get(line), performance.now()];
    const count = last && at - last.at < FORGOTTEN_MS ? last.count + 1 : 1;
    seen.delete(line);
    seen.set(line, { count, at });
    if (seen.size > MOST_REMEMBERED) seen.delete(seen.keys().next().value ?? "");
    if (count < FREELY) return line;
    return Number.isInteger(Math.log10(count))
      ? `${line} (${count} times now, and next logged at ${10 * count})`
      : undefined;
  };
}
