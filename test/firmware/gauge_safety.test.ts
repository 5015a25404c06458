import { expect, test } from "bun:test";
import { stepper, tachometer } from "cockpit/devices/gauges";
import { lamp } from "cockpit/devices/lamps";
import { MS, releasedImage } from "../support/chip.ts";
import { PINS } from "../support/gauge.ts";
import { rigged } from "../support/rigged.ts";
import { Scope } from "../support/scope.ts";

const [SREG, INTERRUPTS, WDTCSR, SLEEP, LOOP_FOR_EVER] = [0x5f, 0x80, 0x60, 0x9588, 0xcfff];

/** Sends the processor into an endless loop, in a word of flash that the image does not use. */
function hang(chip, { interrupts }) {
  const { cpu } = chip;
  // The loop is about to sleep, so this is in no interrupt.
  while (cpu.progMem[cpu.pc] !== SLEEP) chip.run(1);
  cpu.progMem[0x3f00] = LOOP_FOR_EVER;
  cpu.pc = 0x3f00;
  cpu.data[SREG] = interrupts ? INTERRUPTS : 0;
}

async function turning(kind, options = {}, percent = 100, hex = undefined) {
  const rig = await rigged(kind, { rpm: [tachometer, { slew: 0, ...options }] }, { hex });
  rig.rpm.handle.shows(() => percent);
  rig.wait(300);
  return rig;
}

for (const kind of ["uno", "nano", "mega", "leonardo"]) {
  test.each([false, true])(
    `${kind}: within 0.5 s of a hang, no pin of the gauge is driven (interrupts on: %p)`,
    async (interrupts) => {
      const { chip, rpm } = await turning(kind, { enable: 8 });
      expect(rpm.read()).toBeCloseTo(70, 1);
      hang(chip, { interrupts });
      chip.wait(100);
      expect(chip.drive(8)).toBe(true);
      chip.wait(200);
      const scope = new Scope(chip, PINS);
      chip.heard = [];
      chip.wait(1000);
      expect(scope.channels.map((edges) => edges.length)).toEqual([1, 1, 1]);
      expect([...PINS, 8].map((pin) => chip.drive(pin))).toEqual([undefined, undefined, undefined, undefined]);
      // It has started once, and is not being reset over and over.
      expect(chip.heard).toEqual([]);
    },
  );
}

test("a hang takes the power off a stepper's coils too", async () => {
  const { chip } = await rigged("uno", { needle: [stepper, { pins: [4, 5, 6, 7] }] });
  hang(chip, { interrupts: false });
  expect([4, 5, 6, 7].some((pin) => chip.drive(pin))).toBe(true);
  chip.wait(300);
  expect([4, 5, 6, 7].some((pin) => chip.drive(pin))).toBe(false);
});

test("a board with no motor leaves the chip's watchdog off, which the old Nano bootloader cannot survive", async () => {
  const { chip } = await rigged("nano", { led: [lamp, { pin: 4 }] });
  expect(chip.cpu.data[WDTCSR]).toBe(0);
});

test("a Leonardo that turns a gauge still resets when its USB code asks for the bootloader", async () => {
  const { chip } = await turning("leonardo");
  // As Arduino's core does at 1200 baud: 120 ms.
  for (const value of [0x18, 0x0b]) chip.cpu.writeData(WDTCSR, value);
  chip.wait(130);
  expect(chip.drive(9)).toBeUndefined();
});

test("the enable pin is high only while the waves run", async () => {
  const rig = await turning("uno", { enable: 8 }, 0);
  const levels = [rig.chip.drive(8)];
  for (const percent of [50, 0, 50, undefined, 50]) {
    rig.rpm.handle.shows(() => percent);
    rig.wait(5);
    levels.push(rig.chip.drive(8));
  }
  rig.chip.wait(2100);
  expect([...levels, rig.chip.drive(8)]).toEqual([false, true, false, true, false, true, false]);
});

test("with the released firmware, the host works the enable pin", async () => {
  const rig = await turning("uno", { enable: 8 }, 100, releasedImage());
  expect([rig.chip.drive(8), Math.round(rig.rpm.read())]).toEqual([true, 70]);
  rig.chip.wait(2100);
  expect([rig.chip.drive(8), rig.log]).toEqual([false, []]);
});

test.each([
  [2, {}, 0.314],
  [50, {}, 0.65],
  [100, {}, 1],
  [110, {}, 1],
  [50, { amplitude: 60, startAmplitude: 50 }, 0.45],
  [2, { startAmplitude: 100 }, 1],
  [50, { hzPerPercent: 1.5 }, 0.65],
])("at %p percent with %j, the waves have %p of the full amplitude", async (percent, options, share) => {
  const rig = await turning("uno", options, percent);
  const scope = new Scope(rig.chip, PINS);
  rig.wait(percent < 10 ? 1500 : 100);
  // A wave of full amplitude swings by half of the supply each way.
  for (const { amplitude } of scope.waves(percent * (options.hzPerPercent ?? 0.7)))
    expect(Math.abs(2 * amplitude - share)).toBeLessThan(0.02);
});

test("the amplitude follows the waves' own frequency while that slews", async () => {
  const rig = await turning("uno", { slew: 10 }, 100);
  const scope = new Scope(rig.chip, PINS);
  rig.chip.run(400 * MS);
  // It is at 7 percent by now.
  expect(Math.max(...scope.duties().flat()) - 0.5).toBeWithin(0.15, 0.2);
});
