// Frames for the Arduino library's parser, which is stricter than the protocol.

const SYNC = 0x55;
export const COUNTERS = 0xfffe;
/** Short enough that no byte of a length is a sync byte. */
const MOST_WRITE_BYTES = 254;

/**
 * One frame of these words, by address. The library passes over an address that is lower than the last, so
 * they ascend. It also takes any four sync bytes for a new frame, so none stand together but the first.
 */
export function encodeFrame(words: ReadonlyMap<number, number>): Uint8Array {
  const bytes = [SYNC, SYNC, SYNC, SYNC];
  const counters = words.get(COUNTERS) ?? 0;
  let [next, lengthAt] = [-1, 0];
  for (const [address, word] of [...words].filter(([at]) => at !== COUNTERS).sort(([a], [b]) => a - b)) {
    const [low, high] = [word & 0xff, word >> 8];
    const length = bytes[lengthAt] ?? 0;
    if (address !== next || length === MOST_WRITE_BYTES || (low === SYNC && bytes.at(-1) === SYNC)) {
      lengthAt = bytes.length + 2;
      bytes.push(address & 0xff, address >> 8, 0, 0);
    }
    bytes.push(low, high);
    bytes[lengthAt] = bytes.length - lengthAt - 2;
    next = address + 2;
  }
  // A last byte of 0x55 would make the next sync come early. That byte only counts skipped frames, so it may be changed.
  const skipped = counters >> 8;
  bytes.push(COUNTERS & 0xff, COUNTERS >> 8, 2, 0, counters & 0xff, skipped === SYNC ? SYNC + 1 : skipped);
  return Uint8Array.from(bytes);
}
