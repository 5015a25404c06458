import { expect, test } from "bun:test";
import { fly } from "../support/cockpit.ts";
import { FlightGear } from "../support/flightgear.ts";
import { flyOneRig } from "../support/one_rig.ts";

const LOADING = { seconds: 200 };

test("the one rig works on FlightGear, and so does the Baron's panel", async () => {
  const sim = await new FlightGear(["--aircraft=c172p", "--airport=BIKF"]).start();
  const baron = fly(["--profile", "baron58", "--sim", sim.flag]);
  await baron.connected(LOADING);
  // Its battery and avionics switches start on, and are synced.
  await baron.reaches(({ devices }) => Number(devices.com1Active.measured) >= 118);
  const standby = "/instrumentation/comm/frequencies/standby-mhz";
  await sim.set(standby, 121.5);
  await baron.reaches(({ devices }) => devices.com1Standby.measured === "121.500");
  await baron.post("com1Knob", 2);
  await baron.until(async () => Number(await sim.get(standby)) === 123.5);
  await baron.post("navLights", true);
  await baron.until(() => sim.get("/controls/lighting/nav-lights"));
  // The Cessna's only gear lever is the amphibian's, which is up.
  expect(baron.stderr).not.toMatch(/(warn|error) +(?! |gearLever|flightgear: waiting)/);
  await baron.stop();

  // The KAP 140 takes a mode once it is on.
  await sim.run("nasal", { script: "kap140.apButton()" });
  await flyOneRig(sim.flag, async () => ({
    beacon: await sim.get("/controls/lighting/beacon"),
    bug: Number((await sim.get("/autopilot/settings/heading-bug-deg")) ?? 0),
    held: Number(await sim.get("/autopilot/KAP140/locks/roll-mode")) === 2,
    swapped: Number(await sim.get("/instrumentation/comm/frequencies/selected-mhz")) === 123.5,
    throttle: await sim.get("/controls/engines/current-engine/throttle"),
  }));
}, 500_000);
