// STK500 version 2, as far as the Mega's bootloader speaks it.
import { bigEndian, type Protocol } from "./bootloader.ts";
import { checkAnswer } from "./line.ts";

const [SIGN_ON, LOAD_ADDRESS, ENTER_PROGMODE, LEAVE_PROGMODE] = [0x01, 0x06, 0x10, 0x11];
const [PROGRAM_FLASH, READ_FLASH, READ_SIGNATURE] = [0x13, 0x14, 0x1b];
const [START, TOKEN, OK] = [0x1b, 0x0e, 0x00];
const HEADER_BYTES = 5;
/** The top bit of an address, set for a chip with more than 128 KB. */
const EXTENDED = 0x8000;

// Delays and SPI instructions, which only a programmer would use. The bootloader just expects their room.
const ENTER_FIELDS = [200, 100, 25, 32, 0, 0x53, 3, 0xac, 0x53, 0, 0];
const PROGRAM_FIELDS = [0xc1, 10, 0x40, 0x4c, 0x20, 0, 0];
const READ_FIELDS = [0x20];
const SIGNATURE_FIELDS = [4, 0x30, 0];
const LEAVE_FIELDS = [1, 1];

const checksum = (bytes: readonly number[]): number => bytes.reduce((sum, byte) => sum ^ byte, 0);

function frame(sequence: number, body: readonly number[]): Uint8Array {
  const bytes = [START, sequence, ...bigEndian(body.length), TOKEN, ...body];
  return Uint8Array.of(...bytes, checksum(bytes));
}

export const stk500v2: Protocol = async (line, milliseconds) => {
  let sequence = 1;
  /** Gives what follows the answer's status. */
  async function command(body: readonly number[]): Promise<Uint8Array> {
    sequence = (sequence + 1) & 0xff;
    const header = await line.ask(frame(sequence, body), HEADER_BYTES);
    checkAnswer(header[0] === START && header[1] === sequence && header[4] === TOKEN);
    const rest = await line.read(header.readUInt16BE(2) + 1);
    checkAnswer(checksum([...header, ...rest]) === 0 && rest[0] === body[0] && rest[1] === OK);
    return rest.subarray(2, -1);
  }
  const seek = (address: number): Promise<unknown> =>
    command([LOAD_ADDRESS, ...bigEndian(EXTENDED | (address >> 17)), ...bigEndian(address >> 1)]);

  if (!(await line.probe(frame(sequence, [SIGN_ON]), Uint8Array.of(TOKEN, SIGN_ON, OK), milliseconds)))
    return undefined;
  await command([ENTER_PROGMODE, ...ENTER_FIELDS]);
  return {
    erasesAnyPage: false,
    async signature() {
      const bytes = new Uint8Array(3);
      for (const index of bytes.keys())
        bytes[index] = (await command([READ_SIGNATURE, ...SIGNATURE_FIELDS, index, 0]))[0] ?? 0;
      return bytes;
    },
    async writePage(address, bytes) {
      await seek(address);
      await command([PROGRAM_FLASH, ...bigEndian(bytes.length), ...PROGRAM_FIELDS, ...bytes]);
    },
    async readPage(address, length) {
      await seek(address);
      return (await command([READ_FLASH, ...bigEndian(length), ...READ_FIELDS])).subarray(0, length);
    },
    leave: async () => void (await command([LEAVE_PROGMODE, ...LEAVE_FIELDS])),
  };
};
