import { expect, test } from "bun:test";
import { fly } from "../support/cockpit.ts";

test("on the demo its knobs set their windows, its modes light, and its radios tune and swap", async () => {
  const cockpit = fly(["--profile", "autopilot"]);
  const shown = async (id) => (await cockpit.state()).devices[id].measured;
  const shows = (id, wanted) => cockpit.reaches(({ devices }) => String(devices[id].measured).trim() === wanted);
  async function click(id) {
    for (const down of [true, false]) {
      await cockpit.post(id, down);
      await cockpit.reaches(({ devices }) => devices[id].value === down);
    }
  }
  await cockpit.connected();
  await shows("heading", "000");
  await cockpit.post("headingKnob", -1);
  await shows("heading", "359");
  const climb = Number(await shown("climb"));
  await cockpit.post("climbKnob", -7);
  await shows("climb", String(climb - 700));
  await click("headingButton");
  await shows("headingLamp", "true");

  const standby = Number(await shown("com1Standby"));
  await cockpit.post("com1Knob", 1);
  await shows("com1Standby", (standby + 1).toFixed(3));
  await click("com1Swap");
  await shows("com1Active", (standby + 1).toFixed(3));
  expect(cockpit.count(/warn|error/)).toBe(0);
});
