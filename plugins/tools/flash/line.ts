import type { Port, Session } from "cockpit";

/** Far longer than a page takes, to allow for a busy PC or a network bridge. */
const ANSWER_MS = 3000;
/** An FTDI adapter holds bytes back for 16 ms. */
const SETTLE_MS = 60;
/** Long enough for the capacitor between DTR and RESET to charge. */
const DTR_LOW_MS = 100;
/** The chip starts 65 ms after a reset, and hears nothing until then. */
const START_MS = 150;

/** The board is gone or silent, or its answer makes no sense. */
export class LineError extends Error {}

/** A port that is used as a bootloader wants it: one request, and then its answer. */
export class Line {
  readonly #signal: AbortSignal;
  #port: Port | undefined;
  #received = Buffer.alloc(0);
  #closed: string | undefined;
  #wake = (): void => {};

  private constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  static async open(session: Session, address: string, baud: number): Promise<Line> {
    const line = new Line(session.signal);
    line.#port = await session.open(address, {
      baud,
      onData(bytes) {
        line.#received = Buffer.concat([line.#received, bytes]);
        line.#wake();
      },
      onClose(reason) {
        line.#closed = reason;
        line.#wake();
      },
    });
    return line;
  }

  /** Restarts an Uno, a Nano or a Mega into its bootloader, if the port has DTR. */
  async reset(): Promise<void> {
    if (this.#port?.setDtr?.(false)) {
      await Bun.sleep(DTR_LOW_MS);
      this.#port.setDtr(true);
    }
    await Bun.sleep(START_MS);
    this.#received = Buffer.alloc(0);
  }

  /** False if the time runs out first. */
  async #waitFor(condition: () => boolean, milliseconds: number): Promise<boolean> {
    let late = false;
    const wake = (): void => this.#wake();
    const timer = setTimeout(() => {
      late = true;
      wake();
    }, milliseconds);
    this.#signal.addEventListener("abort", wake);
    try {
      for (;;) {
        this.#signal.throwIfAborted();
        if (condition()) return true;
        if (this.#closed !== undefined) throw new LineError(this.#closed);
        if (late) return false;
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    } finally {
      clearTimeout(timer);
      this.#signal.removeEventListener("abort", wake);
    }
  }

  /** True if `answer` comes, among whatever else: a sketch may still be talking. All that came is dropped. */
  async probe(request: Uint8Array, answer: Uint8Array, milliseconds: number): Promise<boolean> {
    this.#port?.write(request);
    const answered = await this.#waitFor(() => this.#received.includes(answer), milliseconds);
    // An earlier probe may be answered too.
    if (answered) await Bun.sleep(SETTLE_MS);
    this.#received = Buffer.alloc(0);
    return answered;
  }

  /** Sends a request, and gives the first bytes of its answer. */
  ask(request: ArrayLike<number>, count: number): Promise<Buffer> {
    this.#signal.throwIfAborted();
    this.#port?.write(Uint8Array.from(request));
    return this.read(count);
  }

  async read(count: number): Promise<Buffer> {
    if (!(await this.#waitFor(() => this.#received.length >= count, ANSWER_MS)))
      throw new LineError("the board stopped answering");
    const bytes = this.#received.subarray(0, count);
    this.#received = this.#received.subarray(count);
    return bytes;
  }

  async close(): Promise<void> {
    await this.#port?.close();
  }
}

/** Throws unless an answer has the form that it must. */
export function checkAnswer(sound: boolean): void {
  if (!sound) throw new LineError("the board's answer was garbled");
}
