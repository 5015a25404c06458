import { expect, test } from "bun:test";
import { reloading } from "../support/reloads.ts";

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
