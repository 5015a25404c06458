import { existsSync, readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { ToolHost } from "cockpit";

/** How this user starts the program, for advice that can be pasted. */
export const COCKPIT = process.env.npm_lifecycle_event === "cockpit" ? "bun run cockpit" : "cockpit";

/** Whether the flags or a rig name a cockpit. */
export const hasCockpit = ({ rig, flags }: Pick<ToolHost, "rig" | "flags">): boolean =>
  flags.profile !== undefined ||
  existsSync(rig) ||
  (existsSync(dirname(rig)) &&
    readdirSync(dirname(rig)).some((name) => name.toLowerCase().replace(/\.txt$/, "") === basename(rig).toLowerCase()));
