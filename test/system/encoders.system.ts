import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { cd4067, hc165, mcp23017 } from "cockpit/devices/chips";
import { servo, tachometer } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { button } from "cockpit/devices/switches";
import { counted, Spinner, spinOnBusyMega, spinOnUno } from "../support/knobs.ts";
import { rigged } from "../support/rigged.ts";
import { baron, scans } from "../support/scanning.ts";

test.each([2000, -2000])(
  "an Uno loses none of %p detents at 2,000 a second with bouncing edges, and each one is sent",
  async (detents) => {
    expect(await spinOnUno(detents, 2000)).toEqual({ up: Math.max(detents, 0), down: Math.max(-detents, 0) });
  },
);

test("eight encoders at 500 a second lose nothing on a Mega that runs four steppers and a tachometer", async () => {
  const { clicks, speeds, hertz, overruns } = await spinOnBusyMega(1000, 500);
  expect(clicks).toEqual(clicks.map((_, index) => (index % 2 ? { up: 0, down: 1000 } : { up: 1000, down: 0 })));
  for (const speed of speeds) expect(speed).toBeWithin(545, 555);
  expect([hertz, overruns]).toEqual([expect.closeTo(70, 1), 0]);
});

for (const kind of ["uno", "mega", "leonardo"]) {
  test.each([1, 2, 4])(
    `${kind}, %p steps a detent: a fast spin never counts backwards, and the first click back goes back`,
    async (stepsPerDetent) => {
      const rig = await rigged(kind, { knob: [encoder, { pins: [4, 5], stepsPerDetent }] });
      const clicks = counted(rig.knob);
      const spinner = new Spinner(rig.breadboard, [4, 5], { stepsPerDetent });
      rig.wait(spinner.turn(101, 300) + 200);
      expect(clicks).toEqual({ up: 101, down: 0 });
      rig.wait(spinner.turn(-1, 5) + 20);
      expect(clicks).toEqual({ up: 101, down: 1 });
      rig.wait(spinner.turn(-50, 300) + 20);
      expect(clicks).toEqual({ up: 101, down: 51 });
    },
  );
}

test("100,000 detents one way are all counted, and all have been sent 20 ms after the hand stops", async () => {
  expect(await spinOnUno(100_000, 4000, 0)).toEqual({ up: 100_000, down: 0 });
});

test.each([
  ["74HC165", [hc165, { data: 2, clock: 3, load: 4, chips: 2 }], ["chip.7", "chip.8"], 150],
  ["MCP23017", [mcp23017, { interrupt: 2 }], ["chip.A0", "chip.B0"], 60],
  ["CD74HC4067", [cd4067, { signal: 2, select: [3, 4, 5, 6] }], ["chip.0", "chip.1"], 40],
])("an encoder on a %s follows a quick hand", async (_, chip, pins, perSecond) => {
  const rig = await rigged("uno", { chip, knob: [encoder, { pins }] });
  const clicks = counted(rig.knob);
  const spinner = new Spinner(rig.breadboard, pins);
  rig.wait(spinner.turn(60, perSecond) + 100);
  rig.wait(spinner.turn(-30, perSecond) + 20);
  expect(clicks).toEqual({ up: 60, down: 30 });
});

test("an encoder on the Baron's 74HC165s loses no click while its steppers home and every digit is written", async () => {
  const rig = await baron();
  const clicks = counted(rig.rudderTrim);
  const frequency = signal(111.111);
  for (const radio of ["com1", "com2", "nav1", "nav2"])
    for (const row of ["Active", "Standby"]) rig[radio + row].handle.shows(() => frequency.value);
  const spinner = new Spinner(rig.breadboard, ["inputs.6", "inputs.7"]);
  let longest = 0;
  for (let click = 0; click < 20; click++) {
    frequency.value = click % 2 ? 111.111 : 222.222;
    spinner.turn(click % 2 ? -1 : 1, 40, 0);
    // Long enough that no click is part of a spin, in which a missed state is made up for.
    longest = Math.max(longest, scans(rig, { load: 26, clock: 25 }, 70).longest);
  }
  expect(clicks).toEqual({ up: 10, down: 10 });
  // A state has to be in two scans, and the virtual hand's last 8 ms.
  expect(longest).toBeLessThan(4);
});

test.each([
  ["74HC165", [hc165, { data: 2, clock: 3, load: 4, chips: 1 }], ["chip.0", "chip.1", "chip.2"]],
  ["MCP23017", [mcp23017, { interrupt: 2 }], ["chip.A0", "chip.A1", "chip.A2"]],
])("on a %s, a slowly filtered switch that moves beside an encoder costs it no click", async (_, chip, [a, b, pin]) => {
  const rig = await rigged("uno", { chip, knob: [encoder, { pins: [a, b] }], slow: [button, { pin, debounce: 25 }] });
  const clicks = counted(rig.knob);
  const spinner = new Spinner(rig.breadboard, [a, b]);
  for (let click = 0; click < 10; click++) {
    rig.breadboard.terminal(pin).ground(click % 2 === 0);
    rig.wait(spinner.turn(1, 30) + 50);
    expect(rig.slow.value()).toBe(click % 2 === 0);
  }
  expect(clicks).toEqual({ up: 10, down: 0 });
});

test("a busy Mega counts a quick detent from rest, wherever in a beat it begins", async () => {
  const rig = await rigged("mega", {
    chip: [hc165, { data: 39, clock: 40, load: 41, chips: 2 }],
    onChip: [button, { pin: "chip.3" }],
    onPin: [button, { pin: 24 }],
    lever: [pot, { pin: "A0" }],
    needle: [servo, { pin: 34 }],
    gauge: [tachometer, {}],
    knob: [encoder, { pins: [30, 31] }],
  });
  rig.gauge.handle.shows(() => 50);
  rig.needle.handle.shows(() => 0.5);
  const clicks = counted(rig.knob);
  const detents = process.env.COCKPIT_TEST_LONG ? 5000 : 500;
  for (let detent = 1; detent <= detents; detent++) {
    for (const contact of [rig.onChip, rig.onPin]) contact.move(detent % 2 === 0);
    rig.lever.move((detent % 2) * 900);
    rig.wait((detent * 0.37) % 2);
    rig.knob.move(detent);
    rig.wait(42 + ((detent * 0.0371) % 1.1));
  }
  expect(clicks).toEqual({ up: detents, down: 0 });
});
