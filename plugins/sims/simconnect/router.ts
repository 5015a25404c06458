import type { Command, Scalar } from "cockpit";
import type { Context } from "./context.ts";
import { Exchange } from "./exchange.ts";
import { InputEvents } from "./input_events.ts";
import { kindOf } from "./names.ts";
import { WasmModule } from "./wasm/module.ts";

/** Hands each value and command to the part that deals with its kind. */
export class Router {
  readonly context: Context;
  readonly exchange: Exchange;
  readonly module: WasmModule;
  readonly inputEvents: InputEvents;
  readonly #prepared = new Set<string>();

  constructor(context: Context) {
    this.context = context;
    this.exchange = new Exchange(context.connection, context.session, context.tracker, context.isMsfs);
    this.module = new WasmModule(context);
    this.inputEvents = new InputEvents(context, this.module);
  }

  subscribe(name: string, set: (value: Scalar | undefined) => void): void {
    this.#partFor(name).subscribe(name, set);
  }

  /** Declares commands' names, so that a wrong one is reported before anyone needs it. */
  prepare(commands: readonly Command[]): void {
    for (const command of commands) {
      if (this.#prepared.has(command.name)) continue;
      this.#prepared.add(command.name);
      this.#partFor(command.name).prepare(command);
    }
  }

  #partFor(name: string): Exchange | WasmModule | InputEvents {
    const kind = kindOf(name);
    return kind === "code" ? this.module : kind === "input event" ? this.inputEvents : this.exchange;
  }

  send(command: Command): void {
    this.#partFor(command.name).send(command);
  }

  /** What is set stays so. An event or code has to be repeated. */
  hold(command: Command): (() => void) | undefined {
    const kind = kindOf(command.name);
    if (kind === "event" || kind === "code" || (kind === "input event" && !this.inputEvents.stays(command)))
      return undefined;
    this.send(command);
    return () => {};
  }

  beginFlight(): void {
    this.exchange.refresh();
    this.module.beginFlight();
    this.inputEvents.beginFlight();
  }

  endFlight(): void {
    this.module.endFlight();
    this.inputEvents.endFlight();
  }

  /** Call it each second. */
  beat(): void {
    this.module.beat();
    this.inputEvents.beat();
  }
}
