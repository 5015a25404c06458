import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import * as fc from "fast-check";
import { SAVING_CALLS } from "../../plugins/tools/http/editor/saving/mod.ts";
import { Problems } from "../../runtime/config/problems.ts";
import { toText } from "../../runtime/rig/encoding.ts";
import { contentOf } from "../../runtime/rig/parse.ts";
import { quickValues } from "../../runtime/rig/quick_parse.ts";
import { parseRig } from "../../runtime/rig/syntax.ts";
import { plainText } from "../../runtime/rig/text_file.ts";
import { editorInProcess } from "../support/editor.ts";
import { holds, textLike } from "../support/fuzz.ts";

const HEADERS = `# c1 top
version = 1 # c2

[sim] # c3
use = "demo"

[boards.main]
kind = "mega"

# c4 about a
[devices.a]
kind = "lamp" # c5
  board = "main"
pin = 2
label = """
[devices.z] # not a comment
"""
# c6 below a

# c7 alone

[[devices.a.when]] # c8
if = "0"
shows = "1"
# c9 about the second
[[devices.a.when]]
if = "1" # c10

[variables]
page = 0 # c11

[ devices . 'b' ]
kind = "meter"
board = "main"
pin = 3
range = [ # c12
  0, # c13
  9,
]

# c14
[[rules]]
if = "0" # c15
then = "@page=1"
# c16 end`;
const INLINE = `sim = { use = "demo" } # c1
boards.main.kind = "mega"
variables = { page = 0 }
rules = [ # c2
  { if = "0", then = "@page=1" }, # c3
  # c4
  { if = "1", then = "@page=2" }
]
devices = { # c5
  a = { kind = "lamp", board = "main", pin = 2, when = [{ if = "0" }] } # c6, with a comma
  , b = { kind = "meter", # c7
    board = "main", pin = 3, range = [0, 9] },
}
`;
const DOTTED = `sim.use = "demo"
variables.page = 0 # c1
[boards]
main = { kind = "mega" }
[devices] # c2
a.kind = "lamp" # c3
b.kind = "meter"
a.board = "main"
# c4
b.board = "main"
a.pin = 2
b.pin = 3 # c5
b.range = [0, 9]
[[devices.a.when]] # c6
if = "0"
`;
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text.replace("c1", "c1 Höhe"), "latin1"),
];

const id = fc.constantFrom("a", "b", "c", "d e");
const label = fc.oneof(fc.string(), fc.constantFrom('"]\n[http]\n', "'''", "\\", "é", `${"long ".repeat(9)}\nlines\n`));
const condition = fc.constantFrom("0", "1", "{@page} > 1");
const when = fc.array(fc.record({ if: condition, shows: condition }, { requiredKeys: ["if"] }), { maxLength: 3 });
const keys = fc.record({ label, when, shows: condition, pin: fc.integer({ min: 2, max: 13 }) }, { requiredKeys: [] });
// biome-ignore lint/suspicious/noThenProperty: the rig's own word
const rule = fc.record({ if: condition, then: fc.constantFrom("@page=1", ["@page=2", { pause: 9 }, "@page=0"]) });
const device = id.map((name) => ["devices", name]);
const rulePath = fc.nat(2).map((at) => ["rules", at]);
const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant("put"),
      path: device,
      set: keys,
      unset: fc.subarray(["label", "when", "shows"]),
      after: id,
    }),
  },
  fc.record({ type: fc.constant("put"), path: rulePath, set: rule }),
  fc.record({
    type: fc.constant("put"),
    path: fc.constant(["rules"]),
    set: fc.record({ rules: fc.array(rule, { maxLength: 3 }) }),
  }),
  fc.record({
    type: fc.constant("put"),
    path: fc.constant(["values"]),
    set: fc.dictionary(fc.constantFrom("x", "y"), condition),
    unset: fc.subarray(["x", "y"]),
  }),
  fc.record({ type: fc.constant("remove"), path: fc.oneof(device, rulePath) }),
  fc.record({ type: fc.constant("move"), path: device, by: fc.constantFrom(1, -1) }),
);

const commentsOf = (text) => (text.match(/# c\d+/g) ?? []).sort();
/** By another parser than ours. */
const valuesOf = (bytes) =>
  Bun.TOML.parse(
    toText(bytes)
      .replace(/^\ufeff/, "")
      .replaceAll(/\r\n?/g, "\n"),
  );
const tableOf = (values, [part, name]) =>
  part === "rules" && name === undefined
    ? { rules: values.rules ?? [] }
    : name === undefined
      ? values[part]
      : values[part]?.[name];

test("any edits leave a rig that runs, has what was asked for and all its comments, and undo to the same bytes", async () => {
  const { editor, path, isValid } = await editorInProcess();
  const rigs = fc.tuple(
    fc.constantFrom(HEADERS, INLINE, DOTTED),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.constantFrom(...ENCODINGS),
  );
  let saves = 0;
  await holds(15, [rigs, fc.array(edit, { minLength: 3, maxLength: 8 })], async ([text, newline, encode], edits) => {
    const first = encode(text.replaceAll("\n", newline));
    writeFileSync(path, first);
    const asking = { editor: await editor(), signal: new AbortController().signal };
    const ask = (name, input) => SAVING_CALLS[name].run(input, asking);
    for (const given of JSON.parse(JSON.stringify(edits))) {
      const [bytes, before] = [readFileSync(path), ask("table", given).keys];
      const was = valuesOf(bytes);
      if (given.path[0] === "rules" && given.path[1] > (was.rules?.length ?? 0)) continue;
      const isNew = given.path[0] === "devices" && before === null && given.set;
      const change = {
        ...given,
        before,
        ...(isNew && { set: { kind: "lamp", board: "main", pin: 20 + (saves % 30), ...given.set } }),
      };
      const { problems } = await ask("save", { changes: [change], label: "" });
      const now = readFileSync(path);
      if (problems.length > 0) {
        expect(problems[0].message).toMatch(/pin \d|can be moved|in another way/);
        expect(now).toEqual(bytes);
        continue;
      }
      saves++;
      const [values, written] = [valuesOf(now), toText(now)];
      await isValid();
      expect(commentsOf(written)).toEqual(commentsOf(text));
      expect(new Set(written.match(/\r\n?|\n/g))).toEqual(new Set([newline]));
      expect([...now.subarray(0, 2)]).toEqual([...first.subarray(0, 2)]);
      const others = ({ devices = {} }) => Object.entries(devices).filter(([name]) => name !== change.path[1]);
      expect(others(values)).toEqual(others(was));
      if (change.type === "put") {
        const kept = Object.entries(before ?? {}).filter(([key]) => !change.unset?.includes(key));
        const wanted = { ...Object.fromEntries(kept), ...change.set };
        if (wanted.when?.length === 0) delete wanted.when;
        expect(tableOf(values, change.path) ?? {}).toEqual(wanted);
      } else if (change.type === "move") expect(values).toEqual(was);
      else if (change.path[0] === "devices") expect(tableOf(values, change.path)).toBeUndefined();
      else expect(values.rules ?? []).toEqual((was.rules ?? []).toSpliced(change.path[1], 1));
    }
    while (ask("history", {}).undo !== null) await ask("undo", {});
    expect(readFileSync(path)).toEqual(first);
  });
  expect(saves).toBeGreaterThan(30);
});

test("what Bun's parser takes, the one that knows lines takes too, with the same values", async () => {
  const text = `sim.use = "demo"\n[devices.b]\nlabel = "A\\nB" # two lines\npins = [1, 'A0']\n[devices.c.look]\nx = { y = 1.5 }\n`;
  const lines = fc.constantFrom(
    ...["devices.c.x = 1", "devices = {}", "[devices]", "[devices.c]", "[[devices.b]]", "[devices.n]", '"""'],
    ...["x = 2026-01-01", 'x = "C:\\temp"', "__proto__.x = 1", "toString = 1", "x = [-0.0, nan, 0x1f, 1_000]"],
    ...[`${"a.".repeat(17)}a = 1`, `x = ${"[".repeat(17)}${"]".repeat(17)}`, `${"a".repeat(201)} = 1`],
  );
  const added = fc.tuple(fc.nat(7), lines).map(([at, line]) => text.split("\n").toSpliced(at, 0, line).join("\n"));
  let taken = 0;
  await holds(1000, [fc.oneof(textLike(text), added).map(plainText)], (edited) => {
    const quick = quickValues(edited);
    if (quick === undefined) return;
    taken++;
    const problems = new Problems();
    expect(quick).toEqual(contentOf(parseRig("r", edited, problems)).values);
    problems.throwIfAny();
  });
  expect(taken).toBeGreaterThan(50);
});
