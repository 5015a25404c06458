import { describe, expect, test } from "bun:test";
import { effect, signal } from "cockpit";
import * as fc from "fast-check";
import { decode } from "../../../plugins/sims/x_plane/codec.ts";
import { parseCommand, valueName } from "../../../plugins/sims/x_plane/names.ts";
import { Subscriptions } from "../../../plugins/sims/x_plane/subscriptions.ts";
import { noData, readData } from "../../support/data.ts";
import { packets } from "../../support/x_plane_server.ts";

describe.skipIf(noData)("real packets", () => {
  const real = () => JSON.parse(readData("x-plane/packets.json"));

  test("a beacon and a reply are read", () => {
    const [beacon, reply] = real().map(({ hex }) => decode(Buffer.from(hex, "hex")));
    expect(beacon).toEqual({ type: "beacon", version: 124417, port: 49000, computer: "SIMPC" });
    expect(reply).toMatchObject({ ids: [1], values: [expect.closeTo(-0.03245496, 8)] });
  });

  test("the test server sends them byte for byte", () => {
    expect(
      [packets.beacon({ port: 49000 }), packets.values([[1, -0.03245496]])].map((bytes) => bytes.toString("hex")),
    ).toEqual(real().map(({ hex }) => hex));
  });

  test.each(["xp11", "xp12"])("every name in %s's lists can be written in a rig", (version) => {
    const names = (file) => readData(`x-plane/${version}/${file}`).match(/^sim\/\S+/gm);
    expect(names("DataRefs.txt").filter((name) => valueName(name) !== name)).toEqual([]);
    expect(names("Commands.txt").filter((name) => parseCommand(name).name !== name)).toEqual([]);
  });
});

test("the beacons of Plane Maker and of an outside view are passed over", () => {
  for (const other of [{ application: 2 }, { role: 2 }])
    expect(decode(packets.beacon({ port: 1, ...other }))).toBeUndefined();
});

test("no datagram makes the decoder throw", async () => {
  const datagram = fc.tuple(fc.constantFrom("RREF", "DATA", "BECN", ""), fc.uint8Array({ maxLength: 100 }));
  await fc.assert(
    fc.property(datagram, ([tag, body]) => {
      expect([undefined, "values", "rows", "beacon"]).toContain(decode(Buffer.concat([Buffer.from(tag), body]))?.type);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test("requests go out a hundred at a time, and only a silent one is asked for again", () => {
  const sent = [];
  const subscriptions = new Subscriptions((bytes) => sent.push(bytes));
  for (let index = 0; index < 250; index++) subscriptions.add(`sim/a[${index}]`, 30, () => {});
  const batches = [1, 2, 3, 4].map(() => subscriptions.pump() ?? sent.length);
  expect(batches).toEqual([100, 200, 250, 250]);
  const answers = sent.splice(0).map((bytes) => [bytes.readInt32LE(9), 1]);
  for (let batch = 0; batch < 40; batch++) {
    subscriptions.receive(decode(packets.values(answers.slice(1))));
    subscriptions.pump();
  }
  expect(sent.map((bytes) => bytes.toString("latin1", 13, 22))).toEqual(["sim/a[0]\0"]);
  expect(subscriptions.receive(decode(packets.values([[-5, 1]])))).toBe(false);
});

test.each([
  "beacon_on",
  "/controls/gear",
  "sim/a b",
  "sim/a[x]",
  "sim/a[0], text",
  "sim/a>0.5",
  "!sim/a",
  "sim/lights/beacon_lights_on",
  "DATA[3][8]",
  `sim/${"a".repeat(400)}`,
])("the name %p is refused", (text) => {
  expect(() => valueName(text)).toThrow();
});

test.each([
  ["sim/a[0]", "is a dataref"],
  ["sim/cockpit2/switches/beacon_on", "is a dataref"],
  ["sim/lights/beacon_lights_on=1", "is a command"],
  ["sim/a=0,5", "decimal comma"],
  ["sim/a, text 1=12", "has 2 bytes"],
])("the command %p is refused", (text, message) => {
  expect(() => parseCommand(text)).toThrow(message);
});

test("a binding of two values never sees half of a packet", () => {
  const ids = [];
  const subscriptions = new Subscriptions((request) => ids.push(request.readInt32LE(9)));
  const values = ["left", "right"].map((name) => {
    const value = signal(0);
    const subscription = subscriptions.add(name, 30, () => (value.value = subscription.value));
    return value;
  });
  subscriptions.pump();
  const seen = [];
  effect(() => void seen.push(values.map(({ value }) => value).join()));
  subscriptions.receive(decode(packets.values(ids.map((id) => [id, 1]))));
  subscriptions.deliver();
  expect(seen).toEqual(["0,0", "1,1"]);
});
