// NCalc's grammar.
import { tooLong } from "../term.ts";
import type { Token } from "./tokens.ts";

/** An operator is a call too, under its first spelling. */
export type Tree = Token | { readonly kind: "call"; readonly name: string; readonly operands: readonly Tree[] };

const LOOSEST_FIRST = [
  ["or", "||"],
  ["and", "&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "=", "!=", "<>"],
  ["<", "<=", ">", ">="],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
];
const SPELLINGS: Readonly<Record<string, string>> = { "||": "or", "&&": "and", "=": "==", "<>": "!=" };
/** Both keep the stack from running out. */
const DEEPEST = 250;
const MOST_TOKENS = 4000;

class Mistake extends Error {}

const call = (name: string, ...operands: Tree[]): Tree => ({ kind: "call", name, operands });

/** Undefined for what NCalc cannot read either. */
export function parse(tokens: readonly Token[]): Tree | undefined {
  let [at, depth] = [0, 0];

  function take(...wanted: string[]): string | undefined {
    const token = tokens[at];
    if (token?.kind !== "symbol" || !wanted.includes(token.text)) return undefined;
    at++;
    return token.text;
  }

  function expect(symbol: string): void {
    if (!take(symbol)) throw new Mistake();
  }

  function whole(): Tree {
    if (++depth > DEEPEST) throw tooLong();
    let tree = binary(0);
    if (take("?")) {
      const then = binary(0);
      expect(":");
      tree = call("if", tree, then, binary(0));
    }
    depth--;
    return tree;
  }

  function binary(level: number): Tree {
    const operators = LOOSEST_FIRST[level];
    if (!operators) return unary();
    let left = binary(level + 1);
    for (let symbol = take(...operators); symbol; symbol = take(...operators))
      left = call(SPELLINGS[symbol] ?? symbol, left, binary(level + 1));
    return left;
  }

  function unary(): Tree {
    const symbol = take("!", "not", "~", "-");
    return symbol ? call(symbol === "-" ? "unary -" : symbol === "~" ? "~" : "not", single()) : single();
  }

  function single(): Tree {
    if (take("(")) {
      const inner = whole();
      expect(")");
      return inner;
    }
    const token = tokens[at++];
    if (!token || token.kind === "symbol") throw new Mistake();
    if (token.kind !== "word" || /^(true|false)$/.test(token.text) || !take("(")) return token;
    const operands: Tree[] = [];
    if (take(")")) return call(token.text);
    do operands.push(whole());
    while (take(","));
    expect(")");
    return call(token.text, ...operands);
  }

  if (tokens.length > MOST_TOKENS) throw tooLong();
  try {
    const tree = whole();
    return at === tokens.length ? tree : undefined;
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}
