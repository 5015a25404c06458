import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { withValue } from "../../../plugins/sims/simconnect/names/code.ts";
import { kindOf, parseCommand, parseControl, variableName } from "../../../plugins/sims/simconnect/names.ts";
import { command, rig } from "../../support/cockpit.ts";
import { blocks } from "../../support/docs.ts";
import { holds } from "../../support/fuzz.ts";

test.each([
  ["(>K:AP_MASTER)", "event", "AP_MASTER", 0],
  ["-5 (>K:GEAR_SET) (* down *)", "event", "GEAR_SET", -5],
  ["50 3 (>K:2:LIGHT_POTENTIOMETER_SET)", "event", "LIGHT_POTENTIOMETER_SET=3,50"],
  ["LIGHT_POTENTIOMETER_SET = 3, 50", "event", "LIGHT_POTENTIOMETER_SET=3,50"],
  ["1 (>L:Fan, Number)", "variable", "L:Fan, number", 1],
  ["(A:LIGHT BEACON, Bool)=1", "variable", "LIGHT BEACON, bool", 1],
  ["L:Fan (x:1)=2", "variable", "L:Fan (x:1)", 2],
  ["b:NAV_1=100", "input event", "B:NAV_1", 100],
  ["B:NAV_1", "input event", "B:NAV_1"],
  ["(>H:KEY_1)", "code", "H:KEY_1"],
  ["(* it's *) 1 (>L:A) (* that's *)", "variable", "L:A", 1],
  ["0.5 (>K:GEAR_SET)", "code", "0.5 (>K:GEAR_SET)"],
  ["1 2 (>K:GEAR_SET)", "code", "1 2 (>K:GEAR_SET)"],
  ["1 (>B:NAV_1_Set)", "code", "1 (>B:NAV_1_Set)"],
  ["FLIP#(L:a//b) ! // it's off\r\n\tif{ 'x  (* y *)' (>L:C) }", "code", "(L:a//b) ! if{ 'x  (* y *)' (>L:C) }"],
])("%p is a %s", (text, kind, name, ...[value]) => {
  const made = parseCommand(text);
  expect([kindOf(made.name), made.name, made.value]).toEqual([
    kind,
    name,
    typeof value === "number" ? value : undefined,
  ]);
});

test.each([
  ["(L:Fan) (* speed *)", "variable", "L:Fan"],
  ["(L:Switch (left))", "variable", "L:Switch (left)"],
  ["(B:NAV_1, percent)", "input event", "B:NAV_1"],
  ["(L:A) (L:B) and (L:C)", "code", "(L:A) (L:B) and (L:C)"],
  ["(E:ZULU TIME, seconds)", "code", "(E:ZULU TIME, seconds)"],
])("the value %p is a %s", (text, kind, name) => {
  expect([kindOf(variableName(text)), variableName(text), variableName(name)]).toEqual([kind, name, name]);
});

const padded = (length, start = "1") => `${start} ${"d".repeat(length - start.length - 8)} (>L:A)`;

test.each([
  [parseCommand, "1 (L:Fan)", "only reads"],
  [parseCommand, "1 (>A:PROP BETA:index, radians)", 'in place of "index"'],
  [parseCommand, "(A:PROP BETA:index, radians)=1", 'in place of "index"'],
  [parseCommand, "(K:GEAR_UP)", "only reads"],
  [parseCommand, "@ (>L:Fan)", 'goes under "sets"'],
  [parseCommand, "(>K:GEAR_UP", "never closed"],
  [parseCommand, "1·(>L:Fan)", "plain ASCII"],
  [parseCommand, "1 (>L:A)\0 2", "plain ASCII"],
  [parseCommand, "{@page} (>L:Fan)", "takes no {name}"],
  [parseCommand, "H:KEY) (>K:GEAR_UP", "not an H: event"],
  [parseCommand, "H:KEY=1", "takes no number"],
  [parseCommand, "A_SET=1,2,3,4,5,6", "the limit is 5"],
  [parseCommand, "A_SET=1,", "whole number"],
  [parseCommand, padded(1009), "1009 characters, and the limit is 1008"],
  [parseControl, padded(993, "@"), "1009 characters, counting 17 for each @"],
  [parseControl, "1 (>L:Fan)", "has no @"],
  [variableName, "1 (>L:Fan) (L:Fan)", "runs in every frame"],
  [variableName, "(L:A) 'MF.SimVars.Set.' scmp", "give only the code"],
  [variableName, "(L:A) if{ 1 } (A:TITLE, string)", "gives a text"],
])("mistake %#", (parse, text, cure) => expect(() => parse(text)).toThrow(cure));

test("the longest code is taken", () => expect(parseCommand(padded(1008)).name).toHaveLength(1008));

test("a value in code is a plain number that fits, or nothing is sent", async () => {
  const value = fc.oneof(fc.double(), fc.double({ min: -1e14, max: 1e14 }), fc.float({ min: -2, max: 2 }), fc.string());
  await holds(2000, [value], (value) => {
    const code = withValue("@ (>L:A)", value);
    if (typeof value === "string" || !(Math.abs(value) < 1e14)) return expect(code).toBeUndefined();
    expect(code).toMatch(/^(?=\S{1,17} )-?\d+(\.\d+)? \(>L:A\)$/);
    expect(Math.abs(Number.parseFloat(code) - value)).toBeLessThanOrEqual(1e-6 + Math.abs(value) * 1e-14);
  });
});

const check = (text) => command(["check", "--sim", "simconnect"], rig(`boards.main = {}\n${text}`));

test("check takes 1024 expressions, and refuses one more or a long one with the limit", async () => {
  const values = (count) => Array.from({ length: count }, (_, n) => `values.v${n} = "(L:A) ${n} =="`).join("\n");
  const long = `values.long = "(L:A) ${"1 + ".repeat(300)}"`;
  const [most, over] = await Promise.all([check(values(1024)), check(`${values(1025)}\n${long}`)]);
  expect([most.code, over.code]).toEqual([0, 2]);
  expect(over.stderr).toMatch(/v1024.*1025 pieces of calculator code are read, and the limit is 1024/s);
  expect(over.stderr).toContain("1205 characters, and the limit is 1008");
});

test("what a rig's own language wrote with brackets, braces and @ keeps its meaning", async () => {
  const { code, stderr } = await check(`variables.page = 0
    values.a = "{(A:LIGHT BEACON, bool)} == 1 and not{(L:Fan)}"
    values.b = "'(A:1)'"
    values.c = "{(L:Fan) 2 *} + 1"
    devices.push = { kind = "button", board = "main", pin = 2, press = ["@page=({(L:Fan)} > 1)", "(L:Fan, number)={@page}", "GEAR_SET={(L:Fan)}", "L:Fan+=1", "B:KNOB+=1"] }`);
  expect([code, stderr]).toEqual([0, ""]);
});

test("the manual's rig checks, with each short form of an override", async () => {
  const examples = blocks("docs/msfs.md", "toml");
  const whole = examples.find((block) => block.includes("[boards.main]"));
  const overrides = examples.find((block) => block.includes("[[overrides]]"));
  const more =
    '"autopilot/heading" = "(L:A) (L:B) + (L:C)"\n"lights/panel" = "POT_SET=3,@"\n"flaps/handle" = "@ 4 * (>L:F)"';
  expect(await command(["check"], rig([whole, overrides, more].join("\n")))).toMatchObject({
    code: 0,
    stderr: "",
  });
});
