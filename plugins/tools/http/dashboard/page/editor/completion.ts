// What can be completed at the caret of an expression.

export interface Completing {
  readonly of: "name" | "function";
  /** What has been typed of it, and the stretch of the text that its completion replaces. */
  readonly typed: string;
  readonly from: number;
  readonly to: number;
}

export function completingAt(text: string, caret: number): Completing | undefined {
  const before = text.slice(0, caret);
  const name = /(?<![\w:])\{([^{}]+)$/.exec(before);
  if (name) {
    const rest = /^[^{}]*\}/.exec(text.slice(caret))?.[0] ?? "";
    return { of: "name", typed: name[1] ?? "", from: name.index, to: caret + rest.length };
  }
  const isInText = before.replaceAll(/\{[^{}]*\}/g, "").split("'").length % 2 === 0;
  const word = /(?<=^|[\s(,=+*<>-])[a-z]{2,}$/i.exec(before);
  // Alone, a word may be the start of a plain name.
  const isInExpression = /[{(]/.test(text);
  if (!word || isInText || !isInExpression || /^(and|or|not)$/.test(word[0]) || /^[\w(]/.test(text.slice(caret)))
    return undefined;
  return { of: "function", typed: word[0], from: word.index, to: caret };
}
