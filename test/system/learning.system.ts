import { expect, test } from "bun:test";
import { fly, rig } from "../support/cockpit.ts";
import { Hand } from "../support/hand.ts";
import { call } from "../support/learning.ts";
import { LiveBoard } from "../support/live_board.ts";
import { until } from "../support/until.ts";

const device = (id, kind, keys) => `${id} = { kind = "${kind}", board = "main", ${keys} }\n`;

async function start(kind, devices = "", options = {}) {
  const board = new LiveBoard(kind, options);
  // As each pin reads against its pull-up, which the emulated converter knows nothing of.
  board.chip.volts.push(...Array(16).fill(5));
  options.prepare?.(board);
  const head = `[sim]\nuse = "demo"\n[boards.main]\nkind = "${kind}"\nport = "${await board.listen()}"\n[devices]\n`;
  const cockpit = fly([], rig(head + devices));
  await cockpit.reaches(({ boards }) => boards.main?.connected);
  const driven = new Set();
  const pins = [...board.chip.model.pins.keys()].filter((pin) => pin > 1 && board.chip.model.pins[pin]);
  for (const pin of pins) board.chip.watch(pin, (drive) => drive !== undefined && driven.add(pin));
  const hand = new Hand(board);
  const pulledUp = () => pins.filter((pin) => hand.isPulledUp(pin));
  const save = (more) => cockpit.save("cockpit.toml", head + more);
  return { board, cockpit, hand, driven, pulledUp, save };
}

test("a board with no device learns a switch, a button and a knob, drives no pin, and keeps its session for the first device", async () => {
  const { cockpit, hand, driven, pulledUp, save } = await start("mega");
  const before = pulledUp();
  const listening = call(cockpit, "listen");
  await listening.until(({ boards }) => boards[0].listening);
  await hand.ready(53);
  await hand.flip(30);
  await listening.finds("toggle", { pin: 30 });
  await hand.press(31);
  await listening.finds("button", { pin: 31 });
  await hand.turn([23, 22], 4);
  await listening.finds("encoder", { pins: [23, 22], stepsPerDetent: 4 });
  await hand.press(24);
  await listening.finds("encoder", { pins: [23, 22], stepsPerDetent: 4, button: 24 });
  await hand.turn([40, 41], 4, { stepsPerDetent: 2 });
  await listening.finds("encoder", { pins: [40, 41], stepsPerDetent: 2 });
  await hand.turn([44, 42], 5, { stepsPerDetent: 1 });
  await listening.finds("encoder", { pins: [44, 42], stepsPerDetent: 1 });
  await hand.slide(3, 1023, 0);
  await listening.finds("pot", { pin: "A3" });

  await save(device("battery", "toggle", "pin = 30"));
  await cockpit.reaches(({ devices }) => devices.battery.value === true);
  await hand.flip(30, false);
  await listening.until(({ taken }) => taken === "battery");
  await hand.ready(53);
  await hand.press(32);
  expect((await listening.finds("button", { pin: 32 })).taken).toBeUndefined();
  listening.stop();
  await until(() => String(pulledUp()) === String([...before, 30]), { context: () => String(pulledUp()) });
  expect([...driven]).toEqual([]);
  expect(cockpit.count(/board main: connected/)).toBe(1);
}, 90_000);

test("a lamp's pin blinks, and is let go of afterwards", async () => {
  const { board, cockpit, driven, pulledUp } = await start("uno", device("battery", "toggle", "pin = 2"));
  const blinking = call(cockpit, "blink", { board: "main", pin: 7 });
  for (const drive of [true, undefined, true]) await board.drives(7, drive);
  blinking.stop();
  await board.drives(7, undefined);
  await until(() => String(pulledUp()) === "2");
  expect([...driven]).toEqual([7]);
  const refusal = (pin) => call(cockpit, "blink", { board: "main", pin }).done;
  await expect(refusal(2)).rejects.toThrow('pin 2 is taken by "battery"');
  await expect(refusal(1)).rejects.toThrow("USB link");
  expect([...driven]).toEqual([7]);
}, 60_000);
