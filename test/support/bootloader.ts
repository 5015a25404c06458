import { dlopen } from "bun:ffi";
import { closeSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import * as avr from "avr8js";
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import { Chip, CLOCK_HZ } from "../../plugins/ports/emulator/chip/chip.ts";
import { CHIPS } from "../../plugins/ports/emulator/chip/chips.ts";
import { Uart } from "../../plugins/ports/emulator/chip/uart.ts";
import { folderWith, onCleanup } from "./cleanup.ts";
import { toHex } from "./hex.ts";
import { Pty } from "./pty.ts";

const FOLDER = "/usr/share/arduino/hardware/arduino/avr/bootloaders";
/** Debian's copies of the bootloaders that these boards are sold with. */
export const BOOTLOADERS = {
  // Debian's build is 20 bytes too long for its place. All its jumps are relative, so it runs from the next size of boot section.
  optiboot: { kind: "uno", file: "optiboot/optiboot_atmega328.hex", builtFor: 0x7e00, start: 0x7c00, pageBytes: 128 },
  oldNano: { kind: "nano", file: "atmega/ATmegaBOOT_168_atmega328.hex", start: 0x7800, pageBytes: 128 },
  mega: { kind: "mega", file: "stk500v2/stk500boot_v2_mega2560.hex", start: 0x3e000, pageBytes: 256 },
};

const [SPM, SPMCSR, MCUSR, EXTRF, RAMPZ] = [0x95e8, 0x57, 0x54, 2, 0x5b];
const [FILL, ERASE, WRITE] = [1, 3, 5];
const [IN_OPEN, IN_NONBLOCK] = [0x20, 0x800];

const libc = dlopen("libc.so.6", {
  inotify_init1: { args: ["i32"], returns: "i32" },
  inotify_add_watch: { args: ["i32", "ptr", "u32"], returns: "i32" },
}).symbols;

/**
 * A board with its real bootloader, on a pty. A pty has no DTR, so it is opening that resets the board. The emulator has no
 * SPM, which is added here as the datasheet has it: writing only clears bits, so a page that is not erased goes wrong.
 */
export class BootableBoard {
  resets = 0;
  pagesWritten = 0;
  /** The word of flash, if any, that will not take a zero. */
  stuckWord;
  /** All that the host has sent. */
  heard = [];
  /** The plug is pulled once the host has sent this many bytes. */
  cutAfter = Number.POSITIVE_INFINITY;
  /** Given what is on its way to the board or to the host, these give what arrives. */
  toBoard = (bytes) => bytes;
  toHost = (bytes) => bytes;
  /** The first byte of each page that was erased or written. */
  touched = new Set();
  #writtenSincePlugging = false;
  #powerOff;
  #model;
  #loader;
  #sent = [];
  #running;
  #eeprom;

  constructor(loader, path, application = ":00000001FF") {
    this.#loader = loader;
    this.#model = CHIPS[loader.kind];
    const { flashBytes } = this.#model;
    // Without the version number, which lies on top of Optiboot's code.
    const boot = parseHex(
      readFileSync(`${FOLDER}/${loader.file}`, "utf8").replace(/^:027FFE.*\s+/m, ""),
      2 * flashBytes,
    );
    const from = (loader.builtFor ?? loader.start) / 2;
    this.flash = parseHex(application, flashBytes);
    this.flash.set(boot.subarray(from, from + (flashBytes - loader.start) / 2), loader.start / 2);
    this.#eeprom = new Uint8Array(this.#model.eepromBytes).fill(0xff);
    this.#plug(path);
  }

  get bytes() {
    return new Uint8Array(this.flash.buffer);
  }

  /** Cuts the cable, and with it the power. */
  unplug() {
    this.#powerOff();
    return this.pty.unplug();
  }

  async replug() {
    await this.unplug();
    this.#plug(this.pty.path);
  }

  #plug(path) {
    const loader = this.#loader;
    [this.cutAfter, this.#writtenSincePlugging, this.#sent] = [Number.POSITIVE_INFINITY, false, []];
    this.pty = new Pty(path);
    const opens = libc.inotify_init1(IN_NONBLOCK);
    libc.inotify_add_watch(opens, Buffer.from(`${this.pty.device}\0`), IN_OPEN);
    const noteOpening = () => {
      try {
        // Cockpit waits out a Mega's bootloader only on a port that has DTR.
        const resets = loader.kind !== "mega" || !this.#writtenSincePlugging;
        if (readSync(opens, Buffer.alloc(4096)) > 0 && resets) this.#reset();
      } catch (error) {
        if (error.code !== "EAGAIN") throw error;
      }
    };
    const carried = (bytes) => {
      const agree = Math.abs(CLOCK_HZ / this.#running.line.cyclesPerBit / this.pty.baud - 1) < 0.04;
      return Uint8Array.from(bytes, (byte) => (agree ? byte : 0xfe));
    };
    let powered = true;
    this.pty.onData = (sent) => {
      if (!powered) return;
      noteOpening();
      const bytes = this.toBoard(sent.subarray(0, this.cutAfter - this.heard.length));
      this.heard.push(...sent);
      // Before a program has set its UART going, what comes is lost.
      if (this.#running.line.cyclesPerBit > 16) this.#running.line.receive(carried(bytes));
      if (this.heard.length < this.cutAfter) return;
      // The chip acts on what did arrive.
      this.#running.run(CLOCK_HZ / 20);
      void this.unplug();
    };
    this.#reset();
    let last = performance.now();
    const timer = setInterval(() => {
      noteOpening();
      const now = performance.now();
      this.#running.run(Math.round((Math.min(now - last, 10) * CLOCK_HZ) / 1000));
      last = now;
      if (this.#sent.length > 0) this.pty.write(this.toHost(carried(this.#sent.splice(0))));
    }, 1);
    this.#powerOff = () => {
      clearInterval(timer);
      if (powered) closeSync(opens);
      powered = false;
    };
    onCleanup(this.#powerOff);
  }

  #store(cpu, page) {
    const { pageBytes } = this.#loader;
    const word = (cpu.dataView.getUint16(30, true) + (cpu.data[RAMPZ] << 16)) >> 1;
    const first = word & ~(pageBytes / 2 - 1);
    const order = cpu.data[SPMCSR] & 0x1f;
    if (order === FILL) page[word - first] = cpu.dataView.getUint16(0, true);
    if (order === ERASE || order === WRITE) this.touched.add(2 * first);
    if (order === ERASE) this.flash.fill(0xffff, first, first + page.length);
    if (order === WRITE) {
      for (const [at, value] of page.entries()) if (first + at !== this.stuckWord) this.flash[first + at] &= value;
      page.fill(0xffff);
      this.pagesWritten++;
      this.#writtenSincePlugging = true;
    }
    cpu.data[SPMCSR] = 0;
  }

  #reset() {
    const model = this.#model;
    const cpu = new avr.CPU(this.flash, model.ramBytes);
    const page = new Uint16Array(this.#loader.pageBytes / 2).fill(0xffff);
    new avr.AVRTimer(cpu, model.timers[1]);
    new avr.AVRWatchdog(cpu, avr.watchdogConfig, new avr.AVRClock(cpu, CLOCK_HZ));
    const line = new Uart(cpu, model.uartVector, (byte) => this.#sent.push(byte));
    [cpu.pc, cpu.data[MCUSR]] = [this.#loader.start / 2, EXTRF];
    this.resets++;
    const run = (cycles) => {
      for (const end = cpu.cycles + cycles; cpu.cycles < end && cpu.pc !== 0; cpu.tick()) {
        if (this.flash[cpu.pc] === SPM) this.#store(cpu, page);
        avr.avrInstruction(cpu);
      }
      if (cpu.pc === 0) this.#startApplication();
    };
    this.#running = { line, run };
  }

  #startApplication() {
    // It is blank or halted. The tests of the halting page run that by itself.
    if (this.flash[0] === 0xffff) {
      this.#running = { line: { cyclesPerBit: 0 }, run() {} };
      return;
    }
    const chip = new Chip(this.#model, toHex(this.bytes.subarray(0, 0x7800)));
    Object.assign(chip.eeprom, { memory: this.#eeprom });
    chip.onByte = (byte) => this.#sent.push(byte);
    this.#running = chip;
  }
}

/**
 * Plugs in a board with one of `BOOTLOADERS`, blank unless `application` is an image's text. `path` is the link to its pty,
 * such as Wine's `dosdevices/com20`. Once flashed it runs that firmware, and keeps its name through `replug`.
 */
export const plugBootable = (loader, { path = join(folderWith(), "tty"), application } = {}) =>
  new BootableBoard(BOOTLOADERS[loader], path, application);
