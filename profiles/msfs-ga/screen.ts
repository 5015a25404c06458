import { COLOURS, dialPage, flightPage, type Radio, radioPage } from "cockpit/devices/screen";
import type { Standard } from "cockpit/names";
import type { Devices } from "./panel.ts";

export const RADIOS = { com1: "COM 1", com2: "COM 2", nav1: "NAV 1" } as const;
export type RadioId = keyof typeof RADIOS;

/** How a radio is tuned, and what more its page has. */
export interface Tuner extends Pick<Radio, "atc" | "narrow"> {
  tune(detents: number, fine: boolean): void;
}

const FUEL_ARCS = [
  [0, 10, COLOURS.red],
  [10, 25, COLOURS.amber],
  [25, 100, COLOURS.green],
] as const;

/** The knob tunes the radio that is showing. On any other page it brings back the first. */
export function bindScreen(sim: Standard, { screen, tuner, nextPage }: Devices, tunerOf: (id: RadioId) => Tuner): void {
  const radios = (Object.keys(RADIOS) as RadioId[]).map((id) => ({
    title: RADIOS[id],
    active: sim.value(`radios/${id}/active`),
    standby: sim.value(`radios/${id}/standby`),
    swap: sim.press(`radios/${id}/swap`),
    fine: () => tuner.mode.value === 1,
    ...tunerOf(id),
  }));
  const pages = radios.map(radioPage);
  screen.shows([
    ...pages,
    flightPage({
      pitch: sim.value("flight/pitch"),
      bank: sim.value("flight/bank"),
      heading: sim.value("flight/heading"),
      knots: sim.value("flight/knots"),
      feet: sim.value("flight/feet"),
      climb: sim.value("flight/climb"),
    }),
    dialPage({ title: "FUEL", unit: "PERCENT", value: sim.value("fuel/percent"), range: [0, 100], arcs: FUEL_ARCS }),
  ]);
  nextPage.sends({ press: () => screen.turn(1) });
  tuner.sends(
    [false, true].map((fine) => ({
      turn(detents: number) {
        const radio = radios[pages.indexOf(screen.page.value)];
        if (radio) radio.tune(detents, fine);
        else screen.open(0);
      },
    })),
  );
}
