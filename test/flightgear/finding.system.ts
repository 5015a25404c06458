import { expect, test } from "bun:test";
import { CockpitProcess, command } from "../support/cockpit.ts";
import { FlightGear } from "../support/flightgear.ts";

const TAXI = "/controls/lighting/taxi-light";

test("what-was-that finds a switch in the c172p while its engine runs, and list finds it by words", async () => {
  const sim = await new FlightGear(["--aircraft=c172p", "--airport=BIKF"]).start();
  const watch = new CockpitProcess(["watch", "--sim", sim.flag, "engine/rpm"]);
  await watch.logs("connected", { seconds: 200 });
  await sim.run("nasal", { script: "c172p.autostart(0)" });
  await watch.until(
    async () =>
      (await sim.get("/engines/active-engine/running")) && (await sim.get("/engines/active-engine/rpm")) > 600,
  );
  await watch.stop();

  const asking = new CockpitProcess(["what-was-that", "--sim", sim.flag, "--learn", "10"]);
  await asking.logs("now click");
  await sim.run("property-toggle", { property: TAXI });
  const click = await asking.until(() =>
    asking.stdout
      .split("\n\n")
      .slice(0, -1)
      .find((lines) => lines.includes(TAXI)),
  );
  expect(click).toMatch(new RegExp(`^sets = "${TAXI}" .*"lights/taxi"`));
  expect([click.includes("rpm"), await sim.get("/engines/active-engine/running")]).toEqual([false, true]);

  const { stdout } = await command(["list", "--sim", sim.flag, "taxi", "light"]);
  expect(stdout).toContain(`The running FlightGear\n  sets = "${TAXI}"`);
}, 400_000);
