import { createInterface } from "node:readline/promises";
import { columns } from "cockpit";

/** False for a script or a service. */
export const canAsk = (): boolean => process.stdin.isTTY === true && process.stderr.isTTY === true;

/** Asks on the terminal. Ctrl-C and Ctrl-D end the command. */
export async function ask(question: string, signal: AbortSignal): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const closed = new AbortController();
  lines.on("close", () => closed.abort());
  try {
    return (await lines.question(question, { signal: AbortSignal.any([signal, closed.signal]) })).trim();
  } catch {
    throw new Error("\nStopped, and nothing was changed.");
  } finally {
    lines.close();
  }
}

const bare = (name: string): string => name.toLowerCase().replaceAll(/[-_ ]/g, "");

/** Asks for one of some names, each with its note, by number or by name. Enter, or no terminal, takes `usual`. */
export async function choose(
  question: string,
  choices: readonly (readonly [name: string, note: string])[],
  { usual, signal }: { usual: string; signal: AbortSignal },
): Promise<string> {
  if (!canAsk()) return usual;
  const lines = columns(choices.map((choice, index) => [String(index + 1), ...choice])).split("\n");
  process.stderr.write(`\n${lines.map((line) => line.slice(0, (process.stderr.columns || 80) - 1)).join("\n")}\n`);
  for (;;) {
    const answer = (await ask(`${question} [${usual}] `, signal)).toLowerCase() || usual.toLowerCase();
    const [name] = choices[Number(answer) - 1] ?? choices.find(([name]) => bare(name) === bare(answer)) ?? [];
    if (name !== undefined) return name;
    process.stderr.write(`Type a number from 1 to ${choices.length}, or a name.\n`);
  }
}
