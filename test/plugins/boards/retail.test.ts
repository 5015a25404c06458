import { expect, test } from "bun:test";
import { effect, signal } from "cockpit";
import { contact, level, quadrature } from "cockpit/lib/parts";
import { encodeReport } from "../../../plugins/boards/hid/panels/codec.ts";
import { PanelInputs } from "../../../plugins/boards/hid/panels/inputs.ts";
import { PanelOutputs } from "../../../plugins/boards/hid/panels/outputs.ts";
import { pinsOfPanel } from "../../../plugins/boards/hid/panels/pins.ts";
import { ALPHA, BRAVO } from "../../../plugins/boards/retail/honeycomb.ts";
import { MULTI, RADIO, SWITCH } from "../../../plugins/boards/retail/logitech.ts";
import { FCU } from "../../../plugins/boards/retail/winwing.ts";
import { toCells, toSegments } from "../../../plugins/devices/displays/seven_segments.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { until } from "../../support/until.ts";

const use = (pin) => ({ option: "pin", pin });
function newSession() {
  const ending = new AbortController();
  onCleanup(() => ending.abort());
  const warnings = [];
  return { signal: ending.signal, end: () => ending.abort(), warnings, log: { warn: (text) => warnings.push(text) } };
}

/** Gives every change of these pins in order, and the function that reports which buttons are closed. */
function listen(table, pins) {
  const changes = [];
  const parts = pins.map((pin) => {
    const part = Array.isArray(pin) ? quadrature(pin.map(use), 4) : contact(use(pin));
    effect(() => {
      const value = (part.closed ?? part.count).value;
      if (value !== undefined) changes.push(`${[pin].flat()[0]} ${value}`);
    });
    return { device: "device", part, claims: { take() {} } };
  });
  const take = new PanelInputs(table, pinsOfPanel(table), parts).start(newSession());
  const report = (...closed) =>
    take((name) => ({ value: Number(closed.includes(Number(name.slice(6)))), min: 0, max: 1 }));
  return { changes, report };
}

test("a first report gives the positions, and then the push that caused it", () => {
  const { changes, report } = listen(MULTI, [["knob-up", "knob-down"], "ap", "select-hdg"]);
  expect(changes).toEqual(["knob-up 0"]);
  report(4, 6, 8);
  expect(changes.slice(1)).toEqual(["select-hdg true", "ap false", "knob-up 1", "ap true"]);
});

test("a key that is first heard at START has come from BOTH", () => {
  const { changes, report } = listen(SWITCH, ["magnetos-both", "magnetos-start"]);
  report(18);
  expect(changes).toEqual(["magnetos-both true", "magnetos-start false", "magnetos-both false", "magnetos-start true"]);
});

test("a button that is down in a report that comes unasked was not pushed", () => {
  const { changes, report } = listen(BRAVO, ["ap"]);
  report(8);
  expect(changes).toEqual(["ap true"]);
});

test("a gear lever between its contacts is unknown at first, and later stays where it was", () => {
  const { changes, report } = listen(BRAVO, ["gear"]);
  for (const closed of [[], [32], [], [31, 32], [32]]) report(...closed);
  expect(changes).toEqual(["gear true"]);
  report(31);
  expect(changes).toEqual(["gear true", "gear false"]);
});

test("no table gives a button to two pins, and each has all that its panel has", () => {
  const counts = [SWITCH, RADIO, MULTI, ALPHA, BRAVO, FCU].map((table) => {
    const buttons = [...pinsOfPanel(table).values()]
      .filter(({ kind }) => kind !== "unnamed")
      .flatMap(({ sources }) => sources)
      .filter((name) => /^BUTTON/.test(name));
    expect(new Set(buttons).size).toBe(buttons.length);
    return buttons.length;
  });
  expect(counts).toEqual([20, 24, 20, 35, 48, 27 + 30 + 30]);
});

test.each([
  [{ speed: "0.78" }, 25, "fa e1 fe"],
  [{ altitude: "10000" }, 32, "00 a6 af af af 0f"],
  [{ vs: "-0700" }, 37, "b0 0f ae af 0f"],
  [{ vs: "+1.1  " }, 37, "10 16 16 00 00"],
])("the FCU shows %p", (texts, from, hex) => {
  const bytes = encodeReport(FCU.reports[0], (pin) => texts[pin] && toSegments(toCells(texts[pin])));
  expect(bytes.toString("hex", 25)).toBe(("00".repeat(from - 25) + hex.replaceAll(" ", "")).padEnd(78, "0"));
});

test("behind a stalled write only the newest state waits, and the last write is dark", async () => {
  const [nose, left, session] = [signal(true), signal(false), newSession()];
  const parts = new Map(
    Object.entries({ "nose-green": nose, "left-red": left }).map(([pin, on]) => [
      pin,
      level(use(pin), { on, activeLow: false }),
    ]),
  );
  const [sent, stall] = [[], Promise.withResolvers()];
  const finish = new PanelOutputs(SWITCH.reports, parts).start(session, {}, (_, bytes) => {
    sent.push(bytes.toString("hex"));
    return stall.promise;
  });
  await until(() => sent.length === 1);
  left.value = true;
  await Promise.resolve();
  nose.value = false;
  stall.resolve();
  await until(() => sent.length === 2);
  session.end();
  await finish();
  expect(sent).toEqual(["0001", "0010", "0000"]);
});

test("a mistake in a table is named", () => {
  const ids = { vendor: 1, products: [1] };
  expect(() => pinsOfPanel({})).toThrow("needs its ids");
  expect(() => pinsOfPanel({ ...ids, buttons: { ap: 1 }, switches: { AP: 2 } })).toThrow('two pins named "AP"');
  expect(() => pinsOfPanel({ ...ids, reports: [{ length: 2, lamps: { ap: [2, 1] } }] })).toThrow(
    "Give bytes from 1 to 1",
  );
});
