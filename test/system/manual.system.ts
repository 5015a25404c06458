// The manual's first panel, built as its page says and then flown.
import { expect, test } from "bun:test";
import { command } from "../support/cockpit.ts";
import { readPage } from "../support/docs.ts";
import { buildFirstPanel, pinOf } from "../support/first_panel.ts";
import { changeSimulator } from "../support/setup.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const GEAR = "sim/flightmodel2/gear/deploy_ratio";
const BUG = "sim/cockpit2/autopilot/heading_dial_deg_mag_pilot";

test("the first panel goes from a blank Uno through the demo to X-Plane, with no file touched", async () => {
  const { cockpit, page, problems, board, hand, digits, lever, knob, mode } = await buildFirstPanel();
  const greens = ["nose", "left", "right"].map((leg) => pinOf(`${leg} LED`));
  const greensAre = (...lit) => cockpit.until(() => greens.every((pin, at) => board.chip.drive(pin) === lit[at]));
  const windowShows = (number) => cockpit.until(() => digits().trimEnd() === String(number).padStart(3, "0"));

  await hand.flip(lever, false);
  await greensAre(false, false, false);
  await hand.flip(lever);
  await greensAre(true, true, true);
  const bug = Number(digits());
  await hand.turn(knob, 3);
  await windowShows((bug + 3) % 360);
  for (const lit of [true, false]) {
    await hand.press(mode);
    await board.drives(pinOf("HDG LED"), lit);
  }

  const { stdout } = await command(["wiring"], {}, { cwd: cockpit.cwd });
  expect(readPage("docs/first_panel.md")).toContain(`at most ${/USB +(\d+ mA)/.exec(stdout)[1]}`);

  // The flight loads with the gear down and the lever up. One leg is on its way, and one is just short of 1.
  await hand.flip(lever, false);
  const legs = { [`${GEAR}[0]`]: 1, [`${GEAR}[1]`]: 0.5, [`${GEAR}[2]`]: 0.9999 };
  const xPlane = await new XPlaneServer(
    { ...legs, "sim/cockpit2/controls/gear_handle_down": 1, [BUG]: 90 },
    { fallback: 0 },
  ).start();
  await changeSimulator(page, { sim: "x-plane", address: `127.0.0.1:${xPlane.port}` });
  await greensAre(true, false, true);
  await windowShows(90);
  await page.locator(".tile.differs").waitFor();
  expect(xPlane.heard).toEqual([]);

  await hand.flip(lever);
  await hand.flip(lever, false);
  await hand.turn(knob, -2);
  await windowShows(88);
  await hand.press(mode);
  await cockpit.until(() => xPlane.heard.includes("CMND sim/autopilot/heading"));
  expect(xPlane.heard).toContain("CMND sim/flight_controls/landing_gear_up");
  expect(problems).toEqual([]);
});
