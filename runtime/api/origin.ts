import { dirname, relative, sep } from "node:path";
import { messageOf } from "./errors.ts";

const RUNTIME = dirname(import.meta.dir) + sep;
const PLUGINS = `${dirname(dirname(import.meta.dir))}${sep}plugins${sep}`;
const FRAME = /^\s*at (?:.*? \()?(.+?):(\d+)(?::\d+)?\)?$/gm;

/** A path as the user would type it: relative when it lies below the working folder. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short === "" || short.startsWith("..") ? path : short;
}

/** `file:line` of the innermost call in the user's own code, if the error passed through any. */
export function originOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  for (const [, file = "", line] of (error.stack ?? "").matchAll(FRAME)) {
    const isProduct = file.startsWith(RUNTIME) || file.startsWith(PLUGINS) || file.includes("node_modules");
    if (!isProduct && /\.[cm]?[jt]sx?$/.test(file)) return `${shortPath(file)}:${line}`;
  }
  return undefined;
}

/** An error from a profile or plugin, as one line that says where to look. */
export function describeError(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return describeError(error.errors[0]);
  const position = error instanceof BuildMessage ? error.position : undefined;
  const origin = position ? `${shortPath(position.file)}:${position.line}` : originOf(error);
  return origin === undefined ? messageOf(error) : `${origin}: ${messageOf(error)}`;
}
