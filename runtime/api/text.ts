/** Text from a simulator, a board or a file must not drive the terminal or forge a log line. */
export function printable(text: string): string {
  return text.replaceAll(/\p{Cc}/gu, " ");
}

/** Lines up rows of cells in columns. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows)
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, cell.length);
  return rows
    .map((row) => `  ${row.map((cell, index) => printable(cell).padEnd(widths[index] ?? 0)).join("  ")}`.trimEnd())
    .join("\n");
}

/** One word of a command that is printed to be pasted. The user's shell reads it back as it is. */
export function shellWord(word: string): string {
  if (process.platform === "win32") return /^[\w./\\:=+-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./,:+-][\w./,:=+-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
