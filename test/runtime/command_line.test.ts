import { expect, test } from "bun:test";
import { join } from "node:path";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess, command, fly } from "../support/cockpit.ts";

test.each([[[]], [["check"]], [["watch"]], [["name"]]])("%j --help has examples", async (words) => {
  expect(await command([...words, "--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Examples:\n  bun run cockpit "),
  });
});

test.each([
  ["check", "--profile NAME ("],
  ["hawk", "Did you mean --profile hawk?"],
  ["check my.toml", "Did you mean --rig my.toml?"],
  ["my.toml", "Did you mean --rig my.toml?"],
  ["doctor hawk", "Did you mean --profile hawk?"],
  ["new profile a b", '"b" is a word too many'],
  ["check –json", "Type two minuses"],
  ["chek", 'Did you mean "check"?'],
  ["--profil hawk", "--profile"],
  ["--profile hwak", 'Did you mean "hawk"?'],
  ["--profile ./nowhere", "there is no mod.ts"],
  ["--profile hawk --sim flightger", 'Did you mean "flightgear"?'],
  ["--profile hawk --sim flightgear=pc:99999", "is not an address"],
  ["--profile hawk --board rpm", "NAME=PORT"],
  ["--profile hawk --board rmp=virtual", 'Did you mean "rpm"?'],
  ["--profile hawk --http never", "--http: "],
  ["--rig missing.toml", "missing.toml: there is no such file"],
  ["--rig .", "this is a folder"],
  ["watch engine/rmp", 'Did you mean "engine/rpm"?'],
])("cockpit %s is a wrong call: %s", async (line, message) => {
  const { code, stdout, stderr } = await command(line.split(" ").filter(Boolean));
  expect([code, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a failure that is not the call's fault exits with 1", async () => {
  expect((await command(["name", "/nonexistent/tty"])).code).toBe(1);
});

test("list names what can be used", async () => {
  const { stdout } = await command(["list"]);
  for (const name of ["hawk", "simconnect", "mega", "tachometer", "virtual"]) expect(stdout).toContain(`  ${name} `);
});

test("watch --json prints a value a line, as it changes", async () => {
  const watch = new CockpitProcess(["watch", "--json", "engine/n2"]);
  await watch.until(() => watch.stdout.split("\n").length > 3);
  expect(await watch.stop("SIGINT")).toBe(0);
  const lines = watch.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines[0]).toEqual({ name: "engine/n2", value: expect.any(Number) });
  expect(lines[2].value).toBeGreaterThan(lines[0].value);
});

test("a cockpit on real ports loads no emulator and no other simulator's client", async () => {
  const spy = 'process.on("exit", () => console.log(Object.keys(require.cache).join("\\n")));';
  const bun = [process.execPath, "--preload", join(folderWith({ "spy.ts": spy }), "spy.ts")];
  const cockpit = fly(
    ["--profile", "hawk", "--board", "rpm=/nonexistent/a", "--board", "main=/nonexistent/b"],
    {},
    { bun },
  );
  await cockpit.logs("board main: waiting");
  await cockpit.stop();
  expect(cockpit.stdout).toContain("valibot");
  expect(cockpit.stdout).not.toMatch(/avr8js|node-simconnect|flightgear\/client/);
});
