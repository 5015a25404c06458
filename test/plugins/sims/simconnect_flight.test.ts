import { expect, test } from "bun:test";
import { Flight } from "../../../plugins/sims/simconnect/flight.ts";
import { fly } from "../../support/cockpit.ts";
import { HAWK, parseRequest, reply, SimConnectServer } from "../../support/simconnect_server.ts";

const [BATTERY, CAMERA] = ["ELECTRICAL MASTER BATTERY, bool", "CAMERA STATE, enum"];

test("MSFS 2024 is synced once as the flight begins: not in its menu or loading screen, nor after a pause or an outside view", async () => {
  const server = new SimConnectServer({ ...HAWK, [BATTERY]: 0, [CAMERA]: 32 });
  server.name = "SunRise";
  await server.start();
  const cockpit = fly(["--profile", "hawk", "--sim", server.flag]);
  await cockpit.reaches(({ sim, boards }) => sim.detail.includes("in a menu") && boards.main.connected);
  const camera = (state) => server.set(CAMERA, state);
  const loads = (event, file) => server.broadcast((system) => reply.file(system.get(event), file));
  /** By its next heartbeat but one, the cockpit has acted on all that was sent. */
  async function settled() {
    const beats = () => server.packets.filter((bytes) => parseRequest(bytes).type === 53).length;
    const before = beats();
    await cockpit.until(() => beats() > before + 1);
  }

  const flow = (event, file) => server.broadcast(() => reply.flow(event, file));

  // In the order recorded from the simulator, from its menu, where the last flight is still loaded, to Ready to fly.
  loads("flightloaded", "CustomFlight.FLT");
  server.setRunning(false);
  loads("flightloaded", "apron.flt");
  for (const event of [1, 2]) flow(event, "apron.flt");
  camera(30);
  server.setRunning(true);
  loads("aircraftloaded", "aircraft.cfg");
  camera(36);
  flow(14);
  loads("flightloaded", "apron.flt");
  flow(10);
  camera(16);
  await settled();
  expect([server.events, (await cockpit.state()).sim.connected]).toEqual([[], false]);
  flow(11);
  camera(2);
  await cockpit.reaches(({ devices }) => devices.noseGreen.measured);
  expect(server.events.splice(0)).toEqual([["TOGGLE_MASTER_BATTERY", 0]]);

  // The battery is switched off with the mouse, which a sync would undo.
  server.set(BATTERY, 0);
  server.setRunning(false);
  for (const state of [35, 29, 34]) camera(state);
  server.setRunning(true);
  for (const state of [2, 3, 4, 9, 31, 2]) camera(state);
  await settled();
  expect([server.events, (await cockpit.state()).sim.connected]).toEqual([[], true]);

  // Ending a flight loads no file.
  flow(15);
  for (const state of [29, 35, 32]) camera(state);
  await cockpit.reaches(({ sim, devices }) => !sim.connected && devices.rpm.value === null);
  camera(2);
  await cockpit.until(() => server.variables[BATTERY] === 1);
  expect(cockpit.count("CAMERA")).toBe(0);
});

function changesAfter(...steps) {
  const changes = [];
  const flight = new Flight((flying) => changes.push(flying));
  for (const step of steps) typeof step === "number" ? flight.setCamera(step) : step(flight);
  return changes;
}
const [stop, run] = [false, true].map((running) => (flight) => flight.setRunning(running));
const [load, refuse] = [(flight) => flight.loaded(), (flight) => flight.lacksCamera()];

test.each([
  ["MSFS 2020, from its menu to the cockpit and back", [15, 12, 11, 16, 2, 3, 2, 11, 15], [false, true, false]],
  ["a start in the pause menu waits for its end", [29, 2], [false, true]],
  ["a load in flight waits for a fresh camera", [2, load, 30, 2], [true, false, true]],
  ["a load with the simulation stopped waits for it to run", [2, stop, load, 2], [true, false]],
  ["nothing is decided before the camera is heard of", [run, load, 0], []],
  ["FSX goes by its simulation", [stop, refuse, run, load, stop], [false, true, false, true, false]],
])("%s", (_, steps, changes) => expect(changesAfter(...steps)).toEqual(changes));

test("a simulator that gives 0 for the camera, rather than refusing it, is flown", async () => {
  const server = await new SimConnectServer({ ...HAWK, [CAMERA]: 0 }).start();
  await fly(["--profile", "hawk", "--sim", server.flag]).reaches(({ devices }) => devices.rpm.value === 60);
});
