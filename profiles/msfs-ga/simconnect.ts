// What only SimConnect has: an ATC menu, and radios that keep their own spacing and step by it.
import { simconnect } from "cockpit/sims/simconnect";
import { panel } from "./panel.ts";
import { bindScreen } from "./screen.ts";

export default simconnect.bind(panel, (sim, devices) => {
  const atc = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0].map((key) => sim.event(`ATC_MENU_${key}`));
  const spacings = [1, 2].map((number) => ({
    mode: sim.value(`COM SPACING MODE:${number}`, "enum"),
    flip: sim.event(`COM_${number}_SPACING_MODE_SWITCH`),
  }));
  // It has no state, so a switch that is not wired leaves the simulator's choice alone.
  const space = (wanted: number) => (): void => {
    for (const { mode, flip } of spacings) if (mode.value !== wanted) flip();
  };
  devices.narrow.sends({ on: space(1), off: space(0) });

  bindScreen(sim.standard, devices, (id) => {
    const steps = (["whole", "fraction"] as const).map((part) =>
      (["down", "up"] as const).map((way) => sim.standard.press(`radios/${id}/${part}-${way}`)),
    );
    const spacing = { com1: spacings[0], com2: spacings[1], nav1: undefined }[id]?.mode;
    return {
      atc,
      narrow: spacing && (() => spacing.value === 1),
      tune(detents, fine) {
        for (let left = Math.abs(detents); left > 0; left--) steps[Number(fine)]?.[Number(detents > 0)]?.();
      },
    };
  });
});
