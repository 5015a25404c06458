export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** A number, a text, a boolean, or a list or a table of them, as TOML writes it on one line. */
export function toToml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toToml).join(", ")}]`;
  if (isTable(value)) {
    const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return given.length === 0
      ? "{}"
      : `{ ${given.map(([key, entry]) => `${dotted([key])} = ${toToml(entry)}`).join(", ")} }`;
  }
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${value} cannot be saved`);
  if (typeof value !== "string") return JSON.stringify(value);
  const quoted = JSON.stringify(value.toWellFormed()).replaceAll("\x7f", "\\u007f");
  // A rig takes an escape in plain double quotes for a slip in a Windows path.
  return /\p{Cc}/u.test(value) ? `""${quoted}""` : quoted;
}

/** Keys with points between, each in quotes if it needs them. */
export function dotted(keys: readonly string[]): string {
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : toToml(key))).join(".");
}

const LINE_WIDTH = 120;

/** `key = value`, as a person would write it: a long list has a line for each entry, and code keeps its own lines. */
export function optionText(key: string, value: unknown): string {
  const start = `${dotted([key])} = `;
  if (
    typeof value === "string" &&
    value.trim().includes("\n") &&
    value.length > 40 &&
    /^(?!.*''')[\n\t -~]*(?<!')$/s.test(value)
  )
    return `${start}'''\n${value}'''`;
  const line = start + toToml(value);
  if (line.length <= LINE_WIDTH || !Array.isArray(value) || value.length < 2) return line;
  return `${start}[\n${value.map((entry) => `  ${toToml(entry)},\n`).join("")}]`;
}
