/** What several commands have in common. @module */
export { ask, canAsk, choose } from "./ask.ts";
export { COCKPIT, hasCockpit } from "./invocation.ts";
export { describePort, type Survey, surveyPorts } from "./survey.ts";
export { flyUntil, until } from "./waiting.ts";
