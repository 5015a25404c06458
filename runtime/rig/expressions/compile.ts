// Checks an expression's tree, and turns it into closures. An expression is data, and is never run as code.
import { didYouMean, messageOf, UsageError } from "../../api/errors.ts";
import { type Blinker, FUNCTION_NAMES, FUNCTIONS, type FunctionSpec, PICTURE, type ValueType } from "./functions.ts";
import { OPERATORS } from "./operators.ts";
import { decimalComma, type Expression, parse } from "./parser.ts";
import { constantNumbers, type Evaluate, toNumber } from "./scalars.ts";
import { ExpressionError } from "./tokens.ts";

export interface Compiled {
  readonly evaluate: Evaluate;
  /** "any" where it cannot be known with nothing open. */
  readonly type: ValueType;
}

/** All that an expression can reach. */
export interface Scope {
  /** What a name in braces stands for. Throws for a wrong one. */
  lookUp(name: string): Compiled;
  readonly blinker: Blinker;
}

type Call = Expression & { kind: "call" };

/** Two whole numbers with only a comma between them, as in `max({x}, 0,5)`. */
function findDecimalComma({ operands }: Call, source: string): ExpressionError | undefined {
  for (const { kind, offset } of operands) {
    const [, whole] = (kind === "constant" && /(?<![\w.])(\d+),$/.exec(source.slice(0, offset))) || [];
    const [fraction] = /^\d+/.exec(source.slice(offset)) ?? [];
    if (whole && fraction)
      return new ExpressionError(
        `${decimalComma(whole, fraction)}. If they are two numbers, put a space after the comma`,
        offset - 1,
      );
  }
  return undefined;
}

function checkCount(call: Call, { takes, optional = 0, repeats, example }: FunctionSpec, source: string): void {
  const extra = call.operands.length - takes.length;
  const comma = findDecimalComma(call, source);
  // Where any number of operands will do, it shows only by the other commas having a space after them.
  if (comma && repeats && /,\s/.test(source)) throw comma;
  if (extra >= -optional && (extra <= 0 || (repeats && extra % repeats === 0))) return;
  const count = `${call.operands.length} ${call.operands.length === 1 ? "thing" : "things"}`;
  throw (
    (extra > 0 && comma) ||
    new ExpressionError(`this cannot have ${count} in its brackets. Write it as in ${example}`, call.offset)
  );
}

/** A text in quotes that is a number, such as '5', will do for one. */
function refuseText(operand: Expression, { type }: Compiled, call: Call): void {
  if (type !== "text" || (operand.kind === "constant" && toNumber(operand.value) !== undefined)) return;
  const what = operand.kind === "name" ? `{${operand.name}} is` : operand.kind === "call" ? "this gives" : "this is";
  const hint =
    call.name === "+"
      ? "To put texts together, write join('FL', {value})"
      : "If it holds digits, put number(…) round it";
  throw new ExpressionError(`${what} text, and "${call.name}" needs a number. ${hint}`, operand.offset);
}

function checkOperands(call: Call, { takes }: FunctionSpec, compiled: readonly Compiled[]): void {
  const isEquality = call.name === "==" || call.name === "!=";
  for (const [index, operand] of call.operands.entries()) {
    const comparedWithNumber = isEquality && operand.kind === "constant" && compiled[1 - index]?.type === "number";
    if (takes[Math.min(index, takes.length - 1)] === "number" || comparedWithNumber)
      refuseText(operand, compiled[index] as Compiled, call);
  }
  const second = call.operands[1];
  if (second?.kind !== "constant") return;
  if (call.name === "format" && !PICTURE.test(String(second.value)))
    throw new ExpressionError("write a zero for each digit, in quotes, as in '000', '0.00' or '+0000'", second.offset);
  if (["/", "mod", "rem"].includes(call.name) && second.value === 0)
    throw new ExpressionError("nothing can be divided by 0. Write another number", second.offset);
}

function typeOfChoice(choices: readonly Compiled[]): ValueType {
  const [first = "any", ...others] = new Set(choices.map(({ type }) => type));
  return others.length === 0 ? first : "any";
}

function compileTree(tree: Expression, scope: Scope, source: string): Compiled {
  if (tree.kind === "constant") {
    const { value } = tree;
    const evaluate: Evaluate = () => value;
    if (typeof value === "number") constantNumbers.set(evaluate, value);
    return { evaluate, type: typeof value === "string" ? "text" : "number" };
  }
  if (tree.kind === "name") {
    try {
      return scope.lookUp(tree.name);
    } catch (error) {
      throw error instanceof UsageError ? error : new ExpressionError(messageOf(error), tree.offset + 1);
    }
  }
  return isChain(tree) ? compileChain(tree, scope, source) : compileCall(tree, scope, source);
}

/** `first` stands in for the first operand. */
function compileCall(tree: Call, scope: Scope, source: string, first?: Compiled): Compiled {
  const spec = OPERATORS.get(tree.name) ?? FUNCTIONS.get(tree.name);
  if (spec === undefined)
    throw new ExpressionError(
      `there is no function "${tree.name}". ${didYouMean(tree.name, FUNCTION_NAMES)}`,
      tree.offset,
    );
  if (!OPERATORS.has(tree.name)) checkCount(tree, spec, source);
  const operands = tree.operands.map((operand, index) => (index === 0 && first) || compileTree(operand, scope, source));
  checkOperands(tree, spec, operands);
  return {
    evaluate: spec.build(
      operands.map(({ evaluate }) => evaluate),
      scope.blinker,
    ),
    type: spec.gives === "chosen" ? typeOfChoice(operands.slice(1)) : spec.gives,
  };
}

const isOperation = (tree: Expression | undefined): tree is Call => tree?.kind === "call" && OPERATORS.has(tree.name);
/** Whether it is a row of at least so many operators. A shorter one is quicker without a loop. */
const isChain = (tree: Expression | undefined, length = 4): boolean =>
  length === 0 || (isOperation(tree) && isChain(tree.operands[0], length - 1));

/** A row of operators, as in `1 + 2 + 3`, is run in a loop. Calls inside calls would use up the stack on a long one. */
function compileChain(last: Call, scope: Scope, source: string): Compiled {
  const calls = [last];
  for (let [left] = last.operands; isOperation(left); [left] = left.operands) calls.push(left);
  const { evaluate: start } = compileCall(calls.pop() as Call, scope, source);
  let result: ReturnType<Evaluate>;
  const soFar: Compiled = { evaluate: () => result, type: "number" };
  const steps = calls.reverse().map((call) => compileCall(call, scope, source, soFar).evaluate);
  const evaluate: Evaluate = () => {
    result = start();
    for (const step of steps) result = step();
    return result;
  };
  return { evaluate, type: "number" };
}

/** Throws an `ExpressionError` for the first mistake. */
export const compile = (source: string, scope: Scope): Compiled => compileTree(parse(source), scope, source);
