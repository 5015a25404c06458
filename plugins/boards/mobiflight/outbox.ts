// A board has no flow control, and reads nothing while it writes to a display. So no more is sent than its buffer holds.
import { BAUD, BUFFER_BYTES, MARK } from "./codec.ts";

/** Makes a message from the newest state, or nothing if the board has that already. */
type Job = () => string | undefined;

interface Entry {
  readonly job: Job;
  /** How long the board may be busy with it, for one that takes more than a moment. */
  readonly busyMs: number;
}

const WINDOW = BUFFER_BYTES - MARK.length;
const BYTES_PER_MS = BAUD / 10_000;
/** The board reads no encoder while it is busy, so it is then left as long again to its inputs, up to this. */
const LONGEST_REST_MS = 40;
/** With no answers to go by, this is allowed for a buffer of quick messages. */
const QUICK_MS = 15;
const OVERDUE_MS = 400;

export class Outbox {
  readonly #write: (text: string) => void;
  readonly #jobs = new Map<unknown, Entry>();
  /** What was last sent under each key of `set`. */
  readonly #sent = new Map<string, string>();
  /** A message that has been made, and did not fit. */
  #held: { readonly message: string; readonly busyMs: number } | undefined;
  /** Bytes that the board may not have read yet, and how long they may take it. */
  #unread = 0;
  #busyMs = 0;
  /** When the mark that is unanswered was sent. */
  #markedAt: number | undefined;
  #onAnswer: (() => void)[] = [];
  #onNextMark: (() => void)[] = [];
  #rest: Timer | undefined;
  /** True if spaces have been sent since the mark. */
  #spaced = false;
  #flushing = false;
  #closed = false;

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  /** Runs a job when the board has room. It replaces one that is waiting under the same key. */
  queue(key: unknown, job: Job, busyMs = 0): void {
    this.#jobs.set(key, { job, busyMs });
    this.#flushSoon();
  }

  /** Sends a message, unless it is the last that was sent under this key. */
  set(key: string, message: string, busyMs = 0): void {
    const ifChanged = (): string | undefined => {
      if (this.#sent.get(key) === message) return undefined;
      this.#sent.set(key, message);
      return message;
    };
    this.queue(key, ifChanged, busyMs);
  }

  /** Drops what is waiting under a key, and forgets what was sent. */
  forget(key: string): void {
    this.#jobs.delete(key);
    this.#sent.delete(key);
  }

  /** Sends again what was last `set` under the keys that begin so. */
  repeat(prefix: string): void {
    for (const [key, message] of [...this.#sent]) {
      if (!key.startsWith(prefix)) continue;
      this.#sent.delete(key);
      if (!this.#jobs.has(key)) this.set(key, message);
    }
  }

  /** Sends a message, and calls back once the board has read it. */
  ask(message: string, then: () => void): void {
    this.queue(message, () => {
      this.#onNextMark.push(then);
      return message;
    });
  }

  /**
   * Asks for a sign of life. If one is overdue, a space goes instead, which the board may lose with no harm: a bridge
   * that has restarted refuses its old connection only when something comes on it.
   */
  beat(): void {
    if (this.#markedAt === undefined) this.#write(this.#mark());
    else if (performance.now() - this.#markedAt > OVERDUE_MS) {
      this.#spaced = true;
      this.#write(" ");
    }
  }

  /** The board has answered a mark. */
  answered(): void {
    if (this.#markedAt === undefined) return;
    if (this.#busyMs > 0) {
      const rested = (): void => {
        this.#rest = undefined;
        this.#flush();
      };
      this.#rest = setTimeout(rested, Math.min(performance.now() - this.#markedAt, LONGEST_REST_MS));
    }
    [this.#markedAt, this.#unread, this.#busyMs] = [undefined, 0, 0];
    for (const then of this.#onAnswer.splice(0)) then();
    // The board would keep the spaces with the next message, and a long one has no room for them.
    if (this.#spaced) this.beat();
    this.#spaced = false;
    this.#flush();
  }

  /** Sends nothing more by itself. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#rest);
    this.#rest = undefined;
  }

  /** After `close`: sends all that is left. No answer is heard any more, so it goes by the clock. */
  async drain(): Promise<void> {
    while (this.#held || this.#jobs.size > 0) {
      await Bun.sleep(this.#unread / BYTES_PER_MS + this.#busyMs + QUICK_MS);
      [this.#unread, this.#busyMs] = [0, 0];
      this.#write(this.#take());
    }
  }

  #flushSoon(): void {
    if (this.#flushing) return;
    this.#flushing = true;
    // What one packet from the simulator changes goes in one write.
    queueMicrotask(() => {
      this.#flushing = false;
      this.#flush();
    });
  }

  #flush(): void {
    if (this.#closed || this.#markedAt !== undefined) return;
    const text = this.#take();
    const needsMark = this.#held || this.#busyMs > 0 || this.#onNextMark.length > 0;
    if (text || needsMark) this.#write(needsMark ? text + this.#mark() : text);
  }

  #mark(): string {
    this.#markedAt = performance.now();
    // A message that is held is not covered by this mark, and it may be the one that is waited for.
    if (this.#held === undefined) this.#onAnswer = this.#onNextMark.splice(0);
    return MARK;
  }

  /** As many messages as fit, up to the first that keeps the board busy. */
  #take(): string {
    let text = "";
    while (this.#busyMs === 0) {
      this.#held ??= this.#next();
      if (this.#held === undefined || this.#unread + this.#held.message.length > WINDOW) break;
      text += this.#held.message;
      this.#unread += this.#held.message.length;
      this.#busyMs = this.#held.busyMs;
      this.#held = undefined;
    }
    return text;
  }

  #next(): { message: string; busyMs: number } | undefined {
    for (const [key, { job, busyMs }] of this.#jobs) {
      if (busyMs > 0 && this.#rest) continue;
      this.#jobs.delete(key);
      const message = job();
      if (message !== undefined) return { message, busyMs };
    }
    return undefined;
  }
}
