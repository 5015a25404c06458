import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, UsageError } from "../api/errors.ts";

const MAX_BYTES = 4 * 1024 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file. Check the path",
  EACCES: "this user may not read it. Check its owner and permissions",
};

/** Decodes text as editors save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
function decode(bytes: Uint8Array, guessed: (line: number) => void): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    guessed(Buffer.from(bytes).toString().split("\ufffd")[0]?.split("\n").length ?? 1);
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** A file that was meant to have this name: in other capitals, or with the ending that Notepad adds. */
export function nearFile(path: string): string | undefined {
  const meant = ["", ".txt", ".toml", ".toml.txt"].map((ending) => basename(path).toLowerCase() + ending);
  try {
    const name = readdirSync(dirname(path)).find((name) => meant.includes(name.toLowerCase()));
    return name && join(dirname(path), name);
  } catch {
    return undefined;
  }
}

/** Reads a user's text file, with every line ending as a line feed. */
export function readTextFile(path: string, warn?: (message: string) => void): string {
  const guessed = (line: number): void =>
    warn?.(
      `${path}:${line}: this is not UTF-8, so the file was read as Windows-1252. If its letters look wrong, save it as UTF-8`,
    );
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("this is a folder. Name the file in it");
    if (stats.isCharacterDevice()) throw new Error("this is a device, not a file");
    if (stats.size > MAX_BYTES) throw new Error("it is larger than the limit of 4 MB. Is it the right file?");
    return decode(readFileSync(path), guessed).replaceAll(/\r\n?/g, "\n");
  } catch (error) {
    const near = existsSync(path) ? undefined : nearFile(path);
    if (near)
      throw new UsageError(`${path}: there is no such file, but there is ${near}. Rename that, or name it with --rig`);
    throw new UsageError(`${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`);
  }
}
