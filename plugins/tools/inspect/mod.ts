/** Commands that look and touch no board. @module */
import { defineTool } from "cockpit";
import type * as Doubts from "./doubts.ts";
import type * as Changes from "./notice_changes.ts";

/** Every start reads this file, and need not wait for these. */
const doubts = (): typeof Doubts => require("./doubts.ts");

/** What is doubtful in a cockpit that can run. */
export const doubtsOf: typeof Doubts.doubtsOf = (cockpit) => doubts().doubtsOf(cockpit);

// For the built-in plugins alone.

/** @internal */
export const mistakesOf: typeof Doubts.mistakesOf = (cockpit) => doubts().mistakesOf(cockpit);
/** @internal */
export const noticeChanges: typeof Changes.noticeChanges = (...given) =>
  (require("./notice_changes.ts") as typeof Changes).noticeChanges(...given);

export default defineTool({
  name: "inspect",
  description: "checks a cockpit, and prints or finds a simulator's values",
  async start({ cockpit, log }) {
    const { doubtsOf, mistakesOf } = await import("./doubts.ts");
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
