// The operators. They make no lists as they run, since they are what most expressions are made of.
import type { FunctionSpec } from "./functions.ts";
import { constantNumbers, type Evaluate, finite, same, sameNumber, toNumber, toTruth } from "./scalars.ts";

type Pair = readonly [Evaluate, Evaluate];

const binary = (takes: "number" | "any", build: (a: Evaluate, b: Evaluate) => Evaluate): FunctionSpec => ({
  example: "",
  takes: [takes, takes],
  gives: "number",
  build: (operands) => build(...(operands as Pair)),
});

const numeric = (apply: (a: number, b: number) => number | boolean | undefined): FunctionSpec =>
  binary("number", (left, right) => {
    const constant = constantNumbers.get(right);
    return () => {
      const a = toNumber(left());
      const b = constant ?? toNumber(right());
      return a === undefined || b === undefined ? undefined : apply(a, b);
    };
  });

const equality = (wanted: boolean): FunctionSpec =>
  binary("any", (left, right) => () => {
    const a = left();
    const b = right();
    return a === undefined || b === undefined ? undefined : same(a, b) === wanted;
  });

/** `and` is settled by a false side, and `or` by a true one, even if the other side is unknown. */
const logical = (settledBy: boolean): FunctionSpec =>
  binary("any", (left, right) => () => {
    const a = toTruth(left());
    if (a === settledBy) return a;
    const b = toTruth(right());
    return b === settledBy || a !== undefined ? b : undefined;
  });

export const OPERATORS: ReadonlyMap<string, FunctionSpec> = new Map(
  Object.entries({
    "+": numeric((a, b) => finite(a + b)),
    "-": numeric((a, b) => finite(a - b)),
    "*": numeric((a, b) => finite(a * b)),
    "/": numeric((a, b) => finite(a / b)),
    "<": numeric((a, b) => a < b && !sameNumber(a, b)),
    ">": numeric((a, b) => a > b && !sameNumber(a, b)),
    "<=": numeric((a, b) => a < b || sameNumber(a, b)),
    ">=": numeric((a, b) => a > b || sameNumber(a, b)),
    "==": equality(true),
    "!=": equality(false),
    and: logical(false),
    or: logical(true),
    not: {
      example: "",
      takes: ["any"],
      gives: "number",
      build([operand]) {
        return () => {
          const truth = toTruth(operand?.());
          return truth === undefined ? undefined : !truth;
        };
      },
    } satisfies FunctionSpec,
  }),
);
