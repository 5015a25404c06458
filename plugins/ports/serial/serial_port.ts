// Written by hand because the serialport package aborts Bun when it opens a port.
import { close, realpathSync, writeSync } from "node:fs";
import type { Port, PortEnds } from "cockpit";
import { claimDevice } from "./claim.ts";
import { discardInput, setDtr, setLowLatency, setRaw, setRawWithoutSpeed, unlock } from "./termios.ts";

const DEFAULT_BAUD = 115200;
const MAX_UNSENT_BYTES = 1024 * 1024;
/** Bun cannot wait for a descriptor to take more, so a full kernel buffer is tried again after this. */
const RETRY_MS = 2;

class SerialPort implements Port {
  readonly resetsBoard: boolean;
  readonly #path: string;
  readonly #fd: number;
  readonly #ends: PortEnds;
  #reader: { cancel(): Promise<void> } | undefined;
  #unsent: Uint8Array[] = [];
  #unsentBytes = 0;
  #retry: Timer | undefined;
  #closing: Promise<void> | undefined;

  constructor(path: string, fd: number, ends: PortEnds) {
    this.#path = path;
    this.#fd = fd;
    this.#ends = ends;
    setLowLatency(fd);
    this.resetsBoard = setDtr(fd, true);
  }

  setDtr(raised: boolean): boolean {
    return !this.#closing && setDtr(this.#fd, raised);
  }

  setBaud(baud: number): void {
    if (this.#closing || setRaw(this.#fd, baud)) return;
    const isPty = realpathSync(this.#path).startsWith("/dev/pts/");
    if (isPty && setRawWithoutSpeed(this.#fd)) return;
    throw new Error(
      `${this.#path} cannot run at ${baud} baud. Use another adapter, or set the board's baud in the rig`,
    );
  }

  async read(): Promise<void> {
    discardInput(this.#fd);
    const reader = Bun.file(this.#fd).stream().getReader();
    this.#reader = reader;
    try {
      for (let chunk = await reader.read(); !chunk.done && !this.#closing; chunk = await reader.read()) {
        this.#ends.onData(chunk.value);
      }
    } catch {
      // A pulled plug gives the end of the stream or an error, depending on the driver.
    }
    this.#fail("was unplugged");
  }

  write(bytes: Uint8Array): void {
    if (this.#closing) return;
    this.#unsent.push(bytes);
    this.#unsentBytes += bytes.length;
    if (this.#unsentBytes > MAX_UNSENT_BYTES) this.#fail("has stopped taking data");
    else if (this.#retry === undefined) this.#flush();
  }

  #flush(): void {
    this.#retry = undefined;
    try {
      for (let bytes = this.#unsent[0]; bytes !== undefined; bytes = this.#unsent[0]) {
        const written = writeSync(this.#fd, bytes);
        this.#unsentBytes -= written;
        if (written === bytes.length) this.#unsent.shift();
        else this.#unsent[0] = bytes.subarray(written);
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") this.#retry = setTimeout(() => this.#flush(), RETRY_MS);
      else this.#fail("was unplugged");
    }
  }

  #fail(reason: string): void {
    if (this.#closing) return;
    void this.close();
    // Not from inside a write, whose caller may be half way through something.
    queueMicrotask(() => this.#ends.onClose(`${this.#path} ${reason}`));
  }

  close(): Promise<void> {
    this.#closing ??= (async () => {
      clearTimeout(this.#retry);
      this.#unsent = [];
      await this.#reader?.cancel().catch(() => {});
      unlock(this.#fd);
      // Off the main thread, because the kernel waits here for what it has yet to send.
      await new Promise((done) => close(this.#fd, done));
    })();
    return this.#closing;
  }
}

/** Opens a serial port: raw 8N1, exclusive, with low latency. */
export async function openSerial(path: string, ends: PortEnds): Promise<Port> {
  const port = new SerialPort(path, await claimDevice(path), ends);
  try {
    port.setBaud(ends.baud ?? DEFAULT_BAUD);
  } catch (error) {
    await port.close();
    throw error;
  }
  void port.read();
  return port;
}
