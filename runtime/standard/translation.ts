// One standard name's translation, checked and made ready to run.
import type { AnySim, Command, Scalar } from "../api/sim.ts";
import type { Commands, FullTranslation, StandardEntry, Translation } from "../api/standard.ts";
import { isCode, writesInCode } from "../rig/calculator_code.ts";
import { compile, type Evaluate, toNumber, toText, toTruth } from "../rig/expressions/mod.ts";

/** Where a translation finds its names. Nothing is asked of `read` or `expect` until it runs. */
export interface Sources {
  readonly plugin: AnySim;
  readonly options: unknown;
  read(name: string): Evaluate;
  /** As `read`, with what has just been sent taken to be there already. */
  expect(name: string): Evaluate;
}

export interface Reader {
  readonly evaluate: Evaluate;
  readonly reads: ReadonlySet<string>;
}

/** One command of a translation. */
export interface Sender {
  readonly command: Command;
  /** Works out its value from the standard one, for a command that has none of its own. */
  readonly valueFor?: ((value: number) => number | undefined) | undefined;
  readonly reads: ReadonlySet<string>;
}

export type SendKey = "set" | "on" | "off" | "toggle" | "press" | "release";

export interface Compiled extends Partial<Readonly<Record<SendKey, readonly Sender[]>>> {
  readonly read?: Reader | undefined;
  readonly positions?: readonly (readonly Sender[])[] | undefined;
}

const SEND_KEYS: readonly SendKey[] = ["set", "on", "off", "toggle", "press", "release"];
const SETTING = /^\s*([^={}]*?)\s*([-+]?)=(?!=)(.*)$/s;
/** Scripts have braces too, and do not begin as an expression does. */
const COMPUTED = /^\s*(\{(?!["\s}])|([('\d.+-]|not\b|[a-z]+\().*\{)/is;

/** In brackets, as code has it. It can be set, as it can without them. */
const ONE_VARIABLE = /^\s*\([ABL]:(?:[^()]|\([^():]*\))*\)\s*$/i;

/** Code, or an event with several numbers. Its "=" sets nothing, and its "@" stands for the value. */
const isWhole = (text: string): boolean =>
  writesInCode(text) || (/^[\w\s.:#]+=[-\d\s,]*@[-\d\s,@]*$/.test(text) && text.includes(","));

const isExpression = (text: string): boolean => text.includes("{") && !isCode(text);

function inFull(translation: string | FullTranslation, { use }: StandardEntry): FullTranslation {
  if (typeof translation !== "string") return translation;
  if (use === "press") return { press: translation };
  if (use === "set" && isWhole(translation)) return { set: translation };
  const isWorkedOut = translation.includes("{") || (isCode(translation) && !ONE_VARIABLE.test(translation));
  return use === "read" || isWorkedOut ? { read: translation } : { read: translation, set: translation };
}

function checkShape(given: FullTranslation, { use, type, positions }: StandardEntry): void {
  const keys = Object.keys(given).filter((key) => Reflect.get(given, key) !== undefined);
  const ofType = type === "boolean" ? ["on", "off", "toggle"] : positions ? ["positions"] : [];
  const allowed = use === "press" ? ["press"] : ["read", "set", "scale", "values", "release", ...ofType];
  const stray = keys.find((key) => !allowed.includes(key));
  if (stray) throw new Error(`"${stray}" does not fit this name. It takes: ${allowed.join(", ")}`);
  if ((given.on === undefined) !== (given.off === undefined)) throw new Error('"on" and "off" go together. Give both');
  if (given.toggle && !given.read && !given.on && !given.set)
    throw new Error('"toggle" needs "read", to know when to send it');
  const count = positions?.length ?? (type === "boolean" ? 2 : undefined);
  for (const key of ["positions", "values"] as const)
    if (count !== undefined && given[key] && given[key].length !== count)
      throw new Error(`it has ${count} positions, and "${key}" has ${given[key].length}. Give one for each`);
}

/** `standard` gives `{value}`, in a command. */
function formula(text: string, sources: Sources, standard?: Evaluate): Reader {
  const { plugin, options } = sources;
  const reads = new Set<string>();
  function lookUp(written: string) {
    if (standard && written === "value") return { evaluate: standard, type: "number" as const };
    const name = plugin.valueName(written, options);
    reads.add(name);
    let source: Evaluate | undefined;
    const evaluate: Evaluate = () => {
      source ??= standard ? sources.expect(name) : sources.read(name);
      return source();
    };
    return { evaluate, type: plugin.valueType?.(name, options) ?? ("any" as const) };
  }
  const isName = !standard && !isExpression(text);
  return { evaluate: (isName ? lookUp(text) : compile(text, { lookUp, blinker: () => true })).evaluate, reads };
}

function reader({ read = "", scale = 1, values }: FullTranslation, { type }: StandardEntry, sources: Sources): Reader {
  const { evaluate, reads } = formula(read, sources);
  const isName = !isExpression(read);
  function asNumber(): number | undefined {
    const own = toNumber(evaluate());
    if (own === undefined || !isName) return own;
    const position = values?.indexOf(own);
    return position === undefined ? own / scale : position < 0 ? undefined : position;
  }
  function asText(): string | undefined {
    const own = evaluate();
    return own === undefined ? undefined : toText(own);
  }
  // A script may have stored "false" as a text.
  const asTruth = (own: Scalar | undefined = evaluate()): boolean | undefined =>
    own === "false" ? false : toTruth(values ? asNumber() : own);
  return { reads, evaluate: type === "text" ? asText : type === "boolean" ? asTruth : asNumber };
}

function sender(text: string, key: string, { scale = 1, values }: FullTranslation, sources: Sources): Sender {
  const commandOf = (text: string): Command => sources.plugin.command(text, sources.options, key);
  const [, name, sign, right = ""] = (isWhole(text) ? undefined : SETTING.exec(text)) ?? [];
  if (key === "set" && name === undefined) {
    const control = isWhole(text) ? sources.plugin.control?.(text, sources.options) : undefined;
    const valueFor: Sender["valueFor"] = (value) => (values ? values[value] : Number((value * scale).toPrecision(12)));
    return { command: control ? { name: control.name, value: 0 } : commandOf(`${text}=0`), valueFor, reads: new Set() };
  }
  if (!sign && !COMPUTED.test(right)) return { command: commandOf(text), reads: new Set() };
  let given = 0;
  const { evaluate, reads } = formula(sign ? `{${name}} ${sign} (${right})` : right, sources, () => given);
  function valueFor(value: number): number | undefined {
    given = value;
    const result = toNumber(evaluate());
    return result === undefined ? undefined : Number(result.toPrecision(12));
  }
  return { command: commandOf(`${name}=0`), valueFor, reads };
}

/** Throws for a mistake. */
export function compileTranslation(translation: Translation, entry: StandardEntry, sources: Sources): Compiled {
  if (translation === false) return {};
  const given = inFull(translation, entry);
  checkShape(given, entry);
  const senders = (commands: Commands, key: string): Sender[] =>
    [commands].flat().map((text) => sender(text, key, given, sources));
  return {
    ...Object.fromEntries(SEND_KEYS.flatMap((key) => (given[key] ? [[key, senders(given[key], key)]] : []))),
    read: given.read === undefined ? undefined : reader(given, entry, sources),
    positions: given.positions?.map((commands) => senders(commands, "positions")),
  };
}

/** All that a translation may send. */
export const sendersOf = (compiled: Compiled): Sender[] =>
  [...SEND_KEYS.map((key) => compiled[key] ?? []), ...(compiled.positions ?? [])].flat();
