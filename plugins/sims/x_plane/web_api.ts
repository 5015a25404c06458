import { networkInterfaces } from "node:os";
import { batch, type Port, type SimSession } from "cockpit";
import { type Entry, readReply, readUpdate } from "./web_reply.ts";

const REQUEST_MS = 3000;

type Session = Omit<SimSession<unknown>, "options">;
/** Gets a dataref's bytes as they change, or undefined when the Web API cannot give them. */
export type BytesListener = (bytes: Uint8Array | undefined) => void;

/** A beacon comes from the network's address even on this machine, where the Web API listens on loopback alone. */
export function isThisMachine(host: string): boolean {
  return Object.values(networkInterfaces()).some((list) =>
    list?.some(({ address, internal }) => address === host && !internal),
  );
}

/**
 * X-Plane 12's Web API, for what UDP cannot do: holding a command down, reading a plugin's text whole, and telling of a
 * wrong name. It usually serves only the simulator's own machine, so all else works without it.
 */
export class WebApi {
  readonly #session: Session;
  readonly #address: string;
  /** Ids change when X-Plane restarts, so they are kept only while the socket is open. */
  readonly #commandIds = new Map<string, number>();
  readonly #textIds = new Map<string, number>();
  readonly #texts = new Map<string, BytesListener[]>();
  readonly #checkedWrites = new Set<string>();
  #port: Port | undefined;
  #busy = false;
  #stale = false;
  #requests = 0;

  constructor(session: Session, address: string) {
    this.#session = session;
    this.#address = address;
  }

  /** Takes effect with the next `prepare`. */
  watch(dataref: string, listener: BytesListener): void {
    this.#texts.set(dataref, [...(this.#texts.get(dataref) ?? []), listener]);
    this.#forgetTexts();
  }

  /** The aircraft may be another, and only a fresh subscription brings a text that has not changed. */
  newFlight(): void {
    this.#checkedWrites.clear();
    this.#forgetTexts();
  }

  #forgetTexts(): void {
    if (this.#textIds.size > 0) this.#request("dataref_unsubscribe_values", { datarefs: "all" });
    this.#textIds.clear();
  }

  #request(type: string, params: object, port = this.#port): void {
    port?.write(Buffer.from(JSON.stringify({ req_id: ++this.#requests, type, params })));
  }

  #tell(dataref: string, bytes: Uint8Array | undefined): void {
    for (const listener of this.#texts.get(dataref) ?? []) listener(bytes);
  }

  #receive(message: Uint8Array): void {
    const updates = new Map(readUpdate(message));
    batch(() => {
      for (const [dataref, id] of this.#textIds) if (updates.has(id)) this.#tell(dataref, updates.get(id));
    });
  }

  /** One name at a time, since one that is wrong fails a whole request. */
  async #lookUp(kind: "command" | "dataref", name: string): Promise<{ entry: Entry | undefined; unknown: boolean }> {
    const signal = AbortSignal.any([this.#session.signal, AbortSignal.timeout(REQUEST_MS)]);
    const url = `http://${this.#address}/api/v2/${kind}s?filter[name]=${encodeURIComponent(name)}`;
    const response = await fetch(url, {
      signal,
      headers: { accept: "application/json", "content-type": "application/json" },
    });
    const { data, error_code } = await readReply(response);
    return { entry: data?.find((entry) => entry.name === name), unknown: error_code === `invalid_${kind}_name` };
  }

  async #prepareText(dataref: string): Promise<void> {
    const { entry } = await this.#lookUp("dataref", dataref);
    if (entry?.value_type !== "data") return this.#tell(dataref, undefined);
    this.#textIds.set(dataref, entry.id);
    this.#request("dataref_subscribe_values", { datarefs: [{ id: entry.id }] });
  }

  async #prepareCommand(name: string): Promise<void> {
    const { entry, unknown } = await this.#lookUp("command", name);
    if (entry) this.#commandIds.set(name, entry.id);
    else if (unknown)
      this.#session.refused(name, `X-Plane has no command "${name}". Check it against Resources/plugins/Commands.txt`);
  }

  async #checkWrite(name: string): Promise<void> {
    this.#checkedWrites.add(name);
    const { entry, unknown } = await this.#lookUp("dataref", name.replace(/\[\d+\]$/, ""));
    if (!unknown && entry?.is_writable !== false) return;
    const fault = unknown ? `X-Plane has no dataref "${name}"` : `X-Plane does not let "${name}" be set`;
    this.#session.refused(name, `${fault}. Check it against Resources/plugins/DataRefs.txt`);
  }

  async #prepareAll(): Promise<void> {
    const named = this.#session.commands.filter(({ name }) => !name.startsWith("DATA["));
    if (named.length + this.#texts.size === 0) return;
    this.#port ??= await this.#session.open(`ws://${this.#address}/api/v2`, {
      onData: (message) => this.#receive(message),
      onClose: () => void this.close(),
    });
    for (const dataref of this.#texts.keys()) if (!this.#textIds.has(dataref)) await this.#prepareText(dataref);
    for (const { name, value } of named)
      if (value === undefined && !this.#commandIds.has(name)) await this.#prepareCommand(name);
    for (const { name, value } of named)
      if (value !== undefined && !this.#checkedWrites.has(name)) await this.#checkWrite(name);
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

  /** X-Plane lets go of whatever the socket held. */
  async close(): Promise<void> {
    const port = this.#port;
    this.#port = undefined;
    this.#commandIds.clear();
    this.#textIds.clear();
    for (const dataref of this.#texts.keys()) this.#tell(dataref, undefined);
    await port?.close();
  }

  /** Gives the function that lets go, or undefined if the command cannot be held. */
  hold(name: string): (() => void) | undefined {
    const [port, id] = [this.#port, this.#commandIds.get(name)];
    if (port === undefined || id === undefined) return undefined;
    const set = (active: boolean): void =>
      this.#request("command_set_is_active", { commands: [{ id, is_active: active }] }, port);
    set(true);
    return () => set(false);
  }
}
