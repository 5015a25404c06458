import { createModel } from "@preact/signals-core";
import type { BindingKeys, Bound } from "../api/device.ts";
import { didYouMean, messageOf, UsageError } from "../api/errors.ts";
import { describeError } from "../api/origin.ts";
import { bindingsFor } from "../api/profile.ts";
import { STANDARD } from "../api/standard.ts";
import type { DeviceConfig } from "../config/devices.ts";
import type { Problems } from "../config/problems.ts";
import type { ProfileConfig } from "../config/profile.ts";
import { originIn } from "../config/settings.ts";
import type { Origin } from "../rig/origins.ts";
import { controlOf } from "./logic/commands.ts";
import type { Logic } from "./logic/mod.ts";
import type { BindingSim } from "./logic/scope.ts";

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

/** Bun runs TypeScript without checking it, so a misspelt device has to be caught here too. */
function refusingTypos(handles: ReadonlyMap<string, unknown>): object {
  return new Proxy(Object.fromEntries(handles), {
    get(target, id) {
      if (typeof id === "symbol" || id in target) return Reflect.get(target, id);
      throw new Error(`the panel has no device "${id}". ${didYouMean(id, handles.keys())}`);
    },
  });
}

/** Runs the profile's bindings for the simulator. Gives the failure, if one throws. */
export async function bindProfile(
  profile: ProfileConfig,
  { plugin, options, names }: BindingSim,
  { handles, disposers }: { handles: ReadonlyMap<string, unknown>; disposers: (() => void)[] },
): Promise<string | undefined> {
  for (const binding of bindingsFor(profile, plugin)) {
    const isStandard = binding.sim === STANDARD;
    try {
      let applied: unknown;
      // A model owns the effects that are made in it, so that the binding's own end with the cockpit.
      const Model = createModel(() => {
        applied = binding.apply(isStandard ? names : plugin.api(names, options), refusingTypos(handles));
        return {};
      });
      disposers.push(new Model()[Symbol.dispose]);
      await applied;
    } catch (error) {
      if (error instanceof UsageError) throw error;
      return `the ${isStandard ? STANDARD : plugin.name} binding of "${profile.name}" stopped part way: ${describeError(error)}`;
    }
  }
  return undefined;
}

function resolve(key: string, kind: string, given: unknown, origin: Origin, { scope, actions }: Logic): unknown {
  if (kind.startsWith("command")) return actions.make(given, key, origin);
  return scope.attempt(origin, () =>
    kind.startsWith("control") ? controlOf(scope, String(given)) : scope.value(String(given)),
  );
}

/** What a rig gives under one key, or at one place of that key's list. */
export interface Resolved {
  readonly key: string;
  readonly index?: number | undefined;
  readonly given: unknown;
  /** The action or the control that it was turned into. Undefined for a value. */
  readonly sender?: unknown;
}

const resolvedByBinding = new WeakMap<DeviceConfig["binding"], readonly Resolved[]>();

/** For tools. It is empty until the binding has been bound. */
export const resolvedIn = (binding: DeviceConfig["binding"]): readonly Resolved[] =>
  resolvedByBinding.get(binding) ?? [];

/** Binds a device to what the rig gives it, if it gives anything. */
export function bindFromRig(
  device: DeviceConfig,
  handle: unknown,
  logic: Logic,
  problems: Pick<Problems, "add">,
): void {
  const bound: Record<string, unknown> = {};
  const resolved: Resolved[] = [];
  const mistakes = logic.scope.mistakes;
  for (const [key, given] of Object.entries(device.binding)) {
    const kind = device.plugin.bindingKeys?.[key] ?? "value";
    const origin = originIn(device.settings, key);
    if ([given].flat().includes(`@${device.id}`) && kind.startsWith("value")) {
      problems.add(origin.place(), "a device cannot be bound to itself. Name another");
      return;
    }
    const entry = (one: unknown, origin: Origin, index?: number): unknown => {
      // In a list with an entry for each mode or position, an empty name leaves that place out.
      const made = one === "" && kind.endsWith("s") ? undefined : resolve(key, kind, one, origin, logic);
      if (made) resolved.push({ key, index, given: one, sender: kind.startsWith("value") ? undefined : made });
      return made;
    };
    if (!kind.endsWith("s")) bound[key] = entry(given, origin);
    else if (!Array.isArray(given)) bound[key] = [entry(given, origin)];
    else bound[key] = given.map((one, index) => entry(one, origin.at(index), index));
  }
  if (resolved.length > 0) resolvedByBinding.set(device.binding, resolved);
  try {
    if (logic.scope.mistakes === mistakes && Object.keys(bound).length > 0)
      device.plugin.bind?.(handle, bound as Bound<BindingKeys>, device.options);
  } catch (error) {
    problems.add(device.settings.place(), messageOf(error));
  }
}
