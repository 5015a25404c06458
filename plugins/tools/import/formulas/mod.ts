// MobiFlight's formulas, modifiers, preconditions and scaling, as a rig's expressions and options.
export { type Assignment, assigned, stepOf } from "./assignments.ts";
export { type DigitWindow, digitWindows } from "./digits.ts";
export { servoKeys, stepperKeys } from "./gauges.ts";
export { dimmerKeys, isOn, type LampRule, lampKeys } from "./lamps.ts";
export { customText, lcdLines } from "./lcd.ts";
export { allOf, anyOf, choice, not } from "./logic.ts";
export { modified } from "./modifiers.ts";
export { condition } from "./preconditions.ts";
export type { Scope } from "./scope.ts";
export { constant, constantOf, expression, named, renamed, type Term, written } from "./term.ts";
