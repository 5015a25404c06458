import { signal } from "cockpit";
import * as v from "valibot";
import { createLog } from "../../runtime/api/log.ts";
import { createDeviceContext } from "../../runtime/run/device_context.ts";
import { onCleanup } from "./cleanup.ts";

/** A device with no board behind it: the test works its parts. */
export function makeDevice(kind, options, id = "device") {
  const { plugin } = kind(options);
  const holdings = { parts: [], disposers: [], kept: new Map() };
  const log = [];
  const simReady = signal(true);
  const sink = (level, _scope, message) => level !== "debug" && log.push(message);
  const context = createDeviceContext({ id, log: createLog(sink, id), simReady }, holdings);
  const parsed = v.parse(v.object(plugin.options), options);
  const device = plugin.create(parsed, context);
  /** Binds it as a rig does. */
  const bind = (bound) => plugin.bind(device.handle, bound, parsed);
  const end = () => {
    for (const dispose of holdings.disposers.splice(0)) dispose();
  };
  onCleanup(end);
  return { ...device, parts: holdings.parts, part: holdings.parts[0], log, simReady, bind, end };
}

/** Sets a signal to each value in turn. */
export function play(target, ...values) {
  for (const value of values) target.value = value;
}

/** Actions that note their names in `sent`. */
export function recorder() {
  const sent = [];
  return {
    sent,
    action: (name) => () => sent.push(name),
    control: (state) => ({ set: (value) => sent.push(value), state }),
  };
}
