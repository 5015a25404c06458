// From a board's readings to the moves that a hand made.
import type { Move, TimedReading } from "./control.ts";

/** Hum makes 50 edges in half a second. A hand makes fewer, even on an encoder. */
const [HUM_EDGES, HUM_WINDOW_MS] = [30, 500];
/** Hum has ended once its pin is still for this long. */
const HUM_GAP_MS = 400;
/** So many edges, with no gap as long as this from the first reading on. */
const [START_EDGES, START_MS] = [6, 150];
/** A finger holds a contact for longer. */
const SHORTEST_MS = 25;

const inOrder = (moves: Move[]): Move[] => moves.sort((a, b) => a.at - b.at);

/** Splits one pin's moves wherever it was still for a time. */
function runsOf(own: readonly Move[], stillMs: number): Move[][] {
  const runs: Move[][] = [];
  for (const [index, move] of own.entries()) {
    if (move.at - (own[index - 1]?.at ?? -Infinity) > stillMs) runs.push([]);
    runs.at(-1)?.push(move);
  }
  return runs;
}

/** True if a run is too quick for a hand, or was in full swing when the pin was first read. */
function isHum(run: readonly Move[], firstRead: number): boolean {
  const spans = (edges: number, index: number): number =>
    (run[index + edges - 1]?.at ?? Infinity) - (run[index] as Move).at;
  const [opening = []] = runsOf(run, START_MS);
  if ((run[0] as Move).at - firstRead < START_MS && opening.length >= START_EDGES) return true;
  return run.some((_, index) => spans(HUM_EDGES, index) <= HUM_WINDOW_MS);
}

/** Each change of a contact, but for those of a pin while it hums. */
export function movesIn(readings: readonly TimedReading[], mayHum: boolean): Move[] {
  const contacts = readings.filter((reading): reading is Move => "closed" in reading);
  const byHand = [...Map.groupBy(contacts, ({ pin }) => pin).values()].flatMap((own) => {
    const moves = own.filter(({ closed }, index) => own[index - 1]?.closed === !closed);
    return runsOf(moves, HUM_GAP_MS).flatMap((run) => (mayHum && isHum(run, (own[0] as Move).at) ? [] : run));
  });
  const kept = new Set(byHand);
  return contacts.filter((move) => kept.has(move));
}

/** Less bounce and spikes. A move that may yet turn out to be one is left out too. */
export function settled(moves: readonly Move[], now: number): Move[] {
  const kept = [...Map.groupBy(moves, ({ pin }) => pin).values()].flatMap((own) => {
    let closed = !own[0]?.closed;
    return own.filter((move, index) => {
      const lasts = (own[index + 1]?.at ?? now - SHORTEST_MS) - move.at >= SHORTEST_MS;
      if (!lasts || move.closed === closed) return false;
      closed = move.closed;
      return true;
    });
  });
  return inOrder(kept);
}
