import { AVRTimer, type AVRTimerConfig, type CPU } from "avr8js";

/** The private state of the pinned avr8js's timer. A test holds the two timers to the same edges. */
interface Internals {
  /** Brings the counter up to the processor's present cycle, with the matches and overflows on the way. */
  count(reschedule?: boolean): void;
  readonly TOP: number;
  readonly timerMode: number;
  /** Cycles for each count; 0 while it is stopped. */
  readonly divider: number;
  /** True after a write to the clock select, or to the counter, until the next count. */
  readonly updateDivider: boolean;
  readonly tcntUpdated: boolean;
  readonly countingUp: boolean;
  readonly ocrA: number;
  readonly ocrB: number;
  readonly ocrC: number;
  tcnt: number;
  /** The cycle of its last count. */
  lastCycle: number;
}

const PHASE_CORRECT = 1;
const PHASE_AND_FREQUENCY_CORRECT = 4;
const CONNECT_BITS = 0xfc;

/**
 * avr8js wakes a timer for every count, which for a gauge's two timers is 32 million times a second.
 * This is the same timer, woken only at the counts where something happens.
 */
export function addLazyTimer(cpu: CPU, config: AVRTimerConfig): void {
  const timer = new AVRTimer(cpu, config) as unknown as Internals;
  const count = timer.count;
  const goesBothWays = (): boolean =>
    timer.timerMode === PHASE_CORRECT || timer.timerMode === PHASE_AND_FREQUENCY_CORRECT;
  const hasListeners = (): boolean =>
    ((cpu.data[config.TCCRA] ?? 0) & CONNECT_BITS) !== 0 || cpu.data[config.TIMSK] !== 0;

  /** The counts to the next compare match or end of the range. */
  function countsToEvent(): number {
    const { tcnt, ocrA, ocrB, ocrC } = timer;
    const bothWays = goesBothWays();
    if (bothWays && !timer.countingUp) {
      return Math.max(1, tcnt - Math.max(ocrA < tcnt ? ocrA : 0, ocrB < tcnt ? ocrB : 0, ocrC < tcnt ? ocrC : 0));
    }
    const end = bothWays ? timer.TOP : timer.TOP + 1;
    return Math.max(
      1,
      Math.min(end, ocrA > tcnt ? ocrA : end, ocrB > tcnt ? ocrB : end, ocrC > tcnt ? ocrC : end) - tcnt,
    );
  }

  /** Moves the counter on by counts at which nothing happens. */
  function skip(counts: number): void {
    timer.tcnt += goesBothWays() && !timer.countingUp ? -counts : counts;
    timer.lastCycle += counts * timer.divider;
  }

  /** Makes one count, with its event. avr8js counts up to the processor's cycle, so that is set back for the call. */
  function countOnce(): void {
    const now = cpu.cycles;
    cpu.cycles = timer.lastCycle + timer.divider;
    count(false);
    cpu.cycles = now;
  }

  function catchUp(): void {
    const { divider } = timer;
    const now = cpu.cycles;
    if (divider === 0 || timer.updateDivider || timer.tcntUpdated) {
      count(false);
      return;
    }
    // With no pin or interrupt on it, a timer is not woken at all. Its last period sets every flag that the others would.
    const period = (goesBothWays() ? Math.max(1, 2 * timer.TOP) : timer.TOP + 1) * divider;
    if (now - timer.lastCycle > 2 * period)
      timer.lastCycle += (Math.floor((now - timer.lastCycle) / period) - 1) * period;
    // Each event gets its own cycle: taken several counts at a time, avr8js can miss a match next to the top.
    for (let counts = countsToEvent(); timer.lastCycle + counts * divider <= now; counts = countsToEvent()) {
      skip(counts - 1);
      countOnce();
    }
    skip(Math.floor((now - timer.lastCycle) / divider));
  }

  function schedule(): void {
    if (timer.divider > 0 && hasListeners())
      cpu.addClockEvent(timer.count, timer.lastCycle + countsToEvent() * timer.divider - cpu.cycles);
  }

  timer.count = (reschedule = true) => {
    // On a change of clock, avr8js schedules the next count itself.
    const restarts = timer.updateDivider;
    catchUp();
    if (reschedule && !restarts) schedule();
  };

  const { TCCRA, TCCRB, TIMSK, TIFR, TCNT, ICR, OCRA, OCRB, OCRC } = config;
  for (const address of [TCCRA, TCCRB, TIMSK, TIFR, TCNT, ICR, OCRA, OCRB, OCRC]) {
    const write = cpu.writeHooks[address];
    if (address === 0 || write === undefined) continue;
    cpu.writeHooks[address] = (value, old, at, mask) => {
      catchUp();
      const handled = write(value, old, at, mask);
      cpu.clearClockEvent(timer.count);
      cpu.addClockEvent(timer.count, 0);
      return handled;
    };
  }
  cpu.readHooks[TIFR] = () => {
    catchUp();
    return cpu.data[TIFR] ?? 0;
  };
}
