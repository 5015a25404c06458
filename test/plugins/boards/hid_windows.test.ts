// test/windows/hid.system.ts checks the parsed form against Wine's parser.
import { expect, test } from "bun:test";
import { EventEmitter } from "node:events";
import * as fc from "fast-check";
import { parseDescriptor } from "../../../plugins/boards/hid/descriptor.ts";
import { drive } from "../../../plugins/boards/hid/driver.ts";
import { parsePreparsedData } from "../../../plugins/boards/hid/preparsed_data.ts";

/** One 16-bit Y from 0 to FFFF, after a byte of padding, in an input report of 8 bytes. */
function preparsed() {
  const data = Buffer.alloc(44 + 104);
  data.write("HidP KDR");
  for (const [at, value] of Object.entries({ 20: 1, 22: 9, 44: 1, 48: 16, 50: 1, 52: 2, 56: 2, 104: 0x31 }))
    data.writeUInt16LE(value, Number(at));
  data.writeInt32LE(-1, 44 + 84);
  return data;
}

test("a field keeps its place after padding, and a maximum that Windows took for -1 is whole", () => {
  const { inputs, lengths } = parsePreparsedData(preparsed());
  expect(inputs).toEqual(parseDescriptor(Buffer.from("0501750895018103150026ffff751009318102", "hex")).inputs);
  expect([inputs[0].bit, inputs[0].max, [...lengths.input]]).toEqual([8, 65535, [[0, 8]]]);
});

test("preparsed data of another form is refused, and never does worse", () => {
  expect(() => parsePreparsedData(preparsed().fill(0, 0, 1))).toThrow("does not know");
  expect(() => parsePreparsedData(preparsed().subarray(0, 100))).toThrow("does not know");
  const changes = fc.array(fc.tuple(fc.nat(147), fc.nat(255)), { maxLength: 8 });
  const property = fc.property(changes, (changed) => {
    const data = preparsed();
    for (const [at, byte] of changed) data[at] = byte;
    try {
      parsePreparsedData(data);
    } catch (error) {
      expect(error.message).toContain("does not know");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const COLLECTIONS = [
  { usagePage: 1, usage: 2, hex: "0501 0902 a101 8501 1581 257f 7508 9501 0930 8106 c0" },
  { usagePage: 1, usage: 4, hex: "0501 0904 a101 8502 1500 26ff00 7508 9501 0930 8102 c0" },
  { usagePage: 1, usage: 4, hex: "0501 0904 a101 8503 1500 26ff00 7508 9501 0930 8102 c0" },
  { usagePage: 0xff00, usage: 1, hex: "0600ff 0901 a101 8504 7508 9507 0901 8102 0901 9102 c0" },
];
const listing = (instance) =>
  COLLECTIONS.map((collection, index) => ({
    ...collection,
    vendorId: 1,
    productId: 2,
    product: "Box",
    path: `\\\\?\\HID#VID_0001&PID_0002&Col0${index + 1}#7&${instance}&0&000${index}#{4d1e55b2}`,
  }));

/** The driver, on a node-hid that lists these. */
async function connect(devices, taken = new Set()) {
  const board = { opened: new Map(), errors: [], values: [], written: [] };
  const open = async (path) => {
    const name = /#7&(\w+)&0&000(\d)/.exec(path).slice(1).join("");
    const write = (bytes) => board.written.push([name, ...bytes]);
    return board.opened.set(name, Object.assign(new EventEmitter(), { write })).get(name);
  };
  const system = {
    withholds: ({ usagePage, usage }) => usagePage === 1 && usage === 2,
    readDescriptor: (path) =>
      parseDescriptor(Buffer.from(devices.find((device) => device.path === path).hex.replaceAll(" ", ""), "hex")),
  };
  const wanted = new Map(["X", "X2", "X3"].map((name) => [name, name]));
  await drive(
    {
      signal: new AbortController().signal,
      log: { error: (text) => board.errors.push(text) },
      beforeClose() {},
      ready() {},
    },
    {
      match: { name: "box" },
      taken,
      channels: { wanted, start: () => (read) => board.values.push([read("X2")?.value, read("X3")?.value]) },
      lamps: { start: (_, lengths, send) => Object.assign(board, { lengths, send }) },
    },
    async () => [{ devicesAsync: async () => devices, HIDAsync: { open } }, system],
  );
  return board;
}

test("a device's collections are one board, whose pins are named as on Linux", async () => {
  const { opened, errors, values, written, lengths, send } = await connect(listing("a").reverse());
  expect([...opened.keys()]).toEqual(["a1", "a2", "a3"]);
  expect(errors).toEqual([expect.stringContaining("is on X, which is part of a keyboard or a mouse")]);
  opened.get("a1").emit("data", Buffer.of(2, 10));
  opened.get("a2").emit("data", Buffer.of(3, 20));
  expect(values).toEqual([
    [10, undefined],
    [undefined, 20],
  ]);
  expect(opened.get("a3").listenerCount("data")).toBe(0);
  await send("output", Buffer.of(4, 1));
  expect([written, lengths.output.get(4)]).toEqual([[["a3", 4, 1]], 7]);
});

test("a second board gets the second device, and not another collection of the first", async () => {
  const [devices, taken] = [[...listing("a"), ...listing("b")], new Set()];
  await connect(devices, taken);
  expect([...(await connect(devices, taken)).opened.keys()]).toEqual(["b1", "b2", "b3"]);
});

test("a device that is only a mouse is refused, with the cure", async () => {
  await expect(connect(listing("a").slice(0, 1))).rejects.toThrow("Set it to be a joystick");
});
