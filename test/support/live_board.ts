import { createServer } from "node:net";
import { encode } from "../../plugins/boards/firmata/codec.ts";
import { Rotor } from "../../plugins/ports/emulator/models/rotor.ts";
import { TestChip } from "./chip.ts";
import { onCleanup } from "./cleanup.ts";
import { Pty } from "./pty.ts";
import { until } from "./until.ts";

/** An emulated board that runs in step with the real clock, on a pty or a socket. */
export class LiveBoard {
  /** While true, nothing passes either way. */
  cut = false;
  checksBaud = true;
  /** Every byte from the host. */
  received = [];
  /** Its `fromBoard` and `toBoard` may change the bytes on their way. */
  tamper = {};
  toHost = () => {};

  constructor(kind, { name, gaugePins = [11, 10, 9], keepsBytes = true, ...options } = {}) {
    if (!keepsBytes) this.received = undefined;
    this.chip = new TestChip(kind, options);
    if (name) this.chip.ask(encode.storeName(name), 200);
    this.rotor = new Rotor(this.chip, gaugePins);
    const sent = [];
    this.chip.onByte = (byte) => sent.push(byte);
    let last = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      this.chip.wait(Math.min(now - last, 20));
      last = now;
      if (sent.length > 0)
        this.#carry(Uint8Array.from(sent.splice(0)), (bytes) => this.toHost(this.tamper.fromBoard?.(bytes) ?? bytes));
    }, 2);
    onCleanup(() => clearInterval(timer));
  }

  /** Between ends at different bauds, only noise gets through. */
  #carry(bytes, deliver) {
    if (this.cut) return;
    const serial = this.checksBaud && this.pty && !this.pty.unplugged;
    const agree = !serial || Math.abs(16e6 / this.chip.line.cyclesPerBit / this.pty.baud - 1) < 0.03;
    deliver(agree ? bytes : bytes.map((byte) => (byte & 1 ? 0xfe : 0x80)));
  }

  #receive = (bytes) => {
    this.received?.push(...bytes);
    this.#carry(Uint8Array.from(bytes), (heard) => this.chip.line.receive(this.tamper.toBoard?.(heard) ?? heard));
  };

  plug(path) {
    this.pty = new Pty(path);
    this.pty.onData = this.#receive;
    this.toHost = (bytes) => this.pty.write(bytes);
    return this;
  }

  /** Gives its `tcp://` address. */
  async listen() {
    const sockets = new Set();
    const server = createServer({ noDelay: true }, (socket) => {
      sockets.add(socket.on("data", this.#receive).on("error", () => {}));
      this.toHost = (bytes) => socket.writable && socket.write(bytes);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onCleanup(() => {
      for (const socket of sockets) socket.destroy();
      server.close();
    });
    return `tcp://127.0.0.1:${server.address().port}`;
  }

  turnsAt(hertz, options) {
    return until(() => Math.abs(this.rotor.hertz - hertz) <= Math.abs(hertz) * 0.0005, {
      context: () => `at ${this.rotor.hertz} Hz`,
      ...options,
    });
  }

  drives(pin, high) {
    return until(() => this.chip.drive(pin) === high, { context: () => `pin ${pin} is not ${high}` });
  }
}
