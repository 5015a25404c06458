// The blink modifier.
import { CannotImport } from "../cannot_import.ts";
import type { Modifier } from "../project.ts";
import { byType } from "./cases.ts";
import { parseNumber } from "./dotnet.ts";
import { allOf, anyOf, choice, not } from "./logic.ts";
import { repeatable, type Scope } from "./scope.ts";
import { call, constant, type Term, TRUE } from "./term.ts";

const MOST_TIMES = 32;

/** The times are on, off, on, off and so on, in milliseconds. */
function isLit(given: readonly number[]): Term {
  if (given.length > MOST_TIMES) throw new CannotImport(`it blinks in a pattern of more than ${MOST_TIMES} times`);
  const repeats = given.length % 2 === 0 && given.every((time, index) => time === given[index % 2]);
  const times = (repeats ? given.slice(0, 2) : given).map((time) => Math.max(time, 0));
  const startOf = (index: number): number => times.slice(0, index).reduce((sum, time) => sum + time, 0);
  const period = startOf(times.length);
  if (period === 0) return TRUE;
  // All blinks of one period start together, so each flash is the difference of two.
  function before(time: number): Term {
    if (time === 0 || time === period) return constant(time === period);
    return call("blink", (2 * time === period ? [time] : [time, period - time]).map(constant), { type: "number" });
  }
  const flash = (index: number): Term => allOf([before(startOf(index + 1)), not(before(startOf(index)))]);
  return anyOf(times.flatMap((_, index) => (index % 2 === 0 ? flash(index) : [])));
}

export function blinking(
  value: Term,
  { blinkValue, sequence }: Extract<Modifier, { type: "blink" }>,
  scope: Scope,
): Term {
  const lit = isLit(sequence);
  function alternating(given: Term, other: number | string): Term {
    const isDark = other === 0 || String(other).trim() === "";
    if (isDark || given.value !== undefined) return choice(lit, given, constant(other));
    // What shows in the pauses must not show while the value is unknown.
    const term = repeatable(given, scope);
    return choice(anyOf([lit, not(call("known", [term], { type: "number" }))]), term, constant(other));
  }
  return byType(value, scope, {
    number: (number) => alternating(number, parseNumber(blinkValue) ?? blinkValue),
    text: (text) => alternating(text, blinkValue),
  });
}
