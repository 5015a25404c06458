// A board's end of the line, quick enough to play a hundred. What it says of itself comes from the real image.
import { join } from "node:path";
import { Checks, encode, SYSEX, sysex } from "../../plugins/boards/firmata/codec.ts";
import { TestChip } from "../support/chip.ts";
import { folderWith } from "../support/cleanup.ts";
import { Pty } from "../support/pty.ts";

const [START, END, COCKPIT, FIRMWARE, EXTENDED_ANALOG] = [0xf0, 0xf7, 0x0c, 0x79, 0x6f];
const QUESTIONS = [[FIRMWARE], [0x6b], [0x69], [COCKPIT, SYSEX.identity], [COCKPIT, SYSEX.heartbeat]];
/** By the upper half of the first byte. */
const LENGTHS = Object.assign(new Uint8Array(16), { 9: 3, 12: 2, 13: 2, 14: 3 });
const keyOf = (id, own) => (id === COCKPIT ? 128 + own : id);

export function answersOf(kind) {
  const chip = new TestChip(kind);
  chip.ask([0xff]);
  return new Map(QUESTIONS.map((words) => [keyOf(...words), chip.ask([START, ...words, END], 60)[0].bytes]));
}

export class PlayedBoard {
  /** The last value of each analog output, and of each bank of outputs. */
  pins = [];
  banks = [];
  bytes = 0;
  /** Called with the time at which a chunk came, for each write to a port, and for each to an analog output. */
  onPort = () => {};
  onAnalog = () => {};
  #checks = new Checks();
  #message = new Uint8Array(256);
  #length = 0;
  #replies = [];

  constructor(answers, path = join(folderWith(), "tty")) {
    this.answers = answers;
    this.pty = new Pty(path);
    this.pty.onData = (chunk) => {
      this.at = performance.now();
      this.firstAt ??= this.at;
      this.bytes += chunk.length;
      for (let at = 0; at < chunk.length; at++) this.#take(chunk[at]);
      if (this.#replies.length > 0)
        this.pty.write(this.#replies.length > 1 ? Buffer.concat(this.#replies.splice(0)) : this.#replies.pop());
    };
  }

  /** Gives the time at which it was written. */
  say(message) {
    const [bytes, at] = [this.#checks.seal(Uint8Array.from(message)), performance.now()];
    this.pty.write(bytes);
    return at;
  }

  #take(byte) {
    const message = this.#message;
    if (byte & 0x80 && byte !== END) this.#length = 0;
    else if (this.#length === 0) return;
    message[this.#length++] = byte;
    if (byte !== END && this.#length !== LENGTHS[message[0] >> 4] && byte !== 0xf9) return;
    if (message[0] >> 4 === 0xe) this.#analog(message[0] & 15, message[1], message[2]);
    else if (message[0] === START && message[1] === EXTENDED_ANALOG) this.#analog(message[2], message[3], message[4]);
    else this.#carryOut(message[0], message[1], message[2], message[3], message[4], message[5]);
    this.#length = 0;
  }

  #analog(pin, low, high) {
    this.pins[pin] = low | (high << 7);
    this.onAnalog(pin, this.at);
  }

  #carryOut(command, first, second, third, fourth, fifth) {
    const reply = (bytes) => this.#replies.push(this.#checks.seal(bytes));
    if (command >> 4 === 0x9) this.onPort(this.at);
    else if (command >> 4 === 0xd) reply([0x90 | (command & 15), 0x7f, 1]);
    else if (command === 0xf9) reply([0xf9, 2, 5]);
    else if (command !== START) return;
    else if (this.answers.has(keyOf(first, second))) reply(this.answers.get(keyOf(first, second)));
    else if (first !== COCKPIT) return;
    else if (second === SYSEX.check) this.#checks.on = true;
    else if (second === SYSEX.bank) this.banks[third] = fourth | (fifth << 7);
    else if (second === SYSEX.bankSetup && (fourth || fifth)) reply(encode.bank(third, 0xff));
    else if (second === SYSEX.analog) reply(sysex(SYSEX.analog, third, 0, 0));
  }
}
