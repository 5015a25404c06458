import type { Pin } from "cockpit/lib/parts";
import { type Control, lastRun, type Move, onPins, PAUSE_MS, SPRING_MS } from "./control.ts";

/** With no contact closed for this long, a switch is in a position that is not wired, and not between two. */
const DWELL_MS = 200;
const NONE = "none";

/** One contact, from its last moves. */
function oneContact(moves: readonly Move[], now: number): Control | undefined {
  const last = moves.at(-1);
  if (last === undefined) return undefined;
  const { pin, at } = last;
  const own = lastRun(moves, (move) => move.pin === pin);
  const restsClosed = !moves.find((move) => move.pin === pin)?.closed;
  const isAway = last.closed !== restsClosed;
  // While it is held again, the push before says what it is.
  const [away, back] = own.slice(isAway ? -3 : -2);
  const sprang = own.length > (isAway ? 2 : 1) && (back as Move).at - (away as Move).at < SPRING_MS;
  const isButton = sprang && (!isAway || now - at < SPRING_MS);
  const toggle = { kind: "toggle", keys: { pin } };
  const button = { kind: "button", keys: restsClosed ? { pin, invert: true } : { pin } };
  // A switch that was on, and is flipped off and on again, is commoner than a button that opens.
  if (isButton && !restsClosed)
    return { text: `A push button on ${onPins([pin])}`, choices: [button, toggle], pins: [pin], at };
  const hint = "If it has more positions, move it through them all";
  return { text: `A switch on ${onPins([pin])}`, choices: [toggle, button], hint, pins: [pin], at };
}

/** The positions that one switch has been in, in turn: since the last move that cannot have been its own. */
function positionsVisited(moves: readonly Move[], now: number): (Pin | undefined)[] {
  let visited: (Pin | undefined)[] = [];
  let closed = new Set<Pin>();
  for (const [index, move] of moves.entries()) {
    const [before, next] = [moves[index - 1], moves[index + 1]];
    const isNew = !visited.includes(move.pin);
    // Some switches close the next contact just before they open the last.
    const overlaps = move.closed && closed.size > 0;
    const isBrief = next !== undefined && !next.closed && closed.has(next.pin) && next.at - move.at < DWELL_MS;
    const opensFirst = before?.closed === true && visited.length === 2 && move.at - before.at < DWELL_MS;
    if (isNew && !move.closed && opensFirst) {
      visited = [move.pin, before.pin];
      continue;
    }
    const afterPause = closed.size === 0 && move.at - (before?.at ?? 0) > PAUSE_MS;
    // Only one position can be unwired, and it has only two neighbours.
    const besideNone = visited.filter(
      (pin, at) => pin !== undefined && visited.slice(Math.max(at - 1, 0), at + 2).includes(undefined),
    );
    const isThird = visited.at(-1) === undefined && new Set(besideNone).size >= 2;
    if ((overlaps && !isBrief) || (isNew && (!move.closed || afterPause || isThird)) || before === undefined) {
      visited = [move.closed ? undefined : move.pin];
      closed = new Set();
    }
    if (move.closed) closed.add(move.pin);
    else closed.delete(move.pin);
    if (move.closed) visited.push(move.pin);
    else if (closed.size === 0 && (next?.at ?? now) - move.at >= DWELL_MS) visited.push(undefined);
  }
  return visited;
}

/** A switch with a pin for each position. The way that it was first moved is taken to be from its first position on. */
function multiPosition(moves: readonly Move[], now: number): Control | undefined {
  const visited = positionsVisited(moves, now).map((pin) => pin ?? NONE);
  const order: Pin[] = [];
  for (const [index, pin] of visited.entries()) {
    if (order.includes(pin)) continue;
    if (order.length > 1 && visited[index - 1] === order[0]) order.unshift(pin);
    else order.push(pin);
  }
  // From the centre, the end that it went to first is its first.
  if (order.length === 3 && order[1] === visited[0] && visited[0] === NONE) order.reverse();
  const pins = order.filter((pin) => pin !== NONE);
  if (pins.length < 2) return undefined;
  const { at } = moves.at(-1) as Move;
  const [selector, onOffOn] = [
    { kind: "selector", keys: { pins: order } },
    { kind: "on-off-on", keys: { pins } },
  ];
  if (order.length === 3 && order[1] === NONE)
    return { text: `An on-off-on switch on ${onPins(pins)}`, choices: [onOffOn, selector], pins, at };
  return {
    text: `A selector with ${order.length} positions, on ${onPins(pins)}`,
    choices: pins.length === 2 ? [selector, onOffOn] : [selector],
    hint: "Turn it through every position, from the first to the last",
    pins,
    at,
  };
}

/** The switch or button that moved last. */
export function lastSwitch(moves: readonly Move[], now: number): Control | undefined {
  const [single, several] = [oneContact(moves, now), multiPosition(moves, now)];
  if (single === undefined || several === undefined) return single;
  const own = lastRun(moves, ({ pin }) => several.pins.includes(pin));
  // Buttons that are pushed one after the other: each is let go of soon, and none is closed in between.
  const arePushes = own.every((move, index) => {
    const next = own[index + 1];
    if (move.closed) return next?.pin === move.pin && next.at - move.at < SPRING_MS;
    return index > 0 && (next === undefined || next.at - move.at >= DWELL_MS / 2);
  });
  const [first, second] = arePushes ? [single, several] : [several, single];
  return { ...first, choices: [...first.choices, ...second.choices.slice(0, 1)] };
}
