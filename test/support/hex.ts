/** Up to 64 KB as an Intel HEX image. */
export function toHex(bytes) {
  const record = (...fields) => `:${Buffer.from([...fields, -fields.reduce((a, b) => a + b)]).toString("hex")}`;
  const row = (at) => record(16, at >> 8, at & 0xff, 0, ...bytes.subarray(at, at + 16));
  const rows = Array.from({ length: bytes.length / 16 }, (_, index) => row(16 * index));
  return `${[...rows, record(0, 0, 0, 1)].join("\n").toUpperCase()}\n`;
}
