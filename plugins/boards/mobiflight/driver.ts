import { batch, printable, type Session } from "cockpit";
import { encode, type Input, type Message } from "./codec.ts";
import { type BoardDevice, featuresOf, parseConfig } from "./config.ts";
import { describeMobiFlight, type Greeted } from "./greeting.ts";
import { Inputs } from "./inputs.ts";
import { Outbox } from "./outbox.ts";
import { Outputs, PLAIN_OUTPUT } from "./outputs.ts";
import { type Placed, place } from "./placing.ts";
import type { Request } from "./requests.ts";

const HEARTBEAT_MS = 500;
/** Counted in beats and not by the clock, so that a stall of our own is not blamed on the board. */
const MOST_SILENT_BEATS = 6;
/** The firmware goes to sleep after 15 minutes without this, whatever else it is sent. */
const WAKE = encode("sleep", 0);
const WAKE_MS = 60_000;
const CONFIG_MS = 3000;

/** Runs a board that has been greeted, until the session ends. */
export class Driver {
  /** What the board has stored. */
  readonly devices: readonly BoardDevice[];
  readonly #session: Session;
  readonly #greeted: Greeted;
  readonly #virtual: boolean;
  readonly #outbox: Outbox;
  readonly #inputs: Inputs;
  readonly #listeners = new Set<(input: Input) => void>();
  /** Made once the board has reported all its inputs. */
  #outputs: Outputs | undefined;
  #requests: readonly Request[];
  /** Called once the board has reported all its inputs. */
  onReady: (() => void) | undefined;
  #running: { readonly placed: Placed; stop(): void }[] = [];
  #faults: ReadonlyMap<string, string> = new Map();
  #endsResend = false;
  #silentBeats = 0;
  #wokenAt = Date.now();
  /** False once the board has gone or restarted, and so is not to be darkened. */
  #isThere = true;

  constructor(session: Session, greeted: Greeted, config: string, requests: readonly Request[], virtual: boolean) {
    const { stream } = greeted;
    [this.#session, this.#greeted, this.#requests, this.#virtual] = [session, greeted, requests, virtual];
    this.devices = parseConfig(config);
    this.#outbox = new Outbox(stream.write);
    this.#inputs = new Inputs(session);
    session.signal.addEventListener("abort", () => this.#stop());
    session.beforeClose(async () => (this.#isThere ? this.#outbox.drain() : undefined));
    stream.ended.addEventListener("abort", () => this.#lose(String(stream.ended.reason)));
    stream.listen((message) => this.#receive(message));
    session.every(HEARTBEAT_MS, () => this.#beat());
    // No part hears of an input until all are in, so that none is taken for a move.
    this.#outbox.ask(encode("resend"), () => {
      this.#outputs = new Outputs(this.#outbox, featuresOf(greeted.info, this.#endsResend), session.log, virtual);
      this.rewire(this.#requests);
      this.onReady?.();
    });
  }

  /** The rig's parts that the board has a place for. */
  get placed(): readonly Placed[] {
    return this.#running.map(({ placed }) => placed);
  }

  /** Where each contact and pot was last said to be. */
  get latestInputs(): Iterable<Input> {
    return this.#inputs.latest;
  }

  /** Drives outputs that are not the rig's. Gives the function that stops them, or else why it cannot. */
  borrow(requests: readonly Request[]): (() => void) | string {
    const features = featuresOf(this.#greeted.info, this.#endsResend);
    const { placed, faults } = place([...this.placed, ...requests], this.devices, features);
    const [fault] = faults.values();
    if (fault) return fault;
    const stops = placed.slice(this.placed.length).map((entry) => this.#outputs?.start(entry));
    return () => {
      for (const stop of stops) stop?.();
    };
  }

  /** Calls back for each move of any control, whether or not a part is on it. Gives the function that stops that. */
  onInput(listener: (input: Input) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Drives these from now on. A part that stays where it was is not disturbed. */
  rewire(requests: readonly Request[]): void {
    const outputs = this.#outputs;
    this.#requests = requests;
    if (outputs === undefined || this.#session.signal.aborted) return;
    const { placed, faults } = place(requests, this.devices, featuresOf(this.#greeted.info, this.#endsResend));
    const placeOf = ({ on, numbers, segment, given }: Placed): string =>
      `${on.kind} ${on.index} ${numbers} ${segment} ${given}`;
    const wanted = new Map(placed.map((entry) => [entry.part, entry]));
    const kept = new Map<unknown, () => void>();
    batch(() => {
      for (const { placed: old, stop } of this.#running) {
        const next = wanted.get(old.part);
        if (next && placeOf(next) === placeOf(old)) kept.set(old.part, stop);
        else stop();
      }
      this.#running = placed.map((entry) => ({
        placed: entry,
        stop: kept.get(entry.part) ?? this.#inputs.start(entry) ?? outputs.start(entry) ?? (() => {}),
      }));
    });
    this.#report(faults);
  }

  #report(faults: ReadonlyMap<string, string>): void {
    const { log } = this.#session;
    const { stream, info } = this.#greeted;
    for (const device of this.#faults.keys()) if (!faults.has(device)) log.info(`"${device}" is no longer left out`);
    for (const [device, reason] of faults) log.error(`"${device}" is left out: ${reason}`);
    this.#faults = faults;
    const note = faults.size > 0 ? ` (it cannot drive ${faults.size} of its devices)` : "";
    this.#session.ready(`${stream.address}, ${this.#virtual ? "MobiFlight" : describeMobiFlight(info)}${note}`);
  }

  #receive(message: Message): void {
    switch (message.type) {
      case "info":
        this.#silentBeats = 0;
        this.#outbox.answered();
        break;
      case "started":
        this.#lose("the board restarted. If it keeps doing so, check its power supply");
        break;
      case "resent":
        this.#endsResend = true;
        break;
      case "status":
        this.#session.log.debug(`the board says: ${printable(message.text)}`);
        break;
      case "config":
        break;
      default:
        // A name that noise has damaged would otherwise be remembered for good.
        if (!this.devices.some(({ name }) => name === message.name)) break;
        this.#inputs.receive(message);
        if (this.#outputs) for (const listener of this.#listeners) listener(message);
    }
  }

  #beat(): void {
    if (++this.#silentBeats > MOST_SILENT_BEATS) {
      this.#lose(`${this.#greeted.stream.address} stopped answering. Check its cable and its power`);
      return;
    }
    this.#outbox.beat();
    // By the wall clock, which goes on while the computer sleeps. A board that has slept meanwhile forgets its plain outputs.
    if (Math.abs(Date.now() - this.#wokenAt) < WAKE_MS) return;
    this.#wokenAt = Date.now();
    this.#outbox.ask(WAKE, () => this.#outbox.repeat(PLAIN_OUTPUT));
  }

  #lose(reason: string): void {
    if (!this.#session.signal.aborted) this.#isThere = false;
    this.#session.lose(reason);
  }

  #stop(): void {
    this.#outbox.close();
    batch(() => {
      for (const { stop } of this.#running.splice(0)) stop();
    });
  }
}

/** Wakes a greeted board, and asks what it has stored. From 3.0.0 it reports no input until then. */
export async function readConfig({ stream }: Greeted): Promise<string> {
  const reply = await stream.ask(WAKE + encode("config"), "config", CONFIG_MS);
  if (reply === undefined) throw new Error(`${stream.address} did not list its devices. Check its cable`);
  return reply.text;
}
