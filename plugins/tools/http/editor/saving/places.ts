// Which files and ports the page may name.
import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { filePath } from "cockpit";

const NOT_A_FILE = /^(virtual|(\\\\\.\\)?COM\d+|tcp:\/\/[^/\\]+)$/i;
/** Neither /dev/tty nor /dev/tty1 is among them: those are where someone types. */
const DEVICE =
  /^\/dev\/(tty[A-Z][A-Za-z]*\d+|(tty|cu)\.[\w.-]+|(hidraw|rfcomm|serial)\d+|serial\/by-(id|path)\/[^/]+)$/;

/** With every link followed, as far as the path exists. Undefined for a link that leads nowhere. */
function realPath(path: string): string | undefined {
  if (existsSync(path)) return realpathSync(path);
  if (lstatSync(path, { throwIfNoEntry: false }) || dirname(path) === path) return undefined;
  const folder = realPath(dirname(path));
  return folder && join(folder, basename(path));
}

function isBelow(folder: string, path: string | undefined): boolean {
  return path !== undefined && !/^\.\.([/\\]|$)/.test(relative(folder, path)) && !isAbsolute(relative(folder, path));
}

/** Whether a path, taken from `start`, stays in a folder. */
export function staysIn(folder: string, text: string, start = folder): boolean {
  // A rig's paths may have ~ and %VARIABLES%, and ".." after a link is not where it seems.
  if (/^~|%|(^|[/\\])\.\.([/\\]|$)/.test(text)) return false;
  try {
    // It is judged as text first, since on Windows a look at \\host\share logs in there.
    const paths = [text, text.replaceAll("\\", "/")].map((one) => resolve(start, one));
    return paths.every((path) => isBelow(folder, path) && isBelow(realpathSync(folder), realPath(path)));
  } catch {
    return false;
  }
}

/** Tells a file's path from a simulator's name, such as /sim/aircraft, for a key whose schema is not known. */
export function looksLikePath(text: string): boolean {
  if (/^(~|%\w+%|[a-z]:[/\\]|[/\\]{2})|(^|[/\\])\.\.([/\\]|$)/i.test(text)) return true;
  return existsSync(text) || (dirname(text).length > 1 && existsSync(dirname(text)));
}

/** A link that the builder has made to a pseudo-terminal, as socat does for a port on another machine. */
const isOwnLink = (path: string): boolean =>
  !/^\/(dev|proc)(\/|$)/.test(realpathSync(dirname(path))) && /^\/dev\/pts\/\d+$/.test(readlinkSync(path));

export function isBoardPort(port: string): boolean {
  if (NOT_A_FILE.test(port)) return true;
  if (process.platform === "win32" || resolve(port) !== port) return false;
  try {
    return DEVICE.test(realPath(port) ?? "") || isOwnLink(port);
  } catch {
    return false;
  }
}

/** Whether a schema takes a file's path, at any depth. */
export function takesPath(schema: unknown, seen = new Set<unknown>()): boolean {
  if (schema === filePath) return true;
  if (typeof schema !== "object" || schema === null || seen.has(schema)) return false;
  seen.add(schema);
  return Object.keys(schema).some((key) => key !== "~standard" && takesPath(Reflect.get(schema, key), seen));
}
