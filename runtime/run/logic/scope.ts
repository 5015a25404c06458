// What a rig's names stand for: the simulator's own, and after an @ a named value, a variable or a device.

import { type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { Device } from "../../api/device.ts";
import { didYouMean, messageOf, UsageError } from "../../api/errors.ts";
import { computed } from "../../api/signals.ts";
import type { Scalar } from "../../api/sim.ts";
import { derive, type Value } from "../../api/value.ts";
import type { LogicConfig } from "../../config/logic.ts";
import type { Problems } from "../../config/problems.ts";
import type { SimConfig } from "../../config/sim.ts";
import { isCode } from "../../rig/calculator_code.ts";
import { type Compiled, compile, ExpressionError, type ValueType } from "../../rig/expressions/mod.ts";
import { LONGEST_CHAIN } from "../../rig/limits.ts";
import type { Origin } from "../../rig/origins.ts";
import type { SimNames } from "../sim_names.ts";
import { createBlinker } from "./blinker.ts";
import { ExpressionValue } from "./expression_value.ts";
import { limitChecker } from "./limits.ts";

/** The simulator, as bindings use it. */
export interface BindingSim extends Pick<SimConfig, "plugin" | "options"> {
  readonly names: SimNames;
}

/** One of the builder's own variables. A reload keeps it, unless its first value has been edited. */
export interface Variable {
  readonly first: Scalar;
  readonly signal: Signal<Scalar>;
}

/** A name or an expression, ready to be worked out. */
export interface Formula extends Compiled {
  /** All that it may read, also through named values: the simulator's names, and the rig's own with their @. */
  readonly reads: ReadonlySet<string>;
}

/** What is known of each value that a rig's text has been turned into. */
export const formulas = new WeakMap<object, Formula>();

export interface ScopeSources {
  readonly sim: BindingSim;
  readonly config: LogicConfig;
  readonly devices: ReadonlyMap<string, Device<unknown>>;
  readonly problems: Problems;
  /** Those from before a reload. */
  readonly kept: ReadonlyMap<string, Variable> | undefined;
}

/** A name, then a comparison or a sum: an expression whose braces are missing. */
const UNBRACED = /^\s*(not\s+)?([^<>=!*+()]+?)(\s*[<>=!]=?\s*[-\d'].*|\s+(?:[-+*/]|and|or)\s.*)$/s;
const BROKEN: Formula = { evaluate: () => undefined, type: "any", reads: new Set() };

const typeOf = (value: Scalar): ValueType => (typeof value === "string" ? "text" : "number");

const readers = new WeakMap<object, Compiled["evaluate"]>();

/** One function for each value, however many expressions read it, so that it stays in the processor's cache. */
function readerOf(source: ReadonlySignal<Scalar | undefined>): Compiled["evaluate"] {
  const reader = readers.get(source) ?? (() => source.value);
  readers.set(source, reader);
  return reader;
}

/** SimConnect would take any of these for a variable's name. */
const LITERAL = /^\s*(-?\d+(\.\d+)?(e[-+]?\d+)?|true|false|'[^']*'|"[^"]*")\s*$/;

export class RigScope {
  readonly sim: BindingSim;
  readonly variables = new Map<string, Variable>();
  readonly devices: ScopeSources["devices"];
  /** The count of mistakes that have been reported. */
  mistakes = 0;
  readonly #config: LogicConfig;
  readonly #problems: Problems;
  readonly #named = new Map<string, Formula>();
  /** The named values that are being compiled, each for the one before. */
  readonly #chain: string[] = [];
  /** Many devices may share one wrong name, so its hint is searched for once. */
  readonly #hints = new Map<string, string>();
  readonly #blinker = createBlinker();
  readonly #checkLimits: () => void;

  constructor({ sim, config, devices, problems, kept }: ScopeSources) {
    this.sim = sim;
    this.devices = devices;
    this.#config = config;
    this.#problems = problems;
    this.#checkLimits = limitChecker(sim.plugin, sim.names.received);
    for (const [name, first] of config.variables) {
      const before = kept?.get(name);
      this.variables.set(name, before?.first === first ? before : { first, signal: signal(first) });
    }
  }

  /** Compiles the named values that nothing has asked for, so that their mistakes are found too. */
  compileValues(): void {
    for (const name of this.#config.values.keys()) this.#namedValue(name);
  }

  /** Runs what turns a rig's text into something. If that throws, the mistake is reported at its place. */
  attempt<T>(origin: Origin, make: () => T): T | undefined {
    try {
      const made = make();
      this.#checkLimits();
      return made;
    } catch (error) {
      // It is about the whole run and not this line, so it is reported once.
      if (error instanceof UsageError) throw error;
      this.mistakes++;
      this.#problems.add(origin.place(error instanceof ExpressionError ? error.offset : undefined), messageOf(error));
      return undefined;
    }
  }

  /** A value as a binding takes it: a name, or an expression. Throws for a mistake. */
  value(text: string): Value<Scalar> {
    const plain = this.#plainValue(text);
    if (plain) return plain;
    const formula = this.expression(text);
    const value = new ExpressionValue(formula.evaluate);
    formulas.set(value, formula);
    return value;
  }

  /** The same as `value`, for a condition or a named value. */
  formula(text: string, { inAction = false } = {}): Formula {
    return this.#plainValue(text) ? this.#name(text, inAction) : this.expression(text, { inAction });
  }

  /** As `formula`, for a tool. It also throws for a mistake in a named value that nothing had asked for until now. */
  formulaAfterLoading(text: string): Formula {
    const formula = this.formula(text);
    this.#problems.throwIfAny();
    return formula;
  }

  /** Whether a text with no mistake in it is a name, and not an expression. */
  isName(text: string): boolean {
    return this.#plainValue(text) !== undefined;
  }

  /** In an action, a value that has just been set is taken to be as it was set, since the simulator's echo is late. */
  expression(text: string, { inAction = false } = {}): Formula {
    const reads = new Set<string>();
    const lookUp = (name: string): Formula => {
      const found = this.#name(name, inAction);
      for (const read of found.reads) reads.add(read);
      return found;
    };
    return { ...compile(text, { lookUp, blinker: this.#blinker }), reads };
  }

  /** The error for a name after an @ that stands for nothing. */
  unknown(name: string): Error {
    const own = [...this.#config.values.keys(), ...this.variables.keys()];
    if (!this.#hints.has(name)) this.#hints.set(name, didYouMean(name, [...this.devices.keys(), ...own]));
    if (this.#config.bare)
      return new Error(
        `there is no value or variable "${name}", and watch has no boards, so it cannot read a device. ${own.length > 0 ? didYouMean(name, own) : "The dashboard shows those"}`,
      );
    return new Error(
      `there is no device${own.length > 0 ? ", value or variable" : ""} "${name}". ${this.#hints.get(name)}`,
    );
  }

  /** Undefined for an expression. A text that the simulator takes for a name is one, unless it has a {name} in it. */
  #plainValue(text: string): Value<Scalar> | undefined {
    if (isCode(text)) return this.sim.names.value(text);
    if (LITERAL.test(text)) return undefined;
    if (/(?<![\w:])\{/.test(text) || /\b(not|and|or)\{/.test(text)) return undefined;
    try {
      if (!text.startsWith("@")) return this.sim.names.value(text);
      return derive(this.devices.get(text.slice(1))?.value ?? this.#name(text, false).evaluate);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      if (text.includes("{") || isConstant(text)) return undefined;
      const [, not = "", name, rest] = UNBRACED.exec(text) ?? /^\s*(not\s+)(\S+)()$/.exec(text) ?? [];
      if (name === undefined) throw error;
      throw new ExpressionError(
        `in an expression, a name goes in braces. Write "${not}{${name}}${rest}"`,
        text.indexOf(name, not.length),
      );
    }
  }

  #name(name: string, inAction: boolean): Formula {
    if (name.startsWith("@")) return this.#ownName(name.slice(1));
    const { plugin, options, names } = this.sim;
    const canonical = plugin.valueName(name, options);
    const source = names.signal(name);
    const evaluate = inAction ? names.expected(name) : readerOf(source);
    return { evaluate, type: plugin.valueType?.(canonical, options) ?? "any", reads: new Set([canonical]) };
  }

  #ownName(name: string): Formula {
    if (this.#config.values.has(name)) return this.#namedValue(name);
    const reads = new Set([`@${name}`]);
    const variable = this.variables.get(name);
    if (variable) return { evaluate: () => variable.signal.value, type: typeOf(variable.first), reads };
    const device = this.devices.get(name);
    if (device === undefined) throw this.unknown(name);
    // A lamp's value is false while its source is unknown, which must not count as a change when a link comes up.
    const evaluate = (): Scalar | undefined => (device.text() === undefined ? undefined : device.value());
    return { evaluate, type: "any", reads };
  }

  #namedValue(name: string): Formula {
    const known = this.#named.get(name);
    if (known) return known;
    if (this.#chain.includes(name)) {
      const circle = [...this.#chain.slice(this.#chain.indexOf(name)), name].map((step) => `@${step}`).join(" → ");
      throw new Error(`these values are worked out from each other, in a cycle: ${circle}. Take one out of it`);
    }
    if (this.#chain.length >= LONGEST_CHAIN)
      throw new Error(`more than ${LONGEST_CHAIN} values are worked out one from the next. Put some together`);
    const { given, origin } = this.#config.values.get(name) as { given: Scalar; origin: Origin };
    this.#chain.push(name);
    const constant: Formula = { ...BROKEN, evaluate: () => given, type: "number" };
    const { evaluate, type, reads } =
      typeof given === "string" ? (this.attempt(origin, () => this.formula(given)) ?? BROKEN) : constant;
    this.#chain.pop();
    const result = computed(evaluate);
    const formula = { evaluate: () => result.value, type, reads: new Set([`@${name}`, ...reads]) };
    this.#named.set(name, formula);
    return formula;
  }
}

/** Such as "1" or "'---'", which have no name in them. */
function isConstant(text: string): boolean {
  return /^\s*(['"(]|[-+]?\.?\d|(true|false)\s*$|(not\s+)?[a-z]+\()/i.test(text);
}
