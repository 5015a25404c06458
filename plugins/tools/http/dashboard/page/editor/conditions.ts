// A condition as rows of a form, and as the text of an expression.

/** By their operators. The first two have no number. */
export const TESTS = {
  "": "is on",
  not: "is off",
  "==": "is",
  "!=": "is not",
  ">": "is above",
  "<": "is below",
  ">=": "is at least",
  "<=": "is at most",
} as const;
export type Test = keyof typeof TESTS;

export interface Comparison {
  readonly name: string;
  readonly test: Test;
  readonly value: string;
}

export interface Condition {
  readonly joiner: "and" | "or";
  readonly rows: readonly Comparison[];
}

export const hasValue = (test: Test): boolean => test !== "" && test !== "not";

const NUMBER = /^-?\d+(\.\d+)?$/;
const ROW =
  /^\s*(?:(not)\s+\{([^{}]*)\}|\{([^{}]*)\}(?:\s*(==|!=|>=|<=|>|<)\s*(-?\d+(?:\.\d+)?|'[^']*'))?)\s*(?:(and|or)\s|$)/;

/** Undefined for an expression that the form cannot show. */
export function parseCondition(text: string): Condition | undefined {
  if (!/[{}]/.test(text))
    return /[(']|^\s*[\d-]/.test(text)
      ? undefined
      : { joiner: "and", rows: [{ name: text.trim(), test: "", value: "" }] };
  const [rows, joiners] = [[] as Comparison[], new Set<string>()];
  for (let rest = text; ; ) {
    const [whole, not, negated, name = negated ?? "", test = not ?? "", value = "", joiner] = ROW.exec(rest) ?? [];
    // The form could not tell a text of digits from a number.
    if (whole === undefined || (NUMBER.test(value.slice(1, -1)) && value.startsWith("'"))) return undefined;
    rows.push({ name, test: test as Test, value: value.replace(/^'(.*)'$/s, "$1") });
    if (joiner === undefined) break;
    joiners.add(joiner);
    rest = rest.slice(whole.length);
  }
  return joiners.size > 1 ? undefined : { joiner: joiners.has("or") ? "or" : "and", rows };
}

function rowText({ name, test, value }: Comparison): string {
  if (!hasValue(test)) return `${test} {${name}}`.trim();
  const number = value.trim().replace(",", ".") || "0";
  return `{${name}} ${test} ${NUMBER.test(number) ? number : `'${value.replaceAll("'", "")}'`}`;
}

export function conditionText({ joiner, rows }: Condition): string {
  const given = rows.filter(({ name }) => name !== "");
  const [only] = given;
  return given.length === 1 && only?.test === "" ? only.name : given.map(rowText).join(` ${joiner} `);
}
