import type { ReadonlySignal } from "@preact/signals-core";
import type { Action, Command, Control, ControlSpec, Names, Scalar } from "../api/sim.ts";
import type { Value } from "../api/value.ts";
import type { SimLink } from "./sim_link.ts";

/** How long the simulator may take to show a setting. Until then, actions go on from what was sent. */
const ECHO_MS = 1000;

/** What a value was last set to, and when. */
interface Setting {
  value: Scalar | undefined;
  at: number;
}

/** The values and commands that one cockpit uses. Once a reload has replaced that cockpit, its commands do nothing. */
export class SimNames implements Names {
  readonly values = new Set<string>();
  /** Those that were declared before the cockpit started. */
  readonly commands: Command[] = [];
  /** A count of the commands that have been given, and of the variables that have been set. */
  inputs = 0;
  readonly #sim: SimLink;
  /** For the values that actions read: by each one's name, and by that of a command which sets it. */
  readonly #settings = new Map<string, Setting>();
  readonly #settingsByCommand = new Map<string, Set<Setting>>();

  constructor(sim: SimLink) {
    this.#sim = sim;
    if (sim.aircraftName) this.value(sim.aircraftName);
  }

  get #active(): boolean {
    return this.#sim.activeNames === this;
  }

  #send(command: Command): void {
    if (!this.#active) return;
    const sim = this.#sim;
    if (sim.isOpen) {
      this.#noteSent(command);
      sim.onCommand?.(command);
    }
    const text = command.value === undefined ? command.name : `${command.name} = ${JSON.stringify(command.value)}`;
    sim.log.debug(sim.isOpen ? `sent ${text}` : `not connected, so dropped ${text}`);
  }

  #hold(command: Command): (() => void) | undefined {
    const release = this.#active && this.#sim.isOpen ? this.#sim.onHold?.(command) : undefined;
    if (release === undefined) return undefined;
    this.#noteSent(command);
    this.#sim.log.debug(`holding ${command.name}`);
    return release;
  }

  #noteSent({ name, value }: Command): void {
    this.inputs++;
    for (const setting of this.#settingsByCommand.get(name) ?? [])
      Object.assign(setting, { value: typeof value === "object" ? undefined : value, at: performance.now() });
  }

  /** The signal behind a value, which is undefined while that is unknown. */
  signal(text: string): ReadonlySignal<Scalar | undefined> {
    return Reflect.get(this.value(text), "simSignal");
  }

  /** Gives a function that reads a value as it will be, once the simulator has shown what `command` last set it to. */
  expected(text: string, command?: string): () => Scalar | undefined {
    const { plugin, options } = this.#sim.config;
    const name = plugin.valueName(text, options);
    const shown = this.signal(text);
    const setting = this.#settings.get(name) ?? { value: undefined, at: 0 };
    this.#settings.set(name, setting);
    for (const setter of [name, command ?? name])
      this.#settingsByCommand.set(setter, (this.#settingsByCommand.get(setter) ?? new Set()).add(setting));
    return () => {
      const [now, { value, at }] = [shown.value, setting];
      if (now === undefined || value === undefined || performance.now() - at > ECHO_MS) return now;
      if (typeof value !== "string" || typeof now === "string") return value;
      // DCS takes a position as text, and steps such as "INC" and "+3200" too, whose outcome is not known.
      return /^\d+$/.test(value) ? Number(value) : now;
    };
  }

  value(text: string): Value<Scalar> {
    const { plugin, options } = this.#sim.config;
    const name = plugin.valueName(text, options);
    this.values.add(name);
    return this.#sim.value(name);
  }

  action(command: Command): Action {
    if (!this.#active) this.commands.push(command);
    const hold = (): (() => void) | undefined => this.#hold(command);
    return Object.assign(() => this.#send(command), { hold, momentary: command.momentary, command });
  }

  control(text: string): Control {
    const { plugin, options } = this.#sim.config;
    const first: ControlSpec = plugin.control?.(text, options) ?? {
      name: plugin.valueName(text, options),
      state: text,
    };
    const { name, state, release, unsettable, unreadable } = first;
    const now = (): ControlSpec => ((first.range || first.step) && plugin.control?.(text, options)) || first;
    const send = (command: Command): void => this.#send(command);
    if (!this.#active && !unsettable) this.commands.push({ name, value: 0, continuous: true });
    return {
      name,
      set: (value) => send({ name, value, continuous: true }),
      hold: (value) => this.#hold({ name, value }),
      state: state === undefined ? undefined : this.value(state),
      release: release && this.action(release),
      unsettable,
      unreadable,
      get range() {
        return now().range;
      },
      get step() {
        const { step } = now();
        return step && ((up: boolean, size: number | undefined) => step(up, size).forEach(send));
      },
    };
  }
}
