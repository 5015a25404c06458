// The standard names that one cockpit uses, carried to and from the simulator's own.
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals-core";
import { NamedComputed } from "../api/signals.ts";
import type { Command, Scalar } from "../api/sim.ts";
import type { StandardEntry, Variant } from "../api/standard.ts";
import type { Evaluate } from "../rig/expressions/mod.ts";
import { gapOf, lackOf } from "./gaps.ts";
import { Sending, type SendingHost } from "./sending.ts";
import { type Spelling, withoutPrefix } from "./spelling.ts";
import { type Compiled, sendersOf } from "./translation.ts";
import { fits, type Holds, needsOf, Translations, type Use } from "./translations.ts";

/** What a translator needs of the cockpit's names. All of these take own names and standard ones alike. */
export interface Host extends Omit<SendingHost, "chosen"> {
  readonly options: unknown;
  readonly ready: ReadonlySignal<boolean>;
  /** True once an aircraft that has not been named is taken to have no name. */
  readonly nameIsOverdue: ReadonlySignal<boolean>;
  signal(name: string): ReadonlySignal<Scalar | undefined>;
  /** Tells the simulator's plugin of a command that may come. */
  declare(command: Command): void;
}

/** A name that a binding uses, and that the simulator does not have for that use. */
export interface Gap {
  readonly name: string;
  readonly use: Use;
  readonly message: string;
}

export class Translator {
  readonly spelling: Spelling;
  readonly translations: Translations;
  readonly sending: Sending;
  /** What the rig uses and the loaded aircraft lacks. A profile is made for several simulators, so its gaps are no faults. */
  readonly faults: ReadonlySignal<readonly Gap[]>;
  /** Set once the profile's bindings have run. */
  profileIsBound = false;
  readonly #host: Host;
  readonly #signals = new Map<string, ReadonlySignal<Scalar | undefined>>();
  readonly #expected = new Map<string, Evaluate>();
  /** What bindings have asked for themselves. */
  readonly #uses = new Map<string, { name: string; use: Use; byRig: boolean }>();
  readonly #rigUses = signal(0);
  readonly #followed = new Set<string>();
  readonly #stops: (() => void)[] = [];

  constructor(spelling: Spelling, overrides: readonly Variant[], host: Host) {
    const { standard, plugin } = spelling;
    this.spelling = spelling;
    this.#host = host;
    const read = (name: string): Evaluate => {
      const source = host.signal(name);
      return () => source.value;
    };
    const sources = { plugin, options: host.options, read, expect: (name: string) => this.#expect(name) };
    this.translations = new Translations(standard.entries, [...overrides, ...standard.variants], sources);
    const chosen = (name: string): Compiled | undefined => this.chosen(name);
    this.sending = new Sending(standard, { ...host, chosen, expected: sources.expect });
    this.faults = computed(() => {
      this.#rigUses.value;
      return [...this.#uses.values()].flatMap(({ name, use, byRig }) => {
        const lack = byRig && lackOf(this.translations, name, use, this.#holds);
        const who = this.translations.variants.find((one) => one.names.has(name) && this.#holds(one))?.when?.title;
        const cure = "Bind the aircraft's own name, or give this one an override";
        return lack ? { name, use, message: `${who ?? standard.title} ${lack}. ${cure}` } : [];
      });
    });
  }

  readonly #holds: Holds = (variant) => {
    const text = variant.when && untracked(() => this.#host.signal(variant.when?.name ?? "")).value;
    return fits(variant, text) ?? (this.#host.nameIsOverdue.value ? false : undefined);
  };

  has(name: string): boolean {
    return this.spelling.standard.entries.has(name);
  }

  entry(name: string): StandardEntry {
    return this.spelling.standard.entries.get(name) as StandardEntry;
  }

  /** The translation in force, if that is known. */
  chosen(name: string): Compiled | undefined {
    return this.translations.choose(name, this.#holds);
  }

  /** Every translation that a name may have. */
  candidates(name: string): Compiled[] {
    return this.translations.variants.flatMap(
      (variant) => (variant.names.has(name) && this.translations.choose(name, (one) => one === variant)) || [],
    );
  }

  #expect(name: string): Evaluate {
    const read = this.#expected.get(name) ?? this.#host.expected(name);
    this.#expected.set(name, read);
    return read;
  }

  /** Notes that a binding uses a name. */
  use(name: string, use: Use): void {
    const key = `${use} ${name}`;
    const byRig = this.profileIsBound;
    if (this.#uses.get(key)?.byRig === true || this.#uses.get(key)?.byRig === byRig) return;
    this.#uses.set(key, { name, use, byRig });
    this.#follow(name, use);
    if (byRig) this.#rigUses.value = this.#rigUses.peek() + 1;
  }

  /** Asks the simulator for all that a use goes through, as soon as the translation is known. */
  #follow(name: string, use: Use): void {
    if (this.#followed.has(`${use} ${name}`)) return;
    this.#followed.add(`${use} ${name}`);
    const ask = (compiled: Compiled): void => {
      for (const [next, how] of needsOf(compiled, use)) {
        if (this.has(next)) this.#follow(next, how);
        if (how === "read") void (use === "read" ? this.#host.signal(next) : this.#expect(next));
      }
      for (const { command } of use === "send" ? sendersOf(compiled) : []) {
        if (!this.has(command.name)) this.#host.declare(command);
        else if (this.flips(command)) this.#followState(command.name);
      }
    };
    const stop = effect(() => {
      const compiled = this.chosen(name);
      if (compiled) untracked(() => ask(compiled));
    });
    this.#stops.push(stop);
  }

  /** Whether what a command sends depends on where its switch stands. */
  flips({ name, value }: Command): boolean {
    if (this.entry(name).type !== "boolean") return false;
    return value === undefined || this.candidates(name).some(({ toggle, on, set }) => toggle && !on && !set);
  }

  /** Whether a command is a step from where something stands, which has to be repeated to be held. */
  steps({ name }: Command): boolean {
    return untracked(() => this.chosen(name))?.press?.some(({ valueFor }) => valueFor) === true;
  }

  /** Notes that a binding may send a command. Throws if no simulator could take it. */
  prepare(command: Command): void {
    const { name } = command;
    if (this.entry(name).use === "read" && this.candidates(name).every((one) => sendersOf(one).length === 0))
      throw new Error(`"${name}" can be read, but not set. "cockpit list ${name.split("/")[0]}" shows which can`);
    this.use(name, "send");
    if (this.flips(command)) this.#followState(name);
  }

  #followState(name: string): void {
    this.#follow(name, "read");
    this.#expect(name);
  }

  signal(name: string): ReadonlySignal<Scalar | undefined> {
    let result = this.#signals.get(name);
    if (result === undefined) {
      // A translation may take a value that is missing for 0, but not when the whole simulator is.
      const chosen = computed(() => (this.#host.ready.value ? this.chosen(name)?.read?.evaluate : undefined));
      result = new NamedComputed(() => chosen.value?.(), { name });
      this.#signals.set(name, result);
    }
    return result;
  }

  /** The standard names in use that at present go through one of the simulator's own. */
  usersOf(own: string): string[] {
    const reaches = (name: string, use: Use): boolean =>
      this.translations.variants.some(({ when, names }) => when?.name === own && names.has(name)) ||
      needsOf(this.chosen(name) ?? {}, use).some(([next, how]) => (this.has(next) ? reaches(next, how) : next === own));
    const users = [...this.#uses.values()].filter(
      ({ name, use }) => reaches(name, use) || (this.#followed.has(`read ${name}`) && reaches(name, "read")),
    );
    return [...new Set(users.map(({ name }) => name))];
  }

  /** As in `StandardView`. */
  namesFor(own: string): string[] {
    const isIt = (names: readonly string[]): boolean => names.length === 1 && names[0] === own;
    return [...this.spelling.standard.entries.keys()].filter((name) => {
      const { read, press = [], toggle = [] } = this.chosen(name) ?? {};
      return (
        isIt([...(read?.reads ?? [])]) ||
        [press, toggle].some((senders) => isIt(senders.map(({ command }) => command.name)))
      );
    });
  }

  /** The simulator's own values and commands behind the names in use, in an aircraft that has no override. */
  usualNames(): { values: Set<string>; commands: Command[] } {
    const [values, commands] = [new Set<string>(), new Set<Command>()];
    for (const key of this.#followed) {
      const [use, name] = key.split(" ") as [Use, string];
      const visit = (name: string, use: Use): void => {
        const compiled = this.translations.choose(name, ({ when }) => when === undefined) ?? {};
        for (const [next, how] of needsOf(compiled, use)) {
          if (this.has(next)) visit(next, how);
          else if (how === "read") values.add(withoutPrefix(next));
        }
        for (const { command } of use === "send" ? sendersOf(compiled) : [])
          if (!this.has(command.name)) commands.add(command);
      };
      visit(name, use);
    }
    return { values, commands: [...commands].map((command) => ({ ...command, name: withoutPrefix(command.name) })) };
  }

  /** For `check`: what the bindings use, and the simulator lacks in some or all of its aircraft. */
  gaps(): Gap[] {
    return [...this.#uses.values()].flatMap(({ name, use }) => {
      const message = gapOf(this.translations, this.spelling.standard.title, name, use);
      return message ? { name, use, message } : [];
    });
  }

  end(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}
