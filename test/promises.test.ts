// What a release has offered stays: its exports, and the files that users stored with it.
import { expect, test } from "bun:test";
import { join } from "node:path";
import { command, fly } from "./support/cockpit.ts";
import { ROOT } from "./support/data.ts";
import { importingAll, listExports, released } from "./support/exports.ts";

const V1 = join(ROOT, "test/fixtures/v1");
const RIG = ["--rig", join(V1, "cockpit.toml")];

test("the exports are those of the snapshot. Add to it, and never take from it", async () => {
  expect(await listExports()).toBe(await Bun.file(join(ROOT, "test/fixtures/exports.txt")).text());
});

test("a drop-in folder can import every released path, and each of its named exports", async () => {
  const plugin = `${importingAll(released("exports"), { except: "default" })}
    export default m0_defineTool({ name: "old", description: "" });`;
  const { stdout, stderr } = await command(["check", "--profile", "hawk"], { "plugins/old/mod.ts": plugin });
  expect([stdout.split("\n")[0], stderr]).toEqual(["44 paths, 0 exports missing", ""]);
});

test("a version 1 rig flies, with its drop-in profile and plugin", async () => {
  const cockpit = fly(RIG);
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.rpm.measured > 0 && !devices.spare);
  for (const [id, value] of Object.entries({ fireTest: true, flapLever: 2, knob: 0.9, heading: 1 }))
    await cockpit.post(id, value);
  await cockpit.reaches(
    ({ devices: { fire, flapGauge, bright, east } }) =>
      fire.measured && flapGauge.measured > 0.98 && bright.measured && east.measured,
  );
  expect(cockpit.stderr).not.toMatch(/ (warn|error) /);
});

test("a version 1 recording replays into it", async () => {
  const cockpit = fly(["replay", join(V1, "flight.jsonl"), "--hold", ...RIG]);
  await cockpit.reaches(({ profile, devices }) => profile === "kite" && Math.abs(devices.rpm.measured - 60) < 0.1);
});

test.each(["flightgear", "simconnect", "x-plane"])("a version 1 profile still binds to %s", async (sim) => {
  expect(await command(["check", "--profile", join(V1, "profiles/kite"), "--sim", sim])).toMatchObject({ code: 0 });
});

test("a version 1 recording of the demo lights and drives the Baron", async () => {
  const cockpit = fly(["replay", join(V1, "flight.jsonl"), "--hold", "--speed", "10", "--profile", "baron58"]);
  await cockpit.reaches(({ devices }) => devices.noseGreen.measured && devices.leftRpm.value === 0.6 * 2700);
});
