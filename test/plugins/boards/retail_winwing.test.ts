// The bytes that are expected are those of MobiFlight's unit tests, and of the way in which it sends them.
import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { contact, level, segments } from "cockpit/lib/parts";
import { encodeReport } from "../../../plugins/boards/hid/panels/codec.ts";
import { PanelOutputs } from "../../../plugins/boards/hid/panels/outputs.ts";
import { pinsOfPanel, refusal } from "../../../plugins/boards/hid/panels/pins.ts";
import { FCU } from "../../../plugins/boards/retail/winwing.ts";
import { MCDU, PFP3N, PFP4, PFP7 } from "../../../plugins/boards/retail/winwing_cdu.ts";
import { PAP3 } from "../../../plugins/boards/retail/winwing_pap3.ts";
import { PDC3M, PDC3N } from "../../../plugins/boards/retail/winwing_pdc.ts";
import { toCells, toSegments } from "../../../plugins/devices/displays/seven_segments.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { until } from "../../support/until.ts";

const use = (pin) => ({ option: "pin", pin });
const padded = (hex, length) => hex.replaceAll(" ", "").padEnd(2 * length, "0");
const lamp = (pin, on) => [pin, level(use(pin), { on, activeLow: false })];

function start(table, parts) {
  const [ending, sent] = [new AbortController(), []];
  onCleanup(() => ending.abort());
  const finish = new PanelOutputs(table.reports, new Map(parts)).start(
    { signal: ending.signal },
    {},
    async (_, bytes) => sent.push(bytes.toString("hex")),
  );
  function stop() {
    ending.abort();
    return finish();
  }
  return { sent, stop };
}

/** What MobiFlight shows until a window is given a value. */
const GREETING = { heading: "---", altitude: [0x66, 0x72, 0x1d, 0x1f, 0x06], vs: "---  " };

test.each([
  [{}, "00000000 00719c00 0006c000 0005c000 00018000 00038000 00060000 00060000"],
  [{ "left-course": "234" }, "00000000 e0719c00 2006c000 8005c000 c0018000 60038000 e0060000 c0060000"],
  [{ "right-course": "011" }, "00000000 00719c00 0006c040 0005c040 00018040 00038070 00060070 00060040"],
  [{ speed: "250" }, "00000000 06719c00 0306c000 0505c000 07018000 03038000 05060000 07060000"],
  [{ speed: ".49" }, "04000000 03719c00 0306c000 0005c000 01018000 03038000 03060000 01060000"],
  [{ vs: "+2500" }, "00000000 00719c00 0006c700 0005cb80 00018f80 00038700 00060b00 00060f00"],
  [{ vs: "-1500" }, "00000000 00719400 0006c700 0005c300 00018700 00038f00 00060b00 00060700"],
  [{ vs: "+ 1.5 " }, "00000400 00719200 0006c200 0005c080 00018280 00038600 00060400 00060200"],
  [{ "ias-legend": 1 }, "00000000 00719c00 0006c000 0005c000 00018000 00038000 00060000 00860000"],
  [{ "mach-legend": 1 }, "00000000 00719c00 0006c000 0005c000 00018000 00038000 00860000 00060000"],
  [{ "hdg-legend": 1 }, "00000000 00719c00 0006c000 0005c000 00018000 00038000 00060000 000e0000"],
  [{ "trk-legend": 1 }, "00000000 00719c00 0006c000 0005c000 00018000 000b8000 00060000 00060000"],
  [{ "vs-legend": 1 }, "00000000 00719c00 0006c000 0005c000 00018000 00038000 00060000 00060080"],
  [{ "fpa-legend": 1 }, "00000000 00719c00 0006c000 0005c000 00018000 00038000 00060080 00060000"],
])("the PAP 3 shows %p", (changes, hex) => {
  const shown = { ...GREETING, ...changes };
  const bytes = encodeReport(
    PAP3.reports.find(({ windows }) => windows),
    (pin) => (typeof shown[pin] === "string" ? toSegments(toCells(shown[pin])) : shown[pin]),
  );
  expect(bytes.toString("hex", 25)).toBe(padded(hex, 39));
});

test("the PAP 3's digits and the order to show them are cut into reports of 56 bytes, each with a number", async () => {
  const window = segments(use("heading"), { width: 3, patterns: signal([0, 0, 0]) });
  const { sent } = start(PAP3, [["heading", window]]);
  await until(() => sent.length === 3);
  const stream = padded("0fbf0000 0201 0000 000000 0000 2b", 60) + padded("0fbf0000 0301", 17);
  expect(sent).toEqual([
    padded(`f0 00 01 38 ${stream.slice(0, 112)}`, 64),
    padded(`f0 00 02 15 ${stream.slice(112)}`, 64),
    padded("02 0fbf 0000 0349 01 ff", 14),
  ]);
});

test("the solenoid is off while its value is unknown, and is the first to go off at the end", async () => {
  const [held, solenoid] = [signal(undefined), (value) => padded(`02 0fbf 0000 0349 1e ${value}`, 14)];
  const { sent, stop } = start(PAP3, [lamp("n1-lamp", signal(true)), lamp("solenoid", held)]);
  await until(() => sent.length === 3);
  expect(sent[0]).toBe(solenoid("00"));
  for (const [value, hex] of [
    [true, "01"],
    [undefined, "00"],
    [true, "01"],
  ]) {
    sent.length = 0;
    held.value = value;
    await until(() => sent.length > 0);
    expect(sent).toEqual([solenoid(hex)]);
  }
  await stop();
  expect(sent[1]).toBe(solenoid("00"));
});

test.each([
  ["n1-lamp", PAP3, "0fbf", "03", "02"],
  ["vert-spd-lamp", PAP3, "0fbf", "0c", "02"],
  ["cws-b-lamp", PAP3, "0fbf", "10", "02"],
  ["right-ma-lamp", PAP3, "0fbf", "13", "02"],
  ["fail-lamp", MCDU, "32bb", "08", "02"],
  ["fm2-lamp", MCDU, "32bb", "10", "02"],
  ["call-lamp", PFP3N, "31bb", "03", "02"],
  ["exec-lamp", PFP4, "34bb", "07", "02"],
  ["msg-lamp", PFP7, "33bb", "05", "02"],
  ["right-arpt-lamp", FCU, "0ebf", "09", "11"],
])("%s is lit, and bright enough to be seen", async (pin, table, unit, number, brightness) => {
  const { sent } = start(table, [lamp(pin, signal(true))]);
  await until(() => sent.length === 2);
  expect(sent).toEqual([
    padded(`02 ${unit} 0000 0349 ${brightness} ff`, 14),
    padded(`02 ${unit} 0000 0349 ${number} 01`, 14),
  ]);
});

test.each([
  [42, PAP3, { changeover: 15, "altitude-up": 25, bank30: 38, "vs-up": 40 }],
  [74, MCDU, { r6: 12, airport: 27, down: 32, key0: 43, a: 45, z: 70, clr: 74 }],
  [71, PFP3N, { exec: 25, fix: 27, key1: 30, z: 67, slash: 70 }],
  [71, PFP4, { atc: 16, fix: 20, "nav-rad": 27 }],
  [71, PFP7, { altn: 16, brt: 19, clr: 71 }],
  [45, PDC3N, { terr: 9, std: 19, "mode-pln": 31, range640: 39, "baro-down": 43 }],
  [40, PDC3M, { terr: 10, "range-up": 22, "mode-pln": 32, "baro-down": 38 }],
])("each of %i buttons has one name", (count, table, some) => {
  const named = { ...table.buttons, ...table.switches };
  const numbers = Object.values(named).flat();
  expect(numbers.sort((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, index) => index + 1));
  expect(named).toMatchObject(some);
});

test("a button with no name is a pin by its number, and one with a name is not", () => {
  const why = (pin) => refusal(pinsOfPanel(FCU), contact(use(pin)), use(pin));
  expect(why(28)).toBeUndefined();
  expect(why(4)).toBe('button 4 has a name on this panel. Write "ap1"');
  expect(why(97)).toStartWith('there is no pin "97"');
});
