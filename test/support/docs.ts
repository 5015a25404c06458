import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { runProgram } from "../../runtime/cli/program.ts";
import { folderWith } from "./cleanup.ts";
import { ROOT } from "./data.ts";

export const PAGES = ["README.md", ...new Bun.Glob("docs/**/*.md").scanSync(ROOT)].map((page) =>
  page.replaceAll("\\", "/"),
);

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** A page's examples in one language. */
export const blocks = (page, language) =>
  [...readPage(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map((match) => match[1]);

/** Its links and pictures within the repository. */
export const linksIn = (page) =>
  [...readPage(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    page,
    target: file ? posix.join(posix.dirname(page), file) : page,
    anchor,
  }));

/** The words of each `cockpit` command on a page. `isWhole` is false for one that a sentence or a table quotes. */
export function commandsIn(page) {
  const lines = blocks(page, "(?:sh|bat|console)").flatMap((block) => block.split("\n"));
  const prose = readPage(page).replaceAll(/^```.*?^```/gms, "");
  const quoted = [...prose.matchAll(/`([^`]+)`/g)].map(([, text]) => text);
  const commands = (texts, isWhole) =>
    texts.flatMap((text) => {
      const [, rest] = /^(?:\$ )?(?:sudo |bun run |npx )?cockpit( .*|$)/.exec(text.replace(/ +[#|>] .*/, "")) ?? [];
      const words = rest?.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', "")) ?? [];
      return rest === undefined ? [] : [{ words, isWhole }];
    });
  return [...commands(lines, true), ...commands(quoted, false)];
}

/** Runs a command that opens nothing, without the cost of a process. Gives its warnings and its error. */
export async function runInProcess(args, files = {}) {
  const rig = join(folderWith(files), "cockpit.toml");
  const complaints = [];
  const output = {
    print() {},
    onLog() {},
    sink: (level, _scope, message) => ["warn", "error"].includes(level) && complaints.push(message),
  };
  await runProgram({ args, rig, output, catchSignals: () => new AbortController().signal }).catch(({ message }) =>
    complaints.push(message),
  );
  return complaints;
}

/** What `cockpit check` has against a rig. */
export const checkRig = (text) => runInProcess(["check"], { "cockpit.toml": text });

/** The device reference. The examples of these pages together make one cockpit. */
export const DEVICE_PAGES = [
  "docs/devices.md",
  "docs/inputs.md",
  "docs/outputs.md",
  "docs/displays.md",
  "docs/chips.md",
];

export const deviceExamples = () => DEVICE_PAGES.flatMap((page) => blocks(page, "toml")).join("\n");
