// The pages that get a builder started, and what holds for every page. docs_reference.test.ts has the other pages' examples.
import { expect, spyOn, test } from "bun:test";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { scripts, version } from "../package.json";
import { folderWith, onCleanup } from "./support/cleanup.ts";
import { command, fly } from "./support/cockpit.ts";
import { ROOT } from "./support/data.ts";
import { blocks, checkRig, commandsIn, linksIn, PAGES, readPage, runInProcess } from "./support/docs.ts";

const HEAD = { sim: 'sim.use = "simconnect"\n', board: '[boards.main]\nkind = "mega"\n' };

test.each([
  "docs/windows.md",
  "docs/raspberry_pi.md",
  "docs/dashboard.md",
  "docs/boards.md",
  "docs/mobiflight.md",
  "docs/glossary.md",
  "docs/simulators.md",
  "docs/developer/editor_safety.md",
])("the examples in %s check, with a simulator and a board where they give none", async (page) => {
  expect(blocks(page, "toml")).not.toEqual([]);
  for (const text of blocks(page, "toml")) {
    const { sim, boards } = Bun.TOML.parse(text);
    const whole = `${sim ? "" : HEAD.sim}${text}${boards ? "" : HEAD.board}`;
    const beacon = '[devices.extra]\nkind = "callback"\nshows = "lights/beacon"\n';
    expect(await checkRig(whole + beacon), text).toEqual([]);
  }
});

test("a wrong example would not check", async () => {
  expect(await checkRig(`${HEAD.sim}${HEAD.board}[http]\nreadonly = 1\n`)).not.toEqual([]);
});

// recipes.test.ts flies these, and a recipe that it lacks would at least be checked here.
test("each recipe in docs/recipes.md checks below the page's first lines", async () => {
  const [head, ...recipes] = blocks("docs/recipes.md", "toml");
  for (const text of recipes) expect(await checkRig(head + text), text).toEqual([]);
});

test("the circuit in docs/wiring.md is on a plugin's sheet", async () => {
  const plugin = `import { defineDevice, signal } from "cockpit";
import { level, pin } from "cockpit/lib/parts";
import { buzzer } from "./buzzer.ts";
export default defineDevice({
  name: "horn",
  description: "a horn",
  options: { pin },
  create({ pin }, context) {
    const [use, options] = [{ option: "pin", pin }, { on: signal(false), activeLow: false }];
    ${/`(context\.attach.*?)`/.exec(readPage("docs/wiring.md"))[1]};
    return { handle: {}, value: () => false, text: () => "" };
  },
});`;
  const { stdout, stderr } = await command(["wiring"], {
    "plugins/horn/mod.ts": plugin,
    "plugins/horn/buzzer.ts": blocks("docs/wiring.md", "ts")[0],
    "cockpit.toml": `${HEAD.sim}${HEAD.board}[devices.horn]\nkind = "horn"\nboard = "main"\npin = 5\n`,
  });
  expect(stdout, stderr).toContain("pin 5 → buzzer → GND");
});

test("the steps of a first profile work", async () => {
  const cwd = folderWith();
  await command(["new", "profile", "my-plane"], {}, { cwd });
  const cockpit = fly(["--profile", "my-plane"], {}, { cwd });
  await cockpit.connected();
  const [devices, binding] = blocks("docs/developer/first_profile.md", "ts");
  const edited = cockpit
    .read("profiles/my-plane/mod.ts")
    .replace("devices: {\n", `$&${devices}`)
    .replace(/standard\.bind.*\n/, `$&${binding}`);
  await cockpit.save("profiles/my-plane/mod.ts", edited);
  await cockpit.reaches(({ devices }) => devices.green.measured && devices.gear.value);
  await cockpit.post("gear", false);
  await cockpit.reaches(({ devices }) => !devices.green.measured);
});

test("every page with an example is named in a test of examples", () => {
  const files = ["docs", "docs_reference", "recipes", "plugins/sims/simconnect_code"].map((name) => `${name}.test.ts`);
  const tests = [...files, "system/retail.system.ts", "system/reference.system.ts", "support/docs.ts"]
    .map((file) => readPage(`test/${file}`))
    .join("\n");
  expect(PAGES.filter((page) => blocks(page, "(?:toml|ts)").length > 0 && !tests.includes(page))).toEqual([]);
});

test("every command that a page shows is one that the program takes", async () => {
  const parse = spyOn(Command.prototype, "parseAsync").mockResolvedValue(undefined);
  onCleanup(() => parse.mockRestore());
  await runInProcess([]);
  const [program] = parse.mock.contexts;
  for (const one of [program, ...program.commands])
    one.configureOutput({ writeOut() {}, writeErr() {} }).action(() => {
      if (one === program && one.args.length > 0) throw new Error(`there is no command ${one.args[0]}`);
    });
  function mistakeIn({ words, isWhole }) {
    try {
      program.parse(words, { from: "user" });
    } catch ({ code, exitCode, message }) {
      // A sentence may name a command and leave out what follows it.
      if (exitCode !== 0 && (isWhole || !/missing/i.test(code))) return `${words.join(" ")}: ${message}`;
    }
  }
  for (const wrong of ["flash COM5 --knd uno", "flash", "docter"])
    expect(mistakeIn({ words: wrong.split(" "), isWhole: true })).toBeString();
  const commands = PAGES.flatMap(commandsIn);
  expect(commands.length).toBeGreaterThan(80);
  expect(commands.map(mistakeIn).filter(Boolean)).toEqual([]);
});

test("every script and package that a page names is in package.json", () => {
  const text = PAGES.map(readPage).join("\n");
  const named = [...text.matchAll(/\b(?:bun|npm) run ([a-z][\w:]*)/g)].map(([, script]) => script);
  expect(named.filter((script) => !(script in scripts))).toEqual([]);
  expect(new Set(text.match(/(?<=cockpit-|cockpit-sim_)\d+\.\d+\.\d+/g))).toEqual(new Set([version]));
});

test("what the manual says to click is on the dashboard", () => {
  const sources = [...new Bun.Glob("plugins/tools/http/**/*.{ts,tsx,css}").scanSync(ROOT)].map(readPage).join("\n");
  /** These are put together as the page is drawn, or are not Cockpit's. */
  const elsewhere = /^(Make “page”|Start Cockpit|More info|Run anyway|Wiring$|Faults$|Colour$)/;
  for (const name of ["first_panel", "editor", "dashboard", "troubleshooting", "finding_a_name"]) {
    const bold = [...readPage(`docs/${name}.md`).matchAll(/\*\*(.+?)\*\*/gs)].map(([, words]) => words);
    // A sentence in bold is a warning or a heading.
    const labels = bold.filter((words) => !words.endsWith(".") && !elsewhere.test(words));
    expect(labels.filter((words) => !sources.includes(words))).toEqual([]);
  }
});

test.each([
  ["7-segment", ["first_panel", "editor", "troubleshooting", "glossary", "devices"]],
  ["rotary encoder", ["first_panel", "editor", "troubleshooting", "glossary", "devices"]],
  ["shift register", ["editor", "boards", "glossary", "devices"]],
  ["COM port", ["windows", "boards", "troubleshooting", "glossary"]],
  ["SimVar", ["finding_a_name", "glossary", "simulators"]],
  ["power supply", ["first_panel", "wiring", "troubleshooting", "glossary"]],
  ["troubleshooting", ["../README", "first_panel", "windows", "troubleshooting"]],
])("a search for %s finds the pages where a builder would look", (words, pages) => {
  expect(pages.filter((page) => !readPage(`docs/${page}.md`).toLowerCase().includes(words.toLowerCase()))).toEqual([]);
});

test("every link leads to a page and a heading, or to a picture", () => {
  const headingsOf = (page) =>
    [
      ...readPage(page)
        .replaceAll(/^```.*?^```/gms, "")
        .matchAll(/^#+ (.*)/gm),
    ].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) || (anchor !== undefined && !headingsOf(target).includes(anchor));
  expect(PAGES.flatMap(linksIn).filter(isBroken)).toEqual([]);
});

test("the README links to every page, and every picture is on a page", () => {
  const targets = (pages) => new Set(pages.flatMap(linksIn).map(({ target }) => target));
  const pictures = readdirSync(join(ROOT, "docs/pictures")).map((file) => `docs/pictures/${file}`);
  expect([...new Set(PAGES).difference(targets(["README.md"]))]).toEqual(["README.md"]);
  expect([...new Set(pictures).difference(targets(PAGES))]).toEqual([]);
});
