/** Intel HEX, the format of the firmware images. @module */
const [DATA, END, SEGMENT, LINEAR] = [0, 1, 2, 4];
const CURE = "Restore firmware/images";

/** @internal Reads an Intel HEX image into a flash memory of the given size. */
export function parseHex(text: string, flashBytes: number): Uint16Array {
  const flash = new Uint8Array(flashBytes).fill(0xff);
  let base = 0;
  for (const [index, line] of text.trim().split(/\r?\n/).entries()) {
    const record = Buffer.from(line.slice(1), "hex");
    const [length = 0, , , type] = record;
    const moves = type === SEGMENT || type === LINEAR;
    const whole = line[0] === ":" && record.length === 5 + length && (!moves || length === 2);
    if (!whole || record.reduce((sum, byte) => sum + byte, 0) % 256 !== 0) {
      throw new Error(`line ${index + 1} of the firmware image is damaged. ${CURE}`);
    }
    if (type === END) return new Uint16Array(flash.buffer);
    if (moves) base = record.readUInt16BE(4) * (type === SEGMENT ? 0x10 : 0x10000);
    if (type !== DATA) continue;
    const address = base + record.readUInt16BE(1);
    if (address + length > flashBytes)
      throw new Error(`line ${index + 1} of the firmware image lies beyond this chip's flash. ${CURE}`);
    flash.set(record.subarray(4, -1), address);
  }
  throw new Error(`the firmware image is cut short. ${CURE}`);
}
