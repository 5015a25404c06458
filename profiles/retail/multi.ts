import { digits } from "cockpit/devices/displays";
import { autopilot, bindAutopilot, type Devices, DIALS, keysOf, named, type Sim } from "./shared.ts";

const place = { board: "multi", area: "Multi Panel" } as const;

export const multi = {
  multiUpper: digits({ ...place, ...named("Upper"), width: 5 }),
  multiLower: digits({ ...place, ...named("Lower"), width: 5 }),
  ...autopilot(place),
};

export function bindMulti(sim: Sim, devices: Devices<typeof multi>): void {
  const power = sim.value("electrical/powered");
  bindAutopilot(sim, "multi", devices);

  // The panel draws its own legends: ALT over VS at either of those, and else one name beside three digits.
  const dial = () => keysOf(DIALS)[devices.multiSelector.position.value];
  const [altitude, climb, knots] = [sim.value(DIALS.ALT), sim.value(DIALS.VS), sim.value(DIALS.IAS)];
  const bearings = { HDG: sim.value(DIALS.HDG), CRS: sim.value(DIALS.CRS) };
  function upper(): number | string {
    const at = dial();
    if (at === "HDG" || at === "CRS") return String(Math.round(bearings[at].value) % 360).padStart(3, "0");
    return at === "IAS" ? knots.value : altitude.value;
  }
  devices.multiUpper.shows(upper, { power });
  devices.multiLower.shows(() => (dial() === "ALT" || dial() === "VS" ? climb.value : ""), { power });
}
