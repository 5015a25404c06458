// STK500 version 1, as far as Optiboot and the old Nano's bootloader speak it. It has no checksum.
import { bigEndian, type Protocol } from "./bootloader.ts";
import { checkAnswer } from "./line.ts";

const [GET_SYNC, ENTER_PROGMODE, LEAVE_PROGMODE, LOAD_ADDRESS] = [0x30, 0x50, 0x51, 0x55];
const [PROG_PAGE, READ_PAGE, READ_SIGN] = [0x64, 0x74, 0x75];
const [END, IN_SYNC, OK] = [0x20, 0x14, 0x10];
const FLASH = 0x46;

export const stk500v1: Protocol = async (line, milliseconds) => {
  async function command(request: readonly number[], answerBytes = 0): Promise<Uint8Array> {
    const answer = await line.ask([...request, END], answerBytes + 2);
    checkAnswer(answer[0] === IN_SYNC && answer.at(-1) === OK);
    return answer.subarray(1, -1);
  }
  const seek = (address: number): Promise<unknown> => command([LOAD_ADDRESS, ...bigEndian(address / 2).reverse()]);

  if (!(await line.probe(Uint8Array.of(GET_SYNC, END), Uint8Array.of(IN_SYNC, OK), milliseconds))) return undefined;
  await command([ENTER_PROGMODE]);
  return {
    erasesAnyPage: true,
    signature: () => command([READ_SIGN], 3),
    async writePage(address, bytes) {
      await seek(address);
      await command([PROG_PAGE, ...bigEndian(bytes.length), FLASH, ...bytes]);
    },
    async readPage(address, length) {
      await seek(address);
      return command([READ_PAGE, ...bigEndian(length), FLASH], length);
    },
    leave: async () => void (await command([LEAVE_PROGMODE])),
  };
};
