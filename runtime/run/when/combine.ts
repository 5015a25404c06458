// Makes the instances of a device with `when` look like one device, to bindings and to tools.
import type { Device } from "../../api/device.ts";
import type { Control } from "../../api/sim.ts";
import { derive, isValue, type Value } from "../../api/value.ts";

type Members = Readonly<Record<string, unknown>>;

const member = (object: unknown, key: string | symbol): unknown => Reflect.get(Object(object), key);

function call(object: unknown, key: string | symbol, values: readonly unknown[]): unknown {
  const method = member(object, key);
  return typeof method === "function" ? Reflect.apply(method, object, values) : undefined;
}

/** An object like each of `all`. A call reaches every one of them, and a value is that of the `active` one. */
function broadcasting(all: readonly unknown[], active: () => unknown): unknown {
  const [first] = all;
  if (typeof first === "function")
    return (...values: unknown[]) => all.map((one) => (one as typeof first)(...values))[0];
  if (typeof first !== "object" || first === null || Array.isArray(first)) return first;
  if (isValue(first)) return derive(() => (active() as Value<unknown>).value);
  const inherited = Object.getPrototypeOf(first) === Object.prototype ? {} : Object.getPrototypeOf(first);
  const keys = [...Object.keys(first), ...Object.getOwnPropertyNames(inherited ?? {})];
  const combined = {};
  for (const key of keys) {
    const own = member(first, key);
    const get = (): unknown => member(active(), key);
    const toAll = (...values: unknown[]): unknown => all.map((one) => call(one, key, values))[0];
    const value = typeof own === "function" ? toAll : isValue(own) ? broadcasting([own], get) : undefined;
    Object.defineProperty(combined, key, { enumerable: true, ...(value ? { value, writable: true } : { get }) });
  }
  return combined;
}

/** `handles` are those that a profile binds. Questions go to the `active` device, and orders to all. */
export function combine(
  devices: readonly Device<unknown>[],
  handles: readonly unknown[],
  active: () => Device<unknown>,
): Device<unknown> {
  const toAll = (pick: (device: Device<unknown>) => unknown): unknown =>
    broadcasting(devices.map(pick), () => pick(active()));
  function combined(key: string, own: unknown): unknown {
    if (key === "handle") return broadcasting(handles, () => active().handle);
    if (typeof own === "function") return (...values: unknown[]) => call(active(), key, values);
    if (key !== "controls" || !own) return toAll((device) => member(device, key));
    const names = Object.keys(own as Record<string, Control>);
    return Object.fromEntries(names.map((name) => [name, toAll(({ controls }) => controls?.[name])]));
  }
  const members: Members = { ...devices[0] };
  const entries = Object.entries(members).map(([key, own]) => [key, combined(key, own)]);
  return Object.fromEntries(entries) as Device<unknown>;
}
