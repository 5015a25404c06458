import { batch, signal } from "@preact/signals-core";
import type { Session } from "../api/link.ts";
import { type Log, withoutRepeats } from "../api/log.ts";
import { Held } from "../api/signals.ts";
import type { Command, NameList, Scalar, SimSession, WatchAll } from "../api/sim.ts";
import type { Changes } from "../api/tool.ts";
import { type Range, SimValue, type Value } from "../api/value.ts";
import type { Fault } from "../api/view.ts";
import type { ResolvedConfig } from "../config/resolve.ts";
import type { SimConfig } from "../config/sim.ts";
import { AircraftGate, NAMING_MS } from "./aircraft.ts";
import type { SimNames } from "./sim_names.ts";
import { Link } from "./supervisor.ts";

const MOST_NAMED = 5;

/** It holds what the cockpit sees: `latest` while the link is open, and otherwise undefined. */
class Cell extends Held<Scalar> {
  /** What the simulator sent last. */
  latest: Scalar | undefined;
  readonly value: Value<Scalar>;

  constructor(name: string, range: () => Range | undefined) {
    super(name);
    this.value = new SimValue(this.signal, range);
  }
}

/** The link to the simulator, and the values that come in over it. It outlasts a reload. `SimNames` sends the commands. */
export class SimLink {
  readonly link: Link;
  readonly config: SimConfig;
  /** True while values and commands get through. */
  readonly ready = signal(false);
  /** True once the aircraft has had time to be named. A recording, or a tool in the simulator's place, need not name one. */
  readonly nameIsOverdue = signal(false);
  readonly loaded = signal<string | undefined>(undefined);
  /** The value that names the aircraft, while the cockpit is for some and not others. */
  readonly aircraftName: string | undefined;
  /** Those of the cockpit that is running. */
  activeNames: SimNames | undefined;
  /** The same as `ready`, for code that must not subscribe to it. */
  isOpen = false;
  /** When it last opened, by `performance.now`. */
  openedAt = 0;
  /** The listeners that the plugin has given in this session. */
  onCommand: ((command: Command) => void) | undefined;
  onHold: ((command: Command) => (() => void) | undefined) | undefined;
  onList: (() => Promise<readonly NameList[]>) | undefined;
  onWatchAll: WatchAll | undefined;
  readonly log: Log;
  readonly #cells = new Map<string, Cell>();
  /** By name, in this session. `awaited` is for a value that had not come, and `asked` for a name that a cockpit has used. */
  readonly #refusals = new Map<string, { message: string; awaited: boolean; asked: boolean }>();
  #refused: readonly Fault[] | undefined;
  readonly #commands: Command[] = [];
  readonly #refusalLog: Log;
  readonly #connect: Changes["connect"];
  #overdue: Timer | undefined;
  #subscribe: ((name: string, cell: Cell) => void) | undefined;

  constructor(config: SimConfig, log: Log, connect?: Changes["connect"]) {
    const { plugin, aircraft, options } = config;
    this.config = config;
    this.log = log;
    this.#refusalLog = withoutRepeats(log);
    this.#connect = connect;
    this.link = new Link(log, { plugin, ports: [] });
    this.aircraftName = aircraft && plugin.aircraft && plugin.valueName(plugin.aircraft, options);
  }

  /** Serves this cockpit from now on, in place of the one before. */
  activate(names: SimNames, ports: ResolvedConfig["ports"]): void {
    this.activeNames = names;
    this.#commands.splice(0, Infinity, ...names.commands);
    this.link.access = { plugin: this.config.plugin, ports };
    this.#refused = undefined;
    names.start();
  }

  /** Adds to the commands that the running cockpit can give. */
  declare(command: Command): void {
    this.#commands.push(command);
  }

  /** What the simulator has refused, less what only an earlier cockpit used. */
  get refused(): readonly Fault[] {
    if (this.#refused) return this.#refused;
    const scope = this.config.plugin.name;
    this.#refused = [...this.#refusals].flatMap(([own, { asked, message }]) =>
      (asked ? (this.activeNames?.usersOf(own) ?? []) : [own]).map(
        (name): Fault => ({ level: "warn", scope, message, devices: [], name }),
      ),
    );
    return this.#refused;
  }

  /** `name` is one of the simulator's own, as its `valueName` gives it. */
  cell(name: string): Readonly<Cell> {
    const { options, spelling } = this.config;
    const plugin = spelling?.own ?? this.config.plugin;
    let cell = this.#cells.get(name);
    if (cell === undefined) {
      cell = new Cell(name, () => plugin.range?.(name, options));
      this.#cells.set(name, cell);
      this.#subscribe?.(name, cell);
    }
    return cell;
  }

  #timeOpening(): void {
    clearTimeout(this.#overdue);
    this.nameIsOverdue.value = this.isOpen && this.#connect !== undefined;
    if (!this.isOpen) return;
    this.openedAt = performance.now();
    this.#overdue = setTimeout(() => {
      this.nameIsOverdue.value = true;
    }, NAMING_MS).unref();
  }

  #setOpen(open: boolean): void {
    const changed = open !== this.isOpen;
    this.isOpen = open;
    batch(() => {
      if (changed) this.#timeOpening();
      this.ready.value = open;
      for (const cell of this.#cells.values()) cell.set(open ? cell.latest : undefined);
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
      this.onCommand = undefined;
      this.onHold = undefined;
      this.onList = undefined;
      this.onWatchAll = undefined;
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
        if (!live() || this.activeNames?.doesWithout(name)) return;
        const message = reason.includes(name) ? reason : `${name}: ${reason}`;
        if (this.#refusals.get(name)?.message === message) return;
        const cell = this.#cells.get(name);
        const asked = cell !== undefined || this.#commands.some((command) => command.name === name);
        this.#refusals.set(name, { message, asked, awaited: cell?.latest === undefined });
        this.#refused = undefined;
        const devices = this.activeNames?.devicesOn(name) ?? [];
        const more = devices.length > MOST_NAMED ? ` and ${devices.length - MOST_NAMED} more` : "";
        this.#refusalLog.warn(
          devices.length > 0 ? `${message} (for ${devices.slice(0, MOST_NAMED).join(", ")}${more})` : message,
        );
      },
      accepted: (name) => {
        if (live() && this.#refusals.delete(name)) this.#refused = undefined;
      },
      onCommand: (listener) => {
        if (live()) this.onCommand = listener;
      },
      onHold: (listener) => {
        if (live()) this.onHold = listener;
      },
      onList: (listener) => {
        if (live()) this.onList = listener;
      },
      onWatchAll: (listener) => {
        if (live()) this.onWatchAll = listener;
      },
      onValue: (listener) => {
        if (!live()) return;
        const subscribe = (name: string, cell: Cell): void => {
          const namesAircraft = name === this.aircraftName;
          listener(name, (value) => {
            if (!gate.offered || value === cell.latest) return;
            cell.latest = typeof value === "number" && !Number.isFinite(value) ? undefined : value;
            if (this.#refusals.size > 0 && value !== undefined && this.#refusals.get(name)?.awaited) {
              this.#refusals.delete(name);
              this.#refused = undefined;
            }
            if (namesAircraft) gate.name(cell.latest);
            if (this.isOpen) cell.set(cell.latest);
          });
        };
        this.#subscribe = subscribe;
        // What only an earlier cockpit used is not asked for again.
        for (const [name, cell] of [...this.#cells]) {
          if (this.activeNames?.received.has(name)) subscribe(name, cell);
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
