import { expect, test } from "bun:test";
import { flyOneRig } from "../../support/one_rig.ts";
import { SimConnectServer } from "../../support/simconnect_server.ts";
import { XPlaneServer } from "../../support/x_plane_server.ts";

test("the one rig works on X-Plane", async () => {
  const server = await new XPlaneServer(
    { "sim/cockpit2/autopilot/heading_dial_deg_mag_pilot": 1 },
    { fallback: 0 },
  ).start();
  const { datarefs, heard } = server;
  const cockpit = await flyOneRig(server.flag, () => {
    datarefs["sim/cockpit2/autopilot/heading_status"] = heard.includes("CMND sim/autopilot/heading") ? 2 : 0;
    return {
      beacon: datarefs["sim/cockpit2/switches/beacon_on"],
      bug: datarefs["sim/cockpit2/autopilot/heading_dial_deg_mag_pilot"],
      held: datarefs["sim/cockpit2/autopilot/heading_status"],
      swapped: heard.includes("CMND sim/radios/com1_standy_flip"),
      throttle: datarefs["sim/cockpit2/engine/actuators/throttle_ratio_all"],
    };
  });
  expect(cockpit.count(/warn|error/)).toBe(0);
});

test.each([undefined, "KittyHawk"])("the one rig works on SimConnect, as %p", async (name) => {
  const [BEACON, BUG, HELD] = [
    "LIGHT BEACON, bool",
    "AUTOPILOT HEADING LOCK DIR, degrees",
    "AUTOPILOT HEADING LOCK, bool",
  ];
  const lever = "GENERAL ENG THROTTLE LEVER POSITION:1, percent over 100";
  const server = new SimConnectServer({ "CAMERA STATE, enum": 2, [BEACON]: 0, [BUG]: 1, [HELD]: 0, [lever]: 0 });
  const { variables } = Object.assign(server, { name });
  Object.assign(server.handlers, {
    TOGGLE_BEACON_LIGHTS: () => server.set(BEACON, 1 - variables[BEACON]),
    HEADING_BUG_SET: (degrees) => server.set(BUG, degrees),
    AP_PANEL_HEADING_HOLD: () => server.set(HELD, 1 - variables[HELD]),
    THROTTLE_SET: (position) => server.set(lever, position / 16383),
    ...Object.fromEntries(
      ["COM_STBY_RADIO_SWAP", "AP_PANEL_HEADING_ON", "AP_PANEL_HEADING_OFF"].map((event) => [event, () => {}]),
    ),
  });
  await server.start();
  const cockpit = await flyOneRig(server.flag, () => ({
    beacon: variables[BEACON],
    bug: variables[BUG],
    held: variables[HELD],
    swapped: server.events.some(([event]) => event === "COM_STBY_RADIO_SWAP"),
    throttle: variables[lever],
  }));
  expect(cockpit.count(/warn|error/)).toBe(0);
});
