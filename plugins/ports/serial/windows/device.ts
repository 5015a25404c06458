import type { Listener, SerialDevice } from "../back_end.ts";
import { explain } from "./errors.ts";
import { type Outcome, Transfer } from "./transfer.ts";
import { kernel32, ntdll } from "./win32.ts";

const [SETRTS, CLRRTS, SETDTR, CLRDTR] = [3, 4, 5, 6];
const PURGE_RXCLEAR = 8;
const ERROR_INVALID_PARAMETER = 87;
const DRIVER_BUFFER_BYTES = 64 * 1024;
/** How long closing waits for the last bytes to leave, and then for the driver to give up the rest. */
const CLOSE_MS = 500;
const BITS_A_BYTE = 10;
/** After this many reads in a row that end at once, the event loop gets a turn. */
const READS_A_TURN = 16;

/** A DCB for raw 8N1 with no flow control. It sets DTR and RTS too. */
function rawDcb(baud: number, dtr: boolean): Uint32Array {
  const [binary, dtrAndRts] = [0x1, 0x1010];
  const dcb = Uint32Array.of(28, baud, binary | (dtr ? dtrAndRts : 0), 0, 0, 0, 0);
  // ByteSize, Parity, StopBits, XonChar and XoffChar. Drivers refuse the last two if they are equal.
  new Uint8Array(dcb.buffer).set([8, 0, 0, 0x11, 0x13], 18);
  return dcb;
}

/** A COM port behind an overlapped handle. */
export class WindowsDevice implements SerialDevice {
  unsentBytes = 0;
  readonly #name: string;
  readonly #handle: bigint;
  readonly #reading: Transfer;
  readonly #writing: Transfer;
  /** COMSTAT, whose second word is the count of bytes that wait to be read. */
  readonly #comstat = new Uint32Array(3);
  /** Bun does not know of the reads, and would exit with only them to wait for. */
  readonly #keepAlive: Timer;
  readonly #unsent: Uint8Array[] = [];
  #listener: Listener | undefined;
  #baud = 0;
  #dtr = true;
  /** When the last byte written will have left the adapter, on the clock of `performance.now`. */
  #sentAt = 0;
  #gone = false;
  #onTransferEnd: (() => void) | undefined;

  constructor(name: string, handle: bigint) {
    this.#name = name;
    this.#handle = handle;
    kernel32.SetupComm(handle, DRIVER_BUFFER_BYTES, DRIVER_BUFFER_BYTES);
    // With no timeouts, a read ends when it has as many bytes as it asked for.
    if (!kernel32.SetCommTimeouts(handle, new Uint32Array(5))) throw explain(name, kernel32.GetLastError());
    this.#reading = new Transfer(handle, ntdll.NtReadFile, (count) => {
      this.#read(count);
      this.#onTransferEnd?.();
    });
    this.#writing = new Transfer(handle, ntdll.NtWriteFile, (count) => {
      this.#flush(count);
      this.#onTransferEnd?.();
    });
    this.#keepAlive = setInterval(() => {}, 2 ** 30);
  }

  setBaud(baud: number): boolean {
    this.#baud = baud;
    if (kernel32.SetCommState(this.#handle, rawDcb(baud, this.#dtr))) return true;
    const error = kernel32.GetLastError();
    if (error === ERROR_INVALID_PARAMETER) return false;
    throw explain(this.#name, error);
  }

  setDtr(raised: boolean): boolean {
    this.#dtr = raised;
    // Windows' own USB driver passes RTS on only with the next DTR.
    kernel32.EscapeCommFunction(this.#handle, raised ? SETRTS : CLRRTS);
    return kernel32.EscapeCommFunction(this.#handle, raised ? SETDTR : CLRDTR) !== 0;
  }

  listen(listener: Listener): void {
    this.#listener = listener;
    kernel32.PurgeComm(this.#handle, PURGE_RXCLEAR);
    // Not before the opener has its port.
    setImmediate(() => this.#read(0));
  }

  /** Hands on what a read brought, and reads on until one has to wait. */
  #read(ended: number | "failed"): void {
    const { buffer } = this.#reading;
    let outcome: Outcome = ended;
    for (let reads = 0; typeof outcome === "number"; reads++) {
      if (outcome > 0) this.#listener?.onData(buffer.slice(0, outcome));
      if (!this.#listener) return;
      if (reads === READS_A_TURN) {
        setImmediate(() => this.#read(0));
        return;
      }
      outcome = kernel32.ClearCommError(this.#handle, null, this.#comstat)
        ? this.#reading.start(Math.min(Math.max(1, this.#comstat[1] ?? 0), buffer.length))
        : "failed";
    }
    if (outcome === "failed") this.#lose();
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#unsent.push(bytes);
    this.unsentBytes += bytes.length;
    if (!this.#writing.pending) this.#flush(0);
  }

  /** Drops what a write took from the queue, and writes on until one has to wait. */
  #flush(ended: number | "failed"): void {
    let outcome: Outcome = ended;
    while (typeof outcome === "number" && !this.#gone) {
      this.#dropSent(outcome);
      if (this.unsentBytes === 0) return;
      // With no timeouts, only a driver whose device has gone takes nothing.
      outcome = this.#writing.start(this.#fillBuffer()) || "failed";
    }
    if (outcome === "failed") this.#lose();
  }

  #dropSent(count: number): void {
    this.unsentBytes -= count;
    this.#sentAt = Math.max(this.#sentAt, performance.now()) + (1000 * BITS_A_BYTE * count) / this.#baud;
    for (let left = count, bytes = this.#unsent[0]; bytes && left > 0; bytes = this.#unsent[0]) {
      if (left >= bytes.length) this.#unsent.shift();
      else this.#unsent[0] = bytes.subarray(left);
      left -= bytes.length;
    }
  }

  /** A write costs a USB frame however short it is, so all that waits goes together. */
  #fillBuffer(): number {
    const { buffer } = this.#writing;
    let length = 0;
    for (const bytes of this.#unsent) {
      const part = bytes.subarray(0, buffer.length - length);
      buffer.set(part, length);
      length += part.length;
      if (length === buffer.length) break;
    }
    return length;
  }

  #lose(): void {
    this.#gone = true;
    this.#listener?.onGone();
  }

  /** Waits until the transfers are as wanted, or the time is up. */
  async #until(wanted: () => boolean): Promise<void> {
    if (wanted()) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    const late = setTimeout(resolve, CLOSE_MS);
    this.#onTransferEnd = () => wanted() && resolve();
    await promise;
    clearTimeout(late);
  }

  async close(): Promise<void> {
    this.#listener = undefined;
    // The last bytes make a board's outputs safe, and a driver may discard what it has not sent when it is closed.
    await this.#until(() => this.#gone || !this.#writing.pending);
    const leaving = Math.min(this.#sentAt - performance.now(), CLOSE_MS);
    if (leaving > 0 && !this.#gone) await Bun.sleep(Math.ceil(leaving));
    this.#gone = true;
    kernel32.CancelIoEx(this.#handle, null);
    await this.#until(() => !this.#reading.pending && !this.#writing.pending);
    // As Linux does. A driver that left DTR up would not reset the board at the next opening.
    this.setDtr(false);
    kernel32.CloseHandle(this.#handle);
    this.#reading.dispose();
    this.#writing.dispose();
    clearInterval(this.#keepAlive);
  }
}
