import type { Action, Command, Control, ControlSpec, Names, Scalar } from "../api/sim.ts";
import type { Value } from "../api/value.ts";
import type { SimLink } from "./sim_link.ts";

/** One cockpit's use of the simulator. Its actions work only while it is the link's `user`, so a replaced one's do nothing. */
export class SimNames implements Names {
  readonly values = new Set<string>();
  /** Those that were declared before the cockpit started. */
  readonly commands: Command[] = [];
  readonly #sim: SimLink;

  constructor(sim: SimLink) {
    this.#sim = sim;
    if (sim.aircraftName) this.value(sim.aircraftName);
  }

  get #inUse(): boolean {
    return this.#sim.user === this;
  }

  readonly #give = (command: Command): void => void (this.#inUse && this.#sim.give(command));

  value(text: string): Value<Scalar> {
    const { plugin, options } = this.#sim.config;
    const name = plugin.valueName(text, options);
    this.values.add(name);
    return this.#sim.value(name);
  }

  action(command: Command): Action {
    if (!this.#inUse) this.commands.push(command);
    const hold = (): (() => void) | undefined => (this.#inUse ? this.#sim.hold(command) : undefined);
    return Object.assign(() => this.#give(command), { hold, momentary: command.momentary, command });
  }

  control(text: string): Control {
    const { plugin, options } = this.#sim.config;
    const first: ControlSpec = plugin.control?.(text, options) ?? {
      name: plugin.valueName(text, options),
      state: text,
    };
    const { name, state, release, unsettable } = first;
    const now = (): ControlSpec => ((first.range || first.step) && plugin.control?.(text, options)) || first;
    const give = this.#give;
    if (!this.#inUse && !unsettable) this.commands.push({ name, value: 0, continuous: true });
    return {
      name,
      set: (value) => give({ name, value, continuous: true }),
      hold: (value) => (this.#inUse ? this.#sim.hold({ name, value }) : undefined),
      state: state === undefined ? undefined : this.value(state),
      release: release && this.action(release),
      unsettable,
      get range() {
        return now().range;
      },
      get step() {
        const { step } = now();
        return step && ((up: boolean, size: number | undefined) => step(up, size).forEach(give));
      },
    };
  }
}
