// Input events (B:): the controls of the aircraft's own virtual cockpit.
import type { Command, Scalar } from "cockpit";
import type { RecvEnumerateInputEvents } from "node-simconnect";
import type { Context } from "./context.ts";
import { FirstTry } from "./first_try.ts";
import { splitVariable } from "./names/plain.ts";
import type { WasmModule } from "./wasm/module.ts";

/** The list has none of these forms of a name. Only code can send them. */
const SUFFIX = /_(inc|dec|toggle|set|on|off|push|release)$/;
/** In beats of a flight. A name may appear well after loading, so the list is asked for again while one is missing. */
const [REPEAT_EVERY, MISSING_AFTER, LOADED_AFTER, LATER_EVERY] = [2, 4, 60, 30];

export interface InputEvent {
  /** With its `B:`. */
  readonly name: string;
  readonly hash: bigint;
  /** The id under which it is read once. */
  readonly request: number;
}

type Listener = (value: number | string) => void;

const keyOf = (name: string): string => splitVariable(name).name.toLowerCase();

/** A hash may change with the aircraft, so only names are kept from one flight to the next. */
export class InputEvents {
  readonly #context: Context;
  readonly #module: WasmModule;
  /** These two are by `keyOf`. */
  readonly #listeners = new Map<string, Set<Listener>>();
  #listed = new Map<string, InputEvent>();
  /** The keys of those that are subscribed to: by hash, and by request. */
  readonly #followed = new Map<bigint | number, string>();
  readonly #users = new Set<string>();
  readonly #written = new Set<InputEvent>();
  readonly #firstTry = new FirstTry<Command>();
  #listing: { readonly request: number; readonly events: Map<string, InputEvent> } | undefined;
  #isWanted = false;
  /** Undefined outside a flight. */
  #beats: number | undefined;

  constructor(context: Context, module: WasmModule) {
    const { connection } = context;
    this.#context = context;
    this.#module = module;
    connection.on("inputEventsList", (page) => this.#takePage(page));
    connection.on("getInputEvent", ({ requestID, value }) => this.#announce(requestID, value));
    connection.on("subscribeInputEvent", ({ inputEventIdHash, value }) => this.#announce(inputEventIdHash, value));
  }

  /** The aircraft's. It is empty until they have been listed. */
  get all(): InputEvent[] {
    return [...this.#listed.values()];
  }

  has(name: string): boolean {
    return this.#listed.has(keyOf(name)) || this.#listed.has(keyOf(name).replace(SUFFIX, ""));
  }

  /** Whether a command sets something, rather than pushing or stepping it. */
  stays({ name, value }: Command): boolean {
    return value !== undefined && this.#listed.has(keyOf(name));
  }

  /** Has them listed, from now on. */
  want(): void {
    if (this.#isWanted || !this.#context.isMsfs) return;
    this.#isWanted = true;
    if (this.#beats !== undefined) this.beginFlight();
  }

  beginFlight(): void {
    this.#beats = 0;
    if (!this.#isWanted) return;
    this.#firstTry.begin();
    this.#list();
  }

  endFlight(): void {
    for (const event of this.#listed.values()) this.#unfollow(event);
    this.#listed = new Map();
    this.#listing = this.#beats = undefined;
    this.#written.clear();
    this.#firstTry.end();
  }

  /** It fails until the aircraft has loaded. Pages of an earlier request are dropped. */
  #list(): void {
    const { connection, tracker } = this.#context;
    this.#listing = { request: tracker.newId(), events: new Map() };
    tracker.mayFail(connection.enumerateInputEvents(this.#listing.request));
  }

  #takePage({ requestID, entryNumber, outOf, inputEventDescriptors }: RecvEnumerateInputEvents): void {
    if (requestID !== this.#listing?.request) return;
    const { events } = this.#listing;
    for (const { name, inputEventIdHash: hash } of inputEventDescriptors) {
      const key = keyOf(`B:${name}`);
      const known = this.#listed.get(key);
      events.set(
        key,
        known?.hash === hash ? known : { name: `B:${name}`, hash, request: this.#context.tracker.newId() },
      );
    }
    // An empty list means "not yet".
    if (entryNumber < outOf - 1 || events.size === 0) return;
    for (const [key, event] of this.#listed) if (events.get(key) !== event) this.#unfollow(event);
    this.#listed = events;
    this.#listing = undefined;
    for (const key of this.#listeners.keys()) this.#follow(key);
    for (const name of this.#users) {
      if (events.has(keyOf(name))) this.#context.session.accepted(name);
      this.#prepareSuffix(name);
    }
    for (const command of this.#firstTry.end()) this.send(command);
  }

  #follow(key: string): void {
    const event = this.#listed.get(key);
    if (event === undefined || this.#followed.has(event.hash)) return;
    this.#followed.set(event.hash, key).set(event.request, key);
    this.#context.tracker.mayFail(this.#context.connection.subscribeInputEvent(event.hash));
    // Subscribing gives no first value.
    this.#read(event);
  }

  #unfollow({ hash, request }: InputEvent): void {
    if (this.#followed.delete(hash) && this.#followed.delete(request))
      this.#context.tracker.mayFail(this.#context.connection.unsubscribeInputEvent(hash));
  }

  #read({ hash, request }: InputEvent): void {
    if (this.#followed.has(hash)) this.#context.tracker.mayFail(this.#context.connection.getInputEvent(request, hash));
  }

  #announce(id: bigint | number, value: number | string): void {
    for (const listener of this.#listeners.get(this.#followed.get(id) ?? "") ?? []) listener(value);
  }

  /** Gives the first value, and each change, perhaps twice. Gives the function that stops it. */
  listen(name: string, listener: Listener): () => void {
    const key = keyOf(name);
    const listeners = this.#listeners.get(key) ?? new Set();
    this.#listeners.set(key, listeners.add(listener));
    const known = this.#listed.get(key);
    if (known) this.#read(known);
    this.#follow(key);
    return () => {
      listeners.delete(listener);
      if (listeners.size > 0) return;
      this.#listeners.delete(key);
      const event = this.#listed.get(key);
      if (event) this.#unfollow(event);
    };
  }

  subscribe(name: string, set: (value: Scalar) => void): void {
    const isBool = splitVariable(name).unit === "bool";
    this.listen(name, (value) => set(isBool && typeof value === "number" ? value !== 0 : value));
    this.prepare({ name });
  }

  prepare({ name }: Pick<Command, "name">): void {
    if (this.#users.has(name)) return;
    this.#users.add(name);
    if (!this.#context.isMsfs) this.#context.session.refused(name, `"${name}" is an input event, which only MSFS has`);
    this.want();
    this.#prepareSuffix(name);
  }

  #needsCode(name: string): boolean {
    return !this.#listed.has(keyOf(name)) && this.has(name) && /^B:[\w.]+$/.test(name);
  }

  #prepareSuffix(name: string): void {
    if (this.#needsCode(name)) this.#module.prepare({ name });
  }

  /** With no value, it is a push, which is 1. */
  send(command: Command): void {
    const { connection, session, tracker } = this.#context;
    const { name } = command;
    const value = Number(command.value ?? 1);
    const event = this.#listed.get(keyOf(name));
    this.prepare(command);
    if (!Number.isFinite(value))
      session.log.warn(`"${name}" was given a number that it cannot take, which was not sent`);
    else if (this.#needsCode(name)) this.#module.send({ name, value }, `@ (>${name})`);
    else if (event === undefined) this.#firstTry.keep(command);
    else {
      tracker.remember(name, connection.setInputEvent(event.hash, value));
      // MSFS 2024 may not tell a program of its own write. It is read now, and again once it has surely been applied.
      this.#read(event);
      this.#written.add(event);
    }
  }

  beat(): void {
    if (this.#beats === undefined || !this.#isWanted) return;
    const beats = ++this.#beats;
    for (const event of this.#written) this.#read(event);
    this.#written.clear();
    if (beats % (beats < LOADED_AFTER ? REPEAT_EVERY : LATER_EVERY) !== 0) return;
    this.#firstTry.end();
    const missing = [...this.#users].filter((name) => !this.has(name));
    if (missing.length > 0 || this.#listed.size === 0) this.#list();
    for (const name of beats >= MISSING_AFTER ? missing : [])
      this.#context.session.refused(
        name,
        `this aircraft has no input event "${name}". "cockpit list" shows those that it has`,
      );
  }
}
