import type { Level, LogSink } from "../api/log.ts";
import { printable } from "../api/text.ts";
import type { Terminal, ToolHost } from "../api/tool.ts";
import { limitRepeats } from "./repeats.ts";

/** Where the command line writes: data to standard output, the log to standard error. */
export interface Output extends Pick<ToolHost, "print" | "onLog" | "terminal"> {
  /** Writes to standard error as it is, with no time or level. */
  complain(text: string): void;
  readonly sink: LogSink;
  /** Resolves once all that was written has left the process, however slowly a pipe is read. */
  flushed(): Promise<unknown>;
}

const COLOURS: Readonly<Record<Level, number>> = { debug: 2, info: 0, warn: 33, error: 31 };

export function createOutput(verbose: boolean): Output {
  const { stdout, stderr, env } = process;
  const interactive = stderr.isTTY && env.TERM !== "dumb";
  const colour = interactive && !env.NO_COLOR;
  const limit = limitRepeats();
  // The journal has the time already.
  const timed = stderr.isTTY || !env.JOURNAL_STREAM;
  const listeners = new Set<LogSink>();
  let footer: readonly string[] = [];

  // Bun calls back at once for an empty write, so the last real one has to be waited for.
  const lastWrites = new Map<NodeJS.WriteStream, Promise<unknown>>();
  const write = (stream: NodeJS.WriteStream, text: string): void =>
    void lastWrites.set(stream, new Promise((done) => stream.write(text, done)));

  /** Wipes the footer, writes above it and puts it back, in one write so that nothing flickers. */
  const redraw = (above: string, next: readonly string[]): void => {
    const up = footer.length > 0 ? `\x1b[${footer.length}F` : "";
    footer = next;
    write(stderr, `${up}${above && `\x1b[J${above}\n`}${next.map((line) => `${line}\x1b[K\n`).join("")}\x1b[J`);
  };
  const writeLine = (line: string): void => (footer.length > 0 ? redraw(line, footer) : write(stderr, `${line}\n`));

  const terminal: Terminal = {
    get columns() {
      return stderr.columns || 80;
    },
    get rows() {
      return stderr.rows || 24;
    },
    colour,
    footer(lines) {
      if (lines.join("\n") !== footer.join("\n")) redraw("", lines);
    },
  };
  return {
    print: (text) => write(stdout, `${text}\n`),
    flushed: () => Promise.all(lastWrites.values()),
    complain: (text) => writeLine(text.split("\n").map(printable).join("\n")),
    onLog(listener, until) {
      if (!until.aborted) listeners.add(listener);
      until.addEventListener("abort", () => listeners.delete(listener));
    },
    sink(level, scope, message) {
      for (const listener of listeners) listener(level, scope, message);
      if (level === "debug" && !verbose) return;
      const said = `${level.padEnd(5)} ${printable(`${scope}: ${message}`)}`;
      const text = interactive || verbose ? said : limit(said);
      if (text === undefined) return;
      const line = timed ? `${new Date().toTimeString().slice(0, 8)} ${text}` : text;
      writeLine(colour ? `\x1b[${COLOURS[level]}m${line}\x1b[0m` : line);
    },
    terminal: interactive ? terminal : undefined,
  };
}
