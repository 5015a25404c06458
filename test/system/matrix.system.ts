import { expect, test } from "bun:test";
import { matrix } from "cockpit/devices/chips";
import { toggle } from "cockpit/devices/switches";
import { MS } from "../support/chip.ts";
import { keypad } from "../support/keys.ts";
import { seeded } from "../support/knobs.ts";
import { NoisyWire, periods } from "../support/noise.ts";
import { rigged } from "../support/rigged.ts";

test.each([
  ["uno", 8, 9],
  ["mega", 9, 8],
])(
  "on the %s, each key of %d by %d is on the wire within 12 ms, and no line is driven high",
  async (kind, rows, columns) => {
    const { rig, names, sent, latency } = await keypad(kind, { rows, columns });
    const drives = new Set();
    for (const { pin } of rig.keys.part.pins) rig.chip.watch(pin, (drive) => drives.add(drive));
    const times = names.flatMap((name, index) =>
      [true, false].map((closed) => {
        rig.wait(9 + index / 31);
        return latency(name, closed);
      }),
    );
    expect(sent).toEqual(names.flatMap((name) => [`+${name}`, `-${name}`]));
    expect(Math.max(...times)).toBeLessThan(12);
    expect([drives, rig.log]).toEqual([new Set([false, undefined]), []]);
  },
);

test.each([
  ["has no diodes", { diodes: false }],
  ["is wrongly said to have diodes", { diodes: true, fitted: { diodes: false } }],
  ["lacks some of its diodes", { diodes: true, fitted: { withoutDiode: [0, 4, 5, 10] } }],
  ["has very slow lines", { diodes: false, fitted: { riseMicroseconds: 400 } }],
])("a matrix that %s sends no key that was not pressed, however the others bounce", async (_, options) => {
  const { rig, names, set, sent } = await keypad("uno", { rows: 4, columns: 3, ...options });
  const random = seeded(7);
  for (let round = 0; round < 60; round++) {
    const pressed = names.filter(() => random() < 0.35);
    for (const closed of [true, false]) {
      const spread = [0.1, 3, 12][round % 3];
      for (const name of pressed) {
        const start = 0.01 + random() * spread;
        for (let edge = 0; edge < 5; edge++)
          rig.chip.after((start + (edge + random()) * 0.6) * MS, () => set(name, closed === (edge % 2 === 0)));
      }
      rig.wait(40);
    }
    const events = sent.splice(0);
    expect(events.filter((event) => !pressed.includes(event.slice(1)))).toEqual([]);
    expect(names.filter((name) => rig[name].value())).toEqual([]);
    if (pressed.length <= 2) expect(events.length).toBe(2 * pressed.length);
  }
});

test("the third corner of a rectangle waits for another to be let go, unless there are diodes", async () => {
  for (const diodes of [false, true]) {
    const { rig, set, sent } = await keypad("uno", { rows: 2, columns: 2, diodes });
    for (const [name, closed] of Object.entries({ R1C1: true, R1C2: true, R2C1: true })) {
      set(name, closed);
      rig.wait(20);
    }
    expect(sent.splice(0)).toEqual(["+R1C1", "+R1C2", ...(diodes ? ["+R2C1"] : [])]);
    set("R1C2", false);
    rig.wait(20);
    expect(sent.sort()).toEqual([...(diodes ? [] : ["+R2C1"]), "-R1C2"]);
  }
});

test("switches that are closed as the board is wired are never reported open", async () => {
  const names = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((row) => [`R${row}C1`, `R${row}C9`]);
  const rig = await rigged("uno", {
    keys: [matrix, { rows: [2, 3, 4, 5, 6, 7, 8, 9], columns: [10, 11, 12, 13, 14, 15, 16, 17, 18], diodes: true }],
    ...Object.fromEntries(names.map((name) => [name, [toggle, { pin: `keys.${name}` }]])),
  });
  for (const name of names) rig[name].move(true);
  rig.wait(100);
  const seen = new Set();
  for (const name of names) rig[name].part.closed.subscribe((closed) => seen.add(closed));
  rig.wire();
  rig.wait(100);
  expect(seen).toEqual(new Set([true, undefined]));
  expect(names.filter((name) => !rig[name].value())).toEqual([]);
});

test("spikes on a column, at any period, make no key and hide none", async () => {
  const { rig, set, sent } = await keypad("uno", { rows: 4, columns: 2, fitted: { riseMicroseconds: 0.1 } });
  const [column, key] = [new NoisyWire(rig, 7), new NoisyWire({ ...rig, breadboard: { terminal } })];
  function terminal() {
    return { ground: (closed) => set("R3C1", closed) };
  }
  for (const period of periods(20, 12)) {
    const spikes = { width: Math.min(period / 10, 1000), period };
    column.spikes(spikes);
    rig.wait(45);
    column.quiet();
    key.spikes(spikes);
    for (const closed of [false, true, false]) {
      key.set(closed);
      rig.wait(45);
    }
    key.quiet();
    expect([period, sent.splice(0)]).toEqual([period, ["+R3C1", "-R3C1"]]);
  }
});
