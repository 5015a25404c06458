// Puts into words what a rig's expressions stand at, and which `when` is in force.
import type { CockpitView, DeviceView, FormulaView, RigEntry, Scalar } from "cockpit";
import type { Device } from "./layout.ts";
import { type BindingLine, isSwitch } from "./messages.ts";

export const brief = (value: unknown): string =>
  String(typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(6)) : value);

/** A text is in quotes, so that a blank one shows. */
export const scalarText = (value: Scalar | undefined): string =>
  typeof value === "string" ? `'${value}'` : brief(value ?? "unknown");

/** Where a switch stands, such as "BOTH" or "on". Undefined for any other device. */
export const positionText = (device: Device | undefined): string | undefined =>
  isSwitch(device?.face?.()) ? device?.text() : undefined;

/** Such as "true, with gear/nose = 0.5". A switch has its legend beside the value that expressions compare. */
export function workingOf(formula: FormulaView, devices: CockpitView["devices"]): string {
  const inputs = [...formula.inputs()].map(([name, value]) => {
    const legend = name.startsWith("@") ? positionText(devices.get(name.slice(1))) : undefined;
    const adds = legend !== undefined && !/^(on|off|pressed|released|(position|button) \d+)$/.test(legend);
    return `${name} = ${scalarText(value)}${adds ? ` (${legend})` : ""}`;
  });
  return scalarText(formula.value()) + (inputs.length > 0 ? `, with ${inputs.join(", ")}` : "");
}

export function activeWhenText({ when }: DeviceView): string {
  if (when[0]?.active() === undefined) return "unknown, since a condition is";
  const index = when.findIndex(({ active }) => active());
  return index < 0 ? "none holds" : `number ${index + 1} holds: ${when[index]?.if}`;
}

/** Such as "shows", "up 1" or "when 2: shows". */
export const keyText = ({ key, index, when }: RigEntry): string =>
  `${when === undefined ? "" : `when ${when + 1}: `}${key}${index === undefined ? "" : ` ${index}`}`;

export function workingsOf(device: DeviceView, devices: CockpitView["devices"]): BindingLine[] {
  const lines = device
    .entries()
    .flatMap((entry): BindingLine[] =>
      entry.formula?.isLogic || (entry.formula && entry.key === "if")
        ? [[keyText(entry), workingOf(entry.formula, devices)]]
        : [],
    );
  return device.when.length > 0 ? [["when", activeWhenText(device)], ...lines] : lines;
}
