// Turns an expression's text into a tree. It knows the grammar, and nothing of names or functions.

import { commaIn } from "../../api/errors.ts";
import type { Scalar } from "../../api/sim.ts";
import { DEEPEST_EXPRESSION, LONGEST_EXPRESSION } from "../limits.ts";
import { ExpressionError, needsBraces, type Token, tokenize } from "./tokens.ts";

/** An operator is a call too, under its symbol. */
export type Expression = { readonly offset: number } & (
  | { readonly kind: "constant"; readonly value: Scalar }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] }
);

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];
const KEYWORDS = ["and", "or", "not"];

/** A method for each level of precedence, from the loosest to the tightest. */
class Parser {
  readonly #tokens: readonly Token[];
  #at = 0;
  #depth = 0;

  constructor(source: string) {
    this.#tokens = tokenize(source);
  }

  get #next(): Token {
    return this.#tokens[this.#at] as Token;
  }

  /** Takes the next token, if it is one of these symbols or words. */
  #take(...wanted: string[]): Token | undefined {
    const token = this.#next;
    if ((token.kind !== "symbol" && token.kind !== "word") || !wanted.includes(token.text.toLowerCase()))
      return undefined;
    this.#at++;
    return token;
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > DEEPEST_EXPRESSION)
      throw new ExpressionError(
        `this is nested more than ${DEEPEST_EXPRESSION} deep. Give a part of it a name under [values]`,
        this.#next.offset,
      );
    const inner = parse();
    this.#depth--;
    return inner;
  }

  #leftToRight(operators: string[], operand: () => Expression): Expression {
    let left = operand();
    for (let token = this.#take(...operators); token; token = this.#take(...operators))
      left = call(token, left, operand());
    return left;
  }

  whole(): Expression {
    const tree = this.#or();
    if (this.#next.kind !== "end") throw this.#unexpected();
    return tree;
  }

  #or(): Expression {
    return this.#leftToRight(["or"], () => this.#leftToRight(["and"], () => this.#not()));
  }

  #not(): Expression {
    const token = this.#take("not");
    return token ? this.#nested(() => call(token, this.#not())) : this.#comparison();
  }

  #comparison(): Expression {
    const left = this.#sum();
    const token = this.#take(...COMPARISONS);
    if (!token) return left;
    const tree = call(token, left, this.#sum());
    const second = this.#take(...COMPARISONS);
    if (second)
      throw new ExpressionError('two comparisons need "and" between them, as in 0 < {x} and {x} < 1', second.offset);
    return tree;
  }

  #sum(): Expression {
    return this.#leftToRight(["+", "-"], () => this.#leftToRight(["*", "/"], () => this.#signed()));
  }

  #signed(): Expression {
    const token = this.#take("-", "+");
    if (!token) return this.#single();
    return this.#nested(() => call(token, { kind: "constant", value: 0, offset: token.offset }, this.#signed()));
  }

  #single(): Expression {
    const opening = this.#take("(");
    if (opening) {
      const inner = this.#nested(() => this.#or());
      this.#close(opening);
      return inner;
    }
    const token = this.#next;
    const { kind, text, offset } = token;
    if (kind === "end" || kind === "symbol" || (kind === "word" && KEYWORDS.includes(text.toLowerCase())))
      throw new ExpressionError(
        `${kind === "end" ? "it ends too soon" : `"${text}" comes too soon`}. Put a number, a {value} or a 'text' here`,
        offset,
      );
    this.#at++;
    if (kind === "text") return { kind: "constant", value: text, offset };
    if (kind === "word") return this.#word(token);
    if (kind === "name" && text.trim() === "")
      throw new ExpressionError("put a value's name between the braces", offset);
    if (kind === "name") return { kind, name: text.trim(), offset };
    if (!Number.isFinite(Number(text)))
      throw new ExpressionError(`${text} is too large. Write a smaller number`, offset);
    return { kind: "constant", value: Number(text), offset };
  }

  #word(token: Token): Expression {
    const { text, offset } = token;
    if (/^(true|false)$/i.test(text)) return { kind: "constant", value: text.toLowerCase() === "true", offset };
    const opening = this.#take("(");
    if (!opening) throw new ExpressionError(needsBraces(text), offset);
    const operands: Expression[] = [];
    if (this.#take(")")) return call(token);
    do operands.push(this.#nested(() => this.#or()));
    while (this.#take(","));
    this.#close(opening);
    return call(token, ...operands);
  }

  #close(opening: Token): void {
    if (this.#take(")")) return;
    throw this.#next.kind === "end"
      ? new ExpressionError("this ( is never closed. Add a )", opening.offset)
      : this.#unexpected();
  }

  /** For a token that follows something whole, and is no operator. */
  #unexpected(): ExpressionError {
    const [before, token, after] = [-1, 0, 1].map((step) => this.#tokens[this.#at + step]);
    const { kind, text, offset } = token as Token;
    if (kind !== "symbol") return new ExpressionError('an operator is missing before this, such as + or "and"', offset);
    if (text === "," && before?.kind === "number" && after?.kind === "number")
      return new ExpressionError(decimalComma(before.text, after.text), offset);
    if (text === ",") return new ExpressionError("a comma belongs only in a function's brackets. Take it out", offset);
    if (text === "(") return new ExpressionError("an operator is missing before this, such as *", offset);
    return new ExpressionError("this ) closes nothing. Take it out, or add a (", offset);
  }
}

export const decimalComma = (whole: Scalar, fraction: Scalar): string => commaIn(`${whole},${fraction}`);

const call = ({ text, offset }: Token, ...operands: Expression[]): Expression => ({
  kind: "call",
  name: text.toLowerCase(),
  operands,
  offset,
});

/** Throws an `ExpressionError` for the first mistake. */
export function parse(source: string): Expression {
  if (source.length > LONGEST_EXPRESSION)
    throw new ExpressionError(
      `it has ${source.length} characters, and the limit is ${LONGEST_EXPRESSION}. Give parts of it names under [values]`,
      0,
    );
  return new Parser(source).whole();
}
