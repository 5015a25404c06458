/** What several commands have in common. @module */
export { ask, canAsk, choose } from "./ask.ts";
export * from "./deprecated.ts";
export { COCKPIT, hasCockpit } from "./invocation.ts";
export { describePort, type Survey, surveyPorts } from "./survey.ts";
export { runUntil, until } from "./waiting.ts";

// For the built-in plugins alone.

/** @internal */
export { entriesOf, namesOf, pinNames } from "./bound.ts";
/** @internal */
export { boardIdFor, findSims, freePinOn, isOnAnotherPc } from "./first_rig.ts";
/** @internal */
export { surveyPort } from "./survey.ts";
