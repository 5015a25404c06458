import { effect, type ReadonlySignal } from "@preact/signals-core";
import type { Action, Command, Control, ControlSpec, Names, Scalar } from "../api/sim.ts";
import type { Variant } from "../api/standard.ts";
import { SimValue, type Value } from "../api/value.ts";
import { standardControl } from "../standard/control.ts";
import { OWN_PREFIX, withoutPrefix } from "../standard/spelling.ts";
import { Translator } from "../standard/translator.ts";
import { Echoes } from "./echoes.ts";
import type { SimLink } from "./sim_link.ts";

/** The values and commands that one cockpit uses. Once a reload has replaced that cockpit, its commands do nothing. */
export class SimNames implements Names {
  /** The standard ones, and the simulator's own, whether a binding or a translation asked for them. */
  readonly values = new Set<string>();
  /** The simulator's own values, by the names that its plugin has for them. */
  readonly received = new Map<string, Value<Scalar>>();
  /** The simulator's own, that were declared before the cockpit started or as a translation came into force. */
  readonly commands: Command[] = [];
  /** A count of the commands that have been given, and of the variables that have been set. */
  inputs = 0;
  /** Undefined for a simulator that has no standard names. */
  readonly translator: Translator | undefined;
  /** The device that the rig is binding at present, if any. */
  device: string | undefined;
  readonly #devicesByName = new Map<string, string[]>();
  readonly #sim: SimLink;
  readonly #echoes = new Echoes();
  /** The own names that bindings have asked for themselves. */
  readonly #direct = new Set<string>();
  readonly #directCommands: Command[] = [];
  readonly #standardValues = new Map<string, Value<Scalar>>();
  #stopLogging: (() => void) | undefined;

  constructor(sim: SimLink, overrides: readonly Variant[] = []) {
    const { spelling, options } = sim.config;
    this.#sim = sim;
    this.translator =
      spelling &&
      new Translator(spelling, overrides, {
        options,
        log: sim.log,
        ready: sim.ready,
        nameIsOverdue: sim.nameIsOverdue,
        signal: (name) => this.#signalOf(name),
        expected: (name) => this.#echoes.expected(name, this.#signalOf(name), sim),
        noteSent: (command) => this.#echoes.note(command),
        awaitChange: (name) => this.#echoes.awaitChange(name),
        declare: (command) => this.#declare(command),
      });
    if (sim.aircraftName) this.value(sim.aircraftName);
  }

  get #active(): boolean {
    return this.#sim.activeNames === this;
  }

  /** Logs each standard name that the rig uses and the aircraft lacks, from now on. */
  start(): void {
    const logged = new Set<string>();
    this.#stopLogging ??= effect(() => {
      for (const { message } of this.translator?.faults.value ?? []) {
        if (!logged.has(message)) this.#sim.log.warn(message);
        logged.add(message);
      }
    });
  }

  end(): void {
    this.#stopLogging?.();
    this.translator?.end();
  }

  /** The names under which bindings use one of the simulator's own: that one, and standard ones. */
  usersOf(own: string): string[] {
    const marked = this.#marked(own);
    return [...(this.#direct.has(marked) ? [marked] : []), ...(this.translator?.usersOf(marked) ?? [])];
  }

  /** Whether a value that the simulator lacks is used only by standard names that are known without it. */
  doesWithout(own: string): boolean {
    const users = this.usersOf(own);
    const isKnown = (name: string): boolean =>
      this.translator?.has(name) === true && this.#signalOf(name).peek() !== undefined;
    return (
      this.received.has(own) && users.length > 0 && users.every(isKnown) && this.#sim.cell(own).latest === undefined
    );
  }

  /** The simulator's own values and commands that the bindings use, in an aircraft that has no override. */
  usualNames(): { values: string[]; commands: Command[] } {
    const usual = this.translator?.usualNames();
    const isDirect = (own: string): boolean => this.#direct.has(this.#marked(own));
    return {
      values: [...new Set([...[...this.received.keys()].filter(isDirect), ...(usual?.values ?? [])])],
      commands: [...this.#directCommands, ...(usual?.commands ?? [])],
    };
  }

  #marked(own: string): string {
    return this.translator?.has(own) ? OWN_PREFIX + own : own;
  }

  /** The simulator's own commands for any command. */
  #translated(command: Command): readonly Command[] {
    return this.translator?.has(command.name) ? this.translator.sending.translate(command) : [command];
  }

  #forPlugin(command: Command): Command {
    const name = this.translator ? withoutPrefix(command.name) : command.name;
    return name === command.name ? command : { ...command, name };
  }

  #declare(command: Command): void {
    const own = this.#forPlugin(command);
    this.commands.push(own);
    if (this.#active) this.#sim.declare(own);
  }

  #noteDevice(name: string): void {
    if (this.device === undefined) return;
    const devices = this.#devicesByName.get(name);
    if (devices === undefined) this.#devicesByName.set(name, [this.device]);
    else if (devices.at(-1) !== this.device) devices.push(this.device);
  }

  /** Those that the rig binds to one of the simulator's own names. */
  devicesOn(own: string): string[] {
    return [...new Set(this.usersOf(own).flatMap((name) => this.#devicesByName.get(name) ?? []))];
  }

  #prepare(command: Command): void {
    this.#noteDevice(command.name);
    if (this.translator?.has(command.name)) this.translator.prepare(command);
    else if (!this.#active) {
      this.#direct.add(command.name);
      this.#directCommands.push(this.#forPlugin(command));
      this.#declare(command);
    }
  }

  #send(command: Command): void {
    if (!this.#active) return;
    if (this.#sim.isOpen) this.#sendOwn(this.#translated(command));
    else this.#sim.log.debug(`not connected, so dropped ${describe(command)}`);
  }

  #sendOwn(commands: readonly Command[]): void {
    for (const command of this.#active && this.#sim.isOpen ? commands : []) {
      this.#noteSent(command);
      const own = this.#forPlugin(command);
      this.#sim.onCommand?.(own);
      this.#sim.log.debug(`sent ${describe(own)}`);
    }
  }

  #hold(command: Command): (() => void) | undefined {
    if (!this.#active || !this.#sim.isOpen) return undefined;
    const translator = this.translator?.has(command.name) ? this.translator : undefined;
    if (translator?.steps(command)) return undefined;
    if (translator?.flips(command)) {
      // Repeated, it would go on and off.
      this.#send(command);
      return () => {};
    }
    const [own, ...more] = this.#translated(command);
    const release = own && more.length === 0 ? this.#sim.onHold?.(this.#forPlugin(own)) : undefined;
    if (own === undefined || release === undefined) return undefined;
    this.#noteSent(own);
    this.#sim.log.debug(`holding ${own.name}`);
    return release;
  }

  #noteSent(command: Command): void {
    this.inputs++;
    this.#echoes.note(command);
  }

  /** `name` is as the plugin's `valueName` gives it. */
  #signalOf(name: string): ReadonlySignal<Scalar | undefined> {
    if (this.translator?.has(name)) return this.translator.signal(name);
    const own = this.translator ? withoutPrefix(name) : name;
    const { value, signal } = this.#sim.cell(own);
    if (own === name) this.values.add(name);
    this.received.set(own, value);
    return signal;
  }

  /** Notes that a binding reads a name, and gives its one spelling. */
  #ask(text: string): string {
    const { plugin, options } = this.#sim.config;
    const name = plugin.valueName(text, options);
    this.values.add(name);
    this.#noteDevice(name);
    if (this.translator?.has(name)) this.translator.use(name, "read");
    else this.#direct.add(name);
    return name;
  }

  /** The signal behind a value, which is undefined while that is unknown. */
  signal(text: string): ReadonlySignal<Scalar | undefined> {
    return this.#signalOf(this.#ask(text));
  }

  /** Gives a function that reads a value as it will be, once the simulator has shown what `command` last set it to. */
  expected(text: string, command?: string): () => Scalar | undefined {
    const name = this.#ask(text);
    return this.#echoes.expected(name, this.#signalOf(name), this.#sim, command);
  }

  value(text: string): Value<Scalar> {
    const name = this.#ask(text);
    const source = this.#signalOf(name);
    if (!this.translator?.has(name)) return this.#sim.cell(this.translator ? withoutPrefix(name) : name).value;
    const { range } = this.translator.entry(name);
    const value = this.#standardValues.get(name) ?? new SimValue(source, () => range);
    this.#standardValues.set(name, value);
    return value;
  }

  action(command: Command): Action {
    this.#prepare(command);
    const hold = (): (() => void) | undefined => this.#hold(command);
    return Object.assign(() => this.#send(command), { hold, momentary: command.momentary, command });
  }

  command(text: string, key = "press"): Action {
    const { plugin, options } = this.#sim.config;
    const command = plugin.command(text, options, key);
    const { name, value } = command;
    const wrong =
      typeof value === "number" && this.translator?.has(name) && this.translator.sending.refusal(name, value);
    if (wrong) throw new Error(wrong);
    return this.action(command);
  }

  control(text: string): Control {
    const { plugin, options } = this.#sim.config;
    const first: ControlSpec = plugin.control?.(text, options) ?? {
      name: plugin.valueName(text, options),
      state: text,
    };
    const { name, state, release, unsettable, unreadable, clamps } = first;
    const send = (command: Command): void => this.#send(command);
    if (!unsettable) this.#prepare({ name, value: 0, continuous: true });
    const setter = {
      name,
      set: (value: number) => send({ name, value, continuous: true }),
      hold: (value: number) => this.#hold({ name, value }),
    };
    if (this.translator?.has(name)) {
      const sendOwn = (commands: readonly Command[]): void => this.#sendOwn(commands);
      return {
        ...setter,
        ...standardControl(this.translator, name, { options, sendOwn, state: () => this.value(name) }),
      };
    }
    const now = (): ControlSpec => ((first.range || first.step) && plugin.control?.(text, options)) || first;
    return {
      ...setter,
      state: state === undefined ? undefined : this.value(state),
      release: release && this.action(release),
      unsettable,
      unreadable,
      clamps,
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

const describe = ({ name, value }: Command): string =>
  value === undefined ? name : `${name} = ${JSON.stringify(value)}`;
