import { type Handles, signal } from "cockpit";
import { type Overrides, standard } from "cockpit/names";
import { panel } from "./panel.ts";

const LOW_FUEL_POUNDS = 350;
/** A leg within this of an end counts as locked there; a simulator's 1 is often 0.9999. */
const LOCKED = 0.01;
const CAPTIONS = ["fire", "oil", "generator", "hydraulics", "fuel"] as const;
type Caption = (typeof CAPTIONS)[number];

const overrides: Overrides[] = [
  // Recordings of the demo may have only its gauges.
  {
    sim: "demo",
    "alerts/engine/oil-pressure": "{engine/oil-psi} < 10",
    "alerts/hydraulics": "{hydraulics/psi} < 1000",
    "alerts/engine/generator": "not {electrical/generator}",
  },
  // FlightGear's jets share no properties for pumps or generators. The engine drives those, so they follow its speed,
  // with limits below the 30 % at which FlightGear's Hawk idles.
  {
    sim: "flightgear",
    "alerts/engine/oil-pressure": "{engine/n2} < 15",
    "alerts/hydraulics": "{engine/n2} < 20",
    "alerts/engine/generator": "{engine/n2} < 25",
    "engine/fire": false,
  },
];

/** The attention lamp shows any caption that is new since Cancel was pressed. */
function bindAttention(devices: Handles<typeof panel>): void {
  const lit = (): Caption[] => CAPTIONS.filter((name) => devices[name].lit.known && devices[name].lit.value);
  const cancelled = signal(new Set<Caption>());
  devices.cancel.sends({
    press: () => {
      cancelled.value = new Set(lit());
    },
  });
  devices.attention.shows(() => {
    const now = lit();
    // A fault that clears and comes back is a new one.
    for (const name of cancelled.value) if (!now.includes(name)) cancelled.value.delete(name);
    return now.some((name) => !cancelled.value.has(name));
  });
}

export default standard.bind(
  panel,
  (sim, devices) => {
    const power = sim.value("electrical/battery");
    const fuel = sim.value("fuel/pounds");

    devices.rpm.shows(sim.value("engine/n2"));
    devices.exhaust.shows(sim.value("engine/egt-celsius"));
    devices.fuelContents.shows(fuel, { power });
    devices.flaps.shows(sim.value("flaps/position"));
    devices.battery.sends({ sets: sim.control("electrical/battery") });

    devices.gearLever.sends({ sets: sim.control("gear/handle") });
    for (const name of ["nose", "left", "right"] as const) {
      const leg = sim.value(`gear/${name}`);
      devices[`${name}Green`].shows(() => leg.value >= 1 - LOCKED, { power });
      devices[`${name}Red`].shows(() => leg.value > LOCKED && leg.value < 1 - LOCKED, { power });
    }

    devices.fire.shows(sim.value("engine/fire"), { power });
    devices.oil.shows(sim.value("alerts/engine/oil-pressure"), { power });
    devices.generator.shows(sim.value("alerts/engine/generator"), { power });
    devices.hydraulics.shows(sim.value("alerts/hydraulics"), { power });
    devices.fuel.shows(() => fuel.value < LOW_FUEL_POUNDS, { power });
    bindAttention(devices);
  },
  { overrides },
);
