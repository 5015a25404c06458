/** What several commands have in common. @module */
export { ask, canAsk, choose } from "./ask.js";
export * from "./deprecated.js";
export { COCKPIT, hasCockpit } from "./invocation.js";
export { describePort, type Survey, surveyPorts } from "./survey.js";
export { runUntil, until } from "./waiting.js";
