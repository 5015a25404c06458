// The expressions of a rig, such as "{gear/nose} > 0 and {gear/nose} < 1".
export { type Compiled, compile, type Scope } from "./compile.ts";
export type { Blinker, ValueType } from "./functions.ts";
export { type Evaluate, toNumber, toText, toTruth } from "./scalars.ts";
export { ExpressionError, namesIn } from "./tokens.ts";
