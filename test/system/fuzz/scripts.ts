// What the harnesses are fed: valid messages, with damaged ones among them. Each script is the same for its seed.

import { bigEndian, pack, TYPE } from "../../../plugins/boards/display/codec.ts";
import { Checks } from "../../../plugins/boards/firmata/codec.ts";

export function dice(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const bytes = (count, limit = 256) => Array.from({ length: count }, () => below(limit));
  /** Mostly keeps the length, since a wrong one is refused before anything else is looked at. */
  const mutate = (valid, limit = 256) => {
    const changed = [...valid];
    for (let left = 1 + below(3); left > 0; left--) {
      const at = below(changed.length);
      const value = pick([0, 1, limit - 1, (changed[at] + 1) % limit || 0, below(20), below(80), below(limit)]);
      changed.splice(at, below(12) ? 1 : below(3), ...(below(12) ? [value] : []));
    }
    return changed;
  };
  return { below, pick, bytes, mutate };
}

export const piece = (bytes, pause = 0) =>
  Buffer.concat([Buffer.from(Uint16Array.of(pause, bytes.length).buffer), Buffer.from(bytes)]);
export const own = (...bytes) => [0xf0, 0x0c, ...bytes, 0xf7];
export const RESET = 0xff;
const NONE = 0x7f;

/** The bytes of docs/developer/firmware.md, for the part with this index. `pins` gives so many free ones. */
function setUps({ below, pick, bytes }, pins, { generators, firstAnalog }) {
  const maybe = () => (below(2) ? NONE : pins(1)[0]);
  const inBank = () => [below(32), 1];
  return {
    generator: (index) => [0x10, index, ...pins(3, generators[index]), below(101), ...bytes(3, 128)],
    encoder: (index) => [0x20, index, pick([1, 2, 4]), ...pins(2).flatMap((pin) => [pin, 0]), ...bytes(below(2), 5)],
    bankEncoder: (index) => [0x20, index, pick([1, 2, 4]), ...inBank(), ...inBank(), ...bytes(below(2), 5)],
    analog: (index) => [0x21, index, firstAnalog + below(4), pick([NONE, 0]), below(16), below(9), 1 + below(9)],
    shiftIn: (index) => [0x30, index, ...pins(3), below(2), 1 + below(7)],
    shiftOut: (index) => [0x31, index, ...pins(3), maybe(), below(2), 1 + below(7)],
    multiplexer: (index) => [0x32, index, ...pins(5), below(7), ...bytes(2, 128), below(4)],
    expander: (index) => [0x33, index, 0x20 + below(8), maybe(), below(7), ...bytes(2, 128), below(4)],
    stepper: (index) => [
      ...[0x40, index, below(3), ...pins(4), maybe(), below(4)],
      ...[below(2) * below(128), 0, 0, 1 + below(127), below(30), ...bytes(3, 128)],
    ],
    digits: (index) => [0x50, index, ...pins(3), 1 + below(8)],
    tm1637: (index) => [0x54, index, ...pins(2)],
    matrix(index) {
      const [rows, columns] = [1 + below(9), 1 + below(9)];
      return [0x36, index, rows, columns, below(2), below(3), ...pins(rows + columns)];
    },
    lcd: (index) => [0x52, index, 0x27, pick([8, 16, 20]), 1 + below(4)],
    motion: (index) => [0x60, index, 0x68],
  };
}

function order({ below, pick, bytes }, { pinCount }) {
  const [index, pin] = [below(2) * below(4), below(pinCount + 2)];
  return pick([
    () => own(pick([0x00, 0x02, 0x02, 0x04])),
    () => own(0x01, ...bytes(below(26), 94).map((letter) => letter + 33)),
    () => own(0x03, pin, ...bytes(2, 128)),
    () => own(0x11, index, ...bytes(3, 128), below(100)),
    () => own(pick([0x12, 0x42, 0x43]), index),
    () => own(0x70, below(128), 0x40, below(15), ...bytes(2 * below(15), 128)),
    () => own(0x71, below(9), 0x40, ...bytes(2 * below(4), 128)),
    () => own(0x13, index, pick([NONE, pin]), below(110), below(128), below(3)),
    () =>
      own(
        0x22,
        ...pick([
          [pin, 0],
          [below(128), below(5)],
        ]),
        below(5),
      ),
    () => own(0x35, below(9), ...bytes(2, 128)),
    () => own(0x41, index, ...pick([[below(128), 0, 0, 0], bytes(4, 128)])),
    () => own(0x51, index, pick([NONE, below(8)]), ...bytes(3, 128)),
    () => own(0x55, index, below(9), ...bytes(12, 128)),
    () => own(0x53, index, below(80), ...bytes(2 * below(15), 128)),
    () => [0xf4, pin, pick([0, 1, 2, 3, 4, 4, 11])],
    () => [0xf4, pin % 16, pick([3, 4]), 0xe0 + (pin % 16), below(128), below(3)],
    () => [0xf5, pin, below(2)],
    () => [pick([0x90, 0xe0]) + below(16), ...bytes(2, 128)],
    () => [pick([0xc0, 0xd0]) + below(16), below(2)],
    () => [0xf0, pick([0x69, 0x6b, 0x79]), 0xf7],
    () => [
      0xf0,
      ...pick([
        [0x6d, pin],
        [0x6f, pin, ...bytes(2, 128)],
        [0x70, pin, ...bytes(4, 128)],
      ]),
      0xf7,
    ],
    () => [0xf0, 0x7a, below(30), 0, 0xf7],
  ])();
}

/** A reset, a wiring and some use of it. In every third, one sort of part is set up until its table overflows. */
export function panelRound(random, board) {
  const { below, pick, bytes, mutate } = random;
  const free = new Set(Array.from({ length: board.pinCount - 2 }, (_, index) => index + 2));
  const pins = (count, wanted = []) =>
    Array.from({ length: count }, (_, at) => {
      const pin = wanted[at] ?? pick([...free]) ?? below(board.pinCount);
      free.delete(pin);
      return pin;
    });
  const sorts = Object.values(setUps(random, pins, board));
  const pieces = [piece([RESET])];
  const many = below(3) === 0;
  for (let bank = 0; bank < (many ? 50 : 8); bank++) pieces.push(piece(own(0x34, bank, ...bytes(4, 128))));
  const [counts, favourite] = [new Map(), pick(sorts)];
  for (let left = many ? 50 : 12; left > 0; left--) {
    const make = many ? favourite : pick(sorts);
    // Both sorts of encoder are in one table.
    const table = make.name.replace("bankE", "e");
    const message = make(counts.get(table) ?? 0);
    counts.set(table, message[1] + 1);
    if (below(many ? 20 : 3) === 0) pieces.push(piece(own(...mutate(message, 128))));
    pieces.push(piece(own(...message), below(4)));
  }
  const checks = new Checks();
  if (below(3) === 0) {
    checks.begin();
    pieces.push(piece(own(0x05)));
  }
  for (let left = 60; left > 0; left--) {
    const valid = [...checks.seal(Uint8Array.from(order(random, board)))];
    const noise = () => bytes(below(8) ? below(20) : 300);
    pieces.push(piece(below(3) ? valid : below(8) ? mutate(valid, 128) : noise(), below(20)));
  }
  // Now and then long enough for an LCD to start, or for the watchdog.
  return [...pieces, piece([], below(40) ? pick([0, 0, 1500]) : 17_000)];
}

/** A greeting, a set-up and pictures. Most damage is done before the checksum, so that it is carried out. */
export function displayRound({ below, pick, bytes, mutate }) {
  const [width, height] = [0, 0].map(() => (below(20) ? 1 + below(100) : pick([1, 1023, 1024])));
  const area = () => {
    const [left, top] = [below(width), below(height)];
    return [0xff, ...bigEndian(left, top, left + 1 + below(width - left), top + 1 + below(height - top))];
  };
  // Three of these take the table of colours round its end.
  const colours = () => Array.from({ length: 75 }, () => [0xfe, ...bytes(2)]).flat();
  const mixed = () => [...bytes(below(20), 0xf4), 0xfe, ...bytes(below(2) ? 2 : below(220))];
  const codes = () => [...area(), ...(below(5) ? mixed() : colours())];
  const messages = [
    [TYPE.setUp, 52, 50, 51, 53, 49, pick([48, 0xff]), pick([47, 0xff]), 8, 2 + below(2), ...bigEndian(width, height)],
    ...Array.from({ length: 20 }, () =>
      below(5) ? [TYPE.pixels, ...codes()] : [pick([TYPE.reset, TYPE.command]), ...bytes(2 + below(9), 20)],
    ),
  ];
  const pieces = messages.flatMap((message, number) => {
    const [type = TYPE.pixels, ...data] = below(4) ? message : mutate(message);
    const packet = pack([type, number, ...data.slice(0, 248)]);
    const noise = below(10) ? [] : [piece(pick([mutate(packet), bytes(below(600), 255).map((byte) => byte + 1)]))];
    return [...noise, piece(packet, below(4))];
  });
  return [piece(pack([TYPE.greet, 0])), ...pieces, piece(below(4) ? [] : pack([TYPE.leave, 0]), below(8) ? 0 : 1600)];
}

const REQUESTS = [
  ...[0x100, 0x200, 0x300, 0x301, 0x302].map((value) => [0x80, 6, value, 0, 255]),
  ...[0x2100, 0x2200].map((value) => [0x81, 6, value, 0, 255]),
  ...[0x80, 0x81, 0x82].map((type) => [type, 0, 0, type === 0x82 ? 0x81 : 0, 2]),
  ...[1, 3].map((request) => [2, request, 0, 0x81, 0]),
  [0, 5, 23, 0, 0],
  [0, 9, 1, 0, 0],
  [0x80, 8, 0, 0, 1],
  [0x81, 10, 0, 0, 1],
  [0xa1, 1, 0x100, 0, 9],
].map(([type, request, ...words]) => [type, request, ...Buffer.from(Uint16Array.from(words).buffer)]);

export function yokeRound({ below, pick, bytes, mutate }) {
  return [piece(below(2) ? pick(REQUESTS) : below(8) ? mutate(pick(REQUESTS)) : bytes(8), below(16))];
}
