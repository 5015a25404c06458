// Parses JSON, with errors for the builder.
import { excerpt, lineAt, refuseCutShort, refuseDamaged, type SourceFile } from "./file.ts";

export function parseJson(file: SourceFile, text: string): unknown {
  // MobiFlight, too, takes comments and a comma after the last item, which only the slower parser does.
  for (const parser of [JSON, Bun.JSON5]) {
    try {
      return parser.parse(text);
    } catch {}
  }
  const at = firstMistake(text);
  if (at >= text.trimEnd().length) refuseCutShort(file, text);
  const found = excerpt(text.slice(at, at + 20).replace(/(?<=.)[\r\n].*/s, ""));
  return refuseDamaged(file, lineAt(text, at), found ? `\`${found}\` does not belong there` : "a quote is not closed");
}

const BLANKS = /[ \t\r\n]*/y;
const WORD = /-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?|true|false|null/y;
const LAST_WORD = /[-+.\w]{1,30}\s*$/y;
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4}|(u[\da-fA-F]{0,3})?$)/y;

/** Where the text stops being JSON, as JSON.parse does not say. That is its end if it is only cut short. */
function firstMistake(text: string): number {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const takeSign = (sign: string | undefined): boolean => take(BLANKS) && text[at] === sign && ++at > 0;
  const takeString = (): boolean => {
    if (!takeSign('"')) return false;
    while (text.charAt(at) >= " " && text[at] !== '"') {
      if (text[at] !== "\\") at++;
      else if (!take(ESCAPE)) return false;
    }
    return text[at] === '"' && ++at > 0;
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}" && !(takeString() && takeSign(":"))) return at;
    const closer = takeSign("{") ? "}" : takeSign("[") ? "]" : undefined;
    if (closer && !takeSign(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(text[at] === '"' ? takeString() : take(LAST_WORD) || take(WORD))) return at;
    while (closers.length > 0 && takeSign(closers.at(-1))) closers.pop();
    take(BLANKS);
    if (closers.length === 0 || !takeSign(",")) return at;
  }
}
