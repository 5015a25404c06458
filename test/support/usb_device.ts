// A USB HID device for a cockpit that runs with usb_stand_in.ts.
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, onCleanup } from "./cleanup.ts";

/** The options of `fly` for a cockpit whose USB devices are those in this folder. */
export const withUsb = (bus) => ({
  bun: [process.execPath, "--preload", join(import.meta.dir, "usb_stand_in.ts")],
  env: { COCKPIT_TEST_USB: bus },
});

export class UsbDevice {
  #pluggings = folderWith();
  #sockets = new Set();
  #report;
  #folder;
  #server;

  /** Its input report has `length` bytes. With `everyMs` it is sent unasked, and otherwise only as it changes. */
  constructor(ids, { length, everyMs }) {
    this.ids = ids;
    this.#report = Buffer.alloc(length);
    const timer = everyMs && setInterval(() => this.#send(), everyMs);
    onCleanup(() => clearInterval(timer) ?? this.unplug());
  }

  /** Its lamps are dark, and its controls are where they were. */
  plug(path) {
    [this.path, this.#folder] = [path, mkdtempSync(join(this.#pluggings, "at"))];
    writeFileSync(join(this.#folder, "ids"), JSON.stringify(this.ids));
    this.#server = Bun.listen({
      unix: join(this.#folder, "reports"),
      socket: {
        open: (socket) => void this.#sockets.add(socket),
        close: (socket) => void this.#sockets.delete(socket),
        data() {},
      },
    });
    symlinkSync(this.#folder, path);
    return this;
  }

  unplug() {
    rmSync(this.path, { force: true });
    this.#server.stop(true);
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** While it stalls, each write to it fails. */
  stall(on) {
    if (on) writeFileSync(join(this.#folder, "stalls"), "");
    else rmSync(join(this.#folder, "stalls"));
  }

  /** The last output or feature report. */
  get written() {
    const path = join(this.#folder, "written");
    return existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  }

  setBit(bit, on) {
    const before = this.#report[bit >> 3];
    this.#report[bit >> 3] = (before & ~(1 << (bit & 7))) | (Number(on) << (bit & 7));
    if (this.#report[bit >> 3] !== before) this.#send();
  }

  #send() {
    for (const socket of this.#sockets) socket.write(`${this.#report.toString("hex")}\n`);
  }
}
