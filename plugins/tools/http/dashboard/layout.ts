import type { CockpitView, DeviceView } from "cockpit";
import type { DashboardHooks } from "cockpit/lib/devices";
import { isDemo } from "../demo.ts";
import type { DeviceInfo, DeviceState, Face, LinkInfo, Update } from "./messages.ts";

export type Device = DeviceView & DashboardHooks;

/** "gearLever" as "GEAR LEVER". */
const legendOf = (id: string): string =>
  id
    .replaceAll(/([a-z])([A-Z\d])/g, "$1 $2")
    .replaceAll(/[-_]/g, " ")
    .toUpperCase();

export function layoutOf(cockpit: CockpitView): NonNullable<Update["layout"]> {
  const { profile, choices, sim, boards, devices } = cockpit;
  const claims = Map.groupBy(
    [...boards.values()].flatMap(({ claims }) => claims).filter(({ resource }) => !resource.startsWith("timer")),
    ({ device }) => device,
  );
  function describe([id, device]: [string, Device]): DeviceInfo {
    const { kind, label, area, board, operate, test, calibrate, commands, controls } = device;
    const pins = (claims.get(id) ?? []).map(
      ({ resource, role }) => resource.replace(/^pin /, "") + (role ? ` (${role})` : ""),
    );
    const can = {
      operate: Boolean(operate),
      test: Boolean(test),
      calibrate: Boolean(calibrate),
      home: Boolean(commands?.home),
      trim: Boolean(controls?.trim),
    };
    return { id, kind, label: label ?? legendOf(id), area: area ?? board ?? "Values", board, pins, can };
  }
  return {
    title: profile ?? (choices ? "auto" : "Cockpit"),
    devices: [...devices].map(describe),
    values: [...sim.values],
    isDemo: isDemo(cockpit),
  };
}

export function linksOf({ sim, boards }: CockpitView): LinkInfo[] {
  const boardLinks = [...boards].map(([name, { kind, link }]) => ({ name, kind, ...link.value }));
  return [{ name: sim.name, kind: "simulator", ...sim.link.value }, ...boardLinks];
}

const PITCH_TRIM = /(elevator|pitch).?trim|trim.?(wheel|elevator|pitch)/i;

/** Only where its value surely rises for nose up: FlightGear's own property falls, and commands may be either way about. */
function trimsPitch(id: string, { entries }: Device): boolean {
  const bound = entries().filter(({ key }) => ["sets", "up", "down"].includes(key));
  if (bound.length === 0) return PITCH_TRIM.test(id);
  return bound.every(({ key, text }) => key === "sets" && PITCH_TRIM.test(text) && !text.startsWith("/"));
}

/** A kind that does not say how it looks is judged by what it has wired. */
function faceOf(id: string, device: Device): Face {
  const { parts } = device;
  const face = device.face?.();
  if (face?.type === "encoder" && !face.look && trimsPitch(id, device)) return { ...face, look: "trim-wheel" };
  if (face) return face;
  const only = parts.length === 1 ? parts[0]?.type : undefined;
  return only === "level" ? { type: "lamp", colour: "amber" } : { type: only === "contact" ? "toggle" : "text" };
}

export function stateOf(id: string, device: Device, testing: boolean): DeviceState {
  try {
    const { value, text, measured, differs, more } = device;
    const read = { value: value(), text: text(), measured: measured?.(), differs: differs?.(), more: more?.() };
    const trim = device.controls?.trim?.state;
    return { face: faceOf(id, device), ...read, trim: trim?.known ? trim.value : undefined, testing };
  } catch {
    return { face: { type: "text" }, text: "its plugin failed", testing };
  }
}
