import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import * as fc from "fast-check";
import { readProject } from "../../plugins/tools/import/read/mod.ts";
import { UsageError } from "../../runtime/api/errors.ts";
import { file, MCC, MFMC, MFPROJ, mfproj } from "../plugins/tools/import/read_samples.ts";
import { dataPath, noData, readData } from "../support/data.ts";
import { bytesLike, holds, jsonLike, textLike } from "../support/fuzz.ts";

function isReadOrRefused(content) {
  let project;
  try {
    project = readProject([file("a.mcc", content)], (name) => file(name, content));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return expect(error.message).toMatch(/^a\.mcc \w+ \P{Cc}+\.$/u);
  }
  const rows = project.pages.flatMap((page) => page.rows);
  expect(rows.flatMap((row) => row.settings()).join("")).not.toMatch(/\p{Cc}/u);
  JSON.stringify(rows, (key, value) => {
    if (value === null || (typeof value === "number" && !Number.isFinite(value))) throw new Error(`${key} is ${value}`);
    return value;
  });
}

test("any text or bytes are read as a MobiFlight file, or refused in one line that names it", async () => {
  const texts = [MCC, MFMC, JSON.stringify(MFPROJ)];
  await holds(250, [textLike(...texts)], isReadOrRefused);
  await holds(150, [bytesLike(Buffer.from(MFMC), Buffer.from(MCC, "utf16le"))], isReadOrRefused);
  await holds(150, [jsonLike(MFPROJ)], isReadOrRefused);
});

test("no row of a project, however odd, fails its file", async () => {
  await holds(600, [jsonLike(...MFPROJ.ConfigFiles[0].ConfigItems)], (item) => {
    const content = mfproj([JSON.parse(item)]);
    expect(readProject([file("a.mfproj", content)]).pages[0].rows).toHaveLength(1);
    isReadOrRefused(content);
  });
});

test("no value of an attribute fails an .mcc file", async () => {
  const pieces = MCC.split(/(?<=\w=")([^"]*)(?=")/);
  const value = fc.oneof(
    fc.constantFrom("", "-", "-1", "1e999", "1,5", "constructor", "a:1|"),
    fc.constantFrom(...pieces.filter((_, index) => index % 2)),
  );
  await holds(200, [fc.noBias(fc.nat((pieces.length - 3) / 2)), value], (index, put) => {
    const content = pieces.with(2 * index + 1, put).join("");
    expect(readProject([file("a.mcc", content)]).pages[0].rows).toHaveLength(12);
    isReadOrRefused(content);
  });
});

test.skipIf(noData)("nor does a change to a real file give more than a clear error", async () => {
  const names = readdirSync(dataPath("mobiflight")).filter((name) => /\.(mcc|mfproj|mfmc)$/.test(name));
  const texts = names.map((name) => readData(`mobiflight/${name}`));
  const edit = [fc.noBias(fc.nat()), fc.nat(40), fc.constantFrom("", '"', "<", "0", ",", "}", "\0", "null")];
  await holds(100, [fc.constantFrom(...texts), ...edit], (text, place, span, put) => {
    const at = place % text.length;
    isReadOrRefused(text.slice(0, at) + put + text.slice(at + span));
  });
});
