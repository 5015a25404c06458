import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { selector, toggle } from "cockpit/devices/switches";
import { render } from "../../../plugins/tools/live_view/render.ts";
import { makeDevice, play } from "../../support/device.ts";

test("the terminal gives each switch's legend, and on or off for one that has none", () => {
  const devices = new Map([
    ["gear", makeDevice(toggle, { pin: 2 }, "gear")],
    ["pump", makeDevice(toggle, { pin: 3 })],
    ["key", makeDevice(selector, { pins: [4, 5], legends: ["OFF", "BOTH"] })],
  ]);
  for (const { parts } of devices.values()) for (const part of parts) play(part.closed, part === parts.at(-1));
  const sim = { name: "demo", link: signal({ connected: true, detail: "" }) };
  const lines = render({ sim, boards: new Map(), devices }, { columns: 100, rows: 20, colour: false });
  expect(lines.at(-1).trim().split(/ +/)).toEqual(["gear", "DOWN", "pump", "on", "key", "BOTH"]);
});
