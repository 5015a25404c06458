import type { Term } from "./term.ts";

/** What a row's formulas can reach. */
export interface Scope {
  /** In the row's order. An inactive or missing row has no term, and its placeholder stays. */
  readonly references: readonly { readonly placeholder: string; term(): Term | undefined }[];
  /** Puts a term into [values], and gives its name, as `renamed` makes it. */
  share(term: Term): Term;
  /** Something that the builder should know. It becomes a comment. */
  note(text: string): void;
}

/** Up to so many characters, a term is easier to read twice than to look up. */
const WORTH_REPEATING = 40;

/** For a term that is about to be written more than once. */
export const repeatable = (term: Term, scope: Scope): Term =>
  term.operator && term.value === undefined && term.source.length > WORTH_REPEATING ? scope.share(term) : term;

export const isLarge = ({ source, depth }: Term): boolean => source.length > 1200 || depth > 30;

/** For a term that more will be built round, so that the whole stays within the rig's limits. */
export const bounded = (term: Term, scope: Scope): Term => (isLarge(term) ? repeatable(term, scope) : term);
