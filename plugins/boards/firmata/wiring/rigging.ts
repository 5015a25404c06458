import { effect, type Log, type Part, type Signal, untracked } from "cockpit";
import type { Pin } from "cockpit/lib/parts";
import type Board from "johnny-five/lib/board.js";
import { NOTHING, type Report } from "../codec.ts";
import { pinNumber } from "../models.ts";
import type { Outbox } from "../outbox.ts";
import type { Wired } from "./plan.ts";
import type { ChipPlan } from "./planner.ts";

const NONE = Symbol("none");

export interface Target {
  readonly five: Board;
  /** True for our firmware. */
  readonly ours: boolean;
  /** True if that is new enough to take a debounce setting, and to protect a gauge. */
  readonly protects: boolean;
  readonly outbox: Outbox;
  readonly log: Log;
}

/** A chip as the firmware knows it. */
export interface RiggedChip {
  /** The one that its banks were last set up from. */
  plan: ChipPlan;
  readonly index: number;
  readonly firstBank: number;
  /** The levels of its outputs, or its digits' segments. */
  readonly bytes: number[];
}

/** One sending of the wiring to a freshly reset board, and the traffic that follows from it. */
export class Rigging {
  readonly five: Board;
  readonly ours: boolean;
  readonly protects: boolean;
  readonly log: Log;
  /** By name. */
  readonly chips = new Map<string, RiggedChip>();
  /** For each Firmata port, the inputs whose pull-up a write to that port would otherwise switch off. */
  readonly pullUps: number[] = [];
  /** The device that is being wired. */
  device = "";
  /** True once the wiring has been changed with no reset. */
  inFlight = false;
  readonly #outbox: Outbox;
  readonly #counts = new Map<number, number>();
  readonly #owners = new Map<string, string>();
  readonly #listeners = new Map<string, Set<(value: number) => void>>();
  readonly #inputs = new Set<Signal<unknown>>();
  readonly #lastJobs: (() => void)[] = [];
  /** What ends each part, and that of the part that is being wired. */
  readonly #endings = new Map<Part, (() => void)[]>();
  #ending: (() => void)[] = [];
  #removing = false;
  readonly #resends = new Set<() => void>();

  constructor({ five, ours, protects, outbox, log }: Target) {
    this.five = five;
    this.ours = ours;
    this.protects = protects;
    this.log = log;
    this.#outbox = outbox;
  }

  add({ device, part, wire }: Wired): void {
    [this.device, this.#ending] = [device, []];
    this.#endings.set(part, this.#ending);
    wire(this);
  }

  /** Stops a part's traffic. Its outputs are unknown by now, and are sent as such unless another part takes them over. */
  remove(part: Part, takenOver: boolean): void {
    this.#removing = !takenOver;
    for (const ending of this.#endings.get(part)?.splice(0) ?? []) ending();
    this.#removing = false;
    this.#endings.delete(part);
  }

  /** A pin's number on the board that is really there. */
  pin(pin: Pin | undefined): number {
    return pin === undefined ? NOTHING : (pinNumber(pin, this.five.io.analogPins[0] ?? 0) ?? NOTHING);
  }

  chip(plan: ChipPlan): RiggedChip {
    const chip = this.chips.get(plan.part.name);
    if (chip === undefined) throw new Error(`chip "${plan.part.name}" has not been set up`);
    return chip;
  }

  /** Sends the set-up message of the next part of its kind, and gives that part's number. */
  setUp(kind: number, encode: (index: number) => Uint8Array): number {
    const index = this.#counts.get(kind) ?? 0;
    this.#counts.set(kind, index + 1);
    this.#owners.set(`${kind} ${index}`, this.device);
    this.do(() => this.write(encode(index)));
    return index;
  }

  ownerOf(kind: number, index: number): string | undefined {
    return this.#owners.get(`${kind} ${index}`);
  }

  /** Runs a job, which writes one message, in its turn. One that waits under the same key is replaced. */
  do(job: () => void, key?: unknown): void {
    this.#outbox.queue(job, key);
  }

  /** Runs a job after every part's wiring, unless its part has ended by then. */
  doLast(job: () => void): void {
    const ending = this.#ending;
    this.#lastJobs.push(() => {
      this.#ending = ending;
      if (ending.length > 0) job();
    });
  }

  finishWiring(): void {
    for (const job of this.#lastJobs.splice(0)) this.do(job);
  }

  /** For use in a job. */
  write(bytes: Uint8Array): void {
    this.#outbox.write(bytes);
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
    this.#resends.add(resend);
    this.onEnd(() => {
      dispose();
      this.#resends.delete(resend);
      // A reload makes its changes in one batch, so the effect has not yet seen the last one.
      if (this.#removing) look();
    });
  }

  /** Sends every output again, for a board that may have missed one. */
  resend(): void {
    for (const resend of this.#resends) resend();
  }

  /** Keeps an output at its newest value. A stock board has no safe state of its own, so it is sent unknown at the end. */
  follow<T>(read: () => T | undefined, send: (value: T | undefined) => void): void {
    let newest: T | undefined;
    const job = (): void => send(newest);
    this.watch(read, (value) => {
      newest = value;
      this.#outbox.queue(job, job);
    });
    if (!this.ours) this.onEnd(() => send(undefined));
  }

  /** Gives the function that sets an input. It becomes unknown at the end. */
  input<T>(signal: Signal<T | undefined>): (value: T | undefined) => void {
    const set = (value: T | undefined): void => {
      signal.value = value;
    };
    this.#inputs.add(signal);
    this.onEnd(() => {
      this.#inputs.delete(signal);
      set(undefined);
    });
    return set;
  }

  get knowsAllInputs(): boolean {
    return this.#inputs.values().every((signal) => signal.peek() !== undefined);
  }

  /** Calls back with each report of a kind, for one index. NaN is a value that has been lost. */
  listen(kind: number, index: number, listener: (value: number) => void): void {
    const listeners = this.#listeners.get(`${kind} ${index}`) ?? new Set();
    this.#listeners.set(`${kind} ${index}`, listeners.add(listener));
    this.onEnd(() => listeners.delete(listener));
  }

  receive(report: Report): void {
    for (const listener of this.#listeners.get(`${report.kind} ${report.index}`) ?? []) listener(report.value);
  }

  onEnd(ending: () => void): void {
    this.#ending.push(ending);
  }

  end(): void {
    this.#listeners.clear();
    for (const endings of this.#endings.values()) for (const ending of endings.splice(0)) ending();
  }
}
