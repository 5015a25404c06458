// One command of a rig: the simulator's own, a setting such as "lights/panel+=0.25", or a device's such as "@compass.home".
import { UsageError } from "../../api/errors.ts";
import type { Action, Command, Control, Scalar } from "../../api/sim.ts";
import { derive } from "../../api/value.ts";
import { writesInCode } from "../../rig/calculator_code.ts";
import { type Evaluate, ExpressionError, toNumber, toText, toTruth } from "../../rig/expressions/mod.ts";
import type { Formula, RigScope } from "./scope.ts";

/** Something that a setting can be made to. */
interface Target {
  /** As `Formula.reads` has it, or else the name of the command that sets it. */
  readonly name: string;
  readonly command?: Command;
  /** Makes a value fit to be set. Undefined if it cannot be. */
  convert(value: Scalar): Scalar | undefined;
  readonly takesText: boolean;
  set(value: Scalar): void;
  hold?(value: Scalar): (() => void) | undefined;
  /** Where it stands, for += and -=. It is asked for only then, since that subscribes to it. */
  state(): { read: Evaluate; range?: Control["range"] } | undefined;
}

/** An action of a rig's, with what rules and tools need to know of it. */
export interface RigAction extends Action {
  /** What it sets, as `Target.name`. */
  readonly writes?: readonly string[];
  readonly reads?: ReadonlySet<string>;
}

const SETTING = /^\s*([^={}]*?)\s*([-+]?)=(?!=)/;
/** After `+=`, for an event that cannot be read back. */
const FROM = /\s+from\s+\{([^{}]*)\}\s*$/;
/** How an expression begins, and a text that merely has braces in it does not. */
const LIKE_AN_EXPRESSION = /^\s*(\{(?!["\s}])|[('\d.+-]|not\b|[a-z]+\()/i;

/** Gives undefined for a mistake, unless that is about the whole run. */
function tryOr<T>(make: () => T, onError?: (error: unknown) => void): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    onError?.(error);
    return undefined;
  }
}

/** A device's own command or control, named "ID.KEY". */
function ofDevice<Kind extends "commands" | "controls">(scope: RigScope, name: string, kind: Kind) {
  const [, id = name, key = ""] = /^(.*)\.([^.]*)$/.exec(name) ?? [];
  const device = scope.devices.get(id);
  const found = Object.hasOwn(device?.[kind] ?? {}, key) ? device?.[kind]?.[key] : undefined;
  if (found) return found as NonNullable<NonNullable<typeof device>[Kind]>[string];
  const owner = scope.devices.has(name) ? name : id;
  const { commands = {}, controls = {} } = scope.devices.get(owner) ?? {};
  const offers = [
    ...Object.keys(commands).map((key) => `"@${owner}.${key}"`),
    ...Object.keys(controls).map((key) => `"@${owner}.${key}+=1"`),
  ];
  if (offers.length > 0) throw new Error(`"${owner}" has no such command. It takes ${offers.join(" and ")}`);
  if (scope.variables.has(name)) throw new Error(`say what to set it to, as in "@${name}=1" or "@${name}+=1"`);
  // This throws for a name that stands for nothing.
  scope.value(`@${owner}`);
  throw new Error(`@${owner} can be read, but not set. Only what is under [variables] can`);
}

function controlTarget(name: string, control: Control, read: Evaluate | undefined): Target {
  return {
    name,
    ...(control.name !== undefined && { command: { name: control.name } }),
    convert: toNumber,
    takesText: false,
    set: (value) => control.set(Number(value)),
    hold: (value) => control.hold?.(Number(value)),
    state: () => read && { read, range: control.range },
  };
}

function ownTarget(scope: RigScope, name: string): Target {
  const variable = scope.variables.get(name);
  if (variable === undefined) {
    const control = ofDevice(scope, name, "controls");
    return controlTarget(`@${name}`, control, () => (control.state?.known ? control.state.value : undefined));
  }
  const { first, signal } = variable;
  return {
    name: `@${name}`,
    // It keeps the type of its first value.
    convert: typeof first === "string" ? toText : typeof first === "number" ? toNumber : toTruth,
    takesText: typeof first === "string",
    set(value) {
      scope.sim.names.inputs++;
      signal.value = value;
    },
    hold(value) {
      this.set(value);
      return () => {};
    },
    state: () => (typeof first === "string" ? undefined : { read: () => signal.peek() }),
  };
}

/** A control as a knob or a switch takes it: the simulator's, a variable, or a device's own. */
export function controlOf(scope: RigScope, text: string): Control {
  if (writesInCode(text)) return scope.sim.names.control(text);
  if (text.includes("{"))
    throw new Error(
      'this names what is set, so it cannot be an expression. To choose between names, give the device a "when"',
    );
  if (!text.startsWith("@")) return scope.sim.names.control(text);
  const target = ownTarget(scope, text.slice(1));
  const state = scope.variables.get(text.slice(1))?.signal;
  if (state === undefined) return ofDevice(scope, text.slice(1), "controls");
  return { set: (value) => target.set(target.convert(value) ?? value), state: derive(() => state.value) };
}

/** Undefined if the simulator does not take "NAME=VALUE" for a setting, as it does not in a script. */
function simTarget({ sim: { plugin, options, names } }: RigScope, name: string, key: string): Target | undefined {
  const probe = (value: Scalar): Command | undefined => {
    const command = tryOr(() => plugin.command(`${name}=${value}`, options, key));
    return command?.value === value ? command : undefined;
  };
  const command = probe(1) ?? probe(0);
  if (command === undefined) return undefined;
  names.action(command);
  const takesText = probe("text") !== undefined;
  const actionOf = (value: Scalar): Action => names.action({ ...command, value });
  return {
    name: command.name,
    command: { name: command.name },
    convert: (value) => (takesText && typeof value === "string" ? value : toNumber(value)),
    takesText,
    set: (value) => actionOf(value)(),
    hold: (value) => actionOf(value).hold?.(),
    state() {
      const { state, range } =
        (plugin.control ? tryOr(() => plugin.control?.(name, options)) : { state: name, range: undefined }) ?? {};
      return state === undefined ? undefined : { read: names.expected(state, command.name), range };
    },
  };
}

/** For a simulator whose commands have no "=", as DCS's have not. */
function simControlTarget({ sim: { plugin, options, names } }: RigScope, name: string): Target | undefined {
  const spec = tryOr(() => plugin.control?.(name, options));
  if (spec === undefined) return undefined;
  if (spec.unsettable) throw new Error(spec.unsettable);
  return controlTarget(
    spec.name,
    names.control(name),
    spec.state === undefined ? undefined : names.expected(spec.state, spec.name),
  );
}

/** Compiles what stands right of the "=", so that a mistake's column counts from the start of the whole text. */
function rightSide(scope: RigScope, text: string, start: number): Formula {
  return scope.expression(" ".repeat(start) + text.slice(start), { inAction: true });
}

function setting(scope: RigScope, target: Target, text: string, sign: string, start: number): RigAction {
  const from = sign ? FROM.exec(text) : null;
  const { evaluate, type, reads } = rightSide(scope, text.slice(0, from?.index), start);
  const column = start + text.slice(start).search(/\S|$/);
  if (type === "text" && (sign || !target.takesText))
    throw new ExpressionError(
      "this is text, and a number is needed. If it holds digits, put number(…) round it",
      column,
    );
  const described = { reads, writes: [target.name], commands: target.command ? [target.command] : [] };
  if (!sign) {
    const result = (): Scalar | undefined => {
      const value = evaluate();
      return value === undefined ? undefined : target.convert(value);
    };
    const withResult = <T>(use: (value: Scalar) => T): T | undefined => {
      const value = result();
      return value === undefined ? undefined : use(value);
    };
    const hold = (): (() => void) | undefined => withResult((value) => target.hold?.(value));
    return Object.assign(() => withResult((value) => target.set(value)), { ...described, hold });
  }

  const state = from ? { read: scope.sim.names.expected(from[1]?.trim() ?? "", target.name) } : target.state();
  if (state === undefined)
    throw new Error(
      target.name.startsWith("@")
        ? `${target.name} is a text, so nothing can be added to it. Write join({${target.name}}, …)`
        : `${target.name} cannot be read back, so there is nothing to add to. Say what shows it, as in "${text.trim()} from {NAME}"`,
    );
  function add(): void {
    const [now, amount] = [toNumber(state?.read()), toNumber(evaluate())];
    if (now === undefined || amount === undefined) return;
    const [low, high] = state?.range ?? [-Infinity, Infinity];
    // Tenths do not add up exactly in binary.
    const sum = Number((Number(toText(now)) + (sign === "-" ? -amount : amount)).toPrecision(14));
    const value = target.convert(Math.min(Math.max(sum, Math.min(low, high)), Math.max(low, high)));
    if (value !== undefined) target.set(value);
  }
  return Object.assign(add, described);
}

function ownCommand({ sim }: RigScope, text: string, key: string): RigAction {
  const action = sim.names.command(text, key);
  return Object.assign(action, action.command?.value === undefined ? {} : { writes: [action.command.name] });
}

/** Calculator code, with the number that a formula comes to in place of each `@`. */
export function codeWithValue({ sim }: RigScope, code: string, { evaluate, type, reads }: Formula): RigAction {
  if (!writesInCode(code)) throw new Error('"code" takes calculator code that writes, such as "@ (>L:NAME)"');
  if (type === "text")
    throw new Error('"value" is text, and a number is needed. If it holds digits, put number(…) round it');
  const { name = code } = sim.names.control(code);
  function send(): void {
    const value = toNumber(evaluate());
    if (value !== undefined) sim.names.action({ name, value })();
  }
  return Object.assign(send, { reads, writes: [name], commands: [{ name }] });
}

/** Turns one command of a rig into its action. `key` is what it is bound under, such as `press`. Throws for a mistake. */
export function commandOf(scope: RigScope, text: string, key: string): RigAction {
  // In code, "=" is part of a comparison, and "@" is a lever's value.
  if (writesInCode(text)) return ownCommand(scope, text, key);
  const [left = "", name = "", sign = ""] = SETTING.exec(text) ?? [];
  if (text.trimStart().startsWith("@")) {
    if (/^[^={]*==/.test(text))
      throw new ExpressionError('write one "=" to set something, and not two', text.indexOf("=="));
    if (!left) return ofDevice(scope, text.trim().slice(1), "commands");
    return setting(scope, ownTarget(scope, name.slice(1)), text, sign, left.length);
  }

  // What the simulator takes as it stands keeps its meaning, unless it sets something to an expression.
  const { plugin, options, names } = scope.sim;
  let refusal: unknown;
  const own = tryOr(
    () => plugin.command(text, options, key),
    (error) => (refusal = error),
  );
  const right = text.slice(left.length);
  const computes = left !== "" && right.includes("{") && (own === undefined || LIKE_AN_EXPRESSION.test(right));
  if (own && !computes) return ownCommand(scope, text, key);
  const target = left ? (simTarget(scope, name, key) ?? (own ? undefined : simControlTarget(scope, name))) : undefined;
  if (target === undefined && own) return names.action(own);
  if (target === undefined) {
    // The simulator's own complaint about a "+=" or an expression would hide that the name is wrong.
    if (sign || computes) plugin.command(`${name}=1`, options, key);
    throw refusal;
  }
  const compile = (): RigAction => setting(scope, target, text, sign, left.length);
  if (sign || computes || /[(@/]/.test(right)) return compile();
  return tryOr(compile) ?? raise(refusal);
}

function raise(error: unknown): never {
  throw error;
}
