import { expect, spyOn, test } from "bun:test";
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { createFile, readTable, saveOptions } from "../../runtime/rig/mod.ts";
import { setOption } from "../../runtime/rig/options.ts";
import { folderWith, onCleanup } from "../support/cleanup.ts";

const TABLE = ["devices", "x"];

test.each([
  ["[devices.x]\ntravel = [0, 9]  # mine\npin = 1\n", "[devices.x]\ntravel = [1, 2]  # mine\npin = 1\n"],
  ["[devices.x]\ntravel = [\n 0,\n 9,\n]\n", "[devices.x]\ntravel = [1, 2]\n"],
  ["[devices.x]\n  pin = 1 # a\n\n# next\n[sim]\n", "[devices.x]\n  pin = 1 # a\n  travel = [1, 2]\n\n# next\n[sim]\n"],
  ["[devices.x] # empty\n[sim]", "[devices.x] # empty\ntravel = [1, 2]\n[sim]"],
  ['[ devices . "x" ]\r\npin = 1', '[ devices . "x" ]\r\npin = 1\r\ntravel = [1, 2]'],
  ["devices.x.pin = 1\n[sim]\n", "devices.x.pin = 1\ndevices.x.travel = [1, 2]\n[sim]\n"],
  ["[devices]\nx.pin = 1\n", "[devices]\nx.pin = 1\nx.travel = [1, 2]\n"],
  ["devices.x = { pin = 1 } # a\n", "devices.x = { pin = 1, travel = [1, 2] } # a\n"],
  ["devices.x = {}", "devices.x = { travel = [1, 2] }"],
  ["devices = { y = { pin = 1 } }", "devices = { y = { pin = 1 }, x = { travel = [1, 2] } }"],
  ["devices.y.pin = 1 # end", "devices.y.pin = 1 # end\n\n[devices.x]\ntravel = [1, 2]"],
  [
    '# [devices.x]\nnote = """\n[devices.x]\n"""\n',
    '# [devices.x]\nnote = """\n[devices.x]\n"""\n\n[devices.x]\ntravel = [1, 2]\n',
  ],
])("an option is set in %j", (before, after) => {
  expect(setOption(before, TABLE, "travel", [1, 2])).toBe(after);
  expect(Bun.TOML.parse(after).devices.x.travel).toEqual([1, 2]);
});

test.each([
  ["[devices.x]\r\nrange = [\r\n0, 1] # mine\r\n", "[devices.x]\r\n# mine\r\n"],
  ["devices.x = { range = [0, 1], pin = 1 }", "devices.x = { pin = 1 }"],
  ["devices.x = { pin = 1, range = [0, 1] }", "devices.x = { pin = 1 }"],
])("an option is taken out of %j", (before, after) => expect(setOption(before, TABLE, "range", undefined)).toBe(after));

const TEXT = "# Höhe, 90°\r\n[devices.x]\r\npin = 1\r\n";
const rigWith = (content) => join(folderWith({ "cockpit.toml": content }), "cockpit.toml");
const edit = (path, more) => ({ table: TABLE, options: { trim: 1.5 }, before: readTable(path, TABLE), ...more });

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("a rig in %s stays so", async (_, encode) => {
  const path = rigWith(encode(TEXT));
  await saveOptions(path, edit(path));
  expect(readFileSync(path)).toEqual(encode(`${TEXT}trim = 1.5\r\n`));
});

test("a link stays a link, and the file keeps its mode", async () => {
  const path = rigWith(TEXT);
  const link = join(folderWith(), "linked.toml");
  chmodSync(path, 0o640);
  symlinkSync(path, link);
  await saveOptions(link, edit(link));
  expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777, readTable(path, TABLE).trim]).toEqual([
    true,
    0o640,
    1.5,
  ]);
});

test("an edit made in the very middle of a save is kept", async () => {
  const path = rigWith(TEXT);
  let checks = 0;
  await saveOptions(path, edit(path, { check: async () => checks++ === 0 && writeFileSync(path, `# new\r\n${TEXT}`) }));
  expect(readFileSync(path, "utf8")).toBe(`# new\r\n${TEXT}trim = 1.5\r\n`);
});

test.each([
  ["the same option was edited", `${TEXT}trim = 3`, undefined, '"trim" of devices.x was edited meanwhile'],
  ["it has been broken", `${TEXT}oops`, undefined, "line 4 cannot be read"],
  ["the result would not load", TEXT, () => Promise.reject(new Error("out of range")), "out of range"],
])("the rig is left as it is when %s", async (_, meanwhile, check, reason) => {
  const path = rigWith(TEXT);
  const begun = edit(path, { check });
  writeFileSync(path, meanwhile);
  await expect(saveOptions(path, begun)).rejects.toThrow(reason);
  expect([readFileSync(path, "utf8"), readdirSync(dirname(path))]).toEqual([meanwhile, ["cockpit.toml"]]);
});

test("a new file never takes an old one's place", async () => {
  const path = rigWith(TEXT);
  await expect(createFile(path, "new")).rejects.toThrow("it exists");
  expect(readFileSync(path, "utf8")).toBe(TEXT);
});

test("two saves at once are both kept", async () => {
  const path = rigWith(TEXT);
  await Promise.all([{ a: 1 }, { b: 2 }].map((options) => saveOptions(path, edit(path, { options }))));
  expect(readTable(path, TABLE)).toEqual({ pin: 1, a: 1, b: 2 });
});

test.each([
  ["saved", (path) => saveOptions(path, edit(path)), "cockpit.toml"],
  ["made", (path) => createFile(path, `${TEXT}trim = 1.5`), "new.toml"],
])("a rig that is %s is on the disk before it takes its name, and its folder after", async (_, write, name) => {
  const folder = dirname(rigWith(TEXT));
  const handle = await open(folder);
  await handle.close();
  const isNew = (file) => existsSync(join(folder, file)) && readFileSync(join(folder, file), "utf8").includes("trim");
  const flushed = [];
  const spy = spyOn(Object.getPrototypeOf(handle), "sync").mockImplementation(async function () {
    const what = (await this.stat()).isDirectory() ? "folder" : readdirSync(folder).some(isNew) && "draft";
    flushed.push([what, isNew(name)]);
  });
  onCleanup(() => spy.mockRestore());
  await write(join(folder, name));
  expect(flushed).toEqual([
    ["draft", false],
    ["folder", true],
  ]);
});

test("a rig in Windows-1252 is read and edited with the same letters, and takes no others", async () => {
  // 0x80 is the euro sign there, and a control character in Latin-1.
  const path = rigWith(Buffer.from('[devices.x]\nlabel = "\x80"\n', "latin1"));
  expect(readTable(path, TABLE)).toEqual({ label: "€" });
  await saveOptions(path, edit(path, { options: { label: "2 €" } }));
  await expect(saveOptions(path, edit(path, { options: { label: "Ω" } }))).rejects.toThrow("Save it as UTF-8");
  expect(readFileSync(path, "latin1")).toBe('[devices.x]\nlabel = "2 \x80"\n');
});
