import type { CPU } from "avr8js";

const [MCUSR, WDRF] = [0x54, 0x08];
const [WDTCSR, WDE, WDCE, PRESCALER] = [0x60, 0x08, 0x10, 0x27];
/** 2048 periods of its own 128 kHz oscillator, which is 16 ms. */
const SHORTEST_CYCLES = 256_000;
/** Its setting can be changed for this long after WDCE and WDE are written together. */
const UNLOCKED_CYCLES = 4;

/**
 * The chip's watchdog, in its reset mode. avr8js's own resets only the processor, and leaves the pins driven.
 * `hasBitten` is for a chip that it has just reset, on which it goes on running.
 */
export function addWatchdog(cpu: CPU, hasBitten: boolean, reset: () => void): void {
  let fedAt = cpu.cycles;
  let unlockedUntil = -1;
  const setting = (): number => cpu.data[WDTCSR] ?? 0;

  function watch(): void {
    if (!(setting() & WDE)) return;
    const doublings = (setting() & 7) | ((setting() & 0x20) >> 2);
    const left = fedAt + SHORTEST_CYCLES * 2 ** doublings - cpu.cycles;
    if (left > 0) cpu.addClockEvent(watch, left);
    else reset();
  }

  cpu.onWatchdogReset = () => {
    fedAt = cpu.cycles;
  };
  cpu.writeHooks[WDTCSR] = (value) => {
    if (!(setting() & WDE)) fedAt = cpu.cycles;
    const kept = cpu.cycles > unlockedUntil ? setting() & (WDE | PRESCALER) : value & PRESCALER;
    const forced = (cpu.data[MCUSR] ?? 0) & WDRF ? WDE : 0;
    cpu.data[WDTCSR] = kept | forced | (value & WDE);
    unlockedUntil = value & WDCE && value & WDE ? cpu.cycles + UNLOCKED_CYCLES : -1;
    cpu.clearClockEvent(watch);
    watch();
    return true;
  };
  if (!hasBitten) return;
  cpu.data[MCUSR] = WDRF;
  cpu.data[WDTCSR] = WDE;
  watch();
}
