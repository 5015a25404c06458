// Bun's own parser takes a tenth of the time and builds no tree. It knows no line numbers, so mistakes are left to the other.
import { LONGEST_NAME, MOST_DEPTH, RESERVED } from "./parse.ts";
import { escapeMistake } from "./syntax.ts";

/** False for all that the other parser's checks might refuse, and for dates, which the two give differently. */
function isPlain(key: string, value: unknown, depth: number): boolean {
  if (RESERVED.includes(key) || key.length > LONGEST_NAME || depth > MOST_DEPTH / 2) return false;
  if (typeof value === "string") return escapeMistake(key, value) === undefined;
  if (typeof value !== "object" || value === null) return true;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.entries(value).every(([name, inner]) => isPlain(name, inner, depth + 1));
}

/** A rig's values. Undefined for a text that has a mistake, or might have. */
export function quickValues(text: string): Record<string, unknown> | undefined {
  try {
    const values = Bun.TOML.parse(text) as Record<string, unknown>;
    return isPlain("", values, 0) ? values : undefined;
  } catch {
    return undefined;
  }
}
