// The welcome and the Setup tab, as a builder works them.
import { join } from "node:path";
import { folderWith } from "./cleanup.ts";
import { fly } from "./cockpit.ts";
import { ROOT } from "./data.ts";

const SIM_TITLES = {
  simconnect: "Microsoft Flight Simulator",
  "x-plane": "X-Plane",
  dcs: "DCS World",
  flightgear: "FlightGear",
  desktop: "Keyboard and joystick",
  demo: "Demo aircraft",
};

/** With no rig to give `[serial] search`, a drop-in serial port has it as its default. Real ports are then left alone. */
const searching = (folder) => `import { definePort, v } from "cockpit";
import serial from ${JSON.stringify(join(ROOT, "plugins/ports/serial/mod.ts"))};
const { plugin } = serial[Object.getOwnPropertySymbols(serial)[0]];
export default definePort({
  ...plugin,
  options: { ...plugin.options, search: v.optional(v.array(v.string()), [${JSON.stringify(`${folder}/tty*`)}]) },
});`;

/** The search for simulators would join their multicast groups on the real network. */
const NO_MULTICAST = `import { definePort } from "cockpit";
import udp from ${JSON.stringify(join(ROOT, "plugins/ports/udp/mod.ts"))};
const { plugin } = udp[Object.getOwnPropertySymbols(udp)[0]];
export default definePort({ ...plugin, accepts: (address) => plugin.accepts(address) && !address.startsWith("udp://239.") });`;

/** A plain `cockpit` with no rig. It finds the boards whose ptys are linked at `${cockpit.ports}/tty…`. */
export function firstRun({ ports = folderWith(), files = {}, args = [] } = {}) {
  const dropIns = { "plugins/serial/mod.ts": searching(ports), "plugins/udp/mod.ts": NO_MULTICAST };
  return Object.assign(fly(args, { ...dropIns, ...files }), { ports });
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
/** One of the big cards, by its title or by a part of what it says. */
export const card = (page, text) => page.locator("button.choice:enabled").filter({ hasText: text });

/** `sim` is as a rig has it. `address` is HOST or HOST:PORT, for one that is not at its usual place. */
export async function chooseSimulator(page, { sim, address }) {
  await page.locator("button.choice", { has: page.getByText(SIM_TITLES[sim], { exact: true }) }).click();
  if (address) await page.getByLabel("The simulator's PC").fill(address);
}

/**
 * From the welcome to an empty panel. `port` is that of a named board which the search finds, and is one click.
 * With no `port` the board is a virtual one of this `kind`, called "main".
 */
export async function startFromNothing(page, { sim = "demo", address, port, kind = "mega" } = {}) {
  await chooseSimulator(page, { sim, address });
  await button(page, "Next").click();
  if (port) await card(page, `on ${port}, ready to use`).click();
  else {
    await card(page, "Virtual board").click();
    await page.getByLabel("Kind of board").selectOption(kind);
    await button(page, "Add it").click();
  }
  await button(page, "Next").click();
  await card(page, "An empty panel").click();
  await page.locator("main.panel").waitFor();
}

/** On the Setup tab. It ends on the panel. */
export async function changeSimulator(page, { sim, address }) {
  await page.getByRole("link", { name: "setup", exact: true }).click();
  await chooseSimulator(page, { sim, address });
  await button(page, "Save").click();
  await page.locator("header .link", { hasText: sim }).waitFor();
  await page.getByRole("link", { name: "panel", exact: true }).click();
}
