// The list as each simulator has it.
import type { StandardNames, Translation } from "cockpit";
import type { Entry, Translations } from "./entry.ts";
import { LIST } from "./list.ts";

export type Column = "simconnect" | "xPlane" | "flightgear" | "demo";
type Variant = StandardNames["variants"][number];

const TITLES = { simconnect: "SimConnect", xPlane: "X-Plane", flightgear: "FlightGear", demo: "the demo" };

/** The column that comes before a simulator's own, and when it does. */
const EXCEPTIONS: Partial<Record<Column, readonly ["fsx" | "c172p", Variant["when"]]>> = {
  simconnect: ["fsx", { name: "COCKPIT EDITION, string", fits: ["FSX"], title: "FSX or Prepar3D" }],
  flightgear: ["c172p", { name: "/sim/aircraft, text", fits: ["c172p*"], title: "FlightGear's c172p" }],
};

/** The demo lets these be set too, to try a panel's warnings. */
const SET_IN_THE_DEMO = /^(engine\d?\/fire|fuel\/pounds|alerts\/(caution|warning))$/;
/** The demo has more to say of these than `otherwise` does: a lamp test, a gyro's knob, a starter that lets go. */
const MODELLED_IN_THE_DEMO = /^(alerts\/.*|flight\/gyro-heading|engine\d?\/start)$/;

/** The first release's demo took any number for these, so rigs may send it one. */
const CLAMPED_IN_THE_DEMO = new Set([
  ...["electrical/battery", "gear/handle", "flaps/handle", "lights/panel", "lights/beacon", "fuel/pounds"],
  ...["autopilot/heading", "autopilot/knots", "autopilot/mach", "engine/fire", "alerts/caution", "alerts/warning"],
  ...["controls/roll", "controls/pitch", "controls/rudder", "controls/throttle"],
]);

/** The first release's demo had fewer gauges. For its recordings, the others are worked out from those. */
const IN_OLDER_RECORDINGS: Readonly<Record<string, string>> = {
  "electrical/volts": "24 * {electrical/battery}",
  "engine/rpm": "27 * {engine/n2}",
  "engine2/rpm": "27 * {engine/n2}",
  "flight/gyro-heading": "{flight/heading}",
  "fuel/percent": "{fuel/pounds} / 12",
  "fuel/left-pounds": "{fuel/pounds} / 2",
  "fuel/right-pounds": "{fuel/pounds} / 2",
};

const entries: ReadonlyMap<string, Entry> = new Map(
  Object.entries<Entry>(LIST).map(([name, entry]) => {
    const changes = ["active", "standby"].map((side) => name.replace("swap", side));
    return [name, name.endsWith("/swap") ? { ...entry, changes } : entry];
  }),
);

const aliases = new Map(
  [...entries.keys()]
    .filter((name) => /(^|\/)engine\//.test(name))
    .map((name) => [name.replace("engine/", "engine1/"), name]),
);

/** The demo's own names are the standard ones. It leaves to `otherwise` what that can say. */
function inDemo(name: string, { otherwise }: Translations): Translation {
  const own = `sim:${name}`;
  if (SET_IN_THE_DEMO.test(name)) return { read: own, set: own };
  return MODELLED_IN_THE_DEMO.test(name) ? own : otherwise || own;
}

function orFromOlderRecording(name: string): Translation | undefined {
  const older = IN_OLDER_RECORDINGS[name];
  return older && `if(known({sim:${name}}), {sim:${name}}, ${older})`;
}

function variant(
  when: Variant["when"],
  pick: (name: string, translations: Translations) => Translation | undefined,
): Variant {
  const names = new Map<string, Translation>();
  for (const [name, { translations }] of entries) {
    const translation = pick(name, translations);
    if (translation !== undefined) names.set(name, translation);
  }
  return { when, names };
}

export function namesIn(column: Column): StandardNames {
  const usual = variant(undefined, column === "demo" ? inDemo : (_, all) => all[column] ?? all.otherwise);
  const [key, when] = EXCEPTIONS[column] ?? [];
  const variants = key ? [variant(when, (_, all) => all[key]), usual] : [usual];
  if (column === "demo") variants.unshift(variant(undefined, orFromOlderRecording));
  return {
    title: TITLES[column],
    entries,
    aliases,
    variants,
    clamped: column === "demo" ? CLAMPED_IN_THE_DEMO : undefined,
  };
}
