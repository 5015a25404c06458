// Turns a standard name's command into the simulator's own.
import { untracked } from "@preact/signals-core";
import type { Log } from "../api/log.ts";
import type { Command } from "../api/sim.ts";
import type { StandardEntry, StandardNames } from "../api/standard.ts";
import { type Evaluate, toTruth } from "../rig/expressions/mod.ts";
import { outOfRange } from "./gaps.ts";
import type { Compiled, Sender } from "./translation.ts";

export interface SendingHost {
  readonly log: Log;
  /** The translation in force, if that is known. */
  chosen(name: string): Compiled | undefined;
  expected(name: string): Evaluate;
  /** Notes a setting for `expected`. */
  noteSent(command: Command): void;
  /** Notes that a value is about to change, to we know not what. */
  awaitChange(name: string): void;
}

const modulo = (number: number, divisor: number): number => ((number % divisor) + divisor) % divisor;

function fitted({ use, type, range, wraps, positions }: StandardEntry, value: number): number {
  if (type === "boolean") return Number(value !== 0);
  const [low, high] = (use === "set" && range) || [-Infinity, Infinity];
  if (wraps) return Number((low + modulo(value - low, high - low)).toPrecision(12));
  return Math.min(Math.max(positions ? Math.round(value) : value, low), high);
}

export class Sending {
  readonly #names: StandardNames;
  readonly #host: SendingHost;
  readonly #warned = new Set<string>();

  constructor(names: StandardNames, host: SendingHost) {
    this.#names = names;
    this.#host = host;
  }

  #entry(name: string): StandardEntry {
    return this.#names.entries.get(name) as StandardEntry;
  }

  /** The simulator's own commands for a standard one. It has none for a number that cannot be meant. */
  translate(command: Command): Command[] {
    const { name, value } = command;
    const wrong = value === undefined ? undefined : this.refusal(name, Number(value));
    if (wrong === undefined) return untracked(() => this.#translate(command));
    if (!this.#warned.has(name)) this.#host.log.warn(`${wrong}, which was not sent`);
    this.#warned.add(name);
    return [];
  }

  refusal(name: string, value: number): string | undefined {
    const clamps = this.#names.clamped?.has(name) && Number.isFinite(value);
    return clamps ? undefined : outOfRange(name, this.#entry(name), value);
  }

  #translate({ name, value, continuous }: Command): Command[] {
    const [compiled, entry] = [this.#host.chosen(name), this.#entry(name)];
    if (compiled === undefined) return [];
    if (entry.use === "press") {
      const commands = this.commandsOf(compiled.press);
      for (const changed of commands.length > 0 ? (entry.changes ?? []) : []) this.#host.awaitChange(changed);
      return commands;
    }
    const { set, on, off, toggle, positions } = compiled;
    const isOn = (): boolean | undefined => toTruth(this.#host.expected(name)());
    const flips = value === undefined;
    const from = flips || (toggle && !on && !set) ? isOn() : undefined;
    if (flips && from === undefined) return this.commandsOf(toggle);
    const to = fitted(entry, flips ? Number(!from) : Number(value));
    const direct = positions?.[to] ?? (to ? on : off) ?? set;
    const toggles = toggle && (flips || (!direct && from !== undefined && Number(from) !== to));
    const senders = toggles ? toggle : direct;
    const commands = this.commandsOf(senders, to, senders === set && continuous);
    if (commands.length > 0) this.#host.noteSent({ name, value: entry.type === "boolean" ? to === 1 : to });
    return commands;
  }

  /** All values are worked out before any is set, so that two can be swapped. If one is unknown, nothing is sent. */
  commandsOf(senders: readonly Sender[] = [], standard = 0, continuous = false): Command[] {
    const values = senders.map(({ command, valueFor }) => (valueFor ? valueFor(standard) : command.value));
    if (senders.some(({ valueFor }, index) => valueFor && values[index] === undefined)) return [];
    return senders.flatMap(({ command, valueFor }, index) => {
      const sent = valueFor ? { ...command, value: values[index] ?? 0, ...(continuous && { continuous }) } : command;
      return this.#names.entries.has(sent.name) ? this.#translate(sent) : sent;
    });
  }
}
