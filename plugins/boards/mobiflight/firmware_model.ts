// What MobiFlight's firmware does with each message, for a virtual board. It takes no time.
import { BUFFER_BYTES, COMMAND, CUSTOM_STOP, type Info, REPLY } from "./codec.ts";
import { type BoardDevice, type DeviceKind, parseConfig } from "./config.ts";
import { PATTERNS, POINT } from "./font.ts";

/** Each detent adds one to a count, which runs down with time and ends at a pause. From `after` on, detents are fast. */
const FAST = { after: 7, most: 12, fallsEveryMs: 100, pauseMs: 500 };

/** The state of one of the board's devices. */
export interface DeviceState extends BoardDevice {
  /** An output's 0 to 255, a servo's degrees, a stepper's steps or a pot's reading. */
  value: number;
  /** An LCD's characters. */
  text: string;
  /** A display module's patterns, by MobiFlight's numbers; a shift register's bits; 1 for each contact that is closed. */
  readonly cells: number[];
  /** A display module's brightness for each chip, once it is set. 0 is off. */
  readonly levels: number[];
  /** A custom device's last text of each type. */
  readonly texts: Map<number, string>;
}

const toNumber = (text = ""): number => Number.parseInt(text, 10) || 0;
const unescaped = (text = ""): string => text.replace(/\/(.)/gs, "$1");

export class FirmwareModel {
  readonly devices: readonly DeviceState[];
  readonly #info: Info;
  readonly #config: string;
  readonly #isVersion3: boolean;
  readonly #send: (text: string) => void;
  readonly #turns = new Map<DeviceState, { at: number; count: number }>();
  #pending = "";
  #escaped = false;
  #reports: boolean;

  constructor(info: Info, config: string, send: (text: string) => void) {
    [this.#info, this.#config, this.#send] = [info, config, send];
    this.#isVersion3 = toNumber(info.core) >= 3;
    this.#reports = !this.#isVersion3;
    this.devices = parseConfig(config).map((device) => ({
      ...device,
      value: 0,
      text: "",
      cells: new Array<number>(device.size).fill(0),
      levels: [],
      texts: new Map(),
    }));
  }

  /** Whether its firmware is at least this version. */
  since(first: string): boolean {
    return (this.#info.core ?? this.#info.version).localeCompare(first, "en", { numeric: true }) >= 0;
  }

  /** Takes one character, and gives the message that it ends, if it ends one. */
  take(character: string): string | undefined {
    const [message, ends] = [this.#pending, character === ";" && !this.#escaped];
    this.#escaped = character === "/" && !this.#escaped;
    this.#pending = ends || message.length + 1 >= BUFFER_BYTES ? "" : message + character;
    return ends && message !== "" ? message : undefined;
  }

  /** Carries out a message. False if it names a device or a bit that the board lacks, where the firmware would write over other memory. */
  run(message: string): boolean {
    // An empty argument is skipped.
    const [id, ...fields] = message.match(/(?:\/.|[^,])+/gs) ?? [];
    const [index = 0, second = 0, third = 0, fourth = 0, fifth = 0] = fields.map((field) => toNumber(field));
    const on = (kind: DeviceKind, change: (device: DeviceState) => unknown): boolean => {
      const byPin = kind === "output" && !this.#isVersion3;
      const device = this.devices.find((each) => each.kind === kind && (byPin ? each.pin : each.index) === index);
      return device !== undefined && change(device) !== false;
    };
    const setValue = (device: DeviceState): unknown => Object.assign(device, { value: second });
    const listed = (at: number): number[] => (fields[at] ?? "").split("|").map((each) => toNumber(each));
    switch (toNumber(id)) {
      case 0:
      case COMMAND.brightness:
        return on("display module", ({ levels }) => Object.assign(levels, { [second]: third }));
      case COMMAND.digits:
        return on("display module", (device) => this.#showDigits(device, second, fields[2] ?? "", fourth, fifth));
      case COMMAND.output:
        return on("output", setValue);
      case COMMAND.stepper:
        return on("stepper", setValue);
      case COMMAND.servo:
        return on("servo", setValue);
      case COMMAND.home:
      case COMMAND.zero:
        return on("stepper", setValue);
      case COMMAND.speed:
        return on("stepper", () => true);
      case COMMAND.lcd:
        return on("LCD", (device) => Object.assign(device, { text: unescaped(fields[1]) }).text.length >= device.size);
      case COMMAND.shiftRegister:
        return on("shift register", ({ cells, size }) =>
          listed(1).every((bit) => bit < size && cells.fill(Number(third !== 0), bit, bit + 1)),
        );
      case COMMAND.custom:
        return on("custom device", ({ texts }) =>
          second === CUSTOM_STOP ? texts.clear() : texts.set(second, unescaped(fields[2])),
        );
      case COMMAND.segment:
        if (!this.#isVersion3) return this.#say(REPLY.status, "n/a");
        return on("display module", (device) =>
          listed(2).every((segment) => this.#light(device, 64 * second + segment, fourth !== 0)),
        );
      default:
        return this.#answer(toNumber(id));
    }
  }

  /** Opens or closes a button, or a channel. */
  setContact(device: DeviceState, channel: number, closed: boolean): void {
    if (device.cells[channel] === Number(closed)) return;
    device.cells[channel] = Number(closed);
    this.#reportContact(device, channel);
  }

  setAnalog(device: DeviceState, counts: number): void {
    if (device.value === counts) return;
    device.value = counts;
    if (this.#reports) this.#say(REPLY.analog, device.name, counts);
  }

  /** Turns an encoder by one detent: 1 to the right, or -1. */
  turn(device: DeviceState, sign: number, at: number): void {
    const last = this.#turns.get(device) ?? { at, count: 0 };
    const fallen = Math.floor(at / FAST.fallsEveryMs) - Math.floor(last.at / FAST.fallsEveryMs);
    const count = at - last.at > FAST.pauseMs ? 0 : Math.max(last.count - fallen, 0);
    this.#turns.set(device, { at, count: Math.min(count + 1, FAST.most) });
    if (this.#reports) this.#say(REPLY.encoder, device.name, (sign > 0 ? 2 : 0) + Number(count >= FAST.after));
  }

  #answer(command: number): true {
    const { type, name, serial, version, core } = this.#info;
    if (command === COMMAND.info) return this.#say(REPLY.info, type, name, serial, version, ...(core ? [core] : []));
    if (command === COMMAND.config) {
      this.#reports = true;
      return this.#say(REPLY.info, ...(this.#config ? [this.#config] : []));
    }
    if (command === COMMAND.resend) return this.#resend();
    return (command === COMMAND.sleep && this.since("2.4.5")) || this.#say(REPLY.status, "n/a");
  }

  /** Open contacts come first: among all the buttons, and then within each shifter and each multiplexer. */
  #resend(): true {
    const ofKind = (kind: DeviceKind): DeviceState[] => this.devices.filter((device) => device.kind === kind);
    const chips = this.since("2.1.0") ? [...ofKind("input shifter"), ...ofKind("multiplexer")] : [];
    for (const group of [ofKind("button"), ...chips.map((chip) => [chip])])
      for (const state of [0, 1])
        for (const device of group)
          for (const [channel, cell] of device.cells.entries())
            if (cell === state) this.#reportContact(device, channel);
    for (const { name, value } of this.#reports && this.since("2.2.2") ? ofKind("analog input") : [])
      this.#say(REPLY.analog, name, value);
    return !this.#isVersion3 || this.#say(REPLY.resent);
  }

  #reportContact({ kind, name, cells }: DeviceState, channel: number): void {
    const state = 1 - (cells[channel] ?? 0);
    if (!this.#reports) return;
    if (kind === "button") this.#say(REPLY.button, name, state);
    else this.#say(kind === "multiplexer" ? REPLY.multiplexer : REPLY.shifter, name, channel, state);
  }

  #showDigits({ cells, size }: DeviceState, chip: number, text: string, points: number, mask: number): boolean {
    const bits = [7, 6, 5, 4, 3, 2, 1, 0].filter((bit) => mask & (1 << bit));
    for (const [at, bit] of bits.entries())
      if (8 * chip + bit < size)
        cells[8 * chip + bit] = (PATTERNS.get(text[at] ?? "") ?? 0) | (points & (1 << bit) ? POINT : 0);
    return text.length >= bits.length && bits.every((bit) => 8 * chip + bit < size);
  }

  #light({ cells, size }: DeviceState, segment: number, lit: boolean): boolean {
    const [digit, mask] = [segment >> 3, 1 << (segment % 8)];
    if (digit < size) cells[digit] = ((cells[digit] ?? 0) & ~mask) | (lit ? mask : 0);
    return digit < size;
  }

  #say(...fields: readonly (number | string)[]): true {
    this.#send(`${fields.join(",")};\r\n`);
    return true;
  }
}
