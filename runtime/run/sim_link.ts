import { batch, type Signal, signal } from "@preact/signals-core";
import type { Session } from "../api/link.ts";
import { type Log, withoutRepeats } from "../api/log.ts";
import type { Command, Scalar, SimSession } from "../api/sim.ts";
import type { Changes } from "../api/tool.ts";
import { asValue, RESULT, type Value } from "../api/value.ts";
import type { Fault } from "../api/view.ts";
import type { ResolvedConfig } from "../config/resolve.ts";
import type { SimConfig } from "../config/sim.ts";
import { AircraftGate } from "./aircraft.ts";
import type { SimNames } from "./sim_names.ts";
import { Link } from "./supervisor.ts";

interface Cell {
  /** What the simulator has sent, and what the cockpit is let see of it. */
  latest: Scalar | undefined;
  readonly shown: Signal<Scalar | undefined>;
  readonly value: Value<Scalar>;
}

/** The link to the simulator: named values that come in, and commands that go out. It outlasts a reload. */
export class SimLink {
  readonly link: Link;
  readonly config: SimConfig;
  /** True while values and commands get through. */
  readonly ready = signal(false);
  readonly loaded = signal<string | undefined>(undefined);
  /** The value that names the aircraft, while the cockpit is for some and not others. */
  readonly aircraftName: string | undefined;
  /** The cockpit that is flying. */
  user: SimNames | undefined;
  readonly #cells = new Map<string, Cell>();
  /** By name, in this session. `awaited` is for a value that had not come, and `asked` for a name that a cockpit has used. */
  readonly #refusals = new Map<string, { message: string; awaited: boolean; asked: boolean }>();
  #refused: readonly Fault[] | undefined;
  readonly #commands: Command[] = [];
  readonly #log: Log;
  readonly #refusalLog: Log;
  readonly #connect: Changes["connect"];
  #open = false;
  #subscribe: ((name: string, cell: Cell) => void) | undefined;
  #send: ((command: Command) => void) | undefined;
  #hold: ((command: Command) => (() => void) | undefined) | undefined;

  constructor(config: SimConfig, log: Log, connect?: Changes["connect"]) {
    const { plugin, aircraft, options } = config;
    this.config = config;
    this.#log = log;
    this.#refusalLog = withoutRepeats(log);
    this.#connect = connect;
    this.link = new Link(log, { user: plugin, ports: [] });
    this.aircraftName = aircraft && plugin.aircraft && plugin.valueName(plugin.aircraft, options);
  }

  adopt(user: SimNames, ports: ResolvedConfig["ports"]): void {
    this.user = user;
    this.#commands.splice(0, Infinity, ...user.commands);
    this.link.access = { user: this.config.plugin, ports };
    this.#refused = undefined;
  }

  /** What the simulator has refused, less what only an earlier cockpit used. */
  get refused(): readonly Fault[] {
    if (this.#refused) return this.#refused;
    const used = new Set([...(this.user?.values ?? []), ...this.#commands.map(({ name }) => name)]);
    this.#refused = [...this.#refusals]
      .filter(([name, { asked }]) => !asked || used.has(name))
      .map(([name, { message }]) => ({ level: "warn", scope: this.config.plugin.name, message, devices: [], name }));
    return this.#refused;
  }

  /** `name` is in the plugin's one spelling. */
  value(name: string): Value<Scalar> {
    const { plugin, options } = this.config;
    let cell = this.#cells.get(name);
    if (cell === undefined) {
      const shown = signal<Scalar | undefined>(undefined, { name });
      const value = Object.defineProperty(asValue(shown), "range", { get: () => plugin.range?.(name, options) });
      cell = { latest: undefined, shown, value: Object.assign(value, { [RESULT]: shown }) };
      this.#cells.set(name, cell);
      this.#subscribe?.(name, cell);
    }
    return cell.value;
  }

  give(command: Command): void {
    if (this.#open) this.#send?.(command);
    const text = command.value === undefined ? command.name : `${command.name} = ${JSON.stringify(command.value)}`;
    this.#log.debug(this.#open ? `sent ${text}` : `not connected, so dropped ${text}`);
  }

  hold(command: Command): (() => void) | undefined {
    const release = this.#open ? this.#hold?.(command) : undefined;
    if (release) this.#log.debug(`holding ${command.name}`);
    return release;
  }

  #setOpen(open: boolean): void {
    this.#open = open;
    batch(() => {
      this.ready.value = open;
      for (const { latest, shown } of this.#cells.values()) shown.value = open ? latest : undefined;
    });
  }

  #forget(): void {
    for (const cell of this.#cells.values()) cell.latest = undefined;
    this.#setOpen(false);
    this.loaded.value = undefined;
  }

  #extend(session: Session): SimSession<unknown> {
    const live = (): boolean => !session.signal.aborted;
    const gate = new AircraftGate(session, this.config, (open, loaded) => {
      this.#setOpen(open);
      this.loaded.value = loaded;
    });
    session.signal.addEventListener("abort", () => {
      this.#subscribe = undefined;
      this.#send = undefined;
      this.#hold = undefined;
      this.#refusals.clear();
      this.#refused = undefined;
      this.#forget();
    });
    return {
      ...session,
      options: this.config.options,
      commands: this.#commands,
      ready: (detail) => {
        if (live()) gate.offer(detail);
      },
      waiting: (reason) => {
        gate.withdraw();
        if (live()) this.#forget();
        session.waiting(reason);
      },
      refused: (name, reason) => {
        if (!live()) return;
        const message = reason.includes(name) ? reason : `${name}: ${reason}`;
        if (this.#refusals.get(name)?.message === message) return;
        const cell = this.#cells.get(name);
        const asked = cell !== undefined || this.#commands.some((command) => command.name === name);
        this.#refusals.set(name, { message, asked, awaited: cell?.latest === undefined });
        this.#refused = undefined;
        this.#refusalLog.warn(message);
      },
      onCommand: (listener) => {
        if (live()) this.#send = listener;
      },
      onHold: (listener) => {
        if (live()) this.#hold = listener;
      },
      onValue: (listener) => {
        if (!live()) return;
        const subscribe = (name: string, cell: Cell): void =>
          listener(name, (value) => {
            if (!gate.offered || value === cell.latest) return;
            cell.latest = typeof value === "number" && !Number.isFinite(value) ? undefined : value;
            if (value !== undefined && this.#refusals.get(name)?.awaited) {
              this.#refusals.delete(name);
              this.#refused = undefined;
            }
            if (name === this.aircraftName) gate.name(cell.latest);
            if (this.#open) cell.shown.value = cell.latest;
          });
        this.#subscribe = subscribe;
        // What only an earlier cockpit used is not asked for again.
        for (const [name, cell] of [...this.#cells]) {
          if (this.user?.values.has(name)) subscribe(name, cell);
          else this.#cells.delete(name);
        }
      },
    };
  }

  run(stop: AbortSignal): Promise<void> {
    const own = (session: SimSession<unknown>): Promise<void> => this.config.plugin.connect(session);
    return this.link.run((session) => (this.#connect ?? own)(this.#extend(session), own), stop);
  }
}
