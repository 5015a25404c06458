// A piece of a rig's expression, with what is known of its value before it runs.
import { DEEPEST_EXPRESSION, LONGEST_CHAIN, LONGEST_EXPRESSION } from "cockpit/rig";
import { CannotImport } from "../cannot_import.ts";

/** What holds for a term, whatever the simulator sends. */
export interface Facts {
  /** "any" is a name whose type is not known, or a choice between a number and a text. */
  readonly type: "number" | "text" | "any";
  readonly whole?: boolean;
  readonly least?: number;
  readonly most?: number;
  /** A text that MobiFlight takes for a number again, if it reads as one. */
  readonly mayBeNumber?: boolean;
}

export interface Term extends Facts {
  /** As an expression. Two terms with the same source are the same. */
  readonly source: string;
  /** How tightly its outermost operator binds. */
  readonly precedence: number;
  /** Of operators and functions in one another. */
  readonly depth: number;
  /** Of named values that read one another. */
  readonly chain: number;
  /** Of a constant. */
  readonly value?: number | string | boolean;
  readonly name?: string;
  /** What a named value stands for. */
  readonly definition?: Term;
  /** An operator or a function. */
  readonly operator?: string;
  readonly operands: readonly Term[];
}

const LOOSEST_FIRST = [
  ["or"],
  ["and"],
  ["not"],
  ["==", "!=", "<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "/"],
  ["negate"],
];
const PRECEDENCE = new Map(LOOSEST_FIRST.flatMap((level, index) => level.map((operator) => [operator, index])));
const LEAF = { precedence: LOOSEST_FIRST.length, depth: 0, chain: 0, operands: [] };

export const tooLong = (): CannotImport =>
  new CannotImport("its formula is too long for one expression. Write it in parts, under [values]");

/** An expression has no escapes, so a text with both kinds of quote is joined from parts. */
function quoted(text: string): string {
  if (!text.includes("'")) return `'${text}'`;
  if (!text.includes('"')) return `"${text}"`;
  return `join(${(text.match(/'+|[^']+/g) ?? []).map(quoted).join(", ")})`;
}

export function constant(value: number | string | boolean): Term {
  if (typeof value === "string") return { ...LEAF, type: "text", source: quoted(value), value };
  if (typeof value === "boolean") return { ...LEAF, type: "number", source: String(value), value };
  if (!Number.isFinite(value))
    throw new CannotImport("its formula divides by 0, or gives no number for another reason");
  const facts = { whole: Number.isInteger(value), least: value, most: value };
  return { ...LEAF, ...facts, type: "number", source: String(value), value: value + 0 };
}

export const TRUE: Term = constant(true);
export const FALSE: Term = constant(false);

/** A simulator's name, or one of the rig's own with its @. */
export function named(name: string, type: Term["type"]): Term {
  if (/[{}]/.test(name)) throw new CannotImport(`a value's name cannot have braces in it, and "${name}" has`);
  return { ...LEAF, type, source: `{${name}}`, name };
}

/** A name that stands for a term. All that is known of the term holds for it. */
export function renamed(term: Term, name: string): Term {
  if (term.chain >= LONGEST_CHAIN)
    throw new CannotImport(`it is worked out through more than ${LONGEST_CHAIN} other values, one from the next`);
  const { whole = false, least = -Infinity, most = Infinity, mayBeNumber = false } = term;
  return { ...named(name, term.type), whole, least, most, mayBeNumber, definition: term, chain: term.chain + 1 };
}

/** True and false are 1 and 0. */
export const constantOf = ({ value }: Term): number | string | undefined =>
  typeof value === "boolean" ? Number(value) : value;

function sourceOf(operator: string, operands: readonly Term[]): string {
  const precedence = PRECEDENCE.get(operator);
  if (precedence === undefined) return `${operator}(${operands.map(({ source }) => source).join(", ")})`;
  const [left, right] = operands as [Term, Term];
  const within = (term: Term, loosest: number): string =>
    term.precedence < loosest ? `(${term.source})` : term.source;
  if (operator === "negate" || operator === "not")
    return (operator === "not" ? "not " : "-") + within(left, LEAF.precedence);
  const isComparison = precedence === PRECEDENCE.get("==");
  const isLogical = operator === "and" || operator === "or";
  return `${within(left, precedence + Number(isComparison))} ${operator} ${within(right, precedence + Number(!isLogical))}`;
}

/** An operator or a function, as it stands: nothing is worked out. */
export function call(operator: string, operands: readonly Term[], facts: Facts): Term {
  const source = sourceOf(operator, operands);
  if (source.length > 10 * LONGEST_EXPRESSION) throw tooLong();
  const precedence = PRECEDENCE.get(operator) ?? LEAF.precedence;
  // A row of operators, as in `a + b + c`, is no deeper for being long.
  const depths = operands.map(({ depth, precedence: own }, index) =>
    index === 0 && operands.length === 2 && own === precedence && PRECEDENCE.has(operator) ? depth : depth + 1,
  );
  const chain = Math.max(0, ...operands.map((operand) => operand.chain));
  return { ...facts, operator, operands, source, precedence, depth: Math.max(0, ...depths), chain };
}

/** A term as an expression, with each name in braces. */
export function expression({ source, depth }: Term): string {
  if (source.length > LONGEST_EXPRESSION || depth >= DEEPEST_EXPRESSION) throw tooLong();
  return source;
}

/** A term as `shows` takes it: a bare name where it is only that. */
export const written = (term: Term): string => term.name ?? expression(term);
