import type { ReadonlySignal } from "@preact/signals-core";
import type { Command, Scalar } from "../api/sim.ts";

/** How long the simulator may take to show a setting. Until then, actions go on from what was sent. */
const ECHO_MS = 1000;

/** What a value was last set to, and when. */
interface Setting {
  value: Scalar | undefined;
  at: number;
  /** What it stood at when something began to change it. */
  stale?: Scalar | undefined;
  readonly shown: ReadonlySignal<Scalar | undefined>;
}

/** The settings that the simulator may not have shown yet. */
export class Echoes {
  /** For the values that actions read: by each one's name, and by that of a command which sets it. */
  readonly #settings = new Map<string, Setting>();
  readonly #settingsByCommand = new Map<string, Set<Setting>>();

  note({ name, value }: Command): void {
    for (const setting of this.#settingsByCommand.get(name) ?? [])
      Object.assign(setting, {
        value: typeof value === "object" ? undefined : value,
        stale: undefined,
        at: performance.now(),
      });
  }

  /** Makes a value unknown to actions until it has changed, since something else than a setting is changing it. */
  awaitChange(name: string): void {
    const setting = this.#settings.get(name);
    if (setting) Object.assign(setting, { value: undefined, stale: setting.shown.peek(), at: performance.now() });
  }

  /** Gives a function that reads a value as it will be. What was sent before the link last opened does not count. */
  expected(
    name: string,
    shown: ReadonlySignal<Scalar | undefined>,
    link: { readonly openedAt: number },
    command = name,
  ): () => Scalar | undefined {
    const setting = this.#settings.get(name) ?? { value: undefined, at: 0, shown };
    this.#settings.set(name, setting);
    for (const setter of [name, command])
      this.#settingsByCommand.set(setter, (this.#settingsByCommand.get(setter) ?? new Set()).add(setting));
    return () => {
      const [now, { value, stale, at }] = [shown.value, setting];
      if (now === undefined || at < link.openedAt || performance.now() - at > ECHO_MS) return now;
      if (value === undefined) return now === stale ? undefined : now;
      if (typeof value !== "string" || typeof now === "string") return value;
      // DCS takes a position as text, and steps such as "INC" and "+3200" too, whose outcome is not known.
      return /^\d+$/.test(value) ? Number(value) : now;
    };
  }
}
