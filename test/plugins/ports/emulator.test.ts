import { expect, test } from "bun:test";
import { avrInstruction, CPU } from "avr8js";
import * as fc from "fast-check";
import { encode } from "../../../plugins/boards/firmata/codec.ts";
import { parseHex } from "../../../plugins/lib/hex/mod.ts";
import { burst, decodeProgram } from "../../../plugins/ports/emulator/chip/burst.ts";
import { Rotor } from "../../../plugins/ports/emulator/models/rotor.ts";
import { panelImage, TestChip } from "../../support/chip.ts";
import { gauge, PINS } from "../../support/gauge.ts";
import { Scope } from "../../support/scope.ts";

test.each(["uno", "mega"])("on the %s, the emulator's quick timers make the edges that avr8js's own do", (kind) => {
  const [quick, stock] = [false, true].map((stock) => {
    const { chip } = gauge(kind, { hertz: 70, stock });
    chip.send([0xf4, 5, 3, 0xe5, 77, 0, 0xf4, 6, 3, 0xe6, 3, 1]);
    chip.wait(5);
    const scope = new Scope(chip, [...PINS, 5, 6]);
    chip.wait(40);
    return scope;
  });
  const [quickDuties, stockDuties] = [quick.duties(), stock.duties()];
  for (const [index, duties] of quickDuties.entries()) {
    expect(quick.channels[index].length).toBeGreaterThan(30);
    // Now and then avr8js's timer misses a match next to the top, which the chip does not.
    const unlike = duties.slice(0, 300).filter((duty, window) => Math.abs(duty - stockDuties[index][window]) > 0.02);
    expect(unlike.length).toBeLessThan(6);
  }
});

test("the virtual gauge reads speed and direction from the pins alone", () => {
  const { chip } = gauge("uno", { hertz: 42 });
  const [forward, swapped] = [new Rotor(chip, PINS), new Rotor(chip, [10, 11, 9])];
  chip.wait(400);
  expect(forward.hertz).toBeCloseTo(42, 2);
  expect(swapped.hertz).toBeCloseTo(-42, 2);
  chip.send(encode.generatorStop(0));
  chip.wait(5);
  expect(forward.hertz).toBe(0);
});

test("an open input with no pull-up does not read high", () => {
  const [report] = new TestChip("uno").ask([0xf4, 2, 0, 0xf4, 3, 0x0b, 0xd0, 1]);
  expect(report.bytes[1]).toBe(0b1000);
});

test("a damaged image is refused by line", () => {
  const damaged = panelImage("uno").replace(/\n:10/, "\n:11");
  expect(() => parseHex(damaged, 32768)).toThrow("line 2 of the firmware image is damaged");
});

test("every instruction that the emulator runs from its table does what avr8js does", async () => {
  const flash = new Uint16Array(8192);
  const [quick, stock] = [new CPU(flash, 0xff00), new CPU(flash, 0xff00)];
  const numbers = await fc.sample(fc.oneof(fc.constantFrom(0, 1, 0x0f, 0x7f, 0x80, 0xff), fc.nat(255)), {
    seed: 5,
    numRuns: 10_007,
  });
  let next = 0;
  const random = () => numbers[next++ % numbers.length];
  const PC = 4000;
  quick.data.set(numbers, 0x200);
  stock.data.set(numbers, 0x200);
  const differing = [];
  const table = new Int32Array(5 * (PC + 2));
  let run = 0;
  for (let word = 0; word < 0xffff; word++) {
    const program = Uint16Array.of(word, word % 3 === 0 ? 0x9100 : 0x0200 + random());
    table.set(decodeProgram(program).subarray(0, 5), 5 * PC);
    if (table[5 * PC] === 0) continue;
    flash.set(program, PC);
    for (let round = 0; round < 4; round++) {
      for (let register = 0; register < 32; register++) quick.data[register] = random();
      // The pointers stay in RAM, but for the instructions that do arithmetic on them.
      if (word >> 14 === 2 && word >> 9 !== 0x4b)
        for (const high of [27, 29, 31]) quick.data[high] = 2 + (random() % 8);
      quick.data.set([random(), 3, random()], 93);
      stock.data.set(quick.data.subarray(0, 96));
      for (const cpu of [quick, stock]) Object.assign(cpu, { pc: PC, cycles: 0 });
      burst(quick, table, 1);
      avrInstruction(stock);
      // avr8js differs from the chip in two flags: it takes the half carry from bit 0, and misses that 0 - 255 - 1 is zero.
      const ignored = 0x20 | ((quick.data[95] & 3) === 3 && table[5 * PC + 1] & 2 ? 2 : 0);
      for (const cpu of [quick, stock]) cpu.data[95] &= ~ignored;
      const same =
        quick.pc === stock.pc &&
        quick.cycles === stock.cycles &&
        Bun.deepEquals(quick.data.subarray(0, 0xc00), stock.data.subarray(0, 0xc00));
      if (!same) differing.push(word.toString(16));
      run++;
    }
  }
  expect(differing.slice(0, 10)).toEqual([]);
  expect(run).toBeGreaterThan(200_000);
  expect(Bun.deepEquals(quick.data, stock.data)).toBe(true);
});
