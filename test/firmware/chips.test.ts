import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { cd4067, hc165, hc595, max7219, mcp23017 } from "cockpit/devices/chips";
import { digits, lcd } from "cockpit/devices/displays";
import { pot } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button } from "cockpit/devices/switches";
import { CharacterLcd } from "../../plugins/ports/emulator/models/lcd.ts";
import { rigged } from "../support/rigged.ts";
import { baron, scans } from "../support/scanning.ts";

const each = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, number) => [`d${number}`, make(number)]));

/** Presses each button in turn for 10 ms, with bounce, and checks that it alone went down and up. */
function pressEach(rig, pins) {
  const events = [];
  for (const index of pins.keys())
    rig[`d${index}`].handle.sends({ press: () => events.push(`+${index}`), release: () => events.push(`-${index}`) });
  for (const pin of pins) {
    for (const [closed, milliseconds] of [
      [true, 0.2],
      [false, 0.3],
      [true, 9.5],
      [false, 0.4],
      [true, 0.1],
      [false, 20],
    ]) {
      rig.breadboard.terminal(pin).ground(closed);
      rig.wait(milliseconds);
    }
  }
  expect(events).toEqual(pins.flatMap((_, index) => [`+${index}`, `-${index}`]));
}

/** Lights each lamp in turn, and checks at the chip's own outputs that it alone is high. */
function lightEach(rig, pins) {
  const lit = signal(-1);
  for (const index of pins.keys()) rig[`d${index}`].handle.shows(() => lit.value === index);
  for (const index of pins.keys()) {
    lit.value = index;
    rig.wait(8);
    expect(pins.filter((pin) => rig.breadboard.terminal(pin).drive())).toEqual([pins[index]]);
  }
}

const pinsOf = (chip, count) => Array.from({ length: count }, (_, number) => `${chip}.${number}`);

test.each(["uno", "mega", "leonardo"])(
  "%s: 128 shift-register inputs are scanned within 1 ms, and each is its own",
  async (kind) => {
    const rig = await rigged(kind, {
      in: [hc165, { data: 4, clock: 5, load: 6, chips: 16 }],
      ...each(128, (n) => [button, { pin: `in.${n}` }]),
    });
    const { longest, fewestClocks } = scans(rig, { load: 6, clock: 5 }, 200);
    expect(longest).toBeLessThan(1);
    expect(fewestClocks).toBe(128);
    pressEach(rig, pinsOf("in", 128));
  },
);

test("on the whole Baron, with its steppers homing, the scan still takes under 1 ms", async () => {
  const { longest, fewestClocks } = scans(await baron(), { load: 26, clock: 25 }, 2000);
  expect(longest).toBeLessThan(1);
  expect(fewestClocks).toBe(128);
});

test("a 74HC595 chain drives each output, starts safe, and goes safe when the host falls silent", async () => {
  const chain = [hc595, { data: 2, clock: 3, latch: 4, enable: 5, chips: 4 }];
  const rig = await rigged("uno", {
    out: chain,
    relay: [lamp, { pin: "out.31", activeLow: true }],
    ...each(24, (n) => [lamp, { pin: `out.${n}` }]),
  });
  const relay = rig.breadboard.terminal("out.31");
  expect(relay.drive()).toBe(true);
  lightEach(rig, pinsOf("out", 24));
  rig.relay.handle.shows(() => true);
  rig.wait(5);
  expect(relay.drive()).toBe(false);
  rig.chip.wait(2100);
  expect([relay.drive(), rig.d23.read()]).toEqual([true, false]);
});

test("multiplexers share their select pins, and carry contacts and pots together", async () => {
  const select = [3, 4, 5, 6];
  const pins = [...pinsOf("a", 16), "b.5"];
  const rig = await rigged("uno", {
    a: [cd4067, { signal: 2, select }],
    b: [cd4067, { signal: "A0", select }],
    low: [pot, { pin: "b.4", startsAt: 0.25 }],
    high: [pot, { pin: "b.15", startsAt: 0.75 }],
    direct: [pot, { pin: "A1", startsAt: 0.5 }],
    ...each(pins.length, (n) => [button, { pin: pins[n] }]),
  });
  pressEach(rig, pins);
  rig.high.move(1023);
  rig.wait(200);
  expect([rig.low.value(), rig.direct.value(), rig.high.value()]).toEqual([
    expect.closeTo(0.25, 2),
    expect.closeTo(0.5, 2),
    1,
  ]);
});

test.each([[7], [undefined]])(
  "MCP23017s read contacts through their own pull-ups, and drive lamps (interrupt on pin %p)",
  async (interrupt) => {
    const chips = { a: [mcp23017, { interrupt }], b: [mcp23017, { address: 0x27, interrupt }] };
    const pins = [...pinsOf("a", 16), "b.B0"];
    pressEach(await rigged("uno", { ...chips, ...each(17, (n) => [button, { pin: pins[n] }]) }), pins);
    lightEach(await rigged("mega", { ...chips, ...each(17, (n) => [lamp, { pin: pins[n] }]) }), pins);
  },
);

test("an MCP23017 that is unplugged is named, its contacts are unknown, and it works again when it is back", async () => {
  const rig = await rigged("uno", {
    mcp: [mcp23017, { interrupt: 7 }],
    key: [button, { pin: "mcp.B0" }],
    led: [lamp, { pin: "mcp.A0" }],
  });
  const model = rig.chip.i2c.get(0x20);
  rig.led.handle.shows(() => true);
  rig.chip.i2c.delete(0x20);
  model.powerUp();
  rig.wait(600);
  expect([rig.log, rig.key.value()]).toEqual([
    [expect.stringContaining('"mcp" does not answer at I2C address 0x20')],
    undefined,
  ]);
  rig.chip.i2c.set(0x20, model);
  rig.wait(600);
  expect([rig.key.value(), rig.led.read()]).toEqual([false, true]);
});

test("a chip that was cut off while it acknowledged is clocked until it lets go of the bus, and then stopped", async () => {
  const rig = await rigged("uno", { mcp: [mcp23017, {}], key: [button, { pin: "mcp.B0" }] });
  const [SDA, SCL] = [18, 19];
  const model = rig.chip.i2c.get(0x20);
  const events = [];
  let bit = 8;
  model.holdsBus = true;
  rig.chip.ground(SDA, true);
  // Every ninth clock is one on which it acknowledges again.
  rig.chip.watch(SCL, (drive) => {
    if (drive !== false) return;
    events.push("clock");
    bit = (bit + 1) % 9;
    rig.chip.ground(SDA, bit === 8);
  });
  rig.chip.watch(SDA, (drive) => {
    events.push(drive === false ? "start" : "stop");
    if (drive !== false) model.holdsBus = false;
  });
  rig.wait(600);
  rig.key.move(true);
  rig.wait(20);
  expect([events, rig.key.value()]).toEqual([["clock", "start", "stop"], true]);
});

test("pots on a multiplexer and on a pin keep their own readings, although sleep starts conversions", async () => {
  const rig = await rigged("uno", {
    mux: [cd4067, { signal: "A0", select: [4, 5, 6, 7] }],
    low: [pot, { pin: "mux.0", startsAt: 0.2 }],
    half: [pot, { pin: "mux.9", startsAt: 0.5 }],
    full: [pot, { pin: "A1", startsAt: 1 }],
  });
  rig.wait(1000);
  expect(rig.chip.heard.filter(({ type }) => type === "reports")).toEqual([]);
  expect(["low", "half", "full"].map((id) => rig[id].value().toFixed(2))).toEqual(["0.20", "0.50", "1.00"]);
});

test("digits cross from one MAX7219 to the next, and go dark when the host falls silent", async () => {
  const rig = await rigged("uno", {
    row: [max7219, { data: 2, clock: 3, load: 4, chips: 2 }],
    left: [digits, { pin: "row.0", width: 6, decimals: 3 }],
    right: [digits, { pin: "row.6", width: 5 }],
  });
  rig.left.handle.shows(() => 118.005);
  rig.right.handle.shows(() => -27);
  rig.wait(20);
  // The point is bit 7, and segments A to G are bits 6 to 0.
  expect(rig.left.read()).toEqual([0x30, 0x30, 0xff, 0x7e, 0x7e, 0x5b]);
  expect(rig.right.read()).toEqual([0, 0, 0x01, 0x6d, 0x70]);
  rig.chip.wait(2100);
  expect(rig.left.read()).toEqual([0, 0, 0, 0, 0, 0]);
});

test("an LCD shows all four rows, starts again after it has been unplugged, and goes blank when the host falls silent", async () => {
  const rig = await rigged("uno", { screen: [lcd, { columns: 20, rows: 4 }] });
  const rows = ["12345678901234567890", "HDG 270°", "", "Fourth"];
  const cells = rows.map((row) => row.replace("°", "\xdf").padEnd(20)).join("");
  rig.screen.handle.shows(() => rows);
  rig.wait(250);
  expect(rig.screen.read()).toBe(cells);

  rig.chip.i2c.clear();
  rig.wait(600);
  expect(rig.log).toEqual([expect.stringContaining('"screen" does not answer at I2C address 0x27')]);
  const replugged = new CharacterLcd(rig.chip);
  rig.chip.i2c.set(0x27, replugged);
  rig.wait(600);
  expect(replugged.text(20, 4)).toBe(cells);
  rig.chip.wait(2200);
  expect(replugged.text(20, 4).trim()).toBe("");
});
