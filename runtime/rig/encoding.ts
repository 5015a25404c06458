// Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252.
import { isUtf8 } from "node:buffer";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Keeps the byte-order mark and the line endings, as they are part of the text. */
export function toText(bytes: Uint8Array, encoding = encodingOf(bytes)): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

function toBytes(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const characters = toText(Uint8Array.from(Array(256).keys()), encoding);
  const codes = [...text].map((character) => characters.indexOf(character));
  if (codes.includes(-1)) throw new Error("it is in Windows-1252, which lacks one of the letters. Save it as UTF-8");
  return Buffer.from(codes);
}

/** The text of a file that is to be edited, with the way back to the same bytes. */
export function decode(bytes: Uint8Array): { readonly text: string; encode(text: string): Uint8Array } {
  const encoding = encodingOf(bytes);
  const text = toText(bytes, encoding);
  if (!toBytes(text, encoding).equals(bytes))
    throw new Error("it has only half of a character. Save it again from an editor");
  return { text, encode: (edited) => toBytes(edited, encoding) };
}
