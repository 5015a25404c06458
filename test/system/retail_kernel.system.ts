import { expect, test } from "bun:test";
import { testInKernel } from "../support/kernel.ts";

test("in a real kernel, each retail panel goes through node-hid", async () => {
  const { passed, output } = await testInKernel("./test/system/guest/retail.system.ts", {
    modules: ["uhid", "hid_generic"],
    env: { COCKPIT_TEST_GUEST: "1" },
  });
  expect(passed, output).toBe(true);
}, 600_000);
