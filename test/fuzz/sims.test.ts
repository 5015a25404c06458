// What simulators and the X server send, and the files that come with them.
import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import websocket from "../../plugins/ports/websocket/mod.ts";
import { describe } from "../../plugins/sims/dcs_bios/controls.ts";
import { Decoder } from "../../plugins/sims/dcs_bios/decoder.ts";
import { Memory } from "../../plugins/sims/dcs_bios/memory.ts";
import { Reference } from "../../plugins/sims/dcs_bios/reference.ts";
import { COOKIE, cookieFor } from "../../plugins/sims/desktop/back_ends/x11_authority.ts";
import { firstScreen } from "../../plugins/sims/desktop/back_ends/x11_setup.ts";
import { decodeNotice } from "../../plugins/sims/flightgear/codec.ts";
import { openConnection } from "../../plugins/sims/simconnect/connection.ts";
import { createFramer } from "../../plugins/sims/simconnect/framing.ts";
import { decode, encode } from "../../plugins/sims/x_plane/codec.ts";
import { readReply } from "../../plugins/sims/x_plane/web_reply.ts";
import { folderWith, onCleanup } from "../support/cleanup.ts";
import { frame, named, REFERENCE, write } from "../support/dcs.ts";
import { attempt, bytesLike, cut, cuts, expectPlain, holds, jsonLike, textLike } from "../support/fuzz.ts";
import { reply } from "../support/simconnect_server.ts";

const textOrJson = (...samples) =>
  fc.oneof(jsonLike(...samples), textLike(...samples.map((sample) => JSON.stringify(sample))));

test("an X-Plane datagram gives its whole records, each the float that was sent", async () => {
  const beacon = Buffer.from("4245434e0001020100000038d801000100000068bf706300", "hex");
  const values = Buffer.concat([Buffer.from("RREF,"), Buffer.from(Float32Array.of(0, 29.92, 0, -1e-40).buffer)]);
  await holds(1000, [bytesLike(beacon, values, encode.setRow(25, [1, 0.1]))], (bytes) => {
    // In a larger buffer, whose other bytes must not be read.
    const message = decode(Buffer.concat([beacon, bytes, values]).subarray(beacon.length, -values.length));
    expect(message).toEqual(decode(bytes));
    for (const [index, value] of (message?.values ?? []).entries())
      expect(Math.fround(value)).toBe(bytes.readFloatLE(9 + 8 * index));
    expect(36 * (message?.rows?.length ?? 0)).toBeLessThanOrEqual(bytes.length);
  });
});

test("a Web API reply gives whole ids or is refused, as is one that never ends", async () => {
  await holds(500, [textOrJson({ data: [{ id: 818, name: "a/b" }] }, { error_code: "x" })], async (text) => {
    const answer = await readReply(new Response(text)).catch(expectPlain);
    for (const { id, name } of answer?.data ?? []) expect([id % 1 === 0, typeof name]).toEqual([true, "string"]);
  });
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  await expect(readReply(new Response(endless))).rejects.toThrow("too long");
});

test("a FlightGear notice has a path and a scalar, or is passed over", () =>
  holds(1000, [textOrJson({ path: "/a", type: "double", value: 1.5 }, { path: "/b", value: "true" })], (text) => {
    const { path = "", value, text: shown } = decodeNotice(text) ?? {};
    expect(path).toBeString();
    expect(typeof value).not.toBe("object");
    expect(typeof shown).toBe(value === undefined ? "undefined" : "string");
  }));

test("a huge WebSocket message ends the link", async () => {
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch: (request, server) => void server.upgrade(request),
    websocket: { message: (socket) => void socket.send("x".repeat(5_000_000)) },
  });
  onCleanup(() => void server.stop(true));
  const { plugin } = Object.getOwnPropertySymbols(websocket).map((key) => websocket[key])[0];
  const { promise, resolve } = Promise.withResolvers();
  const ends = { signal: new AbortController().signal, onData: () => resolve("passed on"), onClose: resolve };
  (await plugin.open(`ws://127.0.0.1:${server.port}`, ends)).write(Buffer.from("?"));
  expect(await promise).toContain("more than 4 MB");
});

const PACKETS = [reply.open(), reply.event(1, 1), reply.file(2, "a"), reply.exception(7, 1), reply.data(1, 1, 0, [])];

test("a damaged SimConnect stream gives the same packets, or the same refusal, however it is cut", () =>
  holds(500, [bytesLike(Buffer.concat(PACKETS.slice(3)), Buffer.concat(PACKETS)), cuts], (stream, sizes) => {
    const packets = (chunks) => attempt(() => chunks.flatMap(createFramer()));
    expect(packets(cut(stream, sizes))).toEqual(packets([stream]));
  }));

test("the largest SimConnect packet may trickle in", () => {
  const packet = Buffer.alloc(1024 * 1024);
  packet.writeUInt32LE(packet.length);
  expect(cut(packet, [16]).flatMap(createFramer()).length).toBe(1);
});

test("a SimConnect packet with any body is read, or refused plainly", () =>
  holds(300, [bytesLike(...PACKETS)], async (bytes) => {
    const ending = new AbortController();
    let take;
    const open = async (_, { onData }) => {
      take = onData;
      return { write: () => queueMicrotask(() => onData(reply.open())) };
    };
    await openConnection({ options: { host: "mock", port: 1 }, signal: ending.signal, open, lose() {} }, () => {});
    const packet = Buffer.concat([bytes], Math.max(bytes.length, 12));
    packet.writeUInt32LE(packet.length);
    attempt(() => take(packet));
    ending.abort();
  }));

test("a damaged DCS-BIOS stream gives the same frames however it is cut, each of them sound", async () => {
  const good = frame([named("Kite"), write(0x1000, [0x5555, 0x5555, 7]), write(0x5554, [1])]);
  await holds(500, [bytesLike(Buffer.concat([good, good, good])), cuts], (stream, sizes) => {
    const frames = (chunks) => {
      const found = [];
      const decoder = new Decoder((writes) => found.push(Buffer.from(writes)));
      for (const chunk of chunks) decoder.push(chunk);
      return found;
    };
    expect(frames(cut(stream, sizes))).toEqual(frames([stream]));
    for (const writes of frames([stream])) {
      let at = 0;
      while (at < writes.length) at += 4 + writes.readUInt16LE(at + 2);
      expect(at).toBe(writes.length);
    }
  });
});

test("a damaged control reference gives controls that can be read, or is refused plainly", async () => {
  const folder = join(folderWith(REFERENCE), "dcs-bios");
  const files = ["Kite", "AircraftAliases"].map((name) => textOrJson(JSON.parse(REFERENCE[`dcs-bios/${name}.json`])));
  const memory = new Memory();
  memory.write(write(0x1000, new Array(20).fill(0x4141)));
  await holds(300, files, (module, aliases) => {
    writeFileSync(join(folder, "Kite.json"), module);
    writeFileSync(join(folder, "AircraftAliases.json"), aliases);
    const entries = attempt(() => [...new Reference(folder, ["Kite"]).candidates.values()].flat());
    for (const entry of entries ?? []) {
      expect(describe(entry)).not.toMatch(/undefined|NaN/);
      for (const field of [entry.number, entry.text].filter(Boolean)) expect(memory.read(field)).not.toBeNaN();
    }
  });
  writeFileSync(join(folder, "Kite.json"), JSON.stringify({ Panel: "x".repeat(5_000_000) }));
  expect(new Reference(folder, undefined).candidates.has("0")).toBe(false);
});

test("the X server's set-up gives a screen, or is refused plainly", async () => {
  const setup = Buffer.alloc(32 + 8 + 8 + 40);
  setup.set([5, 0, 0, 0, 1, 1], 16);
  setup.set([0, 4, 0, 3], 68);
  expect(firstScreen(setup)).toEqual({ root: 0, width: 1024, height: 768 });
  await holds(500, [bytesLike(setup)], (bytes) => attempt(() => firstScreen(bytes)));
});

test("a damaged Xauthority gives a whole cookie or none, and a huge one none", async () => {
  const [path, before] = [join(folderWith(), "authority"), process.env.XAUTHORITY];
  onCleanup(() =>
    before === undefined ? delete process.env.XAUTHORITY : Object.assign(process.env, { XAUTHORITY: before }),
  );
  process.env.XAUTHORITY = path;
  const field = (bytes) => Buffer.concat([Uint8Array.of(bytes.length >> 8, bytes.length), Buffer.from(bytes)]);
  const entry = (display) => [Uint8Array.of(255, 255), ...["", display, COOKIE, "made up for test"].map(field)];
  const valid = Buffer.concat([...entry("1"), ...entry("7")]);
  const cookieIn = (bytes) => {
    writeFileSync(path, bytes);
    return cookieFor("7");
  };
  expect([cookieIn(valid)?.length, cookieIn(Buffer.concat([valid], 2_000_000))]).toEqual([16, undefined]);
  await holds(500, [bytesLike(valid)], (bytes) => {
    const cookie = cookieIn(bytes);
    if (cookie) expect(bytes.includes(field(cookie))).toBe(true);
  });
});
