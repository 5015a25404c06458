// MobiFlight's messages: `id,argument,argument;` in Latin-1. None of those here changes what a board has stored.

export const BAUD = 115_200;
/** What the board's receive buffer holds while the firmware is busy. */
export const BUFFER_BYTES = 95;

export const COMMAND = {
  digits: 1,
  output: 2,
  stepper: 3,
  servo: 4,
  info: 9,
  config: 12,
  sleep: 18,
  home: 21,
  zero: 22,
  resend: 23,
  lcd: 25,
  brightness: 26,
  shiftRegister: 27,
  speed: 31,
  custom: 32,
  segment: 33,
} as const;

export const REPLY = {
  status: 5,
  encoder: 6,
  button: 7,
  info: 10,
  started: 17,
  analog: 28,
  shifter: 29,
  multiplexer: 30,
  resent: 34,
} as const;

/** The type of message that blanks a custom device. */
export const CUSTOM_STOP = -1;

export const encode = (command: keyof typeof COMMAND, ...values: readonly (number | string)[]): string =>
  `${[COMMAND[command], ...values].join(",")};`;

/** Its answer shows that the board has read all that came before. */
export const MARK = encode("info");

/** A longer one would overflow the firmware's buffer, and its tail would be read as a command. */
const LONGEST_MESSAGE = BUFFER_BYTES - MARK.length;

/**
 * Empties the firmware's command buffer by overflowing it, whatever its size. The spaces that are left are skipped.
 * A `;` would not do: stray bytes before it are read as command 0, which switches the first display off.
 */
export const CLEAR = " ".repeat(255);

/** For the three characters that need an escape, where there can be none. */
const STAND_INS: Readonly<Record<string, string>> = { ",": ".", ";": ":", "/": "|" };

/** How many characters fit after these arguments. */
export const roomForText = (command: "lcd" | "custom", values: readonly number[]): number =>
  LONGEST_MESSAGE - encode(command, ...values, "").length;

/** A message that ends in a text, which is cut to fit. An empty one is sent as a space, since the firmware would skip it. */
export function encodeText(
  command: "lcd" | "custom",
  values: readonly number[],
  text: string,
  escapes: boolean,
): string {
  const room = roomForText(command, values);
  const plain = (text || " ").replace(/[^ -\xff]/gu, (other) => (other < " " ? " " : "?")).slice(0, room);
  let spare = escapes ? room - plain.length : 0;
  const escaped = plain.replace(/[,;/]/g, (special) => (spare-- > 0 ? `/${special}` : (STAND_INS[special] ?? " ")));
  return encode(command, ...values, escaped);
}

/** What a board says of itself. */
export interface Info {
  /** Such as "MobiFlight Mega", or a vendor's own. */
  readonly type: string;
  readonly name: string;
  readonly serial: string;
  readonly version: string;
  /** The version of MobiFlight's firmware that it is built on. Given since 2.5.1. */
  readonly core: string | undefined;
}

/** A control has moved, or is reported again. */
export type Input = { readonly name: string } & (
  | { readonly type: "button"; readonly closed: boolean }
  | { readonly type: "channel"; readonly channel: number; readonly closed: boolean }
  | { readonly type: "encoder"; readonly detents: 1 | -1; readonly fast: boolean }
  | { readonly type: "analog"; readonly counts: number }
);

export type Message =
  | Input
  | { readonly type: "info"; readonly info: Info }
  | { readonly type: "config" | "status"; readonly text: string }
  | { readonly type: "started" | "resent" };

/** Twice the largest board's memory for its configuration. */
const LONGEST_REPLY = 8192;

const upTo = (most: number, text = ""): number | undefined =>
  /^\d{1,4}$/.test(text) && Number(text) <= most ? Number(text) : undefined;

function decodeInfo(fields: readonly string[]): Message | undefined {
  const text = fields.join(",");
  if (text === "" || (text.includes(":") && /^\d+\./.test(text))) return { type: "config", text };
  const [type = "", name = "", serial = "", version = "", core] = fields;
  return /^\d+\.\d+/.test(version) ? { type: "info", info: { type, name, serial, version, core } } : undefined;
}

/** Undefined for what is damaged, or of no use here. */
function decode(line: string): Message | undefined {
  const [id, ...fields] = line.split(",");
  const [name = "", first, second] = fields;
  const value = (most: number): number | undefined => (fields.length === 2 ? upTo(most, first) : undefined);
  switch (upTo(255, id)) {
    case REPLY.button:
      return value(1) === undefined ? undefined : { type: "button", name, closed: value(1) === 0 };
    case REPLY.encoder: {
      const code = value(3);
      return code === undefined
        ? undefined
        : { type: "encoder", name, detents: code < 2 ? -1 : 1, fast: code % 2 === 1 };
    }
    case REPLY.analog: {
      const counts = value(1023);
      return counts === undefined ? undefined : { type: "analog", name, counts };
    }
    case REPLY.shifter:
    case REPLY.multiplexer: {
      const [channel, state] = [upTo(255, first), upTo(1, second)];
      const whole = fields.length === 3 && channel !== undefined && state !== undefined;
      return whole ? { type: "channel", name, channel, closed: state === 0 } : undefined;
    }
    case REPLY.info:
      return decodeInfo(fields);
    case REPLY.status:
      return { type: "status", text: fields.join(" ") };
    case REPLY.started:
      return name === "OK" ? { type: "started" } : undefined;
    case REPLY.resent:
      return { type: "resent" };
    default:
      return undefined;
  }
}

/** Turns a board's bytes into messages. A board escapes nothing, and ends each message with a line break. */
export function createDecoder(): (chunk: Uint8Array) => Message[] {
  let pending = "";
  return (chunk) => {
    const lines = (pending + Buffer.from(chunk).toString("latin1")).split(";");
    pending = (lines.pop() ?? "").slice(-LONGEST_REPLY);
    return lines.flatMap((line) => decode(line.slice(line.lastIndexOf("\n") + 1)) ?? []);
  };
}
