import type { CPU } from "avr8js";

const [SPCR, SPSR, SPDR] = [0x4c, 0x4d, 0x4e];
const [ENABLED_MASTER, ORDER_AND_MODE, SPIF, WCOL, SPI2X] = [0x50, 0x2c, 0x80, 0x40, 0x01];
const DIVIDERS = [4, 16, 64, 128];

/** A chip on the SPI bus. It gives a byte only while it is selected. `divider` is that of the clock. */
export type SpiChip = (byte: number, divider: number) => number | undefined;

/** The SPI master, polled, in mode 0 with the top bit first. In any other mode the chips hear nothing. */
export function addSpiBus(cpu: CPU, chips: readonly SpiChip[]): void {
  let [doneAt, reply] = [Infinity, 0];
  cpu.writeHooks[SPDR] = (byte) => {
    const [control, status] = [cpu.data[SPCR] ?? 0, cpu.data[SPSR] ?? 0];
    if (doneAt > cpu.cycles && doneAt !== Infinity) cpu.data[SPSR] = status | WCOL;
    else if ((control & (ENABLED_MASTER | ORDER_AND_MODE)) === ENABLED_MASTER) {
      const divider = (DIVIDERS[control & 3] ?? 4) >> (status & SPI2X);
      doneAt = cpu.cycles + 8 * divider + 1;
      // With nothing to drive it, the line floats high.
      reply = 0xff;
      for (const chip of chips) reply &= chip(byte, divider) ?? 0xff;
    }
    return true;
  };
  cpu.readHooks[SPSR] = () => ((cpu.data[SPSR] ?? 0) & ~SPIF) | (cpu.cycles >= doneAt ? SPIF : 0);
  cpu.readHooks[SPDR] = () => reply;
}
