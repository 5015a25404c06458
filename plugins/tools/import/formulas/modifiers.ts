// A row's modifiers, one after the other.
import type { Modifier } from "../project.ts";
import { blinking } from "./blink.ts";
import { byType, cases } from "./cases.ts";
import { compared } from "./comparison.ts";
import { choice, resultsOf } from "./logic.ts";
import { evaluate, type Outcome } from "./ncalc/mod.ts";
import { interpolated, rounded } from "./numbers.ts";
import { paste, placeholder } from "./pasting.ts";
import { bounded, isLarge, type Scope } from "./scope.ts";
import { FALSE, type Term, TRUE } from "./term.ts";
import { padded, reread, substring } from "./texts.ts";

type Of<Type> = Extract<Modifier, { type: Type }>;

const unchanged = (term: Term): Term => term;
const succeeded = (result: Term): Outcome => ({ result, fails: FALSE });

function transformed(value: Term, { expression }: Of<"transformation">, scope: Scope): Outcome {
  const { result, fails } = evaluate(paste(expression, [placeholder("$", value), ...scope.references]), scope);
  if (fails.value === true && expression.trim() !== "$")
    scope.note(`MobiFlight cannot work out "${expression}", and skips it and any later modifiers. So does this rig.`);
  return { result: reread(result), fails };
}

function pad(value: Term, { length, character, direction }: Of<"padding">): Outcome {
  if (length < 0) return { result: value, fails: TRUE };
  const cut = substring(value, 0, length);
  if (direction === "centered") return succeeded(cut);
  return succeeded(
    padded(direction === "left" ? "padLeft" : "padRight", cut, Math.min(length, 256), character[0] ?? " "),
  );
}

function cutOut(value: Term, { start, end }: Of<"substring">, scope: Scope): Outcome {
  if (start < 0 || end < start) return { result: value, fails: TRUE };
  if (value.type === "number") scope.note("MobiFlight's substring does nothing to a number, so it is left out.");
  return succeeded(
    byType(value, scope, { number: unchanged, text: (text) => substring(text, start, end), guess: "text" }),
  );
}

function apply(value: Term, modifier: Modifier, scope: Scope): Outcome {
  switch (modifier.type) {
    case "transformation":
      return transformed(value, modifier, scope);
    case "comparison":
      return succeeded(compared(value, modifier, scope));
    case "interpolation": {
      if (modifier.points.length === 0) return succeeded(value);
      const number = (term: Term): Term => rounded("roundEven", interpolated(term, modifier.points));
      return succeeded(byType(value, scope, { number, text: unchanged }));
    }
    case "padding":
      return pad(value, modifier);
    case "substring":
      return cutOut(value, modifier, scope);
    case "blink":
      return succeeded(blinking(value, modifier, scope));
  }
}

/** A row's value. Where a modifier fails, the value stays as it was before that one. */
export function modified(source: Term, modifiers: readonly Modifier[], scope: Scope): Term {
  const stops: { readonly fails: Term; readonly value: Term }[] = [];
  let value = source;
  for (const modifier of modifiers) {
    if (isLarge(value)) value = bounded(cases(value, scope), scope);
    const { result, fails } = apply(value, modifier, scope);
    if (fails.value === true) break;
    if (fails.value === undefined) stops.push({ fails, value });
    value = result;
  }
  const whole = stops.reduceRight(
    (later, stop) => choice(bounded(stop.fails, scope), stop.value, bounded(later, scope)),
    value,
  );
  if (resultsOf(whole).every((result) => result.value === "True" || result.value === "False"))
    scope.note("As in MobiFlight, this gives the text True or False, and either lights a lamp.");
  return whole;
}
