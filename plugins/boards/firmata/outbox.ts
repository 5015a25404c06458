import type { Checks } from "./codec.ts";

/**
 * Each board's buffer holds these, one more message and a mark or two: StandardFirmata's has 64 bytes, and
 * the panel firmware's 128, or 255 on a Mega with the checked line.
 */
export const WINDOWS = { stock: 40, panel: 64, mega: 200 };
const BATCH_BYTES = 256;

export interface OutboxOptions {
  /** The message that the board answers at once. */
  readonly mark: Uint8Array;
  readonly checks: Checks;
  /** Calls back when the work in hand is done, so that all that one packet changes goes in one write. */
  readonly soon: (flush: () => void) => void;
}

/** Writes one message in its turn. However often it is queued meanwhile, it waits only once. */
export interface Job {
  /** The outbox's own. */
  isWaiting: boolean;
  run(): void;
}

export const jobOf = (run: () => void): Job => ({ isWaiting: false, run });

/**
 * Flow control. Only so many bytes may be on their way before the board answers a mark sent after
 * them. What has to wait is kept as a job that reads the value when its turn comes: so the
 * newest value wins, and no queue can grow.
 */
export class Outbox {
  /** The bytes that may be on their way. */
  window = WINDOWS.stock;
  readonly #send: (bytes: Uint8Array) => void;
  readonly #mark: Uint8Array;
  readonly #checks: Checks;
  readonly #soon: (flush: () => void) => void;
  readonly #jobs: Job[] = [];
  /** How many of them this flush has run. */
  #done = 0;
  /** Those of the jobs that were given a key. */
  readonly #byKey = new Map<unknown, Job>();
  readonly #batch = new Uint8Array(BATCH_BYTES);
  /** Undefined outside a flush. */
  #batched: number | undefined;
  #due = false;
  #sent = 0;
  #answered = 0;
  /** The count of bytes that the mark on its way stands after. */
  #marked: number | undefined;
  #overdue = false;
  #barriers: { readonly at: number; readonly done: () => void }[] = [];

  constructor(send: (bytes: Uint8Array) => void, { mark, checks, soon }: OutboxOptions) {
    this.#checks = checks;
    this.#send = send;
    this.#mark = mark;
    this.#soon = soon;
  }

  /** Writes now. Outside a job it is for the handshake and for the last messages of a session, which do not wait. firmata-io gives `done`. */
  write(message: Uint8Array, done?: () => void): void {
    if (this.#batched === undefined) {
      this.#send(this.#checks.seal(message));
    } else {
      const length = this.#checks.sealInto(this.#batch, this.#batched, message);
      this.#batched += length;
      this.#sent += length;
    }
    done?.();
  }

  /** Runs a job, which writes one message, in its turn. One that waits under the same key is replaced. */
  queue(run: () => void, key?: unknown): void {
    if (key === undefined) {
      this.add(jobOf(run));
      return;
    }
    const job = this.#byKey.get(key) ?? jobOf(run);
    job.run = () => {
      this.#byKey.delete(key);
      run();
    };
    this.#byKey.set(key, job);
    this.add(job);
  }

  /** As `queue`, and quicker for a job that is queued with every new value. */
  add(job: Job): void {
    if (!job.isWaiting) this.#jobs.push(job);
    job.isWaiting = true;
    if (this.#due || this.#batched !== undefined) return;
    this.#due = true;
    this.#soon(this.#flush);
  }

  /** Calls back once the board has carried out all that was queued before. */
  whenDone(done: () => void): void {
    this.queue(() => {
      this.#barriers.push({ at: this.#sent, done });
    });
  }

  readonly #flush = (): void => {
    this.#due = false;
    if (this.#batched !== undefined) return;
    this.#batched = 0;
    while (this.#done < this.#jobs.length && this.#sent - this.#answered < this.window) {
      const job = this.#jobs[this.#done++] as Job;
      job.isWaiting = false;
      job.run();
    }
    this.#jobs.splice(0, this.#done);
    this.#done = 0;
    let length = this.#batched;
    this.#batched = undefined;
    if (this.#marked === undefined && (this.#barriers.length > 0 || this.#sent - this.#answered >= this.window / 2)) {
      this.#marked = this.#sent;
      length += this.#checks.sealInto(this.#batch, length, this.#mark);
    }
    if (length > 0) this.#send(this.#batch.slice(0, length));
  };

  /**
   * Sends a mark as a heartbeat. One that is on its way will do, unless it was already at the last beat: a second
   * answer would be taken for that of the next mark, and let twice the window through.
   */
  beat(): void {
    if (this.#marked === undefined || this.#overdue) this.sendMark();
    this.#overdue = true;
  }

  /** Sends a mark whether or not one is on its way, in case that one was lost. */
  sendMark(): void {
    this.#marked ??= this.#sent;
    this.#send(this.#checks.seal(this.#mark));
  }

  /** Call it for each answer to a mark. */
  answered(): void {
    if (this.#marked === undefined) return;
    this.#answered = this.#marked;
    this.#overdue = false;
    this.#marked = undefined;
    while (this.#barriers[0] && this.#barriers[0].at <= this.#answered) this.#barriers.shift()?.done();
    this.#flush();
  }

  /** Drops what is waiting, and takes the board's buffer to be empty. */
  clear(): void {
    for (const job of this.#jobs.splice(0)) job.isWaiting = false;
    this.#done = 0;
    this.#byKey.clear();
    this.#barriers = [];
    this.#marked = undefined;
    this.#answered = this.#sent;
  }
}
