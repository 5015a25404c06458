import { describe, expect, test } from "bun:test";
import * as fc from "fast-check";
import { completingAt } from "../../../plugins/tools/http/dashboard/page/editor/completion.ts";
import { conditionText, parseCondition, TESTS } from "../../../plugins/tools/http/dashboard/page/editor/conditions.ts";
import { changeFor, withPins } from "../../../plugins/tools/http/dashboard/page/editor/draft.ts";
import { mainName, noteOn, withPicked } from "../../../plugins/tools/http/dashboard/page/editor/picking.ts";
import { flyEditor } from "../../support/editor.ts";

const RIG = `sim.use = "demo"
variables.page = 0
boards.main = { kind = "mega", port = "virtual" }
devices.display = { kind = "max7219", board = "main", data = 44, clock = 45, load = 46, chips = 2 }
`;

const HORN = `import { between, defineDevice, filePath, oneOf, v } from "cockpit";
import { pin } from "cockpit/lib/parts";
export default defineDevice({
  name: "horn",
  description: "a horn",
  options: {
    pin,
    lowestNote: v.optional(v.pipe(between(20, 2000), v.description("In hertz.")), 440),
    wave: v.optional(v.pipe(oneOf(["sine", "square"]), v.title("Sound"))),
    sample: v.optional(filePath),
  },
  bindingKeys: { sounds: "value" },
  create: () => ({ handle: {}, value() {}, text() {} }),
});`;

test("forms come from the schemas, and a name fills in what a panel needs", async () => {
  const { ask, cockpit, save } = flyEditor(RIG, [], { "plugins/horn/mod.ts": HORN });
  await cockpit.connected();
  const { devices, sims } = await ask("forms");
  const simKeys = sims.flatMap(({ fields }) => fields.map(({ key }) => key));
  expect(["webPort", "localPort", "listen"].filter((key) => simKeys.includes(key))).toEqual(["webPort"]);
  expect(devices.find(({ kind }) => kind === "horn")).toMatchObject({
    title: "Horn",
    bindings: [{ key: "sounds", title: "Sounds", takes: "value" }],
    fields: [
      { key: "pin", shape: { type: "pin" }, required: true },
      {
        title: "Lowest note",
        help: "In hertz.",
        shape: { type: "number", min: 20, max: 2000 },
        usual: 440,
        advanced: false,
      },
      { title: "Sound", shape: { type: "choice", choices: ["sine", "square"] } },
      { key: "sample", shape: { type: "other" } },
    ],
  });
  const formless = devices.flatMap(({ kind, fields }) =>
    fields.filter(({ shape }) => shape.type === "other").map(({ key }) => `${kind}.${key}`),
  );
  expect(formless).toEqual(["callback.run", "horn.sample"]);

  const cases = [
    [
      "digits",
      "autopilot heading",
      { shows: "autopilot/heading", width: 3, zeros: true, wrap: 360 },
      { pin: "display.0" },
    ],
    ["digits", "com 1 standby", { shows: "radios/com1/standby", width: 6, decimals: 3 }, { pin: "display.8" }],
    ["digits", "autopilot vertical speed", { shows: "autopilot/climb", width: 5 }, { pin: "display.3" }],
    ["encoder", "autopilot altitude", { sets: "autopilot/altitude", range: [0, 50000], step: 100 }, { pins: [2, 3] }],
    [
      "encoder",
      "com 1 fraction",
      { up: "radios/com1/fraction-up", down: "radios/com1/fraction-down" },
      { pins: [4, 5] },
    ],
    ["toggle", "beacon", { sets: "lights/beacon" }, { pin: 6 }],
    ["button", "heading mode", { press: "autopilot/heading-mode" }, { pin: 7 }],
    ["on-off-on", "flaps handle", { sets: "flaps/handle", values: [0, 0.5, 1] }, { pins: [8, 9] }],
    ["on-off-on", "landing light", { sets: "lights/landing", values: [0, 0, 1] }, { pins: [11, 12] }],
    ["lamp", "nose gear", { shows: "{gear/nose} >= 0.99", colour: "green" }, { pin: 13 }],
    ["horn", "gear nose", { sounds: "gear/nose" }, { pin: 10 }],
  ];
  const changes = [];
  for (const [kind, words, keys, wiring] of cases) {
    const [first] = (
      await ask("search", {
        words,
        wanted: { kind, ...(/^(toggle|on-off)/.test(kind) && { positions: kind === "toggle" ? 2 : 3 }) },
      })
    ).found;
    expect([words, first.keys]).toEqual([words, keys]);
    changes.push({
      type: "put",
      path: ["devices", `d${changes.length}`],
      before: null,
      set: { kind, board: "main", ...wiring, ...first.keys, ...first.legend },
    });
  }
  expect(await save(changes)).toEqual([]);
  expect((await cockpit.state()).devices.d5).toMatchObject({ label: "BEACON", area: "Lights" });

  const forSwitch = await ask("search", { words: "flight knots", wanted: { kind: "toggle" } });
  expect(forSwitch.found.map(({ name }) => name)).not.toContain("flight/knots");
  expect(await ask("evaluate", { texts: ["{@page} + 2", "{gear/nose} = 1"] })).toEqual([
    { value: 2 },
    { mistake: expect.stringContaining("=="), offset: 12 },
  ]);
});

test("the likeliest name comes first, and choosing another leaves nothing of the last behind", async () => {
  const { ask, cockpit } = flyEditor(RIG);
  await cockpit.connected();
  const first = async (kind, words, positions) =>
    (await ask("search", { words, wanted: { kind, positions } })).found[0];
  for (const [kind, words, name, label] of [
    ["toggle", "gear lever", "gear/handle", "GEAR HANDLE"],
    ["toggle", "gear", "gear/handle", "GEAR HANDLE"],
    ["toggle", "undercarriage", "gear/handle", "GEAR HANDLE"],
    ["encoder", "hdg", "autopilot/heading", "HEADING"],
    ["encoder", "com1 mhz", "radios/com1/whole-up", "COM1 MHZ"],
    ["encoder", "com1 khz", "radios/com1/fraction-up", "COM1 KHZ"],
    ["lamp", "fuel", "alerts/low-fuel", "LOW FUEL"],
    ["lamp", "left gear", "gear/left", "LEFT GEAR"],
    ["selector", "fuel", "fuel/selector", "FUEL SELECTOR"],
    ["button", "flaps up", "flaps/up", "FLAPS UP"],
    ["button", "ap", "autopilot/master", "AP"],
    ["servo", "rpm", "engine/rpm", "ENGINE RPM"],
    ["servo", "flaps", "flaps/position", "FLAPS POSITION"],
    ["servo", "airspeed", "flight/knots", "AIRSPEED"],
  ])
    expect({ words, ...(await first(kind, words)) }).toMatchObject({ words, name, legend: { label } });

  const form = (await ask("forms")).devices.find(({ kind }) => kind === "encoder");
  const own = { pins: [2, 3], area: "Mine", press: "radios/com1/swap" };
  const keys = { ...own, label: "COM1 ACTIVE", sets: "radios/com1/active", step: 0.025, range: [118, 136.99] };
  const old = await ask("lookUp", { name: mainName(keys, form), wanted: { kind: "encoder" } });
  const saved = { keys, filledIn: { ...old.legend, ...old.keys } };
  expect(withPicked(saved, await first("encoder", "com1 mhz"), form, true).keys).toEqual({
    ...own,
    ...{ label: "COM1 MHZ", up: "radios/com1/whole-up", down: "radios/com1/whole-down" },
  });

  const magnetos = await first("selector", "magnetos", 5);
  const cut = withPins({ kind: "selector", ...magnetos.keys }, [2, 3]);
  expect(cut.legends).toEqual(["OFF", "R"]);
  expect(noteOn(cut, magnetos)).toContain("set: OFF, R. It has no position for L, BOTH, START.");
  const fuel = await first("lamp", "fuel percent");
  expect(noteOn({ kind: "lamp", ...fuel.keys }, fuel)).toContain("Compare it");
  expect(noteOn({ kind: "lamp", ...fuel.keys, range: [0, 10] }, fuel)).toBeUndefined();
});

describe("a condition's form", () => {
  test.each([
    [
      "{fuel/pounds} < 300 and not {@cancel}",
      "and",
      [
        ["fuel/pounds", "<", "300"],
        ["@cancel", "not", ""],
      ],
    ],
    [
      "{TITLE, string} == 'A and B' or {L:X}",
      "or",
      [
        ["TITLE, string", "==", "A and B"],
        ["L:X", "", ""],
      ],
    ],
    ["electrical/battery", "and", [["electrical/battery", "", ""]]],
  ])("shows %s", (text, joiner, rows) => {
    expect(parseCondition(text)).toEqual({ joiner, rows: rows.map(([name, test, value]) => ({ name, test, value })) });
    expect(conditionText(parseCondition(text))).toBe(text);
  });

  test.each(["{a} + 1 > 2", "{a} and {b} or {c}", "{a} == '007'", "(L:X) 1 ==", "not {a} == 1", "1"])(
    "leaves %s to be typed",
    (text) => expect(parseCondition(text)).toBeUndefined(),
  );

  test("keeps what is typed as a value from becoming part of the expression", () => {
    const row = fc.record({
      name: fc.constantFrom("a/b", "@c"),
      test: fc.constantFrom(...Object.keys(TESTS)),
      value: fc.string().map((text) => `x${text}' or {d}`),
    });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), (rows) => {
        expect(parseCondition(conditionText({ joiner: "and", rows })).rows.map(({ name }) => name)).toEqual(
          rows.map(({ name }) => name),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

test.each([
  ["{gear/n", { of: "name", typed: "gear/n", from: 0, to: 7 }],
  ["1 + {ge|ar} * 2", { of: "name", typed: "ge", from: 4, to: 10 }],
  ["{a} + rou", { of: "function", typed: "rou", from: 6, to: 9 }],
  ["{a} and", undefined],
  ["join({a}, 'ro", undefined],
  ["(L:X) if{ 1", undefined],
])("in %s the completion is %j", (marked, expected) => {
  expect(completingAt(marked.replace("|", ""), marked.includes("|") ? marked.indexOf("|") : marked.length)).toEqual(
    expected,
  );
});

test("only what differs from a profile's device is written", () => {
  const form = { fields: [], bindings: [] };
  const original = { id: "gear", settings: { pin: 2, label: "GEAR", invert: true }, table: { invert: true } };
  expect(changeFor("gear", { pin: 3, label: "GEAR", power: "" }, form, original)).toEqual({
    ...{ type: "put", path: ["devices", "gear"], before: { invert: true } },
    ...{ set: { pin: 3 }, unset: ["invert"] },
  });
});
