import { expect, test } from "bun:test";
import { fly } from "../support/cockpit.ts";
import { LiveBoard } from "../support/live_board.ts";
import { CENSUS, censusOf, reloading } from "../support/reloads.ts";

test("200 reloads leave no timer, descriptor, module or object behind", async () => {
  const { cockpit, reload, census } = await reloading();
  await reload(20);
  const before = await census();
  await reload(200);
  const after = await census();
  expect(after.descriptors).toBeLessThanOrEqual(before.descriptors + 2);
  expect(after.timers).toBeLessThanOrEqual(before.timers + 3);
  expect(after.modules).toBeLessThanOrEqual(before.modules + 3);
  // One cockpit is over a thousand objects, and compiled code adds some as it warms up.
  expect(after.objects - before.objects).toBeLessThan(200 * 40);
  expect(cockpit.count("connected: ")).toBe(3);
});

test("a board that restarts between two reloads keeps no earlier cockpit in memory", async () => {
  const board = new LiveBoard("uno");
  const port = await board.listen();
  const text = (turn) => `sim.use = "demo"
boards.main = { kind = "uno", port = "${port}" }
[devices]
leds = { kind = "max7219", board = "main", data = 2, clock = 3, load = 4, chips = 4, dims = "lights/panel", label = "${turn}" }
${Array.from({ length: 200 }, (_, at) => `lamp${at} = { kind = "lamp", board = "main", pin = "leds.${at >> 3}${"ABCDEFGP"[at % 8].replace("P", "DP")}", shows = "gear/nose" }`).join("\n")}`;
  const cockpit = fly([], { "plugins/census/mod.ts": CENSUS, "cockpit.toml": text(0) });
  await cockpit.connected();
  for (const turn of [1, 2]) await cockpit.save("cockpit.toml", text(turn));
  const before = await censusOf(cockpit);
  board.chip.reset();
  await cockpit.logs("the board restarted");
  await cockpit.connected();
  await cockpit.save("cockpit.toml", text(3));
  // A cockpit of 200 lamps is over 10,000 objects.
  expect((await censusOf(cockpit)).objects - before.objects).toBeLessThan(2000);
});
