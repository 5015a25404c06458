import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, UsageError } from "../api/errors.ts";
import { encodingOf, toText } from "./encoding.ts";

export const MAX_BYTES = 4 * 1024 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file. Check the path",
  EACCES: "this user may not read it. Check its owner and permissions",
};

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

/** With no byte-order mark, and every line ending as a line feed. */
export const plainText = (text: string): string => text.replace(/^\ufeff/, "").replaceAll(/\r\n?/g, "\n");

/** Reads a user's text file, with every line ending as a line feed. */
export function readTextFile(path: string, warn?: (message: string) => void): string {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("this is a folder. Name the file in it");
    if (stats.isCharacterDevice()) throw new Error("this is a device, not a file");
    if (stats.size > MAX_BYTES) throw new Error("it is larger than the limit of 4 MB. Is it the right file?");
    const bytes = readFileSync(path);
    const encoding = encodingOf(bytes);
    if (encoding === "windows-1252") {
      const line = bytes.toString().split("\ufffd")[0]?.split("\n").length;
      const advice = "If its letters look wrong, save it as UTF-8";
      warn?.(`${path}:${line}: this is not UTF-8, so the file was read as Windows-1252. ${advice}`);
    }
    return plainText(toText(bytes, encoding));
  } catch (error) {
    const near = existsSync(path) ? undefined : nearFile(path);
    if (near)
      throw new UsageError(`${path}: there is no such file, but there is ${near}. Rename that, or name it with --rig`);
    throw new UsageError(`${path}: ${REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`);
  }
}
