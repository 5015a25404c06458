import { expect, test } from "bun:test";
import { hc165, mcp23017 } from "cockpit/devices/chips";
import { lcd } from "cockpit/devices/displays";
import { servo, stepper } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button } from "cockpit/devices/switches";
import { MODELS } from "cockpit/lib/pins";
import { ROOT } from "../support/data.ts";
import { footprint } from "../support/footprint.ts";
import { Spinner } from "../support/knobs.ts";
import { rigged } from "../support/rigged.ts";

const CONSTANTS = {
  "three-phase gauges": "GENERATORS",
  encoders: "ENCODERS",
  "analog inputs": "ANALOGS",
  servos: "SERVOS",
  steppers: "STEPPERS",
  "bytes of pins on chips": "BANKS",
  "74HC165 chains": "CHAINS",
  "74HC595 chains": "CHAINS",
  "MAX7219 chains": "CHAINS",
  TM1637s: "TM1637S",
  "key matrices": "MATRICES",
  multiplexers: "MULTIPLEXERS",
  MCP23017s: "EXPANDERS",
  LCDs: "LCDS",
  "I2C chips of plugins": "PLAIN_I2C_CHIPS",
  "motion sensors": "MOTION_SENSORS",
};

test("the host's limits are the firmware's", async () => {
  const header = await Bun.file(`${ROOT}/firmware/panel/board.h`).text();
  for (const [thing, limit] of Object.entries(MODELS.uno.limits)) {
    const large = MODELS.mega.limits[thing];
    expect(header).toContain(`${CONSTANTS[thing]} = ${large === limit ? "" : `LARGE ? ${large} : `}${limit};`);
  }
});

test.each(Object.keys(MODELS))("every pin that the host offers on the %s works in its image", async (kind) => {
  const { digital, analog, firstAnalog } = MODELS[kind];
  const lamps = await rigged(kind, Object.fromEntries(digital.map((pin) => [pin, [lamp, { pin }]])));
  for (const pin of digital) {
    lamps[pin].handle.shows(() => true);
    lamps.wait(2);
    expect(digital.filter((other) => lamps.chip.drive(other))).toEqual(digital.filter((other) => other <= pin));
  }
  const pots = await rigged(
    kind,
    Object.fromEntries(
      analog.map((pin, index) => [pin, [pot, { pin: `A${pin - firstAnalog}`, startsAt: index / 20 }]]),
    ),
  );
  expect(analog.map((pin) => pots[pin].value())).toEqual(analog.map((_, index) => expect.closeTo(index / 20, 2)));
});

test("on a busy Uno, the stack stays well clear of the variables", async () => {
  const rig = await rigged("uno", {
    knob: [encoder, { pins: [2, 3] }],
    needle: [stepper, { pins: [4, 5, 6, 7] }],
    in: [hc165, { data: 8, clock: 9, load: 10, chips: 4 }],
    arm: [servo, { pin: 11 }],
    key: [button, { pin: 12 }],
    mcp: [mcp23017, {}],
    screen: [lcd, {}],
    lever: [pot, { pin: "A0" }],
  });
  const spinner = new Spinner(rig.breadboard, [2, 3]);
  for (let round = 0; round < 20; round++) {
    for (const device of [rig.needle, rig.arm, rig.screen]) device.handle.shows(() => round / 20);
    rig.lever.move(round * 50);
    rig.wait(spinner.turn(100, 2000));
  }
  // The emulator's RAM starts as zeros, and all variables lie below its top 350 bytes.
  const top = rig.chip.cpu.data.subarray(-350);
  expect(top.findIndex((byte) => byte !== 0)).toBeGreaterThan(128);
});

test("the variables leave a fifth of an Uno's RAM free", () => {
  const { variables, free } = footprint("uno");
  expect(variables).toBeGreaterThan(1000);
  expect(free).toBeGreaterThanOrEqual(0.2);
});
