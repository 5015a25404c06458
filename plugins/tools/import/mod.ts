/** `cockpit import`. @module */
import { defineTool } from "cockpit";

export default defineTool({
  name: "import",
  description: "brings a MobiFlight project across",
  commands: [
    {
      usage: "import <files...>",
      description: "write a rig from MobiFlight's .mfproj, .mcc and .mfmc files",
      examples: ["import overhead.mfproj", "import radio.mcc radio.mfmc --own-firmware --out radio.toml"],
      needsRig: false,
      flags: {
        out: { usage: "--out <file>", description: "the rig to write (default: cockpit.toml). It must not exist yet" },
        ownFirmware: {
          usage: "--own-firmware",
          description: "give pins from the .mfmc files, for boards that you will flash with Cockpit's firmware",
        },
        json: { usage: "--json", description: "print the counts and the rows that were left out as JSON" },
      },
      run: async (words, session) => (await import("./command.ts")).importFiles(words.flat() as string[], session),
    },
  ],
});
