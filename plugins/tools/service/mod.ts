/** `cockpit service`, and what a running Cockpit tells systemd. @module */
import { defineTool } from "cockpit";

const isWindows = process.platform === "win32";

export default defineTool({
  name: "service",
  description: "runs Cockpit at boot under systemd, or at log-in on Windows",
  commands: [
    {
      usage: "service <install|status|remove>",
      description: isWindows
        ? "start Cockpit as you log in, see whether it does, or stop that"
        : "run Cockpit at boot as a user of its own, see how it stands, or stop that; needs sudo",
      examples: ["service install --dry-run", "service install --rig my.toml", "service status"],
      flags: {
        dryRun: { usage: "--dry-run", description: "print what would be done, and do nothing" },
        gadget: { usage: "--gadget", description: "also make this Pi a USB keyboard at each start" },
      },
      run: async ([word = ""], session) => (await import("./service.ts")).service(word, session),
    },
  ],
  followsReloads: true,
  async start(context) {
    if (process.env.NOTIFY_SOCKET) (await import("./notify.ts")).notifySystemd(context);
    if (isWindows && process.env.COCKPIT_FOLDER) (await import("./log_in.ts")).followUpgrade(context);
  },
});
