// What several of the panels have alike. A device's id begins with its board's name.
import type { Handles, Panel } from "cockpit";
import { encoder } from "cockpit/devices/knobs";
import { lamp } from "cockpit/devices/lamps";
import { button, selector, toggle } from "cockpit/devices/switches";
import type { standard } from "cockpit/names";

export type Sim = Parameters<Parameters<typeof standard.bind>[1]>[0];
export type Devices<D extends Panel["devices"]> = Handles<{ boards: Record<string, string>; devices: D }>;

export const keysOf = <K extends string>(table: Record<K, unknown>): K[] => Object.keys(table) as K[];

/** A device for each key, whose id is the prefix and the key. */
export function each<P extends string, K extends string, D>(
  prefix: P,
  keys: readonly K[],
  make: (key: K) => D,
): Record<`${P}${K}`, D> {
  return Object.fromEntries(keys.map((key) => [prefix + key, make(key)])) as Record<`${P}${K}`, D>;
}

/** "FuelPump" is labelled FUEL PUMP, and is on the pin "fuel-pump". */
export const named = (key: string): { label: string; pin: string } => ({
  label: key.replaceAll(/(?<=[a-z])(?=[A-Z\d])/g, " ").toUpperCase(),
  pin: key.replaceAll(/(?<=[a-z])(?=[A-Z])/g, "-"),
});

interface Place<B extends string> {
  readonly board: B;
  readonly area: string;
}

export const magnetos = <B extends string>(place: Place<B>) =>
  selector({
    ...place,
    label: "MAGNETOS",
    pins: ["off", "right", "left", "both", "start"].map((position) => `magnetos-${position}`),
    legends: ["OFF", "R", "L", "BOTH", "START"],
    held: [4],
    startsAt: 3,
  });

const LEGS = { Nose: "gear/nose", Left: "gear/left", Right: "gear/right" } as const;

/** The lever's id and binding both say gear, so by default it is never synced: one left up must not raise the gear on the ground. */
export const gear = <B extends string>(place: Place<B>) => ({
  ...each(place.board, ["Gear"], () => toggle({ ...place, label: "GEAR", pin: "gear", startsOn: true })),
  ...each(`${place.board}Green` as const, keysOf(LEGS), (leg) =>
    lamp({ ...place, ...named(leg), pin: `${leg}-green`, colour: "green" }),
  ),
  ...each(`${place.board}Red` as const, keysOf(LEGS), (leg) =>
    lamp({ ...place, ...named(leg), pin: `${leg}-red`, colour: "red" }),
  ),
});

export function bindGear<B extends "switch" | "bravo">(
  sim: Sim,
  board: B,
  all: Devices<ReturnType<typeof gear<B>>>,
): void {
  const devices = all as Devices<ReturnType<typeof gear<"switch" | "bravo">>>;
  const id: "switch" | "bravo" = board;
  const power = sim.value("electrical/powered");
  devices[`${id}Gear`].sends({ sets: sim.control("gear/handle") });
  for (const leg of keysOf(LEGS)) {
    const position = sim.value(LEGS[leg]);
    devices[`${id}Green${leg}`].shows(() => position.value >= 0.99, { power });
    devices[`${id}Red${leg}`].shows(() => position.value > 0.01 && position.value < 0.99, { power });
  }
}

const MODES = {
  Ap: "autopilot/master",
  Hdg: "autopilot/heading-mode",
  Nav: "autopilot/nav-mode",
  Ias: "autopilot/speed-mode",
  Alt: "autopilot/altitude-mode",
  Vs: "autopilot/climb-mode",
  Apr: "autopilot/approach-mode",
  Rev: "autopilot/back-course-mode",
} as const;
/** What the knob sets at each position of the selector. */
export const DIALS = {
  ALT: "autopilot/altitude",
  VS: "autopilot/climb",
  IAS: "autopilot/knots",
  HDG: "autopilot/heading",
  CRS: "radios/nav1/course",
} as const;

/** The Multi's and the Bravo's autopilot, flap switch and trim wheel. */
export const autopilot = <B extends string>(place: Place<B>) => ({
  ...each(place.board, ["Selector"], () =>
    selector({
      ...place,
      label: "SELECT",
      pins: keysOf(DIALS).map((dial) => `select-${dial}`),
      legends: keysOf(DIALS),
    }),
  ),
  ...each(place.board, ["Knob"], () =>
    encoder({ ...place, label: "SET", pins: ["knob-up", "knob-down"], acceleration: 5 }),
  ),
  ...each(place.board, keysOf(MODES), (mode) => button({ ...place, ...named(mode) })),
  ...each(`${place.board}Lamp` as const, keysOf(MODES), (mode) =>
    lamp({ ...place, ...named(mode), pin: `${mode}-lamp`, colour: "green" }),
  ),
  ...each(place.board, ["FlapsUp", "FlapsDown"], (key) => button({ ...place, ...named(key) })),
  ...each(place.board, ["Trim"], () =>
    encoder({ ...place, label: "TRIM", pins: ["trim-up", "trim-down"], look: "trim-wheel" }),
  ),
});

export function bindAutopilot<B extends "multi" | "bravo">(
  sim: Sim,
  board: B,
  all: Devices<ReturnType<typeof autopilot<B>>>,
): void {
  const devices = all as Devices<ReturnType<typeof autopilot<"multi" | "bravo">>>;
  const id: "multi" | "bravo" = board;
  const power = sim.value("electrical/powered");
  devices[`${id}Knob`].sends(
    Object.values(DIALS).map((name) => ({ sets: sim.control(name) })),
    { shift: devices[`${id}Selector`].position },
  );
  for (const mode of keysOf(MODES)) {
    devices[`${id}${mode}`].sends({ press: sim.press(MODES[mode]) });
    devices[`${id}Lamp${mode}`].shows(sim.value(MODES[mode]), { power });
  }
  devices[`${id}FlapsUp`].sends({ press: sim.press("flaps/up") });
  devices[`${id}FlapsDown`].sends({ press: sim.press("flaps/down") });
  devices[`${id}Trim`].sends({
    up: sim.press("controls/elevator-trim-up"),
    down: sim.press("controls/elevator-trim-down"),
  });
}
