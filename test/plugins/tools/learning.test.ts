import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { PanelOutputs } from "../../../plugins/boards/hid/panels/outputs.ts";
import { MULTI } from "../../../plugins/boards/retail/logitech.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { fly, rig } from "../../support/cockpit.ts";
import { call } from "../../support/learning.ts";
import { MobiFlightBoard } from "../../support/mobiflight.ts";
import { until } from "../../support/until.ts";

const choicesOf = ({ slots }) => slots.map(({ choices }) => choices.map(({ pin }) => pin));

const HORN = `import { defineDevice } from "cockpit";
import { pin, pwm } from "cockpit/lib/parts";
export default defineDevice({
  name: "horn",
  description: "a horn",
  options: { tone: pin },
  create({ tone }, context) {
    context.attach(pwm({ option: "tone", pin: tone }, { duty: context.slot().current, activeLow: false }));
    return { handle: {}, value: () => 0, text: () => "" };
  },
});`;

test("only free and suitable pins are offered, for any kind on any board", async () => {
  const cockpit = fly([], {
    "plugins/horn/mod.ts": HORN,
    ...rig(`sim.use = "demo"
    [boards]
    main = { kind = "nano", port = "tcp://127.0.0.1:1" }
    empty = { kind = "uno", port = "tcp://127.0.0.1:2" }
    unfinished = { kind = "hid" }
    idle = { kind = "uno", port = "tcp://127.0.0.1:3" }
    multi = { kind = "logitech-multi", port = "virtual" }
    [devices]
    off = { kind = "toggle", board = "idle", pin = 2, enabled = false }
    gear = { kind = "toggle", board = "main", pin = 3 }
    arm = { kind = "servo", board = "main", pin = 2 }
    lcd = { kind = "lcd", board = "main" }
    display = { kind = "max7219", board = "main", data = 4, clock = 7, load = 8 }
    speed = { kind = "digits", board = "main", pin = "display.2", width = 3 }`),
  });
  const ask = (name, kind, keys = {}, more = {}) => call(cockpit, name, { board: "main", kind, keys, ...more }).done;
  const pins = (...given) => ask("pins", ...given);
  expect(Object.keys((await cockpit.state()).boards).sort()).toEqual(["empty", "main", "multi"]);

  // A Nano has PWM on 3, 5, 6, 9, 10 and 11, and a servo takes that of 9 and 10. I2C is on A4 and A5.
  expect(choicesOf(await pins("dimmer"))).toEqual([[5, 6, 11]]);
  expect(choicesOf(await pins("horn"))).toEqual([[5, 6, 11]]);
  expect(choicesOf(await pins("dimmer", {}, { id: "gear" }))).toEqual([[3, 5, 6, 11]]);
  expect(choicesOf(await pins("pot"))).toEqual([["A0", "A1", "A2", "A3", "A6", "A7"]]);
  expect(choicesOf(await pins("digits", { width: 2 }))).toEqual([["display.0", "display.5", "display.6"]]);
  expect((await pins("toggle")).slots[0].choices).toContainEqual({ pin: 13, label: "13 (not advised)" });
  expect((await pins("lcd")).slots).toEqual([]);
  expect((await pins("lcd")).problem).toContain("room for 1 LCDs");

  const knob = await pins("encoder", { pins: ["", 5] });
  expect(knob.slots.map(({ key, index, optional, drives }) => [key, index, optional, drives])).toEqual([
    ["pins", 0, false, false],
    ["pins", 1, false, false],
    ["button", undefined, true, false],
  ]);
  expect(knob.suggested).toEqual({ pins: [6, 5] });
  const blinks = async (kind) => (await pins(kind)).slots[0].blinks;
  expect([await blinks("dimmer"), await blinks("meter"), await blinks("servo")]).toEqual([true, false, false]);
  const selector = await pins("selector", { pins: [9, "none", ""] });
  expect([selector.lists[0].least, selector.suggested]).toEqual([2, { pins: [9, "none", 5] }]);
  expect((await pins("stepper", { motor: "step-dir" })).lists).toEqual([{ key: "pins", least: 2, most: 3 }]);
  expect((await pins("digits", {}, { board: "empty" })).needs).toEqual(["max7219", "tm1637"]);
  expect((await pins("lamp", {}, { board: "idle" })).suggested).toEqual({ pin: 2 });
  expect(choicesOf(await pins("button", {}, { board: "multi" }))[0]).toContain("ap");
  expect(choicesOf(await pins("lamp", {}, { board: "multi" }))[0]).toSatisfy(
    (all) => all.includes("ap-lamp") && !all.includes("ap"),
  );
  await expect(pins("lamp", {}, { board: "mian" })).rejects.toThrow('Did you mean "main"?');

  const [picture] = (await ask("circuit", "lamp", { pin: 12 })).pictures;
  expect(picture.alt).toBe("LED: pin 12 → 470 Ω → LED (+ first) → GND");
  expect(picture.svg).toStartWith("<svg xmlns=");
  expect(Number(/ width="(\d+)"/.exec(picture.svg)[1])).toBeWithin(220, 400);
  expect((await ask("circuit", "lamp")).pictures[0].alt).not.toMatch(/pin \d/);
  expect((await ask("circuit", "lamp", { pin: "<script>" })).pictures[0].svg).not.toMatch(/<script/i);
  await expect(call(cockpit, "blink", { board: "main", pin: "a6" }).done).rejects.toThrow("analog input only");
  expect((await call(cockpit, "listen", { boards: ["main", "multi"] }).until(Boolean)).boards).toEqual([
    { name: "main", listening: false, why: "it is not connected" },
    { name: "multi", listening: false, why: "it is virtual" },
  ]);
}, 60_000);

test("a MobiFlight board's devices are learnt, offered and blinked by their names", async () => {
  const board = new MobiFlightBoard("1.2.Gear:1.3.Push:8.4.5.0.Heading:3.13.Lamp:3.12.Other Lamp:11.54.5.Lever:", {
    name: "main",
  });
  const head = `sim.use = "demo"\nboards.main = { kind = "mobiflight", port = "${board.listen()}" }\n`;
  const cockpit = fly([], rig(head));
  await cockpit.connected();
  const listening = call(cockpit, "listen");
  await listening.until(({ boards }) => boards[0].listening);
  board.press("Gear");
  await listening.finds("toggle", { pin: "Gear" });
  await cockpit.save("cockpit.toml", `${head}devices.gear = { kind = "toggle", board = "main", pin = "gear" }`);
  await listening.until(({ found }) => !found);
  board.turn("Heading", -2);
  await listening.finds("encoder", { pin: "Heading", invert: true });
  board.press("Push");
  await listening.finds("encoder", { pin: "Heading", invert: true, button: "Push" });
  board.release("Push");
  board.slide("Lever", 700);
  await listening.finds("pot", { pin: "Lever" });
  board.release("Gear");
  await listening.until(({ taken }) => taken === "gear");

  const knob = await call(cockpit, "pins", { board: "main", kind: "encoder", keys: {} }).done;
  expect([knob.slots.map(({ key }) => key), choicesOf(knob)]).toEqual([
    ["pin", "button"],
    [["Heading"], ["Push"]],
  ]);
  const blinking = call(cockpit, "blink", { board: "main", pin: "Other Lamp" });
  for (const value of [255, 0, 255]) await cockpit.until(() => board.device("Other Lamp").value === value);
  blinking.stop();
  await cockpit.until(() => board.device("Other Lamp").value === 0);
  await expect(call(cockpit, "blink", { board: "main", pin: "Push" }).done).rejects.toThrow("is a button");
  expect([board.mistakes, board.device("Lamp").value, cockpit.count("board main: connected")]).toEqual([[], 0, 1]);
}, 60_000);

/** In place of node-hid: one Logitech multi panel and one stick, whose reports come over loopback. */
const fakeHid = (port) => `import { EventEmitter } from "node:events";
const devices = [
  { vendorId: 0x06a3, productId: 0x0d06, product: "Multi", path: "/nowhere/0" },
  { vendorId: 1, productId: 2, product: "Stick", path: "/nowhere/1" },
];
async function open(path) {
  const device = Object.assign(new EventEmitter(), { close() {} });
  const socket = new WebSocket("ws://127.0.0.1:${port}" + path);
  socket.onmessage = ({ data }) => device.emit("data", Buffer.from(data, "hex"));
  return device;
}
const exports = { devicesAsync: async () => devices, HIDAsync: { open } };
Bun.plugin({ setup: (build) => void build.module("node-hid", () => ({ exports, loader: "object" })) });`;

test("a stick and a retail panel are learnt, and stay connected for their first input", async () => {
  const sockets = [];
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch: (request, server) => void server.upgrade(request, { data: Number(request.url.at(-1)) }),
    websocket: { open: (socket) => void sockets.push(socket), message() {} },
  });
  onCleanup(() => server.stop(true));
  const send = (device, ...reports) => {
    for (const hex of reports) sockets.find(({ data }) => data === device).send(hex);
  };
  const head = `sim.use = "demo"
    boards.multi.kind = "logitech-multi"
    boards.stick = { kind = "hid", name = "stick", layout = { x = { bit = 0, size = 8 }, button1 = { bit = 8 }, button2 = { bit = 9 } } }\n`;
  const bun = [process.execPath, "--preload", "./fake_hid.js"];
  const cockpit = fly([], { ...rig(head), "fake_hid.js": fakeHid(server.port) }, { bun });
  await cockpit.connected();
  await cockpit.until(() => sockets.length === 2);
  const listening = call(cockpit, "listen");
  await listening.until(Boolean);
  send(1, "8002");
  await listening.finds("toggle", { pin: 2 });
  send(1, "ff02");
  await listening.finds("pot", { pin: "x" });
  // Its knob pushes bit 5 for a click to the right, and bit 6 for one to the left. Bit 0 is its selector at ALT.
  send(0, "010000", ...["21", "21", "21", "41", "41"].flatMap((bits) => [`${bits}0000`, "010000"]));
  await listening.finds("encoder", { pins: ["knob-up", "knob-down"] });

  const devices = `[devices]
    gear = { kind = "toggle", board = "stick", pin = 2 }
    knob = { kind = "encoder", board = "multi", pins = ["knob-up", "knob-down"] }`;
  await cockpit.save("cockpit.toml", head + devices);
  await cockpit.reaches(({ devices }) => devices.gear.value === true);
  send(0, "210000", "010000");
  await cockpit.reaches(({ devices }) => devices.knob.value === 1);
  expect(sockets.length).toBe(2);
  const pins = async (kind) => (await call(cockpit, "pins", { board: "stick", kind, keys: {} }).done).slots[0];
  expect((await pins("button")).choices).toEqual([{ pin: 1, label: "1" }]);
  expect((await pins("pot")).choices).toEqual([{ pin: "x", label: "x" }]);
  expect((await pins("lamp")).typed).toBe(true);
}, 60_000);

test("a panel's lamp that has no device blinks in a report that is otherwise never sent", async () => {
  const [sent, on, ending] = [[], signal(true), new AbortController()];
  onCleanup(() => ending.abort());
  const outputs = new PanelOutputs(MULTI.reports, new Map());
  outputs.start({ signal: ending.signal }, undefined, async (_, bytes) => sent.push(bytes[11]));
  outputs.blinked.value = { pin: "hdg-lamp", on };
  await until(() => sent.length === 1);
  outputs.blinked.value = undefined;
  await until(() => sent.length === 2);
  expect(sent).toEqual([2, 0]);
});
