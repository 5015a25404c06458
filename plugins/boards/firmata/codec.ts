// Firmata's framing, and the panel firmware's sysex messages and checks, as in docs/developer/firmware.md. No I/O.

export const PANEL_BAUD = 250_000;
export const PANEL_FIRMWARE = "CockpitPanel";
/** The major version of the panel firmware that this host speaks. */
export const PANEL_MAJOR = 1;
/** That of the images that come with it. */
export const PANEL_MINOR = 3;
/** The first minor version that filters noise, protects a gauge's windings, and passes on I2C transfers. */
export const PROTECTS_SINCE = 2;

const START_SYSEX = 0xf0;
const END_SYSEX = 0xf7;
const REPORT_VERSION = 0xf9;
const REPORT_FIRMWARE = 0x79;
const [SET_PIN_MODE, MODE_ANALOG, REPORT_ANALOG] = [0xf4, 2, 0xc0];
/** The kinds of report that Firmata itself has: the levels of a group of eight pins, and one analog channel. */
export const [DIGITAL_REPORT, ANALOG_REPORT] = [0x90, 0xe0];
const EXTENDED_ANALOG = 0x6f;
const COCKPIT = 0x0c;
/** The longest reply is a Mega's capabilities under StandardFirmata, about 800 bytes. */
const MAX_MESSAGE_BYTES = 4096;

/** No pin, or no chip. */
export const NOTHING = 0x7f;
/** A contact on a chip is this, plus eight times its bank, plus its bit. */
export const FIRST_IN_BANKS = 128;

/** The byte that says which of the panel firmware's messages it is. A chip's, a display's or a stepper's are in its driver. */
export const SYSEX = {
  identity: 0x00,
  storeName: 0x01,
  heartbeat: 0x02,
  safeValue: 0x03,
  makeSafe: 0x04,
  check: 0x05,
  damaged: 0x06,
  generatorSetup: 0x10,
  generatorRun: 0x11,
  generatorStop: 0x12,
  generatorProtect: 0x13,
  encoder: 0x20,
  analog: 0x21,
  debounce: 0x22,
  bankSetup: 0x34,
  bank: 0x35,
  motion: 0x60,
  i2cTransfer: 0x70,
  faults: 0x7e,
  refused: 0x7f,
} as const;

/** The firmware's settings for a contact: the longest glitch that each ignores, in milliseconds, and its number. */
const DEBOUNCE_SETTINGS = [
  [0, 1],
  [1.5, 0],
  [6, 2],
  [Infinity, 3],
] as const;

const debounceSetting = (milliseconds: number): number =>
  DEBOUNCE_SETTINGS.find(([longest]) => milliseconds <= longest)?.[1] ?? 0;

/** One of the panel firmware's messages. Each field is seven bits. */
export const sysex = (...bytes: number[]): Uint8Array => Uint8Array.of(START_SYSEX, COCKPIT, ...bytes, END_SYSEX);
export const septets = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (Math.round(value) >> (7 * index)) & 0x7f);

export const pairs = (values: readonly number[]): number[] => values.flatMap((value) => septets(value, 2));

const SHORT_ANALOG = new Uint8Array(3);
const LONG_ANALOG = Uint8Array.of(START_SYSEX, EXTENDED_ANALOG, 0, 0, 0, END_SYSEX);

/** What the host sends. */
export const encode = {
  version: () => Uint8Array.of(REPORT_VERSION),
  /** Begins by ending any sysex that noise at a wrong baud may have opened. */
  firmware: () => Uint8Array.of(END_SYSEX, START_SYSEX, REPORT_FIRMWARE, END_SYSEX),
  analogMode: (pin: number) => Uint8Array.of(SET_PIN_MODE, pin, MODE_ANALOG),
  reportAnalog: (channel: number, on: boolean) => Uint8Array.of(REPORT_ANALOG | channel, Number(on)),
  identity: () => sysex(SYSEX.identity),
  storeName: (name: string) => sysex(SYSEX.storeName, ...new TextEncoder().encode(name)),
  heartbeat: () => sysex(SYSEX.heartbeat),
  safeValue: (pin: number, value: number) => sysex(SYSEX.safeValue, pin, ...septets(value, 2)),
  /** Switches the checks on, and has every input reported afresh. It has no check itself. */
  check: () => sysex(SYSEX.check),
  makeSafe: () => sysex(SYSEX.makeSafe),
  generatorSetup: (index: number, pins: readonly number[], amplitude: number, hertzPerSecond: number) =>
    sysex(SYSEX.generatorSetup, index, ...pins, Math.round(amplitude), ...septets(Math.ceil(hertzPerSecond * 1e3), 3)),
  generatorRun: (index: number, hertz: number) => sysex(SYSEX.generatorRun, index, ...septets(hertz * 1e6, 4)),
  generatorStop: (index: number) => sysex(SYSEX.generatorStop, index),
  generatorProtect: (index: number, enablePin: number, startAmplitude: number, fullHertz: number) =>
    sysex(SYSEX.generatorProtect, index, enablePin, Math.round(startAmplitude), ...pairs([fullHertz])),
  encoder: (index: number, steps: number, contacts: readonly number[], debounce = 0) =>
    sysex(SYSEX.encoder, index, steps, ...pairs(contacts), ...(debounce > 0 ? [debounceSetting(debounce)] : [])),
  debounce: (contact: number, milliseconds: number) =>
    sysex(SYSEX.debounce, ...pairs([contact]), debounceSetting(milliseconds)),
  bankSetup: (bank: number, contacts: number, safe: number) => sysex(SYSEX.bankSetup, bank, ...pairs([contacts, safe])),
  bank: (bank: number, levels: number) => sysex(SYSEX.bank, bank, levels & 0x7f, levels >> 7),
  /** A PWM pin's counts, or a servo's microseconds. The next call writes over the result, so seal it first. */
  analog(pin: number, value: number) {
    const message = pin < 16 ? SHORT_ANALOG : LONG_ANALOG;
    const at = pin < 16 ? 0 : 2;
    message[at] = pin < 16 ? ANALOG_REPORT | pin : pin;
    message[at + 1] = value & 0x7f;
    message[at + 2] = (value >> 7) & 0x7f;
    return message;
  },
} satisfies Record<string, (...values: never[]) => Uint8Array>;

/** A number about one of the board's parts. */
export interface Report {
  readonly kind: number;
  readonly index: number;
  readonly value: number;
  /** What an I2C transfer has read. */
  readonly data?: readonly number[];
}

/** What a board sends. */
export type Message = { readonly bytes: Uint8Array } & (
  | { readonly type: "version" | "other" }
  /** A message was lost or damaged, in one direction or the other. */
  | { readonly type: "damage" }
  | { readonly type: "digital" | "analog" | "reports"; readonly reports: readonly Report[] }
  | { readonly type: "firmware" | "identity"; readonly major: number; readonly minor: number; readonly name: string }
  | { readonly type: "heartbeat"; readonly outputsLost: boolean }
  | { readonly type: "refused"; readonly message: number; readonly argument: number }
);

/** The 14 bits that begin at a place in a message. */
const pairAt = (bytes: Uint8Array, at: number): number => (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 7);

/** All such numbers from a place up to the end of a sysex. */
const pairsFrom = (bytes: Uint8Array, at: number): number[] =>
  Array.from({ length: (bytes.length - 1 - at) >> 1 }, (_, index) => pairAt(bytes, at + 2 * index));

/** A message with several values, which are reported under the indexes from 0. */
const reportsOf = (bytes: Uint8Array, kind: number, values: readonly number[]): Message => ({
  bytes,
  type: "reports",
  reports: values.map((value, index) => ({ kind, index, value })),
});

/** The panel firmware's messages: START_SYSEX, COCKPIT, the kind, its fields, END_SYSEX. */
function decodePanel(bytes: Uint8Array): Message {
  const kind = bytes[2] ?? 0;
  const first = bytes[3] ?? 0;
  const second = bytes[4] ?? 0;
  const fields = bytes.length - 4;
  if (kind === SYSEX.identity && fields >= 2)
    return {
      bytes,
      type: "identity",
      major: first,
      minor: second,
      name: String.fromCharCode(...bytes.subarray(5, -1)),
    };
  if (kind === SYSEX.heartbeat && fields >= 1) return { bytes, type: "heartbeat", outputsLost: first === 1 };
  if (kind === SYSEX.damaged) return { bytes, type: "damage" };
  if (kind === SYSEX.refused && fields >= 2) return { bytes, type: "refused", message: first, argument: second };
  if (kind === SYSEX.faults && fields >= 6) return reportsOf(bytes, kind, pairsFrom(bytes, 3));
  if (kind === SYSEX.motion && fields === 0) return reportsOf(bytes, kind, [Number.NaN]);
  if (kind === SYSEX.motion && fields === 19) {
    const signedAt = (at: number): number => ((pairAt(bytes, at) | ((bytes[at + 2] ?? 0) << 14)) << 16) >> 16;
    return reportsOf(bytes, kind, [first, ...[4, 7, 10, 13, 16, 19].map(signedAt)]);
  }
  if (kind === SYSEX.i2cTransfer && fields >= 2)
    return { bytes, type: "reports", reports: [{ kind, index: first, value: second, data: pairsFrom(bytes, 5) }] };
  if (fields === 3) return { bytes, type: "reports", reports: [{ kind, index: first, value: pairAt(bytes, 4) }] };
  return { bytes, type: "other" };
}

function decode(bytes: Uint8Array): Message {
  const command = bytes[0] ?? 0;
  if (command === REPORT_VERSION) return { bytes, type: "version" };
  if (command !== START_SYSEX) {
    const report = { kind: command & 0xf0, index: command & 0x0f, value: pairAt(bytes, 1) };
    return { bytes, type: report.kind === DIGITAL_REPORT ? "digital" : "analog", reports: [report] };
  }
  if (bytes[1] === COCKPIT) return decodePanel(bytes);
  if (bytes[1] !== REPORT_FIRMWARE || bytes.length < 5) return { bytes, type: "other" };
  const name = String.fromCharCode(...bytes.subarray(4, -1).filter((_, index) => index % 2 === 0));
  return { bytes, type: "firmware", major: bytes[2] ?? 0, minor: bytes[3] ?? 0, name };
}

/** What the panel firmware says as it starts, with no check. Noise cannot make up its name. */
function isAnnouncement(bytes: Uint8Array): boolean {
  const message = bytes[0] === START_SYSEX && bytes[1] === REPORT_FIRMWARE ? decode(bytes) : undefined;
  return message?.type === "firmware" && message.name === PANEL_FIRMWARE;
}

export const CHECK_BYTES = 3;
const COUNTS = 32;

/** CRC-16/MCRF4XX, which is avr-libc's `_crc_ccitt_update` from 0xFFFF. */
function crcOf(bytes: Uint8Array, from = 0, to = bytes.length): number {
  let crc = 0xffff;
  for (let at = from; at < to; at++) {
    const low = ((bytes[at] ?? 0) ^ crc) & 0xff;
    const mixed = (low ^ (low << 4)) & 0xff;
    crc = ((mixed << 8) | (crc >> 8)) ^ (mixed >> 4) ^ (mixed << 3);
  }
  return crc;
}

/** The panel firmware's checked line, both ways: each message is followed by its CRC-16 and a count. Until it is on, nothing is added or checked. */
export class Checks {
  on = false;
  #sent = 0;
  #expected: number | undefined;

  /** Goes with the message that asks the board for checks, from which it counts afresh. */
  begin(): void {
    [this.on, this.#sent] = [true, 0];
  }

  /** One message, with its check. Send them in the order of these calls. */
  seal(message: Uint8Array): Uint8Array {
    const sealed = new Uint8Array(message.length + (this.on ? CHECK_BYTES : 0));
    this.sealInto(sealed, 0, message);
    return sealed;
  }

  /** The same, written at a place in a buffer. Gives its length. */
  sealInto(buffer: Uint8Array, at: number, message: Uint8Array): number {
    const { length } = message;
    for (let index = 0; index < length; index++) buffer[at + index] = message[index] ?? 0;
    if (!this.on) return length;
    const check = crcOf(buffer, at, at + length) | (this.#sent << 16);
    this.#sent = (this.#sent + 1) % COUNTS;
    for (let index = 0; index < CHECK_BYTES; index++) buffer[at + length + index] = (check >> (7 * index)) & 0x7f;
    return length + CHECK_BYTES;
  }

  /** Whether a message is whole and in its turn. `check` is its three bytes as one number. */
  passes(message: Uint8Array, check: number): boolean {
    if ((check & 0xffff) !== crcOf(message)) return false;
    const [count, expected] = [check >> 16, this.#expected];
    this.#expected = (count + 1) % COUNTS;
    return count === (expected ?? count);
  }
}

const isCommand = (byte: number): boolean => byte >= 0x80;
const startsMessage = (byte: number): boolean =>
  byte === START_SYSEX ||
  byte === REPORT_VERSION ||
  (byte & 0xf0) === DIGITAL_REPORT ||
  (byte & 0xf0) === ANALOG_REPORT;

/** Takes one byte at a time, and gives a message with its last byte: END_SYSEX, or else the third. */
function createFramer(): (byte: number) => Uint8Array | undefined {
  const pending = new Uint8Array(MAX_MESSAGE_BYTES);
  let length = 0;
  return (byte) => {
    const inSysex = length > 0 && pending[0] === START_SYSEX;
    // Any other command byte drops a message that is unfinished.
    if (isCommand(byte) && !(inSysex && byte === END_SYSEX)) length = 0;
    if (length === 0 && !startsMessage(byte)) return undefined;
    pending[length++] = byte;
    const isWhole = inSysex ? byte === END_SYSEX : length === 3;
    const message = isWhole ? pending.slice(0, length) : undefined;
    if (isWhole || length === MAX_MESSAGE_BYTES) length = 0;
    return message;
  };
}

/** Turns a board's bytes into messages. While checks are on, each waits for the check that follows it. */
export function createDecoder(checks?: Checks): (chunk: Uint8Array) => Message[] {
  const frame = createFramer();
  let unchecked: Uint8Array | undefined;
  let [check, checkBytes] = [0, 0];

  /** Gives the waiting message once its check is whole, or damage if that is wrong or a command cuts it short. */
  function takeCheckByte(bytes: Uint8Array, byte: number): Message | undefined {
    check |= byte << (7 * checkBytes++);
    if (!isCommand(byte) && checkBytes < CHECK_BYTES) return undefined;
    unchecked = undefined;
    return !isCommand(byte) && checks?.passes(bytes, check) ? decode(bytes) : { bytes, type: "damage" };
  }

  return (chunk) => {
    const messages: Message[] = [];
    // By index, since an iterator over a typed array is slow.
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] ?? 0;
      const checked = unchecked && takeCheckByte(unchecked, byte);
      if (checked) messages.push(checked);
      // The framer skips a check's bytes, since none of them starts a message.
      const bytes = frame(byte);
      if (bytes && checks?.on && !isAnnouncement(bytes)) [unchecked, check, checkBytes] = [bytes, 0, 0];
      else if (bytes) messages.push(decode(bytes));
    }
    return messages;
  };
}
