import { expect, test } from "bun:test";
import { LARGEST_FILE, readProject } from "../../../../plugins/tools/import/read/mod.ts";
import { UsageError } from "../../../../runtime/api/errors.ts";
import { config, file, MCC, MFMC, MFPROJ, mcc, mfproj } from "./read_samples.ts";

const JSON_TEXT = JSON.stringify(MFPROJ, null, 2);
const read = (content) => JSON.stringify({ ...readProject([file("a.mcc", content)]), warnings: [] });

function refusal(files, neighbour) {
  try {
    readProject(files, neighbour);
  } catch (error) {
    expect(error).toBeInstanceOf(UsageError);
    return error.message;
  }
  throw new Error("it was read");
}

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 with no mark", (text) => Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["blank lines before it", (text) => `\n \n${text}`],
  ["zeros after it", (text) => `${text}\0\0\0`],
])("a file with %s reads the same", (_, save) => {
  for (const text of [MCC, JSON_TEXT, MFMC]) expect(read(save(text))).toBe(read(text));
});

test("what MobiFlight lets pass is read: comments, a last comma, a control character", () => {
  expect(read(JSON_TEXT.replace('"0.11"', '"0.11", // mine'))).toBe(read(JSON_TEXT));
  expect(readProject([file("a.mcc", mcc([config("a&#x1F;b", "")]))]).pages[0].rows[0].description).toBe("a b");
});

test("a file that is cut short anywhere is refused, with the line where it ends", () => {
  for (const text of [MCC, JSON_TEXT, MFMC])
    for (let length = 1; length < text.length; length += 17) {
      const part = text.slice(0, length);
      const line = part.trimEnd().split("\n").length;
      expect(refusal([file("a.mcc", part)])).toStartWith(`a.mcc is cut short: it ends in line ${line}, after`);
    }
});

test.each([
  [MCC, "<description>lcd", "<description>lcd & more"],
  [MFMC, "<Config>", "<Config a>"],
  [MCC, "<line />", "<line>"],
  [MCC, 'servoMin="-5"', "servoMin=-5"],
  [MCC, "<outputs>", "<outputs>&mine;"],
  [JSON_TEXT, '"InputRev": 360', '"InputRev": 36,5'],
  [JSON_TEXT, '"OutputRev":', '"OutputRev"'],
  [JSON_TEXT, '"Flaps"', '"Flaps'],
])("a mistake is refused by its line (%#)", (text, right, wrong) => {
  const line = text.slice(0, text.indexOf(right)).split("\n").length;
  expect(refusal([file("a.mcc", text.replace(right, wrong))])).toStartWith(`a.mcc is damaged in line ${line}: `);
});

test.each([
  ["a.mcc", "", "is empty"],
  ["a.mcc", new Uint8Array(500), "is empty"],
  ["a.mcc", "PK\x03\x04\x14\0", "is a zip archive. Unpack it"],
  ["a.mcc", Buffer.from("89504e470d0a1a0a0000000d", "hex"), "is not text"],
  ["cockpit.toml", '[sim]\nuse = "demo"', "is a rig"],
  ["a.mcc", "Dear builder", "is text, and not a MobiFlight file"],
  ["a.mcc", "\n<!DOCTYPE html><html>", "is a web page"],
  ["a.mcc", "<svg></svg>", "is XML that starts with <svg>"],
  ["a.mfmc", "<Config></Config>", "names no board"],
  ["a.board.json", { Info: {} }, 'is JSON with no "ConfigFiles"'],
  ["a.mfproj", { ConfigFiles: 3 }, 'is damaged: its ConfigFiles "3" is not a list'],
  ["a.mcc", '\n<!DOCTYPE a [<!ENTITY b "c">]><Config><ModuleName>&b;</ModuleName></Config>', "has a DOCTYPE in line 2"],
  ["a.mcc", `${"<a>".repeat(200_000)}${"</a>".repeat(200_000)}`, "is damaged: its elements are nested"],
])("the wrong kind of file is named for what it is (%#)", (name, content, cause) => {
  expect(refusal([file(name, content)])).toStartWith(`${name} ${cause}`);
});

test("the limits are stated", () => {
  expect(refusal([{ name: "a.mcc", bytes: new Uint8Array(LARGEST_FILE + 1) }])).toContain("over 64 MB");
  expect(refusal([file("a.mfproj", mfproj(Array(50_001).fill(0)))])).toContain("over 50,000 rows");
});

test("a guess at the code page gets a warning", () => {
  expect(readProject([file("a.mcc", MCC)]).warnings).toEqual([]);
  expect(readProject([file("a.mcc", Buffer.from(MCC, "latin1"))]).warnings).toEqual([
    expect.stringContaining("was read as Windows-1252"),
  ]);
});

test("only a newer version gets a warning", () => {
  const warnings = (version) => readProject([file("a.mfproj", mfproj([], version))]).warnings;
  expect([null, "0.9", "0.10", "0.11", "0.11.0"].flatMap(warnings)).toEqual([]);
  for (const version of ["0.12", "0.100", "1.0"])
    expect(warnings(version)).toEqual([expect.stringContaining(`newer MobiFlight (project version ${version};`)]);
});

test("a project that is given with its backup gets a warning", () => {
  expect(readProject([file("a.mfproj", MFPROJ), file("a.mfproj.bak", MFPROJ)]).warnings).toEqual([
    expect.stringContaining("a.mfproj.bak repeats 12 of the rows in a.mfproj"),
  ]);
  expect(readProject([file("a.mfproj", MFPROJ), file("b.mcc", mcc([config("other", "")]))]).warnings).toEqual([]);
});

const linking = (FileName, ConfigItems = []) =>
  file("a.mfproj", { ConfigFiles: [{ Label: "Tab", FileName, EmbedContent: false, ConfigItems }] });
const sizes = ({ pages }) => pages.map(({ title, rows }) => [title, rows.length]);

test("rows in another file are found among those given, or else beside the project", () => {
  const project = linking("C:\\Users\\..\\Radios.mcc");
  expect(sizes(readProject([file("up/radios.MCC", MCC), project]))).toEqual([["Tab", 12]]);
  const asked = [];
  const neighbour = (name, beside) => asked.push([name, beside.name]) && file(name, MFPROJ.ConfigFiles[0]);
  expect(sizes(readProject([project], neighbour))).toEqual([["Tab", 12]]);
  expect(asked).toEqual([["Radios.mcc", "a.mfproj"]]);
});

test("if that file is missing, the project's own copy of the rows serves, or it is refused", () => {
  expect(sizes(readProject([linking("b.mcc", MFPROJ.ConfigFiles[0].ConfigItems)]))).toEqual([["Tab", 12]]);
  expect(refusal([linking("b.mcc")], () => undefined)).toContain('"Tab" in the file "b.mcc", which is missing');
  expect(refusal([linking("a.mfproj")])).toContain("not a file of rows");
  expect(refusal([linking("b.mfmc"), file("b.mfmc", MFMC)])).toContain("not a file of rows");
});
