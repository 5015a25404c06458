import { close, writeSync } from "node:fs";
import type { Listener, SerialDevice } from "../back_end.ts";
import type { Terminal } from "./terminal.ts";

/** Bun cannot wait for a descriptor to take more, so a full kernel buffer is tried again after this. */
const RETRY_MS = 2;

/** A serial device behind a non-blocking file descriptor. */
export class UnixDevice implements SerialDevice {
  unsentBytes = 0;
  readonly #fd: number;
  readonly #pty: boolean;
  readonly #terminal: Terminal;
  #listener: Listener | undefined;
  #reader: { cancel(): Promise<void> } | undefined;
  #unsent: Uint8Array[] = [];
  #retry: Timer | undefined;

  constructor(fd: number, pty: boolean, terminal: Terminal) {
    this.#fd = fd;
    this.#pty = pty;
    this.#terminal = terminal;
  }

  setBaud(baud: number): boolean {
    return this.#terminal.setRaw(this.#fd, baud, this.#pty);
  }

  setDtr(raised: boolean): boolean {
    return this.#terminal.setDtr(this.#fd, raised);
  }

  listen(listener: Listener): void {
    this.#listener = listener;
    this.#terminal.discardInput(this.#fd);
    void this.#read(listener);
  }

  async #read(listener: Listener): Promise<void> {
    const reader = Bun.file(this.#fd).stream().getReader();
    this.#reader = reader;
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) listener.onData(chunk.value);
    } catch {
      // A pulled plug gives the end of the stream or an error, depending on the driver.
    }
    listener.onGone();
  }

  write(bytes: Uint8Array): void {
    this.#unsent.push(bytes);
    this.unsentBytes += bytes.length;
    if (this.#retry === undefined) this.#flush();
  }

  #flush(): void {
    this.#retry = undefined;
    try {
      for (let bytes = this.#unsent[0]; bytes !== undefined; bytes = this.#unsent[0]) {
        const written = writeSync(this.#fd, bytes);
        this.unsentBytes -= written;
        if (written === bytes.length) this.#unsent.shift();
        else this.#unsent[0] = bytes.subarray(written);
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") this.#retry = setTimeout(() => this.#flush(), RETRY_MS);
      else this.#listener?.onGone();
    }
  }

  async close(): Promise<void> {
    clearTimeout(this.#retry);
    this.#unsent = [];
    await this.#reader?.cancel().catch(() => {});
    // Closing is not enough: Bun's reader has a copy of the descriptor, which it closes in its own time.
    this.#terminal.setExclusive(this.#fd, false);
    this.#terminal.unlock(this.#fd);
    // Off the main thread, because the kernel waits here for what it has yet to send.
    await new Promise((done) => close(this.#fd, done));
  }
}
