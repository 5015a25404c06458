import { untracked } from "@preact/signals-core";
import type { Command, Control, Scalar } from "../api/sim.ts";
import type { Value } from "../api/value.ts";
import type { Compiled } from "./translation.ts";
import type { Translator } from "./translator.ts";

interface Ends {
  readonly options: unknown;
  sendOwn(commands: readonly Command[]): void;
  /** It is called only if the state is of use, since that asks the simulator for it. */
  state(): Value<Scalar>;
}

/** What a knob or a lever needs to know of a standard name, beside how to set it. */
export function standardControl(translator: Translator, name: string, ends: Ends): Omit<Control, "set"> {
  const { plugin, standard } = translator.spelling;
  const { range, step, wraps, octal } = translator.entry(name);
  /** With no `release` of its own, an axis is handed back as the simulator's plugin does that. */
  function releasesOf({ release, set = [] }: Compiled): Command[] {
    if (release) return translator.sending.commandsOf(release);
    const own = set.filter(({ command }) => typeof command.value === "number" && !translator.has(command.name));
    return own.flatMap(({ command }) => plugin.control?.(command.name, ends.options).release ?? []);
  }
  const candidates = translator.candidates(name);
  const isAxis = candidates.some((compiled) => compiled.release || releasesOf(compiled).length > 0);
  // One that the simulator lacks has a state that stays unknown, so that nothing takes it for one to send blind.
  const isBlind =
    candidates.some(({ set, on, positions }) => set ?? on ?? positions) && !candidates.some(({ read }) => read);
  const release = (): void => untracked(() => ends.sendOwn(releasesOf(translator.chosen(name) ?? {})));
  return {
    state: isAxis || isBlind ? undefined : ends.state(),
    release: isAxis ? release : undefined,
    range,
    detent: step,
    wraps,
    octal,
    clamps: standard.clamped?.has(name),
  };
}
