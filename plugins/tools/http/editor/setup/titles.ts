// Simulators and boards, in a builder's words. A drop-in goes by its own name and description.
import type { ToolHost } from "cockpit";
import { MODELS } from "cockpit/lib/pins";
import { isOnAnotherPc } from "cockpit/lib/tools";
import type { Editor } from "../call.ts";
import type { BoardKind, SimChoice } from "./shapes.ts";

/** In the order in which they are offered. */
const SIMS = new Map<string, readonly [title: string, hint: string]>([
  ["simconnect", ["Microsoft Flight Simulator", "2020 and 2024, and also FSX and Prepar3D"]],
  ["x-plane", ["X-Plane", "11 and 12"]],
  ["dcs", ["DCS World", "with DCS-BIOS installed"]],
  ["flightgear", ["FlightGear", "started with --httpd=5400"]],
  ["desktop", ["Keyboard and joystick", "for any other simulator or game"]],
  ["demo", ["Demo aircraft", "built in, to try your panel with no simulator"]],
]);

const BOARDS = new Map([
  ["uno", "Arduino Uno"],
  ["nano", "Arduino Nano"],
  ["mega", "Arduino Mega 2560"],
  ["leonardo", "Arduino Leonardo"],
  ["pro-micro", "Pro Micro"],
  ["mobiflight", "MobiFlight board"],
  ["hid", "USB joystick or button box"],
  ["display", "ESP32 screen"],
  ["display-mega", "Mega 2560 screen"],
  ["dcs_panel", "DCS-BIOS panel"],
  ["serial_lines", "Board that prints lines of values"],
]);

export async function simChoices({ plugins, profiles, cockpit, runningRig }: Editor): Promise<SimChoice[]> {
  const profile = runningRig() && cockpit.profile && (await profiles()).find(({ name }) => name === cockpit.profile);
  const order = [...SIMS.keys()];
  return plugins("sim")
    .toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map(({ name, description, options = {} }) => {
      const [title, usual] = SIMS.get(name) ?? [name, description];
      const hint = profile && !profile.sims.includes(name) ? `the ${profile.name} profile is not made for it` : usual;
      const host = isOnAnotherPc(name) ? "needed" : "optional";
      return { kind: name, title, hint, host: "host" in options ? host : "none" };
    });
}

export function boardKinds({ plugins }: ToolHost): BoardKind[] {
  const order = [...BOARDS.keys()];
  const rank = ({ kind }: BoardKind): number => (BOARDS.has(kind) ? order.indexOf(kind) : order.length);
  const all = plugins("board").flatMap(({ name, kinds, description }) =>
    kinds.map((kind) => ({
      kind,
      title: BOARDS.get(kind) ?? (kinds.length === 1 ? (description.split(",")[0] ?? kind) : kind),
      family: name,
      isArduino: Object.hasOwn(MODELS, kind),
    })),
  );
  return all.sort((a, b) => rank(a) - rank(b));
}
