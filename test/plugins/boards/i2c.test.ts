import { afterEach, expect, jest, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineDevice, signal } from "cockpit";
import { mcp23017 } from "cockpit/devices/chips";
import { button } from "cockpit/devices/switches";
import { i2cChip } from "cockpit/lib/parts";
import { releasedImage } from "../../support/chip.ts";
import { fly } from "../../support/cockpit.ts";
import { ROOT } from "../../support/data.ts";
import { FlightGearServer } from "../../support/flightgear_server.ts";
import { LiveBoard } from "../../support/live_board.ts";
import { rigged } from "../../support/rigged.ts";

afterEach(() => jest.useRealTimers());

/** By Holtek's data sheet: it starts in standby with its display off, and the high half of a first byte says what follows. */
class Ht16k33 {
  memory = new Uint8Array(16);
  running = false;
  on = false;
  begin() {
    this.pointer = undefined;
  }
  write(byte) {
    if (this.pointer !== undefined) this.memory[this.pointer++ & 15] = byte;
    else if (byte >> 4 === 0) this.pointer = byte;
    else if (byte >> 4 === 2) this.running = Boolean(byte & 1);
    else if (byte >> 4 === 8) this.on = Boolean(byte & 1);
  }
  get lit() {
    return this.running && this.on ? this.memory[0] | (this.memory[1] << 8) : 0;
  }
}

async function barGraph(options) {
  const [plugin] = /^\/\/ plugins\/bar_graph.*?(?=^```)/ms.exec(
    readFileSync(join(ROOT, "docs/developer/plugins.md"), "utf8"),
  );
  const board = new LiveBoard("uno", options);
  const server = new FlightGearServer().start();
  server.put("/flaps", 0.25);
  board.chip.i2c.set(0x70, new Ht16k33());
  const cockpit = fly(["--sim", server.flag], {
    "plugins/bar_graph/mod.ts": plugin,
    "cockpit.toml": `boards.main = { kind = "uno", port = "${await board.listen()}" }
      devices.bar = { kind = "bar-graph", board = "main", shows = "/flaps" }`,
  });
  return { board, server, cockpit, shows: (bits) => cockpit.until(() => board.chip.i2c.get(0x70).lit === bits) };
}

test("the docs' drop-in drives an HT16K33, sets it up again after a replug, and goes dark when the host is lost", async () => {
  const { board, server, cockpit, shows } = await barGraph();
  await shows(0x000f);
  server.put("/flaps", 0.75);
  await shows(0x0fff);
  board.chip.i2c.clear();
  await cockpit.logs('"bar" does not answer at I2C address 0x70');
  board.chip.i2c.set(0x70, new Ht16k33());
  await shows(0x0fff);
  board.cut = true;
  await shows(0);
  board.cut = false;
  await shows(0x0fff);
}, 30_000);

test("on the released firmware, it says what it needs", async () => {
  const { cockpit } = await barGraph({ hex: releasedImage() });
  await cockpit.logs('"bar" needs newer firmware');
});

test("reads arrive beside writes and an MCP23017's switches, and are unknown while the chip is away", async () => {
  jest.useFakeTimers();
  const writes = signal([[4, 1]]);
  const reads = [
    { write: [4], count: 12 },
    { write: [0xf0], count: 1 },
  ];
  const sensor = defineDevice({
    name: "sensor",
    description: "",
    create: (_, context) => ({ handle: context.attach(i2cChip(0x40, { setUp: [[0xf0, 0xaa]], writes, reads })) }),
  });
  const rig = await rigged("uno", { it: [sensor, {}], mcp: [mcp23017, {}], key: [button, { pin: "mcp.0" }] });
  const pass = (milliseconds) => {
    for (let left = milliseconds; left > 0; left -= 10) {
      jest.advanceTimersByTime(10);
      rig.wait(10);
    }
    return rig.it.handle.received.value;
  };
  const twelve = Array.from({ length: 12 }, (_, index) => 255 - 11 * index);
  for (let round = 0; round < 500; round++) writes.value = [[4, round & 0xff]];
  writes.value = [[4, ...twelve]];
  rig.key.move(true);
  expect([pass(200), rig.key.value(), rig.log]).toEqual([[twelve, [0xaa]], true, []]);
  rig.chip.i2c.delete(0x40);
  expect(pass(50)).toBeUndefined();
});

test.each([
  [0xe0, {}, "twice the address"],
  [0x40, { setUp: [[256]] }, "A byte is a whole number"],
  [0x40, { safe: [1, 2, 3] }, "may have 2"],
  [0x40, { reads: [{ write: [], count: 13 }] }, "1 to 12 bytes"],
])("address %p with %j is refused", (address, given, reason) => {
  expect(() => i2cChip(address, given)).toThrow(reason);
});
