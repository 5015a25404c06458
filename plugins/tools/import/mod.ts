/** `cockpit import`. @module */
import { defineTool, type ToolHost } from "cockpit";
import type { ImportOptions, ImportReport } from "./import.ts";
import type { SourceFile } from "./read/mod.ts";

/** @internal The text of a rig for MobiFlight's files, and what came across. It reads no file but those given. */
export async function importMobiFlight(
  files: readonly SourceFile[],
  host: ToolHost,
  options?: ImportOptions,
): Promise<{ text: string; report: ImportReport }> {
  const [{ readProject }, { importProject }] = await Promise.all([import("./read/mod.ts"), import("./import.ts")]);
  return importProject(readProject(files), host, options);
}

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
