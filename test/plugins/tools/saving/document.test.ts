import { expect, test } from "bun:test";
import { RigDocument } from "../../../../runtime/rig/tables/document.ts";

function written(text, path, now, after) {
  const document = new RigDocument(text);
  document.write(
    path,
    path.reduce((outer, key) => outer?.[key], Bun.TOML.parse(text)),
    now,
    after,
  );
  return document.text;
}
const X = ["devices", "x"];

test.each([
  [
    "with the other devices, above the rules",
    "[devices.a]\n\n# Rules\n[[rules]]\n",
    "[devices.a]\n\n[devices.x]\npin = 1\n\n# Rules\n[[rules]]\n",
  ],
  [
    "after the boards, if it is the first",
    "[sim]\n\n[boards.m]\n\n[values]\n",
    "[sim]\n\n[boards.m]\n\n[devices.x]\npin = 1\n\n[values]\n",
  ],
  [
    "after its neighbour's conditions",
    "[devices.n]\n[[devices.n.when]]\n\n[devices.b]\n",
    "[devices.n]\n[[devices.n.when]]\n\n[devices.x]\npin = 1\n\n[devices.b]\n",
  ],
  ["above the advice at the end", "[sim]\n\n# Add more\n", "[sim]\n\n[devices.x]\npin = 1\n\n# Add more\n"],
])("a new device goes %s, and leaves no trace when it is removed", (_, before, after) => {
  expect(written(before, X, { pin: 1 }, "n")).toBe(after);
  expect(written(after, X, undefined)).toBe(before);
});

test("conditions are tables of their own, and those that stay keep their comments", () => {
  const [first, second] = [{ if: "a" }, { if: "b" }];
  expect(written("[devices.x]\n", X, { when: [second], pin: 1 })).toBe(
    '[devices.x]\npin = 1\n\n[[devices.x.when]]\nif = "b"\n',
  );
  expect(written('[devices.x]\n\n# B\n[[devices.x.when]]\nif = "b"\n', X, { when: [first, second] })).toBe(
    '[devices.x]\n\n[[devices.x.when]]\nif = "a"\n\n# B\n[[devices.x.when]]\nif = "b"\n',
  );
});

test("a removed table leaves its comments, and nothing else", () => {
  expect(written("[sim]\n\n# Gear\n[devices.x] # left\npin = 1 # red wire\n\n[values]\n", X, undefined)).toBe(
    "[sim]\n\n# Gear\n# left\n# red wire\n\n[values]\n",
  );
});

test("devices that swap take their comments and conditions along", () => {
  const [a, b] = ["# A\n[devices.a]\n\n[[devices.a.when]]\n", "# B\n[devices.b]\npin = 1\n"];
  const document = new RigDocument(`[sim]\n\n${a}\n# Between\n\n${b}`);
  document.swap(["devices", "b"], ["devices", "a"]);
  expect(document.text).toBe(`[sim]\n\n${b}\n# Between\n\n${a}`);
});
