// Runs this profile on the demo aircraft and an emulated board: cockpit test profiles/NAME
import { test } from "bun:test";
import { startCockpit } from "cockpit/lib/test_kit";

test("the battery switch lights the lamp", async () => {
  await using cockpit = await startCockpit({ profile: import.meta.dir });
  await cockpit.shows("power", false);
  await cockpit.operate("battery", true);
  await cockpit.shows("power", true);
});
