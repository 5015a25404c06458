// Calculator code and H: events, through the MobiFlight WASM module.
import { hostname } from "node:os";
import type { Command } from "cockpit";
import type { RecvSimObjectData } from "node-simconnect";
import type { Context } from "../context.ts";
import { FirstTry } from "../first_try.ts";
import { withValue } from "../names/code.ts";
import { MOST_EXPRESSIONS } from "../names.ts";
import { Channel } from "./channel.ts";
import { type Expression, ModuleClient } from "./client.ts";

export const ABSENT =
  "the MobiFlight WASM module, which does not answer. In MobiFlight, choose Extras > Microsoft Flight Simulator > Install WASM Module; or put its folder mobiflight-event-module in the Community folder. Then restart MSFS";
const NOT_MSFS = "calculator code, which only MSFS takes";
/** Beats of a flight: the first may come at once, so a search is repeated from the second. */
const [REPEAT_AFTER, ABSENT_AFTER, LOST_AFTER] = [2, 3, 5];
/** The module never frees a client, and runs out after about 70. So a machine keeps to a few names. */
const NAMES = 8;

const clientName = (number: number): string =>
  `Cockpit_${Bun.hash.crc32(hostname()).toString(16)}${number > 0 ? `_${number}` : ""}`;

/** Finds the module once something needs it, keeps watch on it, and runs code through it. */
export class WasmModule {
  readonly #context: Context;
  readonly #expressions: Expression[] = [];
  /** The values and commands that need it, and those of them that have been reported. */
  readonly #users = new Set<string>();
  readonly #reported = new Set<string>();
  readonly #firstTry = new FirstTry<string>();
  readonly #listeners = new Set<(reply: string) => void>();
  /** MobiFlight's own, which every program shares. */
  #shared: Channel | undefined;
  #client: ModuleClient | undefined;
  #state: "unused" | "searching" | "registering" | "present" = "unused";
  #nameNumber = 0;
  #flying = false;
  #silentBeats = 0;
  /** The pongs of others on our channel. The first may be an old one that the area still held. */
  #strayPongs = 0;
  #isNewClient = false;

  constructor(context: Context) {
    this.#context = context;
    context.connection.on("clientData", (packet) => this.#receive(packet));
    context.session.signal.addEventListener("abort", () => this.isPresent && this.#client?.clear());
  }

  get isPresent(): boolean {
    return this.#state === "present";
  }

  get isAbsent(): boolean {
    return !this.isPresent && this.#silentBeats >= ABSENT_AFTER;
  }

  /** Starts to look for it, if that has not been done. */
  want(): void {
    if (this.#state === "unused") this.#searchAfresh();
  }

  #searchAfresh(): void {
    this.#silentBeats = 0;
    this.#firstTry.begin();
    this.#search();
  }

  #search(): void {
    this.#state = "searching";
    this.#shared ??= new Channel(this.#context, "MobiFlight");
    this.#shared.open();
    this.#shared.send("MF.Ping");
  }

  #receive(packet: RecvSimObjectData): void {
    const shared = this.#shared?.replyIn(packet);
    const own = this.#client?.channel.replyIn(packet);
    if (shared !== undefined) this.#hearShared(shared);
    else if (own === undefined) this.#client?.receive(packet);
    else if (own === "MF.Pong") this.#hearPong();
    else for (const listener of this.#listeners) listener(own);
  }

  /** Other programs' replies come here too. */
  #hearShared(reply: string): void {
    const name = clientName(this.#nameNumber);
    if (this.#state === "searching" && reply === "MF.Pong") {
      this.#state = "registering";
      this.#shared?.send(`MF.Clients.Add.${name}`);
    } else if (this.#state === "registering" && reply === `MF.Clients.Add.${name}.Finished`) {
      if (this.#client?.channel.name !== name) this.#client = new ModuleClient(this.#context, name, this.#expressions);
      this.#state = "present";
      this.#silentBeats = this.#strayPongs = 0;
      this.#isNewClient = true;
      this.#client.open();
      if (this.#flying) this.#client.add();
      for (const code of this.#firstTry.end()) this.#run(code);
      if (this.#reported.size > 0) this.#context.session.log.info("the MobiFlight WASM module answers now");
      for (const name of this.#reported) this.#context.session.accepted(name);
      this.#reported.clear();
    }
  }

  #hearPong(): void {
    if (!this.isPresent) return;
    this.#silentBeats = 0;
    if (this.#client?.takePong() || this.#expressions.length === 0) return;
    if (++this.#strayPongs === 1 && this.#isNewClient) return;
    // Another Cockpit on this machine, such as `cockpit watch`, has our name, and will fill our slots with its own.
    // The next name is drawn by lot, since both may be moving.
    this.#client?.close();
    this.#client = undefined;
    this.#nameNumber = (this.#nameNumber + 1 + Math.floor(Math.random() * (NAMES - 1))) % NAMES;
    this.#searchAfresh();
  }

  beginFlight(): void {
    this.#flying = true;
    this.#silentBeats = 0;
    if (this.#state === "unused") return;
    if (!this.isPresent) this.#searchAfresh();
    else this.#addAfresh();
  }

  /** This also frees a value that the module has left at its first reading. */
  #addAfresh(): void {
    this.#client?.clear();
    this.#client?.add();
  }

  endFlight(): void {
    this.#flying = false;
    this.#firstTry.end();
  }

  beat(): void {
    if (this.#state === "unused") return;
    // Modules are not run in a loading screen, so only silence in a flight counts.
    if (this.#flying) this.#silentBeats++;
    if (this.isPresent && this.#silentBeats <= LOST_AFTER) {
      if (this.#isNewClient && this.#strayPongs > 0 && this.#flying) this.#addAfresh();
      else if (this.#flying || !this.#client?.isAwaiting) this.#client?.ping();
      this.#isNewClient = false;
      return;
    }
    if (this.#flying && this.#silentBeats < REPEAT_AFTER) return;
    this.#firstTry.end();
    this.#search();
    if (!this.isAbsent) return;
    for (const { set } of this.#expressions) set(undefined);
    for (const name of this.#users.difference(this.#reported)) {
      this.#reported.add(name);
      this.#context.session.refused(name, `"${name}" needs ${this.#context.isMsfs ? ABSENT : NOT_MSFS}`);
    }
  }

  prepare({ name }: Pick<Command, "name">): void {
    this.#users.add(name);
    this.want();
  }

  subscribe(code: string, set: Expression["set"]): void {
    // The module would write past the end of its area.
    if (this.#expressions.length >= MOST_EXPRESSIONS) {
      this.#context.session.refused(
        code,
        `the module reads at most ${MOST_EXPRESSIONS} pieces of code. Use fewer, or restart Cockpit to free those that were edited out`,
      );
      return;
    }
    this.#expressions.push({ code, set });
    this.prepare({ name: code });
    // A reload adds many at once.
    queueMicrotask(
      () => this.isPresent && this.#flying && !this.#context.session.signal.aborted && this.#client?.add(),
    );
  }

  /** `code` is for a name that is not code itself. */
  send({ name, value }: Command, code = name.startsWith("H:") ? `(>${name})` : name): void {
    this.prepare({ name });
    const filled = withValue(code, value);
    if (filled === undefined)
      this.#context.session.log.warn(`"${name}" was given a number that it cannot take, which was not sent`);
    else if (this.isPresent) this.#run(filled);
    else this.#firstTry.keep(filled);
  }

  #run(code: string): void {
    this.#client?.channel.send(`MF.SimVars.Set.${code}`);
  }

  /** Asks for the L: names. The module must be present. Gives the function that stops listening. */
  list(onWhole: (names: string[]) => void): () => void {
    let names: string[] | undefined;
    const listener = (reply: string): void => {
      if (reply === "MF.LVars.List.Start") names = [];
      else if (reply !== "MF.LVars.List.End") names?.push(reply);
      else if (names) onWhole(names);
    };
    this.#listeners.add(listener);
    this.#client?.channel.send("MF.LVars.List");
    return () => this.#listeners.delete(listener);
  }
}
