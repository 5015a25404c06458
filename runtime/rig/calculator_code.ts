// Telling MSFS's calculator code from a rig's own expressions and settings, since both use "{", "=" and "@".

/** A comment, a text in quotes, or a name in braces. The braces of code come straight after a word, as in "if{". */
const TEXT_OR_NAME =
  /\(\*.{0,999}?\*\)|(?<!\S)\/\/[^\n]*|'[^']*'|"[^"]*"|(?:(?<![\w<]|if )|(?<=\b(?:not|and|or)))\{[^{}]*\}/gs;
/** Code has no colon before its first bracket, as "nasal: …" and "L:NAME (x: 1)" have. A comment may come first. */
const OTHER_LANGUAGE = /^\s*(?!sim:)\w+:/i;

const has = (pattern: RegExp, text: string): boolean =>
  pattern.test(text) && !OTHER_LANGUAGE.test(text) && pattern.test(text.replace(TEXT_OR_NAME, "_"));

/** Whether a text names a variable or an event as code does: "(L:NAME)" or "(>K:NAME)". */
export const isCode = (text: string): boolean => has(/\(\s*(?:>\s*)?[A-Z]:/i, text);

/** Whether it is code that sets or sends something. */
export const writesInCode = (text: string): boolean => has(/\(\s*>/, text);
