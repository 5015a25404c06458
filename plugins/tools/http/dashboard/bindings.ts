// Puts into words what each device is bound to.
import type { CockpitView, Command, DeviceView, Meaning } from "cockpit";
import { keyText } from "./logic.ts";
import type { BindingLine } from "./messages.ts";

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

const entriesOf = (sim: Sim, { bound }: DeviceView): Entry[] =>
  [...bound].flatMap(([method, given]) => given.flatMap((argument) => entriesIn(sim, method, argument, 0)));

const commandText = ({ name, value }: Command): string =>
  value === undefined ? name : `${name} = ${JSON.stringify(value)}`;

function describe({ kind, values, commands }: Meaning): string {
  if (kind === "value") return values.join(", ") || "another device";
  if (kind === "function" && values.length > 0) return `worked out from ${values.join(", ")}`;
  return commands.map(commandText).join(", ") || "the profile's own code";
}

/** What the rig gives is shown as it is written, and what a profile gives is described. */
export function bindingOf(sim: Sim, device: DeviceView): BindingLine[] {
  const written = device.entries().filter(({ when }) => when === undefined);
  const own =
    written.length > 0
      ? written.map((entry): BindingLine => [keyText(entry), entry.text])
      : entriesOf(sim, device).map(
          ([key, meaning]): BindingLine => [key, typeof meaning === "string" ? meaning : describe(meaning)],
        );
  return [...own, ...device.when.map(({ text }, index): BindingLine => [`when ${index + 1}`, text])];
}

/** The simulator's values and commands that a device uses, as far as they can be seen without working it. */
export const namesOf = (sim: Sim, device: DeviceView): string[] => [
  ...device.entries().flatMap(({ reads, sends }) => [...sends, ...reads]),
  ...entriesOf(sim, device).flatMap(([, meaning]) =>
    typeof meaning === "string" ? [] : [...meaning.commands.map(({ name }) => name), ...meaning.values],
  ),
];
