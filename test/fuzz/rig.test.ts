import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { ParseError } from "toml-eslint-parser";
import { UsageError } from "../../runtime/api/errors.ts";
import { createLog } from "../../runtime/api/log.ts";
import { Catalog } from "../../runtime/config/catalog.ts";
import { Problems } from "../../runtime/config/problems.ts";
import { decode } from "../../runtime/rig/encoding.ts";
import { setOption, valueAt } from "../../runtime/rig/options.ts";
import { readRig } from "../../runtime/rig/read.ts";
import { assemble } from "../../runtime/run/cockpit.ts";
import { folderWith } from "../support/cleanup.ts";
import { attempt, bytesLike, expectPlain, holds, textLike } from "../support/fuzz.ts";

const TABLES = `version = 1
[sim]
use = "demo" # for now
[devices.lamp]
kind = "lamp"
range = [0,
  1.5]
[boards]
main.port = 'virtual'
`;
const INLINE = `sim.use = "demo"\r\ndevices = { lamp = { kind = "lamp", pin = 3 }, "a b" = {} }\r\n`;
const SPREAD = `devices.lamp = {\n  kind = "lamp" # what, then\n  , pin = 3, # where,\n  range = [{ a = 1 }]\n}\n`;

function reader() {
  const path = join(folderWith(), "cockpit.toml");
  return (content, problems = new Problems()) => {
    writeFileSync(path, content);
    const rig = readRig(path, problems);
    problems.throwIfAny();
    return rig;
  };
}

test("any file is read as a rig, or refused by its name", async () => {
  const read = reader();
  const encoded = ["utf8", "utf16le"].map((encoding) => Buffer.from(`\ufeff${TABLES}`, encoding));
  await holds(800, [fc.oneof(textLike(TABLES, INLINE, SPREAD), bytesLike(...encoded))], (content) => {
    try {
      read(content);
    } catch (error) {
      expect([error.constructor, error.message]).toEqual([UsageError, expect.stringContaining("cockpit.toml")]);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

test.each([
  ["__proto__ in a list", "a = [{ __proto__.leak = 1 }]", "cannot be a name"],
  ["a huge file", "#\n".repeat(2_200_000), "limit of 4 MB"],
  ["a huge line", `\n${"=".repeat(10_001)}`, ":2: the line has more than"],
  ["a huge name", `${"a".repeat(201)} = 1`, "Choose a shorter one"],
  ["deep tables", `${"a.".repeat(16)}a = 1`, "nested more than 16"],
  ["deep lists", `a = ${"[".repeat(500)}${"]".repeat(500)}`, "nested more than 16"],
])("a rig with %s is refused", (_, text, cure) => {
  expect(() => reader()(text)).toThrow(cure);
  expect({}.leak).toBeUndefined();
});

test("any value of any option gives a cockpit or a list of mistakes", async () => {
  const [read, rigFolder, sink] = [reader(), folderWith(), () => {}];
  const catalog = await Catalog.load(rigFolder, createLog(sink, "test"));
  const keysOf = (role, name) => Object.keys(catalog.find(role, name).options ?? {});
  const places = [
    ...catalog.names("sim").map((use) => ["sim", { use }, [...keysOf("sim", use), "use", "aircraft"]]),
    ...catalog
      .all("board")
      .flatMap(({ kinds, options }) =>
        kinds.map((kind) => [
          "boards.main",
          { kind, port: "virtual" },
          [...Object.keys(options ?? {}), "kind", "port"],
        ]),
      ),
    ...catalog
      .names("device")
      .map((kind) => ["devices.it", { kind, board: "main" }, [...keysOf("device", kind), "kind", "board", "enabled"]]),
  ];
  const value = fc.constantFrom(
    ...[
      "0",
      "3",
      "-1",
      "0.5",
      "1e300",
      "2000000000",
      "inf",
      "nan",
      "true",
      "1979-05-27",
      "[]",
      "{}",
      "[[]]",
      "[2, 3]",
      "[2, 3, 4]",
    ],
    ...['""', '"A0"', '"it.1"', '"constructor"', '"gear/nose"', '["gear/nose"]', "[[0, 0], [1, 1]]", "[{ a = 1 }]"],
    ...["{ toString = 1 }", "[{ toString = 1 }]", "{ a = { b = 1 } }"],
  );
  const usual = { pin: "3", pins: "[4, 5, 6]", shows: '"gear/nose"' };
  await holds(600, [fc.constantFrom(...places), fc.array(fc.tuple(fc.nat(), value))], async (place, changes) => {
    const [table, given, keys] = place;
    const lines = new Map([
      ["sim.use", '"demo"'],
      ["boards.main.kind", '"mega"'],
      ["boards.main.port", '"virtual"'],
      ...Object.entries(given).map(([key, text]) => [`${table}.${key}`, `"${text}"`]),
      ...Object.entries(usual).flatMap(([key, text]) => (keys.includes(key) ? [[`${table}.${key}`, text]] : [])),
      ...changes.slice(0, 2).map(([at, text]) => [`${table}.${keys[at % keys.length]}`, text]),
    ]);
    const problems = new Problems();
    try {
      const rig = read([...lines].map((line) => line.join(" = ")).join("\n"), problems);
      const request = {
        catalog,
        problems,
        warnings: { all: [] },
        rig,
        rigFolder,
        allowInput: false,
        boards: [],
        toolFlags: new Map(),
      };
      (await assemble(request, sink)).retire();
    } catch (error) {
      expectPlain(error);
      // A plugin's TypeError is reported as a mistake in the rig, with its own message.
      expect(error.message).not.toMatch(
        /is not a function|is not an object|No default value|call stack|Invalid \w+ length/,
      );
    }
  });
});

test("an edit of any rig sets its option, and leaves the others", async () => {
  const value = fc.option(fc.oneof(fc.integer(), fc.string({ unit: "binary" }), fc.array(fc.boolean())), {
    nil: undefined,
  });
  const table = ["devices", "lamp"];
  const keys = ["kind", "pin", "range", "new one"];
  await holds(1000, [textLike(TABLES, INLINE, SPREAD), fc.constantFrom(...keys), value], (text, key, value) => {
    let before;
    try {
      before = valueAt(text, []);
    } catch (error) {
      return error instanceof ParseError || expectPlain(error);
    }
    // Only a device that the rig has as a table is ever edited, and only an option that is none.
    const isTable = (value) => value?.constructor === Object;
    if (!isTable(before.devices?.lamp) || isTable(before.devices.lamp[key])) return;
    before.devices.lamp[key] = value;
    expect(valueAt(setOption(text, table, key, value), [])).toEqual(before);
  });
  expect(() => valueAt("a = [{ __proto__.leak = 1 }]", [])).toThrow("cannot be a name");
});

test("a file that can be edited is written back as the same bytes", async () => {
  const wide = Buffer.from(`\ufeff${TABLES}`, "utf16le");
  await holds(500, [bytesLike(Buffer.from(TABLES), wide, Buffer.from(wide).swap16())], (bytes) => {
    const decoded = attempt(() => decode(bytes));
    if (decoded) expect(decoded.encode(decoded.text)).toEqual(bytes);
  });
});
