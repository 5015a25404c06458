// Shapes that many translations of an aircraft's systems share.
import type { Translation } from "cockpit";

/** The end of a SimConnect axis's travel. */
export const FULL = 16383;
export const POUNDS_IN_A_KILOGRAM = 2.20462;

/** A SimConnect switch that has only an event to flip it. */
export const flipped = (variable: string, toggle: string): Translation => ({ read: `${variable}, bool`, toggle });

/** A SimConnect switch whose events end in _ON, _OFF and _TOGGLE. */
export const switched = (variable: string, events: string): Translation => ({
  read: `${variable}, bool`,
  on: `${events}_ON`,
  off: `${events}_OFF`,
  toggle: `${events}_TOGGLE`,
});

/** A SimConnect lever that is read as a ratio, and set by an event for which `full` is the end of its travel. */
export const lever = (variable: string, event: string, full = FULL): Translation => ({
  read: `${variable}, percent over 100`,
  set: `${event}=round({value} * ${full})`,
});

/** An X-Plane switch, from its dataref after `sim/cockpit2/`, and the command after `sim/` that flips it. */
export const dataref = (name: string, toggle?: string): Translation => ({
  read: `sim/cockpit2/${name}`,
  set: `sim/cockpit2/${name}`,
  toggle: toggle && `sim/${toggle}`,
});

/** A FlightGear property that most aircraft have, and its Cessna does not. */
export const notInCessna = (flightgear: Translation) => ({ flightgear, c172p: false }) as const;

/** A command that moves a standard setting. */
export const nudge = (name: string, by: number): string => `${name}={${name}} ${by < 0 ? "-" : "+"} ${Math.abs(by)}`;

export const celsius = (fahrenheit: string): string => `({${fahrenheit}} - 32) * 5 / 9`;
