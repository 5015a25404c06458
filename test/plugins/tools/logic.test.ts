// A rig's logic in check, watch, the HTTP API and the dashboard.
import { expect, test } from "bun:test";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, command, fly, rig } from "../../support/cockpit.ts";
import { openLive } from "../../support/dashboard.ts";
import { LOGIC_RIG } from "../../support/logic_rig.ts";

const HEAD = 'sim.use = "demo"\nboards.main = {}\n';
const device = (id, kind, pin, rest = "") =>
  `devices.${id} = { kind = "${kind}", board = "main", pin = ${pin}${rest && ", "}${rest} }\n`;
const lamp = (id, pin, rest) => device(id, "lamp", pin, rest);
const check = (text, ...flags) => command(["check", ...flags], rig(text));

async function click(cockpit, id) {
  for (const value of [true, false]) {
    await cockpit.post(id, value);
    await cockpit.reaches(({ devices }) => devices[id].value === value);
  }
}

test("check lists the logic as it is written", async () => {
  const [text, json] = await Promise.all([check(LOGIC_RIG), check(LOGIC_RIG, "--json")]);
  const { values, variables, rules, devices } = Bun.TOML.parse(LOGIC_RIG);
  const found = JSON.parse(json.stdout);
  expect(found.logic).toEqual({ values, variables, rules });
  expect(found.devices).toMatchObject(devices);
  expect(found.warnings).toEqual([]);
  expect(found.commands).toHaveLength(1);
  expect(text.stdout.split("\n").map((line) => line.trim().replaceAll(/ +/g, " "))).toEqual(
    expect.arrayContaining([
      "@bright {lights/panel} > 0.4",
      '@mode starts as "off"',
      "glow shows {lights/panel} > 0 and {@page} < 9",
      `next ${/^press = .*/m.exec(LOGIC_RIG)[0].replace(" =", "")}`,
      'window when if = "{@page} == 3", text = "---"',
      'label = "dusk", if = "@bright", then = "@page=3"',
    ]),
  );
});

const EXPRESSION_CYCLE = lamp("a", 2, 'shows = "not {@b}"') + lamp("b", 3, 'shows = "@a"');

test.each([
  ["an expression", EXPRESSION_CYCLE, /:3: devices.a.shows: .*@a → @b → @a\. Read the/],
  ["one device", lamp("a", 2, 'shows = "not {@a}"'), /:3: .*@a → @a\./],
  [
    "a named value",
    `values.v = "@b"\n${lamp("a", 2, 'shows = "@v"')}${lamp("b", 3, 'shows = "@a"')}`,
    /:4: .*@a → @v → @b → @a/,
  ],
  [
    "a when",
    lamp("a", 2, 'when = [{ if = "@b", shows = "gear/nose" }]') + lamp("b", 3, 'shows = "@a"'),
    /:3: devices.a.when.if: .*@a → @b → @a/,
  ],
  [
    "an expression, beside a plain circle",
    lamp("a", 2, 'shows = "@b"') + lamp("b", 3, 'shows = "@c", power = "@a"') + lamp("c", 4, 'shows = "{@a} + 0"'),
    /:5: .*@c → @a → @b → @c/,
  ],
])("check fails for a cycle through %s", async (_, devices, wanted) => {
  expect(await check(HEAD + devices)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(wanted) });
});

test.each([
  [device("a", "servo", 2, `shows = "join('a', {gear/nose})"`), "join"],
  [`variables.v = "on"\n${lamp("a", 2, 'shows = "gear/nose", power = "@v"')}`, "@v"],
  [device("a", "dimmer", 3, `when = [{ if = "gear/handle", shows = " if({gear/nose}, 'a', 'b')" }]`), "if("],
])("check fails at the column of text for a number, in %s", async (devices, start) => {
  const lines = (HEAD + devices).trimEnd().split("\n");
  const { code, stderr } = await check(HEAD + devices);
  expect([code, stderr]).toEqual([2, expect.stringContaining("needs a number, and this gives text")]);
  expect(stderr).toContain(`cockpit.toml:${lines.length}:${lines.at(-1).indexOf(start) + 1}: devices.a.`);
});

test("check warns only of what nothing uses, and of a device that is switched off inside an expression", async () => {
  const toggles = ["inExpression", "inValue", "inRule", "inStep", "inWhen", "idle"];
  const { code, stdout, stderr } = await check(
    `${HEAD}values.v = "not {@inValue}"
variables.n = 0
rules = [{ if = "@inRule", then = "@n=1" }]
devices.display = { kind = "max7219", board = "main", data = 14, clock = 15, load = 16 }
${toggles.map((id, index) => device(id, "toggle", 2 + index)).join("")}
${device("off", "toggle", 8, "enabled = false")}
${lamp("a", 9, `shows = "if({@inExpression} or {@off}, 'ON', '')", equals = "ON"`)}
${lamp("b", 10, 'when = [{ if = "@inWhen", shows = "@v" }]')}
${device("c", "button", 11, 'press = [{ if = "{@inStep} and {@c}", then = "@n+=1" }]')}
${device("d", "digits", '"display.0"', 'width = 3, text = "---"')}`,
    "--json",
  );
  expect(code, stderr).toBe(0);
  expect(JSON.parse(stdout).warnings).toEqual([
    expect.stringContaining('"a" reads @off, which is switched off'),
    expect.stringContaining('nothing is bound to "idle".'),
  ]);
});

test("a cockpit with a cycle names it, and its other devices work", async () => {
  const cockpit = fly(
    ["--board", "main=virtual"],
    rig(HEAD + EXPRESSION_CYCLE + lamp("c", 4, 'shows = "gear/handle"')),
  );
  await cockpit.logs("in a cycle: @a → @b → @a");
  await cockpit.reaches(({ devices }) => devices.c.measured === true);
});

test("watch prints an expression, a named value and a variable, each only when it changes", async () => {
  const names = ["{engine/n2} < 1000", "@bright", "join({@mode}, {@page})", "{engine/n2} * 2"];
  const watch = new CockpitProcess(["watch", ...names], { cwd: folderWith(rig(LOGIC_RIG)) });
  await watch.until(() => watch.stdout.split("* 2 = ").length > 3);
  expect(await watch.stop("SIGINT")).toBe(0);
  const lines = watch.stdout.split("\n").filter((line) => line && !line.includes("* 2"));
  expect(lines.sort()).toEqual(["@bright = false", "join({@mode}, {@page}) = off0", "{engine/n2} < 1000 = true"]);
});

test.each([
  ["{gear/nose} = 1", 'column 13 of "{gear/nose} = 1": to compare, write =='],
  ["gear/nose > 1", 'Write "{gear/nose} > 1"'],
  ["@glow", "watch has no boards"],
  ["@lit", /cockpit.toml:5:\d+: values.lit: .*watch has no boards/],
])("watch refuses %s", async (text, wanted) => {
  const { code, stderr } = await command(
    ["watch", text],
    rig(LOGIC_RIG.replace("[values]", '[values]\nlit = "not {@glow}"')),
  );
  expect([code, stderr]).toEqual([2, expect.stringMatching(wanted.source ? wanted : RegExp.escape(wanted))]);
});

test("the dashboard traces a press through a list, a rule and a when, and shows what is worked out", async () => {
  const cockpit = fly([], rig(LOGIC_RIG));
  await cockpit.connected();
  await cockpit.reaches(({ devices, values }) => devices.next.value === false && values.bright === false);
  const live = await openLive(cockpit);
  live.send("trace", { on: true });
  live.send("inspect", { id: "window" });
  live.send("bindings");
  const { bindings, workings } = await live.until((told) => told.bindings && told.workings && { ...told });
  expect(bindings.next).toEqual([["press", /^press = (.*)/m.exec(LOGIC_RIG)[1]]]);
  expect(bindings.window.at(-1)).toEqual(["when 2", 'if = "{@page} == 3", text = "---"']);
  expect(workings.lines[0]).toEqual(["when", "none holds"]);

  await click(cockpit, "next");
  await live.until(({ trace }) => trace.some(({ stage }) => stage === "when"));
  const wanted = [
    "control: next pressed",
    "variable: @page 1",
    "command: demo sent lights/panel = 0.5",
    "named value: @bright true, with lights/panel = 0.5",
    "expression: glow shows true, with lights/panel = 0.5, @page = 1",
    'rule: rule "dusk" fires',
    "variable: @page 3",
    "when: window number 2 holds: {@page} == 3",
  ];
  const lines = live.told.trace.map(({ stage, name, text }) => `${stage}: ${name} ${text}`);
  expect(lines.filter((line) => wanted.includes(line))).toEqual(wanted);
  expect(live.told.trace.find(({ stage }) => stage === "variable").devices).toEqual(["next", "glow", "window"]);
  expect(live.told.workings.lines).toEqual([
    ["when", "number 2 holds: {@page} == 3"],
    ["shows", "3"],
    ["when 1: if", "false, with @page = 3"],
    ["when 2: if", "true, with @page = 3"],
  ]);
});

test("all of it reloads, and a variable outlasts that unless its first value is edited", async () => {
  const cockpit = fly([], rig(LOGIC_RIG));
  await cockpit.connected();
  await cockpit.reaches(({ devices, values }) => devices.next.value === false && values.bright === false);
  const live = await openLive(cockpit);
  live.send("trace", { on: true });
  await click(cockpit, "next");
  await cockpit.reaches(({ variables, devices }) => variables.page === 3 && devices.glow.measured === true);

  const edited = LOGIC_RIG.replace("> 0.4", "< 0.4 or {@page} == 13")
    .replace("< 9", "> 9")
    .replace("+=1", "+=10")
    .replace('"---"', '"OFF"')
    .replace("@page=3", "@mode='on'");
  await cockpit.save("cockpit.toml", edited);
  await cockpit.reaches(({ devices }) => devices.glow.measured === false && devices.window.value === "OFF");
  expect(await cockpit.state()).toMatchObject({ values: { bright: false }, variables: { page: 3, mode: "off" } });
  await click(cockpit, "next");
  await cockpit.reaches(({ variables }) => variables.page === 13 && variables.mode === "on");
  await live.until(({ trace }) => trace.some(({ name, text }) => name === "@mode" && text === "'on'"));

  await cockpit.save("cockpit.toml", edited.replace("page = 0", "page = 2"));
  expect((await cockpit.state()).variables).toEqual({ page: 2, mode: "on" });
});
