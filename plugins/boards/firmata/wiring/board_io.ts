import { effect, type Log, type Part, type ReadonlySignal, type Signal, untracked } from "cockpit";
import type { Pin } from "cockpit/lib/parts";
import { type Place, type PlacedChip, type PlacedPart, pinNumber } from "cockpit/lib/pins";
import type Board from "johnny-five/lib/board.js";
import { NOTHING, type Report, SYSEX } from "../codec.ts";
import { jobOf, type Outbox } from "../outbox.ts";
import type { ChipBytes, Output } from "./followers.ts";

const NONE = Symbol("none");

type Listener = (value: number, data?: Report["data"]) => void;
const keyOf = (kind: number, index: number): number => (kind << 16) | index;

/** A board that has finished its handshake. */
export interface Connection {
  readonly five: Board;
  readonly hasPanelFirmware: boolean;
  /** True if that is new enough to take a debounce setting, and to protect a gauge. */
  readonly protects: boolean;
  readonly outbox: Outbox;
  readonly log: Log;
}

/** A chip as the firmware knows it. */
export interface RunningChip extends ChipBytes {
  /** What it was last set up from. */
  placed: PlacedChip;
  readonly index: number;
  readonly firstBank: number;
}

/** What the parts on a board share, from one reset of it to the next. */
export class BoardIo {
  /** By name. */
  readonly chips = new Map<string, RunningChip>();
  /** For each group of eight pins, the inputs whose pull-up a write to the group would otherwise switch off. */
  readonly pullUps: number[] = [];
  /** True once the wiring has been changed with no reset. */
  rewiredLive = false;
  /** The pins that parts which are gone still hold. */
  heldPins: readonly string[] = [];
  readonly #parts = new Map<Part, PartIo>();
  /** For each kind of set-up message, the devices that have sent one, in order. */
  readonly #owners = new Map<number, string[]>();
  readonly #listeners = new Map<number, Set<Listener>>();

  constructor(readonly connection: Connection) {}

  /** Gives the scope in which a part's driver works. */
  add(placed: PlacedPart): PartIo {
    const io = new PartIo(this, placed);
    this.#parts.set(placed.part, io);
    return io;
  }

  /** Stops a part's traffic. Its outputs are unknown by now, and are sent as such unless another part takes them over. */
  remove(part: Part, takenOver: boolean): void {
    this.#parts.get(part)?.end(!takenOver);
    this.#parts.delete(part);
  }

  chip({ part }: PlacedChip): RunningChip {
    const chip = this.chips.get(part.name);
    if (chip === undefined) throw new Error(`chip "${part.name}" has not been set up`);
    return chip;
  }

  /** The firmware numbers the parts of each kind from 0. Gives a device the next number. */
  nextIndex(kind: number, device: string): number {
    const owners = this.#owners.get(kind) ?? [];
    this.#owners.set(kind, [...owners, device]);
    return owners.length;
  }

  /** How many parts of a kind the firmware has been given. */
  countOf(kind: number): number {
    return this.#owners.get(kind)?.length ?? 0;
  }

  ownerOf(kind: number, index: number): string | undefined {
    return this.#owners.get(kind)?.[index];
  }

  /** Queues the jobs that had to wait for every part's set-up. */
  finishWiring(): void {
    for (const io of this.#parts.values()) for (const job of io.lastJobs.splice(0)) io.queue(job);
  }

  /** Sends every output again, for a board that may have missed one. */
  resend(): void {
    for (const io of this.#parts.values()) for (const resend of io.resends) resend();
  }

  get knowsAllInputs(): boolean {
    return this.#parts.values().every(({ inputs }) => inputs.every((signal) => signal.peek() !== undefined));
  }

  /** Gives the function that stops the listening. */
  listen(kind: number, index: number, listener: Listener): () => void {
    const listeners = this.#listeners.get(keyOf(kind, index)) ?? new Set();
    this.#listeners.set(keyOf(kind, index), listeners.add(listener));
    return () => listeners.delete(listener);
  }

  isListenedTo(kind: number, index: number): boolean {
    return Boolean(this.#listeners.get(keyOf(kind, index))?.size);
  }

  receive({ kind, index, value, data }: Report): void {
    for (const listener of this.#listeners.get(keyOf(kind, index)) ?? []) listener(value, data);
  }

  end(): void {
    this.#listeners.clear();
    for (const io of this.#parts.values()) io.end(false);
    this.#parts.clear();
  }
}

/** One part's use of a board. All that its driver starts here ends with the part. */
export class PartIo {
  readonly connection: Connection;
  readonly inputs: Signal<unknown>[] = [];
  readonly resends: (() => void)[] = [];
  readonly lastJobs: (() => void)[] = [];
  readonly #endings: ((sendLast: boolean) => void)[] = [];
  #ended = false;

  constructor(
    readonly board: BoardIo,
    readonly placed: PlacedPart,
  ) {
    this.connection = board.connection;
  }

  /** Where the part's first pin is. */
  get place(): Place {
    return this.placed.places[0] as Place;
  }

  /** A pin's number on the board that is really there. */
  pin(pin: Pin | undefined): number {
    return pin === undefined ? NOTHING : (pinNumber(pin, this.connection.five.io.analogPins[0] ?? 0) ?? NOTHING);
  }

  /** The numbers of the part's pins, filled up to `count` with "no pin". */
  pins(count: number): number[] {
    return Array.from({ length: count }, (_, index) => this.pin(this.placed.part.pins[index]?.pin));
  }

  /** Sends the set-up message of the next part of its kind, and gives that part's number. */
  setUp(kind: number, encode: (index: number) => Uint8Array): number {
    const index = this.board.nextIndex(kind, this.placed.device);
    this.queue(() => this.write(encode(index)));
    return index;
  }

  /** Runs a job, which writes one message, in its turn. One that waits under the same key is replaced. */
  queue(job: () => void, key?: unknown): void {
    this.connection.outbox.queue(job, key);
  }

  /** Runs a job after every part's set-up, unless this part has ended by then. */
  queueLast(job: () => void): void {
    this.lastJobs.push(() => this.#ended || job());
  }

  /** For use in a job. */
  write(bytes: Uint8Array): void {
    this.connection.outbox.write(bytes);
  }

  /** Calls back with a value now, and whenever it changes. */
  watch<T>(read: () => T, use: (value: T) => void): void {
    let last: T | typeof NONE = NONE;
    const resend = (): void => void (last !== NONE && use(last));
    const look = (): void => {
      const value = read();
      if (value === last) return;
      last = value;
      untracked(resend);
    };
    const dispose = effect(look);
    this.resends.push(resend);
    this.#endings.push((sendLast) => {
      dispose();
      // A reload makes its changes in one batch, so the effect has not yet seen the last one.
      if (sendLast) look();
    });
  }

  /** As `watch`, by the shortest way. */
  follow<T>(signal: ReadonlySignal<T | undefined>, output: Output<T>): void {
    const stop = output.follow(signal);
    this.resends.push(() => output.resend());
    this.#endings.push((sendLast) => {
      stop();
      if (sendLast) output.show(signal.peek());
    });
  }

  /** Keeps an output at its newest value. StandardFirmata has no safe state of its own, so it is sent unknown at the end. */
  driveOutput<T>(read: () => T | undefined, send: (value: T | undefined) => void): void {
    let newest: T | undefined;
    const job = jobOf(() => send(newest));
    this.watch(read, (value) => {
      newest = value;
      this.connection.outbox.add(job);
    });
    if (!this.connection.hasPanelFirmware) this.onEnd(() => send(undefined));
  }

  /** Gives the function that sets an input. It becomes unknown at the end. */
  input<T>(signal: Signal<T | undefined>): (value: T | undefined) => void {
    const set = (value: T | undefined): void => {
      signal.value = value;
    };
    this.inputs.push(signal);
    this.onEnd(() => set(undefined));
    return set;
  }

  /** Calls back with each report of a kind, for one index. NaN is a value that has been lost. */
  listen(kind: number, index: number, listener: Listener): void {
    this.onEnd(this.board.listen(kind, index, listener));
  }

  /** Logs when the board finds a fault in the part. `fault` is its place in the board's report of faults. */
  onFault(fault: number, index: number, complaint: string, onFound?: () => void): void {
    let before = false;
    this.listen(SYSEX.faults, fault, (indexes) => {
      const present = ((indexes >> index) & 1) === 1;
      if (present === before) return;
      before = present;
      if (!present) return this.connection.log.info(`"${this.placed.device}" works again`);
      this.connection.log.error(`"${this.placed.device}" ${complaint}`);
      onFound?.();
    });
  }

  onEnd(ending: () => void): void {
    this.#endings.push(ending);
  }

  /** Gives a signal that aborts as the part ends. */
  ended(): AbortSignal {
    const ending = new AbortController();
    this.onEnd(() => ending.abort());
    return ending.signal;
  }

  /** With `sendLast`, each output's last value is sent. */
  end(sendLast: boolean): void {
    this.#ended = true;
    for (const ending of this.#endings.splice(0)) ending(sendLast);
  }
}
