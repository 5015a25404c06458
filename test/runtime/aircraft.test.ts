import { expect, test } from "bun:test";
import { isAircraft } from "cockpit";
import { fly, rig } from "../support/cockpit.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";

test.each([
  ["A-10C", "a-10c", true],
  ["A-10C_2", "A-10C", false],
  ["Beechcraft Baron G58 (red)", "*baron*58*", true],
  ["Baron 55", "*baron*58*", false],
  ["aba", "ab*ba", false],
])("%s fits %s: %p", (name, pattern, fits) => {
  expect(isAircraft(name, pattern)).toBe(fits);
});

const PROFILE = `import { definePanel, defineProfile } from "cockpit";
import { lamp } from "cockpit/devices/lamps";
import { toggle } from "cockpit/devices/switches";
import { flightgear } from "cockpit/sims/flightgear";
const panel = definePanel({ boards: { main: "uno" }, devices: { led: lamp({ board: "main", pin: 13 }), lever: toggle({ board: "main", pin: 2, sync: "panel" }) } });
const binding = flightgear.bind(panel, (sim, { led, lever }) => {
  led.shows(sim.value("/gear/gear/position-norm"));
  lever.sends({ sets: sim.control("/controls/gear/gear-down") });
}, { aircraft: ["spitfire*"] });
export default defineProfile({ description: "", panel, bindings: [binding] });`;

function start(aircraft, more = "") {
  const server = new FlightGearServer({ ...HAWK, "/sim/aircraft": aircraft }).start();
  const files = { "profiles/mine/mod.ts": PROFILE, ...rig(`profile = "mine"\nboards.main.port = "virtual"\n${more}`) };
  return { server, cockpit: fly(["--sim", server.flag], files) };
}

async function works({ server, cockpit }) {
  await cockpit.reaches(({ devices }) => devices.led.measured);
  await cockpit.until(() => server.get("/controls/gear/gear-down") === false);
}

test("a binding for one aircraft stands still in another, and starts when its own is loaded", async () => {
  const { server, cockpit } = start("c172p");
  await cockpit.logs('the aircraft is "c172p", and this cockpit is for spitfire*');
  await cockpit.reaches(({ boards }) => boards.main.connected);
  expect([(await cockpit.state()).devices.led.value, server.get("/controls/gear/gear-down")]).toEqual([false, true]);
  server.put("/sim/aircraft", "spitfireIIa");
  await works({ server, cockpit });
});

test.each([
  ["the rig turns the check off", "c172p", 'sim.aircraft = "any"'],
  ["the rig names that aircraft", "c172p", 'sim.aircraft = ["ufo", "C172P"]'],
  ["the simulator names no aircraft", undefined, ""],
])("it runs when %s", async (_, aircraft, more) => {
  const flight = start(aircraft, more);
  await works(flight);
  expect(flight.cockpit.count("this cockpit is for")).toBe(0);
});
