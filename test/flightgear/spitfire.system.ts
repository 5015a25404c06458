import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { Breadboard } from "../../plugins/ports/emulator/breadboard.ts";
import { fly } from "../support/cockpit.ts";
import { FlightGear } from "../support/flightgear.ts";
import { LiveBoard } from "../support/live_board.ts";

// The folder that holds FlightGear's Spitfire, which is not ours to ship.
const AIRCRAFT = process.env.COCKPIT_TEST_AIRCRAFT;
const [LEFT_MAGNETO, RIGHT_MAGNETO, GEAR, FLAPS, CANOPY, CARTRIDGE, PRIMER, STARTER] = [0, 1, 2, 3, 4, 5, 6, 7];
const [CONTROLS, ENGINE] = ["/controls/engines/engine", "/engines/engine"];

test.skipIf(!existsSync(`${AIRCRAFT}/Spitfire`))(
  "contacts on the MCP23017 start the Merlin by the drill, and not unprimed",
  async () => {
    const sim = await new FlightGear([`--fg-aircraft=${AIRCRAFT}`, "--aircraft=spitfireIIa", "--airport=BIKF"]).start();
    const board = new LiveBoard("leonardo", { gaugePins: [] });
    const breadboard = new Breadboard(board.chip);
    breadboard.connect([{ type: "mcp23017", name: "chip", address: 0x20, pins: [{ pin: 7 }] }]);
    const contact = (number, closed) => breadboard.terminal(`chip.B${number}`).ground(closed);
    for (const number of [LEFT_MAGNETO, GEAR, CANOPY]) contact(number, true);
    const cockpit = fly(["--profile", "spitfire", "--sim", sim.flag, "--board", `main=${await board.listen()}`]);
    const becomes = (path, wanted) =>
      cockpit.until(
        async () => (typeof wanted === "function" ? wanted(await sim.get(path)) : (await sim.get(path)) === wanted),
        { context: async () => `${path} is ${await sim.get(path)}\n${cockpit.stderr}` },
      );
    await cockpit.connected({ seconds: 200 });
    await becomes(`${CONTROLS}/magnetos`, 1);
    contact(RIGHT_MAGNETO, true);
    await becomes(`${CONTROLS}/magnetos`, 3);

    for (const [number, closed, path, wanted] of [
      [FLAPS, true, "/surface-positions/flap-pos-norm", (position) => position > 0.8],
      [FLAPS, false, "/surface-positions/flap-pos-norm", (position) => position < 0.05],
      [CANOPY, false, "/gear/canopy/position-norm", 0],
      [CANOPY, true, "/gear/canopy/position-norm", 1],
    ]) {
      contact(number, closed);
      await becomes(path, wanted);
    }

    // The panel has neither of these: they are on the pilot's own stick.
    await sim.set("/controls/gear/brake-parking", 1);
    await sim.set(`${CONTROLS}/throttle`, 0.3);
    /** Gives the most that it turned at before the cartridge was spent. */
    async function crank() {
      let fastest = 0;
      contact(STARTER, true);
      await becomes(`${CONTROLS}/starter`, true);
      await cockpit.until(async () => {
        fastest = Math.max(fastest, await sim.get(`${ENGINE}/rpm`));
        return !(await sim.get(`${CONTROLS}/starter`));
      });
      contact(STARTER, false);
      await cockpit.reaches(({ devices }) => devices.starter.value === false);
      return fastest;
    }
    expect(await crank()).toBeLessThan(200);
    await becomes(`${ENGINE}/rpm`, (rpm) => rpm < 10);
    expect(await sim.get(`${ENGINE}/running`)).toBe(false);

    contact(CARTRIDGE, true);
    await becomes(`${CONTROLS}/coffman-starter/index`, 4);
    for (let stroke = 1; stroke <= 5; stroke++) {
      contact(PRIMER, stroke % 2 === 1);
      await becomes(`${ENGINE}/primer`, stroke);
    }
    await crank();
    await becomes(`${ENGINE}/running`, true);
    await cockpit.reaches(({ devices }) => devices.rpm.value > 1000 && devices.boost.value < 0);
    await board.drives(8, true);
    expect(cockpit.count(/error|has no value/)).toBe(0);
  },
  500_000,
);
