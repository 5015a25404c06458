// What Winwing's panels share. A unit is the two bytes by which a report says which panel it is for.
import type { PanelTable } from "cockpit/boards/hid";

export type Report = NonNullable<PanelTable["reports"]>[number];

/** The descriptor has 128 buttons, but older firmware keeps its knobs' counters in the last 32. */
export const WINWING = { vendor: 0x4098, inputReport: 1, buttonCount: 96 };

/** Each light has a number, and a report of its own. */
const light = (unit: string, number: number): Report => ({
  kind: "output",
  length: 14,
  begins: `02 ${unit} 00 00 03 49 ${number.toString(16).padStart(2, "0")}`,
});

export const lamps = (unit: string, numbers: Record<string, number>): Report[] =>
  Object.entries(numbers).map(([pin, number]) => ({ ...light(unit, number), lamps: { [pin]: [8, 1] } }));

export const dimmer = (unit: string, number: number, pin: string, lights: string[] = []): Report => ({
  ...light(unit, number),
  dimmers: { [pin]: { at: 8, lights } },
});

export const pinsOf = ({ lamps, windows }: Report): string[] => Object.keys({ ...lamps, ...windows });
