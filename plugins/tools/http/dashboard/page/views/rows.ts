// Lays out an area that says nothing of its layout.
import type { DeviceInfo } from "../../messages.ts";
import { faceType } from "../faces/tile.tsx";

/** From the top. Within each, the order is the profile's. */
const KINDS = ["displays", "dials", "lamps", "unit", "quadrants", "controls", "levers"] as const;
type Kind = (typeof KINDS)[number];

const KIND_OF: Readonly<Record<string, Kind>> = {
  ...{ screen: "displays", lcd: "displays", digits: "displays" },
  ...{ dial: "dials", lamp: "lamps", pot: "levers", glow: "levers", quadrant: "quadrants" },
};
/** So many lamps, one after another, are an annunciator panel and keep their own grid. */
const PANEL_LAMPS = 8;
const MOST_IN_A_UNIT = 5;

export interface Row {
  readonly kind: Kind;
  readonly devices: readonly DeviceInfo[];
}

/** Neighbours that have the same key. */
function runs(devices: readonly DeviceInfo[], keyOf: (device: DeviceInfo) => unknown): DeviceInfo[][] {
  const found: DeviceInfo[][] = [];
  for (const device of devices) {
    const last = found.at(-1);
    if (last?.[0] && keyOf(last[0]) === keyOf(device)) last.push(device);
    else found.push([device]);
  }
  return found;
}

const kindOf = (device: DeviceInfo): Kind => KIND_OF[faceType(device)] ?? "controls";
const isDigits = (device: DeviceInfo): boolean => faceType(device) === "digits";

export function rowsOf(devices: readonly DeviceInfo[]): Row[] {
  // Digits and their knobs, such as com1Active and com1Knob, stand in one line.
  const inLine = devices.filter((device) => isDigits(device) || kindOf(device) === "controls");
  const units = runs(inLine, ({ id }) => /^[a-z]+\d*/.exec(id)?.[0] ?? id)
    .filter((run) => run.length > 1 && run.length <= MOST_IN_A_UNIT && run.some(isDigits))
    .map((run): Row => ({ kind: "unit", devices: run.toSorted((a, b) => Number(isDigits(b)) - Number(isDigits(a))) }));
  const panels = runs(devices, kindOf)
    .filter((run) => run.length >= PANEL_LAMPS && run.every((device) => kindOf(device) === "lamps"))
    .map((run): Row => ({ kind: "lamps", devices: run }));
  const placed = new Set([...units, ...panels].flatMap((row) => row.devices));
  const others = Map.groupBy(
    devices.filter((device) => !placed.has(device)),
    kindOf,
  );
  const rows = [...[...others].map(([kind, devices]) => ({ kind, devices })), ...panels, ...units];
  return rows.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}
