// What an image takes of its chip, which the tests assert on and the benchmark prints.
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import { MS, panelImage } from "./chip.ts";

const [STORE_ZERO, RETI] = [0x921d, 0x9518];
const immediate = (opcode) => ((opcode >> 4) & 0xf0) | (opcode & 0xf);
const RAM = { uno: [0x100, 2048], mega: [0x200, 8192], leonardo: [0x100, 2560] };

/** Bytes of flash, and the share of RAM that no variable has. The start-up loop that clears them says where they end. */
export function footprint(kind) {
  const words = parseHex(panelImage(kind), 256 * 1024);
  const flash = panelImage(kind)
    .matchAll(/^:(..)....00/gm)
    .reduce((sum, [, count]) => sum + Number.parseInt(count, 16), 0);
  const loop = words.findIndex((word, at) => word === STORE_ZERO && words[at - 1] === 0xc001);
  const [start, size] = RAM[kind];
  const variables = (immediate(words[loop - 4]) << 8) + immediate(words[loop + 1]) - start;
  return { flash, variables, free: 1 - variables / size };
}

/** Steps a chip, and gives the share of the time that it spends in interrupts and the most bytes of stack. */
export function interruptLoad(chip, milliseconds) {
  const { cpu } = chip;
  // Each vector is one jump, and nothing else runs there.
  const vectors = cpu.progMem.findIndex((word, at) => at % 2 === 0 && word !== cpu.progMem[0]);
  let [depth, inside, lowest] = [0, 0, cpu.SP];
  for (const end = chip.cycles + milliseconds * MS; chip.cycles < end; ) {
    const [before, returns] = [chip.cycles, cpu.progMem[cpu.pc] === RETI];
    chip.run(1);
    if (depth > 0) inside += chip.cycles - before;
    depth = Math.max(0, depth - Number(returns)) + Number(cpu.pc < vectors);
    lowest = Math.min(lowest, cpu.SP);
  }
  return { share: inside / (milliseconds * MS), stack: cpu.data.length - 1 - lowest };
}
