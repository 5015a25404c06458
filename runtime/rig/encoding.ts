/** A file's text, with the way back to the same bytes. */
export interface Decoded {
  readonly text: string;
  encode(text: string): Uint8Array;
}

/** Keeps the byte-order mark and the line endings, as they are part of the text. */
export function decode(given: Uint8Array): Decoded {
  const bytes = Buffer.from(given);
  const [first, second] = bytes;
  const [little, big] = [
    (first === 0xff && second === 0xfe) || (first !== 0 && second === 0),
    (first === 0xfe && second === 0xff) || (first === 0 && second !== 0),
  ];
  if ((little || big) && bytes.length % 2 === 1)
    throw new Error("it ends in the middle of a character. Save it again from an editor");
  if (little) return { text: bytes.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") };
  if (big) return { text: bytes.swap16().toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le").swap16() };
  const encoding = Buffer.from(bytes.toString("utf8")).equals(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
}
