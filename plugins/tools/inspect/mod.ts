/** Commands that look and touch no board. @module */
import { defineTool } from "cockpit";
import { doubtsOf, mistakesOf } from "./doubts.ts";

export { doubtsOf };

// For the built-in plugins alone.

/** @internal */
export { mistakesOf } from "./doubts.ts";
/** @internal */
export { noticeChanges } from "./notice_changes.ts";

export default defineTool({
  name: "inspect",
  description: "checks a cockpit, and prints or finds a simulator's values",
  start({ cockpit, log }) {
    for (const mistake of mistakesOf(cockpit)) log.error(mistake);
    for (const doubt of doubtsOf(cockpit)) log.warn(doubt);
  },
  commands: [
    {
      usage: "check",
      readOnly: true,
      description: "validate the profile and the rig, and open nothing",
      examples: ["check --profile hawk", "check --rig my.toml --json"],
      flags: { json: { usage: "--json", description: "print the resolved cockpit" } },
      run: async (_words, session) => (await import("./check.ts")).check(session),
    },
    {
      usage: "watch <names...>",
      description: "print values or expressions as they change",
      examples: [
        "watch engine/n2",
        'watch "{gear/nose} > 0 and {gear/nose} < 1"',
        "watch --sim flightgear /engines/engine/n2",
        'watch --sim simconnect=sim-pc.local:5111 --json "TURB ENG N2:1, percent"',
      ],
      flags: { json: { usage: "--json", description: 'print {"name":…,"value":…} a line' } },
      run: async (words, session) => (await import("./watch.ts")).watch(words.flat() as string[], session),
    },
    {
      usage: "what-was-that",
      description: "name what changes as you click a switch in the simulator's own cockpit",
      examples: ["what-was-that --sim flightgear", "what-was-that --learn 20"],
      flags: {
        learn: { usage: "--learn <seconds>", description: "how long to learn what moves by itself (default: 5)" },
        json: { usage: "--json", description: "print each change as a line of JSON" },
      },
      run: async (_words, session) => (await import("./what_was_that.ts")).whatWasThat(session),
    },
  ],
});
