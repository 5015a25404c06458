// From a board's readings to the moves that a hand made.
import type { Move, TimedReading } from "./control.ts";

/** Hum makes 100 edges a second or more. A hand, even on an encoder that is turned as asked, makes far fewer. */
const [HUM_EDGES, HUM_WINDOW_MS] = [30, 500];
/** A finger holds a contact for longer. */
const SHORTEST_MS = 25;

const inOrder = (moves: Move[]): Move[] => moves.sort((a, b) => a.at - b.at);

/** Each change of a contact, but for those of a pin while it hums. */
export function movesIn(readings: readonly TimedReading[]): Move[] {
  const last = new Map<Move["pin"], boolean>();
  const moves = readings.filter((reading): reading is Move => {
    if (!("closed" in reading)) return false;
    const moved = last.get(reading.pin) === !reading.closed;
    last.set(reading.pin, reading.closed);
    return moved;
  });
  const hum = new Set<Move>();
  for (const own of Map.groupBy(moves, ({ pin }) => pin).values()) {
    let [from, to] = [0, 0];
    for (const move of own) {
      while ((own[from] as Move).at < move.at - HUM_WINDOW_MS) from++;
      while ((own[to]?.at ?? Infinity) <= move.at + HUM_WINDOW_MS) to++;
      if (to - from >= HUM_EDGES) hum.add(move);
    }
  }
  return moves.filter((move) => !hum.has(move));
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
