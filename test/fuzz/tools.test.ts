// The files and requests that tools read.
import { expect, test } from "bun:test";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import { parseRequest } from "../../plugins/tools/http/dashboard/requests.ts";
import { openRecording } from "../../plugins/tools/recorder/reader.ts";
import { folderWith } from "../support/cleanup.ts";
import { attempt, bytesLike, expectPlain, holds, jsonLike, textLike } from "../support/fuzz.ts";

function record([...body]) {
  const bytes = [Math.max(0, body.length - 3), ...body];
  return `:${Buffer.from([...bytes, -bytes.reduce((sum, byte) => sum + byte)]).toString("hex")}\n`;
}

test("an image is read or refused plainly, even when its checksums are right", async () => {
  const valid = [
    [0, 0, 2, 0, 1],
    [0, 0, 4, 0, 0],
    [0, 16, 0, 1, 2, 3, 4],
  ];
  const end = record([0, 0, 1]);
  const records = fc.array(bytesLike(...valid).map(record), { maxLength: 4 }).map((lines) => lines.join("") + end);
  await holds(1000, [fc.oneof(records, textLike(valid.map(record).join("") + end))], (text) =>
    expect(attempt(() => parseHex(text, 256).length) ?? 128).toBe(128),
  );
  expect(() => parseHex(record(valid[2]), 256)).toThrow("cut short");
});

const HEADER = '{"format":"cockpit-recording","version":1,"sim":"demo"}\n';
const CHANGES = '[0,{"a":1,"b":"x"}]\n[20.5,{"a":null,"c":true}]\n';
const DCS = '[{"timing":0,"data":"55555555"},\n{"timing":0.03,"data":"feff02000100"},{"timing":1e300,"data":""}]';

async function framesIn(path, content) {
  writeFileSync(path, content);
  return Array.fromAsync((await openRecording(path)).frames(() => {}));
}

test("a damaged recording gives only finite times and values, or is refused plainly", async () => {
  const path = join(folderWith(), "recording");
  const files = fc.oneof(
    textLike(HEADER + CHANGES, DCS),
    bytesLike(Buffer.from(`\ufeff${HEADER}${CHANGES}`, "utf16le")),
  );
  await holds(500, [files], async (content) => {
    for (const { at, payload } of (await framesIn(path, content).catch(expectPlain)) ?? []) {
      expect(at).toBeWithin(0, Infinity);
      expect(Object.values(payload).filter((value) => Math.abs(value) === Infinity && value === +value)).toEqual([]);
    }
  });
});

test("damage costs a recording only its own lines", async () => {
  const path = join(folderWith(), "recording");
  const check = async (damage) => {
    const frames = await framesIn(path, Buffer.concat([Buffer.from(HEADER), damage, Buffer.from('\n[99,{"z":1}]')]));
    expect(frames.at(-1)).toEqual({ at: 99, payload: { z: 1 } });
  };
  await holds(200, [bytesLike(Buffer.from(CHANGES))], check);
  await check(Buffer.alloc(10_000_000, "["));
});

test("a huge file of another kind is refused from its start", async () => {
  const path = join(folderWith({ disk: "" }), "disk");
  // Sparse, so it takes no room.
  truncateSync(path, 2 ** 31);
  await expect(openRecording(path)).rejects.toThrow("is not a recording");
});

test("a dashboard's request is refused plainly, or has members of the right types", async () => {
  const valid = [
    { type: "operate", id: "gear", value: 1, rest: 0 },
    { type: "test", id: "lamp" },
    { type: "plot", names: ["a", "b"] },
    { type: "trace", on: true },
    { type: "answer", step: 1, number: 0.5 },
    { type: "save" },
  ];
  const texts = fc.oneof(jsonLike(...valid), textLike(...valid.map((request) => JSON.stringify(request))));
  await holds(1000, [texts], (text) => {
    const request = attempt(() => parseRequest(text));
    if (request === undefined) return;
    const { type, id = "", names = [], number } = request;
    expect([type, id, ...names].filter((name) => typeof name !== "string")).toEqual([]);
    expect(number ?? 0).toBeFinite();
    expect(Object.hasOwn(request, "__proto__")).toBe(false);
  });
});
