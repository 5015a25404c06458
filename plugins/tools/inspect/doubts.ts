// What is allowed in a profile or a rig, and is most likely a mistake.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { CockpitView } from "cockpit";
import { textsForNumbers, wrongValues } from "./bindings.ts";
import { circles, logicCycles } from "./cycles.ts";
import { misspeltNames } from "./standard.ts";

/** Such as `battery: toggle({`. */
const DECLARATION = /^\s*(\w+): \w+\(\{/;

/** JavaScript keeps the last of two devices of one name, and says nothing. */
function doubledNames({ folder, devices }: CockpitView): string[] {
  const files = folder === undefined ? [] : readdirSync(folder).filter((name) => /^(mod|panel)\.ts$/.test(name));
  return files.flatMap((file) => {
    const lines = new Map<string, number>();
    return readFileSync(join(folder ?? "", file), "utf8")
      .split("\n")
      .flatMap((text, index) => {
        const id = DECLARATION.exec(text)?.[1] ?? "";
        const first = lines.get(id);
        lines.set(id, index + 1);
        return first && devices.has(id)
          ? `${file}:${index + 1}: "${id}" is on line ${first} too, and only the last counts. Give each its own name`
          : [];
      });
  });
}

export const doubtsOf = (cockpit: CockpitView): string[] =>
  [doubledNames, wrongValues, circles, misspeltNames].flatMap((find) => find(cockpit));

/** What fails `check`. A cockpit that runs only logs it, since its other devices work. */
export const mistakesOf = (cockpit: CockpitView): string[] =>
  [logicCycles, textsForNumbers].flatMap((find) => find(cockpit));
