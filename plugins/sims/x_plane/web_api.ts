import { networkInterfaces } from "node:os";
import { batch, type SimSession } from "cockpit";
import { splitName } from "./names.ts";
import { type Kind, listAll, lookUp, openWeb, type WebConnection } from "./web_connection.ts";
import type { Entry } from "./web_reply.ts";

/** For more names than this, the list of all is quicker than a request for each. */
const MOST_LOOK_UPS = 25;

type Session = Omit<SimSession<unknown>, "options">;

export interface Watcher {
  /** Whether it should come through the Web API. */
  wants(entry: Entry): boolean;
  /** Gets the whole dataref as it changes, or undefined when the Web API does not give it. */
  receive(value: unknown): void;
}

/** A beacon comes from the network's address even on this machine, where the Web API listens on loopback alone. */
export function isThisMachine(host: string): boolean {
  return Object.values(networkInterfaces()).some((list) =>
    list?.some(({ address, internal }) => address === host && !internal),
  );
}

/**
 * X-Plane 12's Web API, for what UDP cannot do: holding a command down, texts, long arrays, exact numbers, and telling of
 * a wrong name. It usually serves only the simulator's own machine, so all else works without it.
 */
export class WebApi {
  readonly #session: Session;
  readonly #address: string;
  /** Ids change when X-Plane restarts, so they are kept only while the socket is open. */
  readonly #entries = { command: new Map<string, Entry>(), dataref: new Map<string, Entry>() };
  /** The datarefs that have been found in this flight. Another aircraft may give a name another type. */
  readonly #current = new Set<string>();
  readonly #watchers = new Map<string, Watcher[]>();
  readonly #subscribed = new Map<number, { readonly dataref: string; value?: unknown }>();
  #connection: WebConnection | undefined;
  /** Ends the look-ups when the socket closes. One that hung would hold up the next connection. */
  #lookUps = new AbortController();
  #busy = false;
  #stale = false;
  #failed = false;
  #hasConnected = false;

  constructor(session: Session, address: string) {
    this.#session = session;
    this.#address = address;
  }

  get connection(): WebConnection | undefined {
    return this.#connection;
  }

  /** True while names are being looked up, unless the Web API was absent at the last try. */
  get isPreparing(): boolean {
    return this.#busy && !this.#failed;
  }

  entry(kind: Kind, name: string): Entry | undefined {
    return this.#entries[kind].get(name);
  }

  /** Takes effect with the next `prepare`. */
  watch(dataref: string, watcher: Watcher): void {
    this.#watchers.set(dataref, [...(this.#watchers.get(dataref) ?? []), watcher]);
  }

  /** The aircraft may be another, and only a fresh subscription brings a value that has not changed. */
  newFlight(): void {
    this.#current.clear();
    if (this.#subscribed.size > 0) void this.#connection?.request("dataref_unsubscribe_values", { datarefs: "all" });
    this.#subscribed.clear();
  }

  #tell(dataref: string, value: unknown): void {
    const entry = this.entry("dataref", dataref);
    for (const watcher of this.#watchers.get(dataref) ?? [])
      watcher.receive(entry && watcher.wants(entry) ? value : undefined);
  }

  #receive(values: readonly (readonly [number, unknown])[]): void {
    batch(() => {
      for (const [id, value] of values) {
        const subscribed = this.#subscribed.get(id);
        if (subscribed === undefined) continue;
        subscribed.value = value;
        this.#tell(subscribed.dataref, value);
      }
    });
  }

  /** Notes the entries of these names, and gives those that X-Plane says it does not have. */
  async #find(kind: Kind, names: ReadonlySet<string>): Promise<Set<string>> {
    const [address, signal] = [this.#address, AbortSignal.any([this.#session.signal, this.#lookUps.signal])];
    const list = names.size > MOST_LOOK_UPS ? await listAll(address, kind, signal) : undefined;
    const all = list && new Map(list.map((entry) => [entry.name, entry]));
    const missing = new Set<string>();
    for (const name of names) {
      const entry = all ? (all.get(name) ?? null) : await lookUp(address, kind, name, signal);
      if (!this.#connection) throw new Error("the socket has closed, and its ids with it");
      if (entry === null) missing.add(name);
      if (entry) this.#entries[kind].set(name, entry);
      else this.#entries[kind].delete(name);
      if (entry && kind === "dataref") this.#current.add(name);
    }
    return missing;
  }

  /** An array is taken whole: chosen elements come without their indices, so a change of choice would mix them up. */
  #subscribe(dataref: string): void {
    const entry = this.entry("dataref", dataref);
    const known = entry && this.#subscribed.get(entry.id);
    if (known) {
      // For a watcher that came later.
      if (known.value !== undefined) this.#tell(dataref, known.value);
    } else if (entry && this.#watchers.get(dataref)?.some((watcher) => watcher.wants(entry))) {
      const subscribed = { dataref };
      this.#subscribed.set(entry.id, subscribed);
      void this.#connection?.request("dataref_subscribe_values", { datarefs: [{ id: entry.id }] }).then((result) => {
        if (result?.success || this.#subscribed.get(entry.id) !== subscribed) return;
        this.#subscribed.delete(entry.id);
        // Without an answer it may still stand, and then asking again would bring no first value.
        void this.#connection?.request("dataref_unsubscribe_values", { datarefs: [{ id: entry.id }] });
        this.#tell(dataref, undefined);
      });
    } else this.#tell(dataref, undefined);
  }

  async #prepareAll(): Promise<void> {
    const named = this.#session.commands.filter(({ name }) => !name.startsWith("DATA["));
    if (named.length + this.#watchers.size === 0) return;
    this.#connection ??= await openWeb(this.#session, this.#address, {
      onUpdate: (kind, values) => kind === "dataref" && this.#receive(values),
      onClose: () => void this.close(),
    });
    this.#failed = false;
    this.#hasConnected = true;
    const writes = named.filter(({ value }) => value !== undefined).map(({ name }) => name);
    const datarefs = [...this.#watchers.keys(), ...writes.map((name) => splitName(name).dataref)];
    const missing = await this.#find("dataref", new Set(datarefs.filter((name) => !this.#current.has(name))));
    for (const dataref of this.#watchers.keys()) this.#subscribe(dataref);
    // A few plain numbers, such as sim/weather/turbulence[0], have an index as part of their name.
    const indexed = writes.filter((name) => name.endsWith("]") && missing.has(splitName(name).dataref));
    const missingWhole = await this.#find("dataref", new Set(indexed.filter((name) => !this.#current.has(name))));
    for (const name of writes) {
      const dataref = indexed.includes(name) && !missingWhole.has(name) ? name : splitName(name).dataref;
      if (!missing.has(dataref) && this.entry("dataref", dataref)?.is_writable !== false) continue;
      const fault = missing.has(dataref) ? `X-Plane has no dataref "${name}"` : `X-Plane does not let "${name}" be set`;
      this.#session.refused(name, `${fault}. Check it against Resources/plugins/DataRefs.txt`);
    }
    const commands = named.filter(({ name, value }) => value === undefined && !this.entry("command", name));
    for (const name of await this.#find("command", new Set(commands.map(({ name }) => name))))
      this.#session.refused(name, `X-Plane has no command "${name}". Check it against Resources/plugins/Commands.txt`);
  }

  /** Connects if it can, and looks up the names that it does not know yet. */
  async prepare(): Promise<void> {
    this.#stale = true;
    if (this.#busy) return;
    this.#busy = true;
    while (this.#stale && !this.#session.signal.aborted) {
      this.#stale = false;
      await this.#prepareAll().catch(() => this.close());
    }
    this.#busy = false;
  }

  /**
   * Call it twice a second while X-Plane runs. Only changes are pushed, so a dead socket would pass for a quiet one. The
   * request changes nothing, since this socket follows no commands.
   */
  beat(): void {
    const connection = this.#connection;
    if (connection)
      void connection.request("command_unsubscribe_is_active", { commands: "all" }).then((result) => {
        if (result === undefined && this.#connection === connection) void this.close();
      });
    else if (this.#hasConnected && !this.#busy) void this.prepare();
  }

  async close(): Promise<void> {
    const connection = this.#connection;
    this.#connection = undefined;
    this.#failed = true;
    this.#lookUps.abort();
    this.#lookUps = new AbortController();
    for (const known of [this.#entries.command, this.#entries.dataref, this.#current, this.#subscribed]) known.clear();
    batch(() => {
      for (const dataref of this.#watchers.keys()) this.#tell(dataref, undefined);
    });
    await connection?.close();
  }
}
