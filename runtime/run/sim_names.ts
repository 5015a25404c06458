import type { Action, Command, Control, ControlSpec, Names, Scalar } from "../api/sim.ts";
import type { Value } from "../api/value.ts";
import type { SimLink } from "./sim_link.ts";

/** The values and commands that one cockpit uses. Once a reload has replaced that cockpit, its commands do nothing. */
export class SimNames implements Names {
  readonly values = new Set<string>();
  /** Those that were declared before the cockpit started. */
  readonly commands: Command[] = [];
  readonly #sim: SimLink;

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
    if (sim.isOpen) sim.onCommand?.(command);
    const text = command.value === undefined ? command.name : `${command.name} = ${JSON.stringify(command.value)}`;
    sim.log.debug(sim.isOpen ? `sent ${text}` : `not connected, so dropped ${text}`);
  }

  #hold(command: Command): (() => void) | undefined {
    const release = this.#active && this.#sim.isOpen ? this.#sim.onHold?.(command) : undefined;
    if (release) this.#sim.log.debug(`holding ${command.name}`);
    return release;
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
