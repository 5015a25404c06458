// From a file's bytes to its text, and the errors that name a file.
import { UsageError } from "cockpit";
import { encodingOf, toText } from "cockpit/rig";

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MEGABYTE = 1024 * 1024;
/** In bytes. 20,000 rows take 20 to 40 MB. */
export const LARGEST_FILE: number = 64 * MEGABYTE;

export function refuse(file: SourceFile, complaint: string): never {
  throw new UsageError(`${file.name} ${complaint}`);
}

/** The last step of a path, in Windows' spelling too. */
export function baseName(path: string): string {
  return path.slice(Math.max(...["/", "\\", ":"].map((sign) => path.lastIndexOf(sign))) + 1);
}

export function titleOf(file: SourceFile): string {
  return baseName(file.name).replace(/\.\w+$/, "");
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** A piece of a file, made fit for one line of a terminal. */
export function excerpt(text: string): string {
  return text
    .replaceAll(/\s+/g, " ")
    .replaceAll(/\p{Cc}/gu, "\ufffd")
    .trim()
    .toWellFormed();
}

export function refuseCutShort(file: SourceFile, text: string): never {
  const whole = text.trimEnd();
  const ending = excerpt(whole.slice(-30));
  return refuse(
    file,
    `is cut short: it ends in line ${lineAt(whole, whole.length)}, after \`${ending}\`. ` +
      "Copy the whole file again, or save it again from MobiFlight.",
  );
}

export function refuseDamaged(file: SourceFile, line: number | undefined, cause: string): never {
  const place = line === undefined ? "" : ` in line ${line}`;
  return refuse(file, `is damaged${place}: ${cause}. Mend it in a text editor, or save it again from MobiFlight.`);
}

/** By their first bytes. */
const ARCHIVES = { "PK\x03\x04": "zip", "7z\xbc\xaf": "7-Zip", "Rar!": "RAR", "\x1f\x8b": "gzip" };

export function textOf(file: SourceFile): string {
  const { bytes } = file;
  if (bytes.length > LARGEST_FILE)
    refuse(file, `is over ${LARGEST_FILE / MEGABYTE} MB, the most that can be imported. Split it in MobiFlight.`);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  for (const [mark, kind] of Object.entries(ARCHIVES))
    if (start.startsWith(mark))
      refuse(file, `is a ${kind} archive. Unpack it, and give the .mfproj or .mcc file in it.`);

  const decoded = toText(bytes);
  // A save that lost power leaves zeros at the end, and DOS marked the end with Ctrl-Z.
  let end = decoded.length;
  while (end > 0 && "\0\x1a".includes(decoded.charAt(end - 1))) end--;
  const text = decoded.slice(0, end).replace(/^(\ufeff|ï»¿){1,2}/, "");
  if (text.trim() === "") refuse(file, "is empty. Copy it again, or save it again from MobiFlight.");
  if (!/^\s*[<{[]/.test(text) && (text.includes("\0") || bytes.includes(0)) && /[^\t-\r -\u024f]/.test(text))
    refuse(file, "is not text. Give the .mfproj or .mcc file that MobiFlight saved.");
  return text;
}

/** MobiFlight writes UTF-8. Nothing says which code page an editor saved the file in instead, so that is a guess. */
export function encodingWarning(file: SourceFile): string | undefined {
  if (encodingOf(file.bytes) !== "windows-1252") return undefined;
  return `${file.name} is not in UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8 and import it again.`;
}
