// What the panel firmware does to its inputs, done on the host for StandardFirmata, which does neither.

/** As long as the panel firmware ignores a contact after an edge. */
const QUIET_MS = 7;
/** A genuine Uno's USB bridge holds bytes for up to this long, so a glitch can seem that much longer than it was. */
const BRIDGE_MS = 4.1;

/** How near an analog input's first two readings must be. */
const FIRST_BAND = 24;

/**
 * Debounces. A level is passed on once it has lasted longer than a glitch can seem to. With a `debounce` of 0 an edge
 * is passed on at once instead, and what follows is held back until the contact has been still.
 */
export function debounced(
  pass: (closed: boolean) => void,
  signal: AbortSignal,
  debounce: number,
): (closed: boolean) => void {
  let latest: boolean | undefined;
  let passed: boolean | undefined;
  let waiting: Timer | undefined;

  function wait(): void {
    clearTimeout(waiting);
    const milliseconds = debounce === 0 ? QUIET_MS : Math.ceil(debounce + BRIDGE_MS);
    // After a stall of our own, the glitch's end may be waiting to be read. The second timer lets that in first.
    waiting = setTimeout(() => (waiting = setTimeout(settle, 0)), milliseconds - 1);
  }

  function settle(): void {
    waiting = undefined;
    if (latest === undefined || latest === passed || signal.aborted) return;
    if (debounce === 0 && passed !== undefined) wait();
    passed = latest;
    pass(latest);
  }

  return (closed) => {
    // Firmata reports a whole port whenever one of its pins moves.
    if (closed === latest) return;
    latest = closed;
    if (debounce === 0 && waiting === undefined) settle();
    else wait();
  };
}

/** Passes on an analog input's first reading once a second bears it out, and after that only so many each time it leaves its band. */
export function gated(
  pass: (counts: number) => void,
  { band, samples }: { band: number; samples: number },
): (counts: number) => void {
  let anchor = Infinity;
  let known = false;
  let left = 0;
  return (counts) => {
    if (!known) {
      known = Math.abs(counts - anchor) <= FIRST_BAND;
      [left, anchor] = [Number(known), counts];
    } else if (Math.abs(counts - anchor) > band) {
      [left, anchor] = [samples, counts];
    }
    if (left === 0) return;
    if (--left === 0) anchor = counts;
    pass(counts);
  };
}
