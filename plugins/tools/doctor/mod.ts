/** `cockpit doctor`. @module */
import { defineTool } from "cockpit";

export default defineTool({
  name: "doctor",
  description: "looks for what keeps a cockpit from working",
  needs: ["serial", "net"],
  commands: [
    {
      usage: "doctor",
      description: "check permissions, ports, firmware, the simulator and its names, and say what to do",
      examples: ["doctor", "doctor --profile hawk --sim flightgear", "doctor --report"],
      flags: { report: { usage: "--report", description: "also write a file to attach to a bug report" } },
      needsRig: false,
      run: async (_words, session) => (await import("./doctor.ts")).doctor(session),
    },
  ],
});
