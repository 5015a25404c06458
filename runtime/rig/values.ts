export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** A number, a text, a boolean or a list of them, as TOML writes it. */
export function toToml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toToml).join(", ")}]`;
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${value} cannot be saved`);
  return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
}

/** Keys with points between, each in quotes if it needs them. */
export function dotted(keys: readonly string[]): string {
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : toToml(key))).join(".");
}
