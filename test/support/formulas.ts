// Runs what the importer makes of MobiFlight's formulas, with the rig's own compiler.
import { constant, expression, modified, named, renamed } from "../../plugins/tools/import/formulas/mod.ts";
import { compile } from "../../runtime/rig/expressions/mod.ts";

export const transform = (text) => ({ type: "transformation", expression: text });
export const compare = (operand, value, ifValue, elseValue = "") => ({
  type: "comparison",
  operand,
  value,
  ifValue,
  elseValue,
});
export const pad = (length, character, direction) => ({ type: "padding", length, character, direction });
export const cut = (start, end) => ({ type: "substring", start, end });
export const table = (...points) => ({ type: "interpolation", points });
export const blink = (blinkValue, ...sequence) => ({ type: "blink", blinkValue, sequence });

/** A simulator with these values, and a rig's named values. `now` is the time on the clock behind `blink`. */
export function bench(values = {}) {
  const shared = new Map();
  /** As in a rig, a named value is worked out once. */
  const results = new Map();
  const typeOf = (name) => (typeof values[name] === "string" ? "text" : "number");
  const compiled = (source) =>
    compile(source, {
      lookUp: (name) => shared.get(name) ?? { evaluate: () => values[name], type: typeOf(name) },
      blinker: (on, off) => self.now % (on + off) < on,
    });
  const self = {
    now: 0,
    notes: [],
    shared,
    term: (name) => named(name, typeOf(name)),
    share(term) {
      const name = `@value${shared.size}`;
      const { evaluate, type } = compiled(expression(term));
      const once = () => (results.has(name) ? results : results.set(name, evaluate())).get(name);
      shared.set(name, { evaluate: once, type });
      return renamed(term, name);
    },
    /** `references` has a term for each placeholder. */
    scope: (references = {}) => ({
      references: Object.entries(references).map(([placeholder, term]) => ({ placeholder, term: () => term })),
      share: self.share,
      note: (text) => self.notes.push(text),
    }),
    run: (term) => self.read(expression(term)),
    /** A name or an expression, as `shows` takes it. */
    read(text) {
      results.clear();
      return compiled(text in values || shared.has(text) ? `{${text}}` : text).evaluate();
    },
  };
  return self;
}

/** A row's value. It must be the same whether the input is known at once, or only as the rig runs. */
export function rowValue(input, modifiers, references = {}) {
  const marks = Object.keys(references);
  const at = bench({ x: input, ...Object.fromEntries(marks.map((mark, index) => [`r${index}`, references[mark]])) });
  const scope = at.scope(Object.fromEntries(marks.map((mark, index) => [mark, at.term(`r${index}`)])));
  const [late, early] = [at.term("x"), constant(input)].map((source) => {
    const value = at.run(modified(source, modifiers, scope));
    return typeof value === "number" ? Number(value.toPrecision(14)) : value;
  });
  return late === early ? late : { late, early };
}
