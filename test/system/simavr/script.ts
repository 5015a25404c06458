import { join } from "node:path";
import { $ } from "bun";
import { ROOT } from "../../support/data.ts";
import { DDR } from "./boards.ts";

export const US = 16;
export const MS = 16_000;

const BOOTLOADER_FOLDER = "/usr/share/arduino/hardware/arduino/avr/bootloaders";

export async function buildHarness(file) {
  const flags = ["-std=gnu2x", "-O2", "-Wall", "-Wextra", "-Werror", "-isystem", "/usr/include/simavr"];
  // Linked statically, simavr runs faster.
  const libraries = ["-l:libsimavrparts.a", "-l:libsimavr.a", "-lelf"];
  await $`gcc ${flags} harness.c backpack.c ${libraries} -o ${file}`.cwd(import.meta.dir);
}

/** What happens to a board, written down first and then played by the harness. Times are in cycles. */
export class Script {
  now = 0;
  words = [];
  looks = [];

  constructor(board, bootloader?) {
    this.board = board;
    this.bootloader = bootloader;
  }

  add(word, ...numbers) {
    this.words.push(word, ...numbers.map((number) => number.toString(16)));
    return this;
  }

  run(cycles) {
    this.now += cycles;
    return this.add("run", cycles);
  }

  /** Sends bytes that are written in hex, and gives the board time to act on them. */
  send(bytes) {
    for (const byte of bytes.split(" ")) this.add("send", Number.parseInt(byte, 16));
    return this.run(5 * MS);
  }

  hold(pins, level) {
    for (const { port, bit } of pins.map((pin) => this.board.pins[pin])) {
      this.add("hold", port.charCodeAt(0), bit, level);
    }
    return this;
  }

  /** Takes the pins to `level` at the start of each period, and back. */
  pulses(pins, { width, period, count }, level = 0) {
    for (let done = 0; done < count; done++) {
      this.hold(pins, level).run(width);
      this.hold(pins, 1 - level).run(period - width);
    }
    return this;
  }

  /** Adds an entry to the result's `looks`: how each of these pins is driven now. */
  look(numbers) {
    const pins = numbers.map((number) => this.board.pins[number]);
    this.looks.push(pins);
    for (const { port, timer } of pins) {
      this.add("peek", DDR[port]).add("peek", DDR[port] + 1);
      if (timer) this.add("peek", timer.control).add("peek", timer.compare);
    }
    return this;
  }

  async play(harness) {
    const image = join(ROOT, `firmware/images/panel-${this.board.name}.hex`);
    const code = this.bootloader
      ? [image, join(BOOTLOADER_FOLDER, this.bootloader.file), this.bootloader.start]
      : [image];
    const input = Buffer.from(this.words.join(" "));
    const output = await $`timeout 200 ${harness} ${this.board.mcu} ${code} < ${input}`.text();
    const events = [...output.matchAll(/^@ (\d+) (\w+) (.*)$/gm)].map(([, at, kind, values]) => ({
      at: Number(at),
      kind,
      values: values.split(" ").map((value) => Number.parseInt(value, 16)),
    }));
    const all = (wanted) => events.filter(({ kind }) => kind === wanted);
    const registers = all("peek").map(({ values }) => values[0]);
    return {
      messages: messagesOf(all("byte")),
      looks: this.looks.map((pins) => pins.map((pin) => driveOf(pin, registers.splice(0, pin.timer ? 4 : 2)))),
      resets: all("reset").map(({ at }) => at),
      screens: all("screen").map(({ at, values: [on, twoLines, ...cells] }) => ({
        at,
        lit: on === 1 && twoLines === 1,
        text: String.fromCharCode(...cells),
      })),
      busyWrites: output.match(/write when still BUSY/g)?.length ?? 0,
    };
  }
}

/** "open", "pull-up", "low", "high", or the compare value of a pin that a timer drives. */
function driveOf({ bit, timer }, [direction, level, control, compare]) {
  const isHigh = (level >> bit) & 1;
  if (!((direction >> bit) & 1)) return isHigh ? "pull-up" : "open";
  if (timer && control & timer.connect) return compare;
  return isHigh ? "high" : "low";
}

/** Each message in hex, with the time at which its last byte has left: a byte takes 40 µs. */
function messagesOf(bytes) {
  const messages = [];
  for (const { at, values } of bytes) {
    const [byte] = values;
    const hex = byte.toString(16).padStart(2, "0").toUpperCase();
    const start = messages.length === 0 || (byte >= 0x80 && byte !== 0xf7) ? "" : `${messages.pop().bytes} `;
    messages.push({ at: at + 40 * US, bytes: start + hex });
  }
  return messages;
}
