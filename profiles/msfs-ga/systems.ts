// What is the same in every simulator.
import type { Scalar, Source, Value } from "cockpit";
import { COLOURS, dialPage, type Flight, flightPage, type Radio, radioPage } from "cockpit/devices/screen";
import type { Devices } from "./panel.ts";

export interface TunedRadio extends Radio {
  tune(detents: number, fine: boolean): void;
}

interface Instruments {
  readonly radios: readonly TunedRadio[];
  readonly flight: Flight;
  /** Percent of full tanks. */
  readonly fuel: Source<number>;
}

const FUEL_ARCS = [
  [0, 10, COLOURS.red],
  [10, 25, COLOURS.amber],
  [25, 100, COLOURS.green],
] as const;

/** The knob tunes the radio that is showing. On any other page it brings back the first. */
export function bindScreen({ screen, tuner, nextPage }: Devices, { radios, flight, fuel }: Instruments): void {
  const pages = radios.map((radio) => radioPage({ ...radio, fine: () => tuner.mode.value === 1 }));
  screen.shows([
    ...pages,
    flightPage(flight),
    dialPage({ title: "FUEL", unit: "PERCENT", value: fuel, range: [0, 100], arcs: FUEL_ARCS }),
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

/** The legs are nose, left and right. Each is 1 when it is down and locked. */
export function bindGreens(devices: Devices, power: Source<Scalar> | undefined, legs: readonly Value<number>[]): void {
  for (const [index, lamp] of [devices.noseGreen, devices.leftGreen, devices.rightGreen].entries()) {
    const leg = legs[index];
    lamp.shows(() => leg && leg.value > 0.99, { power });
  }
}
