// MobiFlight puts values into a formula as plain text, before it reads the formula.
import { CannotImport } from "../cannot_import.ts";
import type { Scope } from "./scope.ts";
import type { Term } from "./term.ts";
import { textOf } from "./texts.ts";

/** A formula's text, with terms where values that are not yet known will stand. */
export type Pasted = readonly (string | Term)[];

export type Placeholder = Scope["references"][number];

export const placeholder = (text: string, term: Term): Placeholder => ({ placeholder: text, term: () => term });

/** Writes constants out, and runs neighbouring texts together. */
export function merged(pieces: Pasted): Pasted {
  const result: (string | Term)[] = [];
  for (const given of pieces) {
    const piece = typeof given === "string" ? given : (textOf(given) ?? given);
    const before = result.at(-1);
    if (typeof piece === "string" && typeof before === "string") result[result.length - 1] = before + piece;
    else if (piece !== "") result.push(piece);
  }
  return result;
}

const LONGEST_FORMULA = 50_000;

/** One placeholder after the other, wherever it stands: in quotes, in a function's name, or in what was just put in. */
export function paste(text: string, placeholders: readonly Placeholder[]): Pasted {
  let pieces: Pasted = [text];
  for (const reference of placeholders) {
    const mark = reference.placeholder;
    if (mark === "") continue;
    if (/^[-\d.]+$/.test(mark) && pieces.some((piece) => typeof piece !== "string") && reference.term())
      throw new CannotImport(
        `its placeholder "${mark}" also replaces a part of other values. Choose another, such as #`,
      );
    const term = pieces.some((piece) => typeof piece === "string" && piece.includes(mark)) && reference.term();
    if (!term) continue;
    const split = (piece: string): Pasted =>
      piece.split(mark).flatMap((part, index) => (index > 0 ? [term, part] : part));
    pieces = merged(pieces.flatMap((piece) => (typeof piece === "string" ? split(piece) : piece)));
    if (pieces.reduce((sum, piece) => sum + (typeof piece === "string" ? piece.length : 1), 0) > LONGEST_FORMULA)
      throw new CannotImport(`its formula has more than ${LONGEST_FORMULA} characters`);
  }
  return pieces;
}
