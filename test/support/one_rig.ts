// The first rig of docs/names.md, which has to work unchanged on every simulator.
import { fly, rig } from "./cockpit.ts";
import { blocks } from "./docs.ts";

/** `seen` reads the simulator without Cockpit's help: { beacon, bug, held, swapped, throttle }. */
export async function flyOneRig(flag, seen, options) {
  const cockpit = fly(["--sim", flag], rig(blocks("docs/names.md", "toml")[0]));
  const reaches = (wanted) => cockpit.until(async () => wanted(await seen()));
  async function click(id) {
    for (const down of [true, false]) {
      await cockpit.post(id, down);
      await cockpit.reaches(({ devices }) => devices[id].value === down);
    }
  }
  await cockpit.connected(options);
  await cockpit.reaches(({ devices }) => devices.held.value === false && devices.beacon.value === false);
  for (const on of [true, false]) {
    await cockpit.post("beacon", on);
    await reaches(({ beacon }) => Boolean(beacon) === on);
  }
  const { bug: from } = await seen();
  await cockpit.post("bug", -3);
  await reaches(({ bug }) => bug === (from + 357) % 360);
  await click("hold");
  await reaches(({ held }) => held);
  await cockpit.reaches(({ devices }) => devices.held.measured);
  await click("swap");
  await reaches(({ swapped }) => swapped);
  await cockpit.post("throttle", 0.5);
  await reaches(({ throttle }) => Math.abs(throttle - 0.5) < 0.01);
  return cockpit;
}
