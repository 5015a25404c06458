// Overlapped reads and writes. Windows' thread pool waits for each to end, so nothing polls.
import { JSCallback } from "bun:ffi";
import { INVALID_HANDLE, kernel32, type ntdll } from "./win32.ts";

const STATUS_PENDING = 0x103;
const FIRST_FAILURE = 0x80000000;
const INFINITE = 0xffffffff;
const WT_EXECUTEINWAITTHREAD = 4;
const BUFFER_BYTES = 4096;
/** A port has no position, but an overlapped call must give one. */
const NO_OFFSET = new BigUint64Array(1);

/** The count of bytes that were read or written, if the call has ended well. */
export type Outcome = number | "pending" | "failed";

/** Being listed here also keeps a transfer's memory from being collected while Windows may write to it. */
const transfers = new Map<number, Transfer>();
let lastId = 0;

/** Never closed, because a call of it may still be queued when its port has gone. */
const signalled = new JSCallback((id: number) => transfers.get(id)?.onSignal(), {
  args: ["u32", "u8"],
  returns: "void",
  threadsafe: true,
});

/** One direction of a port, with at most one read or write under way. */
export class Transfer {
  /** On an ArrayBuffer from the start: the engine may move a small typed array that has none. */
  readonly buffer = new Uint8Array(new ArrayBuffer(BUFFER_BYTES));
  pending = false;
  /** IO_STATUS_BLOCK: the status is its first word, and the count its third. */
  readonly #status = new Uint32Array(new ArrayBuffer(16));
  readonly #id = ++lastId;
  readonly #event = kernel32.CreateEventW(null, 0, 0, null);
  readonly #wait = new BigInt64Array(1);
  readonly #handle: bigint;
  readonly #call: typeof ntdll.NtReadFile;
  readonly #onEnd: (count: number | "failed") => void;

  /** `onEnd` is called only for what `start` left pending. */
  constructor(handle: bigint, call: typeof ntdll.NtReadFile, onEnd: (count: number | "failed") => void) {
    this.#handle = handle;
    this.#call = call;
    this.#onEnd = onEnd;
    const [wait, event, id] = [this.#wait, this.#event, this.#id];
    if (!kernel32.RegisterWaitForSingleObject(wait, event, signalled.ptr, id, INFINITE, WT_EXECUTEINWAITTHREAD))
      throw new Error(`Windows cannot watch another port (error ${kernel32.GetLastError()}). Restart the PC`);
    transfers.set(id, this);
  }

  /** Reads or writes the first bytes of the buffer. Gives their count if that is done at once. */
  start(length: number): Outcome {
    const block = this.#status;
    block[0] = STATUS_PENDING;
    block[2] = 0;
    const status = this.#call(this.#handle, this.#event, null, null, block, this.buffer, length, NO_OFFSET, null);
    this.pending = status === STATUS_PENDING;
    return this.pending ? "pending" : this.#outcome(status);
  }

  /** Drivers differ in the status that they give for a pulled plug, so any failure counts. */
  #outcome(status: number): number | "failed" {
    return status >= FIRST_FAILURE ? "failed" : (this.#status[2] ?? 0);
  }

  /** The event is also set by what ended at once, so a signal may be stale. */
  onSignal(): void {
    const status = this.#status[0] ?? STATUS_PENDING;
    if (!this.pending || status === STATUS_PENDING) return;
    this.pending = false;
    this.#onEnd(this.#outcome(status));
  }

  /** If a driver never ends what it was told to cancel, the memory stays its to write to. */
  dispose(): void {
    kernel32.UnregisterWaitEx(this.#wait[0] ?? 0n, INVALID_HANDLE);
    kernel32.CloseHandle(this.#event);
    if (!this.pending) transfers.delete(this.#id);
  }
}
