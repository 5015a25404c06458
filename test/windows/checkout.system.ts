import { expect, test } from "bun:test";
import { flyInWindows } from "../support/wine.ts";

test("from a checkout, the Hawk runs on the demo and virtual boards, and Ctrl-C stops it cleanly", async () => {
  const cockpit = flyInWindows(["--profile", "hawk"]);
  await cockpit.reaches(({ devices }) => devices.rpm.measured > 10 && devices.noseGreen.measured);
  expect([await cockpit.stop(), cockpit.count("stopped"), cockpit.count(/warn|error/i)]).toEqual([0, 1, 0]);
});
