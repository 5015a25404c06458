// AVR109, as far as Caterina speaks it: the bootloader of the Leonardo and the Pro Micro. Its commands are letters.
import { bigEndian, type Protocol } from "./bootloader.ts";
import { checkAnswer } from "./line.ts";

const code = (letter: string): number => letter.charCodeAt(0);
const [PROGRAMMER_TYPE, SERIAL] = [code("p"), code("S")];
const [ENTER_PROGMODE, LEAVE_PROGMODE, EXIT] = [code("P"), code("L"), code("E")];
const [SIGNATURE, SET_ADDRESS, WRITE_BLOCK, READ_BLOCK] = [code("s"), code("A"), code("B"), code("g")];
const [FLASH, DONE] = [code("F"), code("\r")];

export const avr109: Protocol = async (line, milliseconds) => {
  const command = async (...request: number[]): Promise<void> => checkAnswer((await line.ask(request, 1))[0] === DONE);
  const seek = (address: number): Promise<void> => command(SET_ADDRESS, ...bigEndian(address / 2));

  if (!(await line.probe(Uint8Array.of(PROGRAMMER_TYPE), Uint8Array.of(SERIAL), milliseconds))) return undefined;
  await command(ENTER_PROGMODE);
  return {
    erasesAnyPage: true,
    signature: async () => (await line.ask([SIGNATURE], 3)).toReversed(),
    async writePage(address, bytes) {
      await seek(address);
      await command(WRITE_BLOCK, ...bigEndian(bytes.length), FLASH, ...bytes);
    },
    async readPage(address, length) {
      await seek(address);
      return line.ask([READ_BLOCK, ...bigEndian(length), FLASH], length);
    },
    async leave() {
      await command(LEAVE_PROGMODE);
      await command(EXIT);
    },
  };
};
