import { printable } from "../api/text.ts";
import { dotted, toToml } from "./values.ts";

interface Table {
  /** A line about it. */
  readonly note?: string | undefined;
  readonly options: Readonly<Record<string, unknown>>;
}

/** What a new rig says. Options that are undefined are left out. */
export interface RigOutline {
  readonly profile: string | undefined;
  readonly sim: Table;
  /** On the first board, for the example. */
  readonly freePin?: number | undefined;
  readonly boards: ReadonlyMap<string, Table>;
}

function table(keys: readonly string[], { note, options }: Table): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const lines = given.map(([key, value]) => `${key} = ${toToml(value)}`);
  return [...(note ? [`# ${printable(note)}`] : []), `[${dotted(keys)}]`, ...lines].join("\n");
}

/** A new rig, with comments that say how to go on. */
export function rigText({ profile, sim, boards, freePin = 13 }: RigOutline): string {
  const [first = "main"] = boards.keys();
  const sections = [
    "# Your simulator, ports, pins and calibration. Saving it takes effect at once.\n# `cockpit check` finds mistakes, and docs/rig.md lists every option.",
    ["version = 1", ...(profile === undefined ? [] : [`profile = ${toToml(profile)}`])].join("\n"),
    table(["sim"], sim),
    ...[...boards].map(([name, board]) => table(["boards", name], board)),
    `# To add a device, take the # off the lines below. To change one of the profile's, give its name and only what differs.
# [devices.myLamp]
# kind = "lamp"
# board = ${toToml(first)}
# pin = ${freePin}
# shows = ${sim.options.use === "demo" ? '"gear/nose"' : '"…"   # one of the simulator\'s values'}`,
  ];
  return `${sections.join("\n\n")}\n`;
}
