// Puts into words what each device is bound to.
import type { CockpitView, Command, DeviceView, Meaning } from "cockpit";
import { entriesOf } from "cockpit/lib/tools";
import { keyText } from "./logic.ts";
import type { BindingLine } from "./messages.ts";

const commandText = ({ name, value }: Command): string =>
  value === undefined ? name : `${name} = ${JSON.stringify(value)}`;

function describe({ kind, values, commands }: Meaning): string {
  if (kind === "value") return values.join(", ") || "another device";
  if (kind === "function" && values.length > 0) return `worked out from ${values.join(", ")}`;
  return commands.map(commandText).join(", ") || "something that the profile works out";
}

/** What the rig gives is shown as it is written, and what a profile gives is described. */
export function bindingOf(sim: CockpitView["sim"], device: DeviceView): BindingLine[] {
  const written = device.entries().filter(({ when }) => when === undefined);
  const own =
    written.length > 0
      ? written.map((entry): BindingLine => [keyText(entry), entry.text])
      : entriesOf(sim, device).map(
          ([key, meaning]): BindingLine => [key, typeof meaning === "string" ? meaning : describe(meaning)],
        );
  return [...own, ...device.when.map(({ text }, index): BindingLine => [`when ${index + 1}`, text])];
}
