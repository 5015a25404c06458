import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Chip, CLOCK_HZ } from "../../plugins/ports/emulator/chip/chip.ts";
import { CHIPS } from "../../plugins/ports/emulator/chip/chips.ts";
import { folderWith, onCleanup } from "./cleanup.ts";
import { toHex } from "./hex.ts";
import { Pty } from "./pty.ts";

const [PAGE, BOOT_START] = [128, 0x7000];
const ANSWERS = { S: "CATERIN", V: "10", p: "S", a: "Y", t: "\x44\0", b: "Y\0\x80", P: "\r", L: "\r", "\x1b": "" };

/**
 * A Leonardo. Its firmware is emulated, but its bootloader is a model, which the tests check with avrdude: Debian has no
 * build of Caterina. Each time it joins USB it has a new port in `folder`, and an entry in `folder`/sys as in /sys/class/tty.
 */
export class CaterinaBoard {
  folder = folderWith();
  bytes = new Uint8Array(0x8000).fill(0xff);
  signature = [0x1e, 0x95, 0x87];
  /** These are as a BootableBoard's. */
  heard = [];
  touched = new Set();
  cutAfter = Number.POSITIVE_INFINITY;
  toBoard = (bytes) => bytes;
  toHost = (bytes) => bytes;
  /** True once 1200 baud has called the bootloader. */
  called = false;
  /** Called each time it joins USB after the first. */
  onJoin = (_id) => {};
  #ids;
  #plugs = 0;
  #timer;

  /** With no `application`, it is blank and so in its bootloader. */
  constructor({ application = [], id = "2341:8036", bootloaderId = "2341:0036" } = {}) {
    this.#ids = { id, bootloaderId };
    this.bytes.set(application);
    onCleanup(() => clearInterval(this.#timer));
    this.#start();
  }

  unplug() {
    clearInterval(this.#timer);
    return this.pty?.unplug();
  }

  async replug() {
    await this.unplug();
    this.cutAfter = Number.POSITIVE_INFINITY;
    this.#start();
  }

  /** As pressing reset does. */
  enterBootloader() {
    this.#join(this.#ids.bootloaderId);
    const { pty } = this;
    const commands = this.#serve((bytes) => pty.write(this.toHost(Buffer.from(bytes, "latin1"))));
    commands.next();
    pty.onData = (sent) => {
      const bytes = this.toBoard(sent.subarray(0, Math.max(0, this.cutAfter - this.heard.length)));
      this.heard.push(...sent);
      for (const byte of bytes) commands.next(byte);
      if (this.heard.length >= this.cutAfter) void this.unplug();
    };
  }

  #join(id) {
    void this.unplug();
    this.pty = new Pty(join(this.folder, `tty${this.#plugs++}`));
    const entry = join(this.folder, "sys", basename(this.pty.device));
    mkdirSync(join(entry, "device"), { recursive: true });
    const [vendor, product] = id.split(":");
    writeFileSync(join(entry, "idVendor"), `${vendor}\n`);
    writeFileSync(join(entry, "idProduct"), `${product}\n`);
    this.onJoin(id);
  }

  #start() {
    if (this.bytes[0] === 0xff && this.bytes[1] === 0xff) return this.enterBootloader();
    this.#join(this.#ids.id);
    const chip = new Chip(CHIPS.leonardo, toHex(this.bytes.subarray(0, BOOT_START)));
    const sent = [];
    chip.onByte = (byte) => sent.push(byte);
    this.pty.onData = (bytes) => chip.line.receive(bytes);
    this.#timer = setInterval(() => {
      chip.run(CLOCK_HZ / 500);
      if (sent.length > 0) this.pty.write(Uint8Array.from(sent.splice(0)));
      if (this.pty.baud !== 1200) return;
      this.called = true;
      this.#later(120, () => this.enterBootloader());
    }, 2);
  }

  #later(milliseconds, run) {
    clearInterval(this.#timer);
    this.#timer = setTimeout(run, milliseconds);
  }

  /** Is given the host's bytes one by one. */
  *#serve(answer) {
    const word = function* () {
      return 256 * (yield) + (yield);
    };
    for (let address = 0; ; ) {
      const letter = String.fromCharCode(yield);
      if (letter === "A") address = 2 * (yield* word());
      if (letter === "T") yield;
      if (letter === "E") this.#later(500, () => this.#start());
      if (letter === "s") answer(this.signature.toReversed());
      else if ("ATE".includes(letter)) answer("\r");
      else if ("Bg".includes(letter)) {
        const block = new Uint8Array(yield* word());
        if ((yield) !== "F".charCodeAt(0)) answer("?");
        else if (letter === "g") answer(this.bytes.subarray(address, address + block.length));
        else {
          const page = address - (address % PAGE);
          this.touched.add(page);
          this.bytes.fill(0xff, page, page + PAGE);
          for (const index of block.keys()) block[index] = yield;
          this.bytes.set(block.subarray(0, page + PAGE - address), address);
          answer("\r");
        }
        address += block.length;
      } else answer(ANSWERS[letter] ?? "?");
    }
  }
}
