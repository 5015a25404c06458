// Cuts an expression into numbers, texts, names in braces, words and symbols.

/** A mistake in an expression. */
export class ExpressionError extends Error {
  /** How many characters come before it. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export interface Token {
  readonly kind: "number" | "text" | "name" | "word" | "symbol" | "end";
  /** Without its quotes or braces. */
  readonly text: string;
  readonly offset: number;
}

const PATTERNS: readonly [Token["kind"], RegExp][] = [
  ["number", /(0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?![\w.])/iy],
  ["text", /'([^']*)'/y],
  ["text", /"([^"]*)"/y],
  ["name", /\{([^{}]*)\}/y],
  ["word", /((?:true|false)\b|[a-z_]\w*(?![\w/.:[]))/iy],
  ["symbol", /(==|!=|<=|>=|<(?![><])|>(?!>)|[-+*/(),])/y],
];

/** What people write who know another language, or whose editor is too helpful. The first that fits is taken. */
const MISTAKES: readonly [RegExp, (found: string) => string][] = [
  [/=[<>]/y, (found) => `write ${found[1]}= in place of ${found}`],
  [/=/y, () => "to compare, write ==. One = only sets something"],
  [/<>|≠/y, () => 'for "is not", write !='],
  [/<<|>>/y, () => "to test a bit, write bit({value}, 3)"],
  [/&&?/y, () => 'write "and". To test a bit, write bit({value}, 3)'],
  [/\|\|?/y, () => 'write "or"'],
  [/!/y, () => 'write "not"'],
  [/%/y, () => "for a remainder, write mod({value}, 10)"],
  [/\^/y, () => "for a power, write pow({value}, 2)"],
  [/\?/y, () => "to choose, write if(condition, then, otherwise)"],
  [/['"]/y, (found) => `this text has no end. Close it with ${found}`],
  [/[‘’“”„]/y, () => "this is a curly quote. Type a straight one: '"],
  [/[–—−]/y, () => "this is a dash. Type a minus: -"],
  [/\{/y, () => "this name has no end. Close it with }"],
  [/\}/y, () => "this } closes no name. Take it out, or put { before the name"],
  [/\.?\d[\w.]*/y, (found) => `${found} is not a number. Write one such as 12.5, with no unit`],
  [/[@/a-z_][\w/.:@[\]]*/iy, (found) => needsBraces(found)],
];

export const needsBraces = (word: string): string =>
  `"${word}" needs braces if it is a value, as in {${word}}, or quotes if it is a text, as in '${word}'`;

function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}

function mistakeAt(source: string, offset: number): ExpressionError {
  for (const [pattern, explain] of MISTAKES) {
    const found = matchAt(pattern, source, offset)?.[0];
    if (found !== undefined) return new ExpressionError(explain(found), offset);
  }
  const [character] = source.slice(offset, offset + 2);
  return new ExpressionError(
    `${JSON.stringify(character)} means nothing here. Take it out, or put it in quotes`,
    offset,
  );
}

/** The last is always of the kind "end". */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; ; ) {
    offset += matchAt(/\s*/y, source, offset)?.[0].length ?? 0;
    if (offset === source.length) return [...tokens, { kind: "end", text: "", offset }];
    const [kind, pattern] = PATTERNS.find(([, pattern]) => matchAt(pattern, source, offset)) ?? [];
    const match = pattern && matchAt(pattern, source, offset);
    if (!kind || !match) throw mistakeAt(source, offset);
    tokens.push({ kind, text: match[1] ?? "", offset });
    offset += match[0].length;
  }
}

/** The names in braces in an expression that has no mistake, each once. */
export const namesIn = (source: string): string[] => [
  ...new Set(tokenize(source).flatMap(({ kind, text }) => (kind === "name" ? text.trim() : []))),
];
