import { createModel } from "@preact/signals-core";
import type { BindingKeys, Bound, Device } from "../api/device.ts";
import { didYouMean, fold, messageOf, UsageError } from "../api/errors.ts";
import { describeError } from "../api/origin.ts";
import { valuesBehind } from "../api/signals.ts";
import type { Action, Control, Names } from "../api/sim.ts";
import { derive, isValue, sourceFunctions } from "../api/value.ts";
import type { Meaning } from "../api/view.ts";
import type { DeviceConfig } from "../config/devices.ts";
import type { Problems } from "../config/problems.ts";
import type { ProfileConfig } from "../config/profile.ts";
import type { SimConfig } from "../config/sim.ts";

/** The simulator, as bindings use it. */
export interface BindingSim extends Pick<SimConfig, "plugin" | "options"> {
  readonly names: Names;
}

/** A handle that notes what each of its methods is given, for tools to show. */
export function noting(handle: unknown, note: (method: string, given: readonly unknown[]) => void): unknown {
  if (typeof handle !== "object" || handle === null) return handle;
  return new Proxy(handle, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (member === undefined && /^(show|send)$/i.test(String(key)))
        throw new Error(`this device has no "${String(key)}". ${didYouMean(String(key), Object.keys(target))}`);
      if (typeof member !== "function" || Object.isFrozen(target)) return member;
      return new Proxy(member, {
        apply(method, _this, given) {
          note(String(key), given);
          return Reflect.apply(method, target, given);
        },
      });
    },
  });
}

/** As `SimView.meaningOf`. */
export function meaningOf(given: unknown): Meaning | undefined {
  if (isValue(given)) return { kind: "value", values: valuesBehind(() => given.known), commands: [] };
  if (typeof given === "function") {
    const { command } = given as Action;
    if (command || !sourceFunctions.has(given))
      return { kind: "action", values: [], commands: command ? [command] : [] };
    return { kind: "function", values: valuesBehind(() => given()), commands: [] };
  }
  if (!("set" in Object(given))) return undefined;
  const { name, state } = given as Control;
  return { kind: "control", values: meaningOf(state)?.values ?? [], commands: name === undefined ? [] : [{ name }] };
}

/** Bun runs TypeScript without checking it, so a misspelt device has to be caught here too. */
function refusingTypos(handles: ReadonlyMap<string, unknown>): object {
  return new Proxy(Object.fromEntries(handles), {
    get(target, id) {
      if (typeof id === "symbol" || id in target) return Reflect.get(target, id);
      throw new Error(`the panel has no device "${id}". ${didYouMean(id, handles.keys())}`);
    },
  });
}

/** Runs the profile's binding for the simulator, if it has one. Gives the failure, if it throws. */
export async function bindProfile(
  profile: ProfileConfig,
  { plugin, options, names }: BindingSim,
  { handles, disposers }: { handles: ReadonlyMap<string, unknown>; disposers: (() => void)[] },
): Promise<string | undefined> {
  const binding = profile.bindings.find((candidate) => fold(candidate.sim) === fold(plugin.name));
  try {
    let applied: unknown;
    // A model owns the effects that are made in it, so that the binding's own end with the cockpit.
    const Model = createModel(() => {
      applied = binding?.apply(plugin.api(names, options), refusingTypos(handles));
      return {};
    });
    disposers.push(new Model()[Symbol.dispose]);
    await applied;
    return undefined;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return `the ${plugin.name} binding of "${profile.name}" stopped part way: ${describeError(error)}`;
  }
}

/** What a rig's binding may name besides the simulator's own: `@ID` is a device's value. */
export type DeviceValues = (id: string) => Device<unknown>["value"];

/** The function throws for a wrong name. Many devices may share one, so its cure is searched for once. */
export function deviceValues(devices: ReadonlyMap<string, Device<unknown>>): DeviceValues {
  const cures = new Map<string, string>();
  return (id) => {
    const device = devices.get(id);
    if (device) return device.value;
    if (!cures.has(id)) cures.set(id, didYouMean(id, devices.keys()));
    throw new Error(`there is no device "${id}". ${cures.get(id)}`);
  };
}

function resolve(key: string, kind: string, text: string, sim: BindingSim, devices: DeviceValues): unknown {
  const { plugin, options, names } = sim;
  if (kind.startsWith("command")) return names.action(plugin.command(text, options, key));
  if (kind.startsWith("control")) return names.control(text);
  return text.startsWith("@") ? derive(devices(text.slice(1))) : names.value(text);
}

/** Binds a device to the names that the rig gives it, if it gives any. */
export function bindFromRig(
  device: DeviceConfig,
  handle: unknown,
  { sim, devices, problems }: { sim: BindingSim; devices: DeviceValues; problems: Problems },
): void {
  const bound: Record<string, unknown> = {};
  let whole = true;
  for (const [key, names = []] of Object.entries(device.binding)) {
    const kind = device.plugin.bindingKeys?.[key] ?? "value";
    const resolved = [names].flat().map((text) => {
      try {
        if (text === `@${device.id}`) throw new Error("a device cannot be bound to itself. Name another");
        // In a list, an empty name leaves that place out.
        return text === "" && kind.endsWith("s") ? undefined : resolve(key, kind, text, sim, devices);
      } catch (error) {
        // It is about the whole run and not this line, so it is reported once.
        if (error instanceof UsageError) throw error;
        problems.add(device.settings.place(key), messageOf(error));
        whole = false;
        return undefined;
      }
    });
    bound[key] = kind.endsWith("s") ? resolved : resolved[0];
  }
  try {
    if (whole && Object.keys(bound).length > 0)
      device.plugin.bind?.(handle, bound as Bound<BindingKeys>, device.options);
  } catch (error) {
    problems.add(device.settings.place(), messageOf(error));
  }
}
