import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { tm1637 } from "cockpit/devices/chips";
import { digits } from "cockpit/devices/displays";
import { tachometer } from "cockpit/devices/gauges";
import { encoder } from "cockpit/devices/knobs";
import { tm1637 as model } from "../../plugins/ports/emulator/models/tm1637.ts";
import { specOf } from "../../plugins/ports/emulator/virtual_port.ts";
import { errors, PINS } from "../support/gauge.ts";
import { keypad } from "../support/keys.ts";
import { counted, Spinner } from "../support/knobs.ts";
import { rigged } from "../support/rigged.ts";
import { Scope } from "../support/scope.ts";

const TWO_DISPLAYS = {
  four: [tm1637, { clock: 14, data: 15 }],
  six: [tm1637, { clock: 16, data: 17, digits: 6 }],
  short: [digits, { pin: "four.0", width: 4 }],
  long: [digits, { pin: "six.0", width: 6 }],
};
/** The digits 0 to 9, with A to G in bits 6 to 0. */
const FONT = [0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b];

test.each(["uno", "mega"])(
  "on the %s, with two TM1637s changing 30 times a second, an encoder at 1,000 detents a second loses nothing and the gauge keeps its 0.01 percent",
  async (kind) => {
    const rig = await rigged(kind, {
      ...TWO_DISPLAYS,
      knob: [encoder, { pins: [2, 3] }],
      rpm: [tachometer, { slew: 0 }],
    });
    const digit = signal(1);
    rig.short.handle.shows(() => 1111 * digit.value);
    rig.long.handle.shows(() => 111111 * digit.value);
    rig.rpm.handle.shows(() => 100);
    rig.wait(100);
    const [clicks, scope] = [counted(rig.knob), new Scope(rig.chip, PINS)];
    // A Mega reads its encoders only at each tick, so at this speed it can bear less bounce, with displays or without.
    new Spinner(rig.breadboard, [2, 3]).turn(1000, 1000, kind === "uno" ? 0.4 : 0.2);
    const shown = [];
    for (let frame = 0; frame < 31; frame++) {
      digit.value = 1 + (frame % 9);
      for (let step = 0; step < 10; step++) {
        rig.wait(100 / 30);
        shown.push([...rig.short.read(), ...rig.long.read()]);
      }
    }
    expect(clicks).toEqual({ up: 1000, down: 0 });
    expect(errors(scope, 70).percent).toBeLessThan(0.01);
    expect(shown.flat().filter((pattern) => !FONT.includes(pattern))).toEqual([]);
    const changes = shown.filter((patterns, at) => at > 0 && patterns[9] !== shown[at - 1][9]).length;
    // The bounce takes much of an Uno's time, so its displays skip some values.
    expect([changes >= (kind === "uno" ? 20 : 27), rig.chip.line.overruns]).toEqual([true, 0]);
    expect(rig.log).toEqual([]);
  },
);

test("an Uno reads a small matrix within 12 ms while it writes two TM1637s", async () => {
  const { rig, names, latency } = await keypad("uno", { rows: 4, columns: 4, others: TWO_DISPLAYS });
  const number = signal(0);
  for (const display of [rig.short, rig.long]) display.handle.shows(() => number.value);
  for (const name of names) {
    number.value++;
    for (const closed of [true, false]) {
      expect(latency(name, closed)).toBeLessThan(12);
      rig.wait(10);
    }
  }
  rig.wait(60);
  expect([rig.short.read().slice(2), rig.long.read().slice(4), rig.log]).toEqual([[0x30, 0x5f], [0x30, 0x5f], []]);
});

test("digits that noise on either line has spoilt are right again at the next refresh", async () => {
  const rig = await rigged("uno", TWO_DISPLAYS, { unfitted: ["four"] });
  // The model is given the board's pins with the spikes on them.
  const [{ chip }, listeners] = [rig, []];
  let spiked;
  const noisy = {
    get cycles() {
      return chip.cycles;
    },
    holder: (pin) => chip.holder(pin),
    after: (cycles, run) => chip.after(cycles, run),
    drive: (pin) => (pin === spiked ? false : chip.drive(pin)),
    watch(pin, listener) {
      listeners.push(listener);
      chip.watch(pin, listener);
    },
  };
  const { terminals } = model(specOf(rig.four.part), { chip: noisy, number: Number });
  const read = () => [0, 1, 2, 3].map((digit) => terminals(digit).segments());
  rig.wait(1100);
  const number = signal(0);
  rig.short.handle.shows(() => number.value);
  let spoilt = 0;
  for (const pin of [14, 15]) {
    number.value = 1234 + pin;
    for (let spike = 0; spike < 60; spike++) {
      for (const low of [true, false]) {
        spiked = low ? pin : undefined;
        for (const listener of listeners) listener();
        rig.wait(low ? 0.005 : 0.61);
      }
    }
    const wanted = [...String(number.value)].map((digit) => FONT[digit]);
    spoilt += Number(String(read()) !== String(wanted));
    rig.wait(1100);
    expect(read()).toEqual(wanted);
  }
  expect(spoilt).toBeGreaterThan(0);
});
