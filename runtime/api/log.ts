/** Writes lines to the log, under the name of a link, device or tool. */
export interface Log {
  /** Shown only with `--verbose`. */
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

export type Level = keyof Log;

/** Where log lines end up. */
export type LogSink = (level: Level, scope: string, message: string) => void;

export function createLog(sink: LogSink, scope: string): Log {
  return {
    debug: (message) => sink("debug", scope, message),
    info: (message) => sink("info", scope, message),
    warn: (message) => sink("warn", scope, message),
    error: (message) => sink("error", scope, message),
  };
}

/** Keeps a fault that never ends from filling memory or the log. */
const MOST_REMEMBERED = 1000;

/** Wraps a log so that each distinct warning and error is written once. */
export function withoutRepeats(log: Log): Log {
  const said = new Set<string>();
  const once = (write: (message: string) => void) => (message: string) => {
    if (said.has(message) || said.size >= MOST_REMEMBERED) return;
    said.add(message);
    write(message);
  };
  return { ...log, warn: once(log.warn), error: once(log.error) };
}
