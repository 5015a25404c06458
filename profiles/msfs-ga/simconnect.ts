import { type SimConnect, simconnect } from "cockpit/sims/simconnect";
import { type Devices, panel } from "./panel.ts";
import { bindGreens, bindScreen, type TunedRadio } from "./systems.ts";

/** COM 1's events have no 1 in their names. */
const RADIOS = [
  { band: "COM", number: 1, events: "COM", swap: "COM_STBY_RADIO_SWAP" },
  { band: "COM", number: 2, events: "COM2", swap: "COM2_RADIO_SWAP" },
  { band: "NAV", number: 1, events: "NAV1", swap: "NAV1_RADIO_SWAP" },
] as const;

/** The simulator steps the standby itself, in its own spacing. */
function radiosOf(sim: SimConnect, { narrow }: Devices): TunedRadio[] {
  const atc = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0].map((key) => sim.event(`ATC_MENU_${key}`));
  const spacings = [1, 2].map((number) => ({
    mode: sim.value(`COM SPACING MODE:${number}`, "enum"),
    flip: sim.event(`COM_${number}_SPACING_MODE_SWITCH`),
  }));
  // It has no state, so a switch that is not wired leaves the simulator's choice alone.
  const space = (wanted: number) => (): void => {
    for (const { mode, flip } of spacings) if (mode.value !== wanted) flip();
  };
  narrow.sends({ on: space(1), off: space(0) });

  return RADIOS.map(({ band, number, events, swap }) => {
    const steps = ["WHOLE", "FRACT"].map((part) =>
      ["DEC", "INC"].map((way) => sim.event(`${events}_RADIO_${part}_${way}`)),
    );
    const spacing = band === "COM" ? spacings[number - 1]?.mode : undefined;
    return {
      title: `${band} ${number}`,
      active: sim.value(`${band} ACTIVE FREQUENCY:${number}`, "MHz"),
      standby: sim.value(`${band} STANDBY FREQUENCY:${number}`, "MHz"),
      swap: sim.event(swap),
      atc,
      narrow: spacing && (() => spacing.value === 1),
      tune(detents, fine) {
        for (let left = Math.abs(detents); left > 0; left--) steps[Number(fine)]?.[Number(detents > 0)]?.();
      },
    };
  });
}

export default simconnect.bind(panel, (sim, devices) => {
  // SimConnect's pitch is positive with the nose down, and its bank with the left wing down.
  const pitch = sim.value("PLANE PITCH DEGREES", "degrees");
  const bank = sim.value("PLANE BANK DEGREES", "degrees");
  const fuel = sim.value("FUEL TOTAL QUANTITY", "gallons");
  const capacity = sim.value("FUEL TOTAL CAPACITY", "gallons");
  bindScreen(devices, {
    radios: radiosOf(sim, devices),
    flight: {
      pitch: () => -pitch.value,
      bank: () => -bank.value,
      heading: sim.value("PLANE HEADING DEGREES MAGNETIC", "degrees"),
      knots: sim.value("AIRSPEED INDICATED", "knots"),
      feet: sim.value("INDICATED ALTITUDE", "feet"),
      climb: sim.value("VERTICAL SPEED", "feet/minute"),
    },
    fuel: () => (100 * fuel.value) / capacity.value,
  });

  for (const id of ["caution", "warning"] as const) {
    const name = id.toUpperCase();
    const active = sim.value(`MASTER ${name} ACTIVE`, "bool");
    const acknowledged = sim.value(`MASTER ${name} ACKNOWLEDGED`, "bool");
    devices[`${id}Lamp`].shows(() => active.value && !acknowledged.value);
    devices[`${id}Button`].sends({ press: sim.event(`MASTER_${name}_ACKNOWLEDGE`) });
  }

  devices.gearLever.sends({
    on: sim.event("GEAR_DOWN"),
    off: sim.event("GEAR_UP"),
    state: sim.value("GEAR HANDLE POSITION", "bool"),
  });
  const legs = ["CENTER", "LEFT", "RIGHT"].map((leg) => sim.value(`GEAR ${leg} POSITION`, "percent over 100"));
  bindGreens(devices, sim.value("ELECTRICAL MASTER BATTERY", "bool"), legs);
});
