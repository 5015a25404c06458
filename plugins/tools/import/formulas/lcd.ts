// What a row shows on a character display, or sends to a custom device.
import type { Keys } from "../keys.ts";
import { placeholder } from "./pasting.ts";
import { repeatable, type Scope } from "./scope.ts";
import { constant, type Term, written } from "./term.ts";
import { substring, textOf, unjoined } from "./texts.ts";

/** A text as it stands, or so many cells for a term. */
type Piece = string | { readonly term: Term; readonly width: number };

/** Each line is filled by itself. A value fills all the cells that have its mark, from the right. */
function piecesOf(line: string, valueAt: (mark: string) => Term | undefined): Piece[] {
  const runs = line.match(/(.)\1{0,98}/gs) ?? [];
  return runs.map((run, index) => {
    const value = valueAt(run[0] as string);
    if (!value) return run;
    const later = runs
      .slice(index + 1)
      .filter((other) => other[0] === run[0])
      .join("").length;
    const term = substring(value, -later - run.length, -later || undefined);
    return textOf(term)?.padStart(run.length) ?? { term: unjoined(term), width: run.length };
  });
}

/** `lines` must already be cut to the display's columns and rows, as MobiFlight cuts them before it fills them. */
export function lcdLines(value: Term, lines: readonly string[], scope: Scope): Keys {
  const placeholders = [placeholder("$", value), ...scope.references].reverse();
  const values = new Map<string, Term | undefined>();
  function valueAt(mark: string): Term | undefined {
    if (!values.has(mark)) {
      const term = placeholders.find((each) => each.placeholder[0] === mark && each.term())?.term();
      const runs = lines.flatMap((line) => [...line].filter((cell, at) => cell === mark && line[at - 1] !== mark));
      values.set(mark, term && runs.length > 1 ? repeatable(term, scope) : term);
    }
    return values.get(mark);
  }
  const rows = lines.map((line) => piecesOf(line.replace(/[\r\n]/g, " "), valueAt));
  if (rows.flat().every((piece) => typeof piece === "string"))
    return { text: rows.map((row) => row.join("").trimEnd()) };
  const shows: string[] = [];
  function field(term: Term, width: number): string {
    shows.push(written(term));
    return `{${width}}`;
  }
  // A brace of the builder's own could start a field, so it is given as a value.
  const formatOf = (piece: Piece): string =>
    typeof piece === "string" ? piece.replaceAll("{", () => field(constant("{"), 1)) : field(piece.term, piece.width);
  const format = rows.map((row) => row.map(formatOf).join("").trimEnd());
  return { shows, format };
}

/** MobiFlight keeps a template with a custom device's row, but sends the row's value as it is. */
export function customText(value: Term, template: string, scope: Scope): Term {
  if (!/^\$?$/.test(template.trim())) scope.note(`MobiFlight does not use the custom device's text "${template}".`);
  return value;
}
