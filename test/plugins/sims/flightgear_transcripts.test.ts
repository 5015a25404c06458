import { describe, expect, test } from "bun:test";
import { canonicalPath, decodeNotice, encodeCommand, parseCommand } from "../../../plugins/sims/flightgear/codec.ts";
import { noData, readTranscript } from "../../support/data.ts";
import { PropertyTree } from "../../support/flightgear_server.ts";

describe.skipIf(noData)("real recordings", () => {
  const received = (name) => readTranscript(`flightgear/${name}.jsonl`).filter(({ dir }) => dir === "recv");

  test.each(["ws-basics", "ws-c172p-com1", "ws-spitfire-controls", "ws-spitfire-engine-start"])(
    "every message of %s decodes, under our spelling of its path",
    (name) => {
      expect(received(name).length).toBeGreaterThan(5);
      for (const { data } of received(name)) {
        const notice = decodeNotice(data);
        expect(canonicalPath(notice.path)).toBe(JSON.parse(data).path);
        expect(notice.value === undefined).toBe(JSON.parse(data).type === "-");
      }
    },
  );

  test("the Hawk's engine speeds, an empty node and an untyped number are read", () => {
    const values = received("ws-hawk-n1-n2").map(({ data }) => decodeNotice(data).value);
    expect(values).toEqual(["BAE Hawk T2(YASim).", 25.083603, 30.086632, undefined, 96.820831, 99.076668]);
    expect(decodeNotice(received("ws-reset")[1].data).value).toBe(0);
  });

  test("the test server answers the recorded requests as FlightGear did", () => {
    const entries = readTranscript("flightgear/ws-basics.jsonl").filter(({ ms }) => ms < 1000);
    const answers = [];
    const tree = new PropertyTree({
      "/sim/aircraft": "spitfireIIa",
      "/sim/aero": "",
      "/sim/http/property-websocket/update-interval-secs": 0,
    });
    const socket = tree.connect((message) => answers.push(message));
    for (const [index, { dir, data, ms }] of entries.entries()) {
      if (dir === "send") socket.request(data);
      if (!(entries[index + 1]?.ms - ms < 16)) socket.frame();
    }
    const essence = ({ path, name, type, value }) => [
      path,
      name,
      type,
      typeof value === "number" ? value.toPrecision(12) : value,
    ];
    expect(answers.map(essence)).toEqual(
      entries.filter(({ dir }) => dir === "recv").map(({ data }) => essence(JSON.parse(data))),
    );
  });
});

test.each([
  ["engines/engine[0]/n2", "/engines/engine/n2"],
  ["/controls[0]//gear[01]/x/", "/controls/gear[1]/x"],
])("the path %p is %p", (text, path) => expect(canonicalPath(text)).toBe(path));

test.each(["", "/", "TURB ENG N2:1", "/a/../b", "/a[x]"])("the path %p is refused", (text) => {
  expect(() => canonicalPath(text)).toThrow("not a FlightGear property");
});

test.each([
  [
    "/a/b[0] = true",
    "property-assign",
    [
      { name: "property", value: "/a/b" },
      { name: "value", value: 1 },
    ],
  ],
  [
    '/a="); evil(',
    "property-assign",
    [
      { name: "property", value: "/a" },
      { name: "value", value: '"); evil(' },
    ],
  ],
  ["nasal: var x = 1;", "nasal", [{ name: "script", value: "var x = 1;" }]],
  [
    'nasal: print("a\\"b", \'c\');\nsetprop("/d", 1)',
    "nasal",
    [{ name: "script", value: 'print("a\\"b", \'c\');\nsetprop("/d", 1)' }],
  ],
  ["pause", "pause", []],
  [
    "property-swap property=/a property[1]=/b",
    "property-swap",
    [
      { name: "property", value: "/a" },
      { name: "property", index: 1, value: "/b" },
    ],
  ],
])("the command %p is encoded", (text, fgcommand, children) => {
  expect(JSON.parse(encodeCommand(parseCommand(text)))).toEqual({ command: "exec", fgcommand, children });
});

test.each([
  ["nasal: ", "give the script"],
  ["property-toggle", "needs a property"],
  ["property-assign path=/a value=1", "needs a property"],
  ["/a==1", 'write one "="'],
])("the command %p is refused: %s", (text, cure) => expect(() => parseCommand(text)).toThrow(cure));

test.each(["not json", "null", "7", '{"path":3}'])("the message %p is ignored", (text) =>
  expect(decodeNotice(text)).toBeUndefined(),
);
