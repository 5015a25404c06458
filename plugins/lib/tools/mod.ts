/** What several commands have in common. @module */
export { ask, canAsk, choose } from "./ask.ts";
export { entriesOf, namesOf, pinNames } from "./bound.ts";
export * from "./deprecated.ts";
export { boardIdFor, findSims, freePinOn, isOnAnotherPc } from "./first_rig.ts";
export { COCKPIT, hasCockpit } from "./invocation.ts";
export { describePort, type Survey, surveyPort, surveyPorts } from "./survey.ts";
export { runUntil, until } from "./waiting.ts";
