/** What several commands have in common. @module */
export { ask, canAsk, choose } from "./ask.js";
export { entriesOf, namesOf, pinNames } from "./bound.js";
export * from "./deprecated.js";
export { boardIdFor, findSims, freePinOn, isOnAnotherPc } from "./first_rig.js";
export { COCKPIT, hasCockpit } from "./invocation.js";
export { describePort, type Survey, surveyPort, surveyPorts } from "./survey.js";
export { runUntil, until } from "./waiting.js";
