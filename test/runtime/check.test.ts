// Rigs that are well formed and cannot work, and output that has to arrive whole.
import { expect, test } from "bun:test";
import { renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { shellWord } from "cockpit";
import { Problems } from "../../runtime/config/problems.ts";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess, command, MAIN, rig } from "../support/cockpit.ts";

const TYPED = `import { defineSim } from "cockpit";
export default defineSim({
  name: "typed", description: "", api() {}, async connect() {},
  valueName: (text) => text.toLowerCase(), command: (name) => ({ name }),
  valueType: (name) => ({ title: "text", speed: "number" })[name],
});`;
const HEAD = 'sim.use = "typed"\nboards.main = {}\n[devices]\n';
const device = (id, kind, rest, pin = 2) => `${id} = { kind = "${kind}", board = "main", pin = ${pin}, ${rest} }\n`;
const lamp = (id, rest, pin) => device(id, "lamp", rest, pin);
async function warningsOf(devices) {
  const { code, stdout } = await command(["check", "--json"], {
    ...rig(HEAD + devices),
    "plugins/typed/mod.ts": TYPED,
  });
  expect(code).toBe(0);
  return JSON.parse(stdout).warnings;
}

test.each([
  [device("a", "servo", 'shows = "Title"'), 'devices.a.shows: "a" needs a number, and Title is text'],
  [device("a", "dimmer", 'shows = "title"'), "needs a number"],
  [device("a", "pot", 'sets = "speed", state = "title"', '"A0"'), "devices.a.state"],
  [device("a", "pot", 'sets = "title"', '"A0"'), "devices.a.sets"],
  [lamp("a", 'shows = "speed", power = "title"'), "devices.a.power"],
  [lamp("a", 'shows = "title"'), "Give the text that lights it"],
  [lamp("a", 'shows = "speed", equals = "ON"'), "speed is a number"],
  [lamp("a", 'shows = "@b"') + device("b", "toggle", "enabled = false", 3), "@b, which is switched off"],
  [`${lamp("a", 'shows = "@b"')}b = { kind = "mcp23017", board = "main" }`, "@b, which is a chip"],
  [lamp("a", 'shows = "@b"') + lamp("b", 'shows = "@a"', 3), '"a", "b" read each other in a circle'],
  [
    lamp("a", 'shows = "@b"') +
      lamp("b", 'shows = "@c"', 3) +
      lamp("c", 'shows = "@d"', 4) +
      lamp("d", 'shows = "speed", power = "@b"', 5),
    'devices.b: "b", "c", "d" read each other',
  ],
  [device("a", "toggle", "") + lamp("b", "", 3), 'nothing is bound to "a", "b"'],
  ["", "the rig has no devices"],
])("check warns of %s", async (devices, warning) => {
  expect(await warningsOf(devices)).toEqual([expect.stringContaining(warning)]);
});

test("and of nothing that can work", async () => {
  const devices = [
    lamp("a", 'shows = "title", equals = "ON"', 2),
    device("b", "servo", 'shows = "unheard-of", power = "speed"', 3),
    device("held", "toggle", 'sets = "speed", state = "@coil"', 4),
    lamp("coil", 'shows = "@held", test = "@test"', 5),
    device("test", "button", "", 6),
    lamp("twice", 'shows = "@coil", power = "@coil"', 7),
  ];
  expect(await warningsOf(devices.join(""))).toEqual([]);
});

test("a board's warning is at the end of the text and in the JSON, for each profile of several too", async () => {
  const doubtful = `[devices]\nmcp = { kind = "mcp23017", board = "main" }\n${device("x", "button", 'press = "gear/handle=1"', '"mcp.B7"')}`;
  const files = (top) => rig(`${top}\nsim.use = "demo"\n${doubtful}`);
  expect((await command(["check"], files('profile = "hawk"'))).stdout).toMatch(
    /\nOK: .*devices.x.pin: .*outputs only/s,
  );
  const { stdout } = await command(["check", "--json"], files('profile = "auto"\nauto.profiles = ["hawk"]'));
  expect(JSON.parse(stdout).warnings).toEqual([expect.stringContaining("outputs only")]);
});

test("two boards cannot be on one port by two of its names", async () => {
  const cwd = folderWith({ tty: "" });
  symlinkSync(join(cwd, "tty"), join(cwd, "by-id"));
  const flags = ["--board", `rpm=${cwd}/tty`, "--board", `main=${cwd}/by-id`];
  expect((await command(["check", "--profile", "hawk", ...flags])).stderr).toContain("Give each board its own port");
});

const many = (count, shows) =>
  `sim.use = "demo"\n[devices]\n${Array.from({ length: count }, (_, at) => `d${at} = { kind = "callback", shows = "${shows(at)}" }`).join("\n")}`;

test("a circle of 2,000 devices is found", async () => {
  const { stdout } = await command(["check", "--json"], rig(many(2000, (at) => `@d${(at + 1) % 2000}`)));
  expect(JSON.parse(stdout).warnings).toContainEqual(expect.stringContaining("and 1990 more read each other"));
});

test("the search for mistakes ends once there are more than can be shown", async () => {
  const { code, stderr } = await command(["check"], rig(many(5000, () => "@lamptest")));
  const lines = stderr.trimEnd().split("\n");
  expect([code, lines.length, lines.at(-1)]).toEqual([2, 101, "and more. Mend these first"]);
  expect(lines[0]).toStartWith('cockpit.toml:3: devices.d0.shows: there is no device "lamptest"');
});

test("one mistake that is met again and again does not end the search", () => {
  const problems = new Problems();
  for (let count = 0; count < 500; count++) problems.add("rig:1", "wrong");
  problems.add("rig:2", "also wrong");
  expect(() => problems.throwIfAny()).toThrow(/^rig:1: wrong\nrig:2: also wrong$/);
});

const LOUD = `import { defineTool } from "cockpit";
const text = "x".repeat(300_000);
async function run([how], { print }) {
  if (how === "fail") throw new Error(text);
  for (let line = 0; line < 3; line++) print(text);
}
export default defineTool({ name: "loud", description: "", commands: [{ usage: "loud <how>", description: "", examples: [], run }] });`;

test.each([
  ["check --json", (text) => Object.keys(JSON.parse(text).devices).length, 1000],
  ["loud print", (text) => text.length, 900_003],
  ["loud fail", (text) => text.length, 300_001],
])("all that %s writes gets through a pipe that is read late", async (words, measure, whole) => {
  const cwd = folderWith({ ...rig(many(1000, () => "gear/nose")), "plugins/loud/mod.ts": LOUD });
  // The reader takes one byte, and then leaves the program time to exit too soon.
  const script = `"$@" ${words} 2>&1 | { dd bs=1 count=1 2>/dev/null; sleep 0.3; cat; }`;
  const run = new CockpitProcess([], { cwd, program: ["sh", "-c", script, "sh", process.execPath, MAIN] });
  await run.exited;
  expect(measure(run.stdout)).toBe(whole);
});

/** The words of a command, as a shell reads them. */
const wordsOf = (line) =>
  Bun.spawnSync(["sh", "-c", `printf '%s\\0' ${line}`], { cwd: folderWith() })
    .stdout.toString()
    .split("\0")
    .slice(0, -1);

test("a word is read back by a shell as it was", () => {
  const words = ["plain/a-1.toml", "", "a b", "it's", '"', "$HOME", "`echo a`", "~", "*", "a\nb", "\\", "#", "grün"];
  expect(wordsOf(words.map(shellWord).join(" "))).toEqual(words);
});

test.each([
  [["service", "install", "--dry-run"], /^\$ (cp -nL .*)/m, "my.toml"],
  [["new", "profile", "mine"], /Run it: (.*)/, "my.toml"],
  [["new", "plugin", "mine"], /Test it: (.*)/, "plugins/mine"],
])("%j prints a command that can be pasted, whatever the folder is called", async (words, pattern, file) => {
  const folder = join(folderWith({ "it's $(echo a)/my.toml": 'sim.use = "demo"' }), "it's $(echo a)");
  const { stdout } = await command([...words, "--rig", join(folder, "my.toml")]);
  expect(wordsOf(pattern.exec(stdout)[1])).toContain(join(folder, file));
});

test("a rig that is another profile's says so, and its advice works", async () => {
  const cwd = folderWith(rig('profile = "hawk"\nsim.use = "demo"\nboards.rpm.port = "virtual"\ndevices.rpm.trim = 1'));
  const check = (...args) => command(["check", ...args], {}, { cwd });
  const { code, stderr } = await check("--profile", "baron58");
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(
      /^cockpit.toml:1: profile: this rig is for hawk, .* rename it to hawk.toml, .* --rig hawk.toml\n$/,
    ),
  ]);
  renameSync(join(cwd, "cockpit.toml"), join(cwd, "hawk.toml"));
  expect([(await check("--profile", "baron58")).code, (await check("--rig", "hawk.toml")).code]).toEqual([0, 0]);
});

test("one profile's calibration does not go to another's device of the same name in silence", async () => {
  const files = rig('profile = "hawk"\nsim.use = "demo"\ndevices.battery.invert = true');
  const { code, stderr } = await command(["check", "--profile", "baron58"], files);
  expect([code, stderr]).toEqual([0, expect.stringContaining("its devices' settings now go to baron58")]);
});

test.each([[["check"]], [[]]])(
  "cockpit %j ends at SIGTERM while it is still working through the rig",
  async (words) => {
    const endless = TYPED.replace("text.toLowerCase()", '{ console.error("busy"); for (;;); }');
    const cwd = folderWith({ ...rig(HEAD + lamp("a", 'shows = "x"')), "plugins/typed/mod.ts": endless });
    const run = new CockpitProcess([...words, "--http", "off"], { cwd });
    await run.logs("busy");
    run.process.kill("SIGTERM");
    expect(await run.until(() => run.process.signalCode)).toBe("SIGTERM");
  },
);

test("a pin has one spelling in check, however the rig writes it", async () => {
  const text = `sim.use = "demo"\nboards.main.kind = "uno"\n[devices]\nchip = { kind = "mcp23017", board = "main" }
    a = { kind = "button", board = "main", pin = 14 }\nb = { kind = "button", board = "main", pin = "chip.13" }`;
  expect((await command(["check"], rig(text))).stdout).toMatch(/ a +button +pin A0 .*\n +b +button +pin chip\.B5 /);
});
