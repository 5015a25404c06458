// What a device is bound to, as far as that can be seen without working it.
import { type CockpitView, type DeviceView, type Meaning, type Part, v } from "cockpit";
import { pin as pinOption } from "cockpit/lib/parts";

/** A key of a binding, with what the core says of it or else the title of a screen's page. */
type Entry = readonly [key: string, meaning: Meaning | string];
type Sim = CockpitView["sim"];

const DEEPEST = 4;

/** Goes through the lists and tables that a binding has given. */
function entriesIn(sim: Sim, key: string, given: unknown, depth: number): Entry[] {
  const meaning = sim.meaningOf(given);
  if (meaning) return [[key, meaning]];
  if (typeof given !== "object" || given === null || depth > DEEPEST) return [];
  if ("draw" in given && "title" in given) return [["page", String(given.title)]];
  if (!Array.isArray(given))
    return Object.entries(given).flatMap(([inner, value]) => entriesIn(sim, inner, value, depth + 1));
  return given.flatMap((item, index) =>
    entriesIn(sim, key, item, depth + 1).map(
      ([inner, meaning]): Entry => [inner === "page" || given.length === 1 ? inner : `${inner} ${index}`, meaning],
    ),
  );
}

/** What a profile's binding, or the rig, has given to a device. */
export const entriesOf = (sim: Sim, { bound }: DeviceView): Entry[] =>
  [...bound].flatMap(([method, given]) => given.flatMap((argument) => entriesIn(sim, method, argument, 0)));

/** The simulator's values and commands that a device uses. */
export const namesOf = (sim: Sim, device: DeviceView): string[] => [
  ...device.entries().flatMap(({ reads, sends }) => [...sends, ...reads]),
  ...entriesOf(sim, device).flatMap(([, meaning]) =>
    typeof meaning === "string" ? [] : [...meaning.commands.map(({ name }) => name), ...meaning.values],
  ),
];

/** A part's pins, each in the one spelling that its board has for it. */
export function pinNames({ boards, devices }: CockpitView, id: string, { pins }: Part): string[] {
  const { claims = [] } = boards.get(devices.get(id)?.board ?? "") ?? {};
  return pins.map(({ pin }) => {
    const claim = claims.find(
      ({ device, written, resource }) => device === id && written === pin && resource.startsWith("pin "),
    );
    // A board whose pins are names claims each as it was written.
    const named = claims.find(({ device, written }) => device === id && v.safeParse(pinOption, written).output === pin);
    return claim?.resource.slice("pin ".length) ?? String(named?.written ?? pin);
  });
}
