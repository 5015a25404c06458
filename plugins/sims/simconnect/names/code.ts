// Calculator code, the simulator's own language, as builders copy it from HubHop and from forums.

/** What is left of the module's 1024 bytes after its longest prefix that we use, and the NUL. */
const LONGEST_CODE = 1008;
/** With its comments and indentation. It keeps the patterns below quick. */
const LONGEST_TEXT = 20_000;
/** `plainNumber` never gives more characters. */
const WIDEST_NUMBER = 17;

const COMMENT_OR_TEXT = /\(\*.{0,999}?\*\)|(?<!\S)\/\/[^\n]*|'[^']*'|"[^"]*"/gs;
const REFERENCE = /\(\s*(>|[a-z]:)/i;
/** One variable in brackets, alone or being set. An L: name may have brackets of its own. */
const ONE_VARIABLE = /^\((?!\s*[>*])(?:[^()]|\([^():]*\))*\)\s*(?:[-+]?=(?!=).*)?$/s;
/** A comment of either kind; a text or a variable, in which no comment begins; or anything else. */
const PIECES = /(\(\*.*?\*\)|\/\/[^\r\n]*)|('[^']*')|\([^()]*\)|./gs;
/** As a line of MobiFlight's events.txt begins. */
const LABEL = /^\s*\w+#/;
const RIG_NAME = /(?<![\w<]|if )\{[^\s{}][^{}]*\}/i;
const INFIX = /^(\([^()]*\)) ?([<>=!]=|[-+*/<>]) (\S.*)$/;

export function isCode(text: string): boolean {
  const trimmed = text.trim();
  if (/^[ABHKL]:/i.test(trimmed) || !REFERENCE.test(trimmed.replace(COMMENT_OR_TEXT, ""))) return false;
  return trimmed.length > LONGEST_TEXT || !ONE_VARIABLE.test(trimmed);
}

const tooLong = (length: number, note = ""): Error =>
  new Error(
    `this code has ${length} characters${note}, and the limit is ${LONGEST_CODE}. Split it into a list of shorter pieces`,
  );

/** Gives code on one line, with no comments. Throws for what the module could not be given. */
export function tidyCode(text: string): string {
  if (text.length > LONGEST_TEXT) throw tooLong(text.length);
  let code = "";
  for (const [piece, comment, quoted] of text.replace(LABEL, "").matchAll(PIECES)) {
    const next = comment ? " " : (quoted ?? piece.replace(/\s+/g, " "));
    if (next !== " " || !code.endsWith(" ")) code += next;
  }
  code = code.trim();
  const [odd] = /[^\x20-\x7e]/u.exec(code) ?? [];
  if (odd !== undefined)
    throw new Error(
      `this code has ${JSON.stringify(odd)} in it, and the simulator takes only plain ASCII. Type it again, with plain spaces and quotes`,
    );
  const levers = code.split("@").length - 1;
  const length = code.length + levers * (WIDEST_NUMBER - 1);
  if (length > LONGEST_CODE) throw tooLong(length, levers > 0 ? `, counting ${WIDEST_NUMBER} for each @` : "");
  const bare = code.replace(/'[^']*'|\([^()]*\)/g, (piece) => (piece.startsWith("'") ? "''" : "[]"));
  if (/\([^)]*$/.test(bare)) throw new Error('this code has a "(" that is never closed. Add its ")"');
  if (/^[ABHKL]:/i.test(code)) throw new Error(`in code, a name goes in brackets, as in "(L:NAME)"`);
  if (RIG_NAME.test(bare))
    throw new Error("code takes no {name}. Read a variable as (L:NAME), and write @ for a lever's value");
  if (/\(SLEEP:/i.test(code))
    throw new Error('the simulator has no (SLEEP:…). Write a list, as in ["CODE", { pause = 100 }, "CODE"]');
  // The module looks for its own commands anywhere in what it is sent.
  if (code.includes("MF.SimVars.")) throw new Error('leave out "MF.SimVars.…", and give only the code');
  return code;
}

const writes = (code: string): boolean => /\(\s*>/.test(code.replace(/'[^']*'/g, ""));

/** Checks tidy code that is run for its effect. */
export function checkAction(code: string): void {
  if (/:index\s*[,)]/i.test(code)) throw new Error('put a number in place of "index" in this code');
  if (!writes(code))
    throw new Error('this code only reads, so it would do nothing. To write or send, use ">", as in "1 (>L:NAME)"');
}

/** Checks tidy code that is run for its result. */
export function checkExpression(code: string): void {
  if (writes(code))
    throw new Error('this code writes with "(>", and code that is read runs in every frame. Leave the write out');
  if (code.includes("@")) throw new Error('@ is a lever\'s value, which only "sets" has. Put a number in its place');
  const [, name, operator, rest] = INFIX.exec(code) ?? [];
  if (name !== undefined)
    throw new Error(`in calculator code the operator comes last. Write "${name} ${rest} ${operator}"`);
  if (/('|,\s*string\s*\))$/i.test(code))
    throw new Error('this code gives a text, and only numbers are read from code. Read a text as "NAME, string"');
}

/** A number as digits alone, so that it cannot end code or add to it. Undefined if it has no such form. */
export function plainNumber(value: unknown): string | undefined {
  const number = typeof value === "boolean" ? Number(value) : value;
  if (typeof number !== "number" || !(Math.abs(number) < 1e14)) return undefined;
  return String(Number(Number(number.toFixed(6)).toPrecision(15)));
}

/** Puts a lever's value in place of each `@`. Undefined if it is no number. */
export function withValue(code: string, value: unknown): string | undefined {
  if (!code.includes("@")) return code;
  const number = plainNumber(value);
  return number === undefined ? undefined : code.replaceAll("@", number);
}
