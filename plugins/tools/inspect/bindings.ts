// Bindings in a rig that are well formed, and cannot do what they say. They are warnings, so the rest of the cockpit flies.
import { type CockpitView, type DeviceView, parseScalar } from "cockpit";

/** The keys that every kind reads as a number, or as on and off. */
const NUMBER_KEYS = ["power", "test", "shift", "state", "centres"];
/** Those of one kind alone. A knob reads what it sets. */
const OWN_NUMBER_KEYS: Readonly<Record<string, string>> = {
  ...{ servo: "shows", stepper: "shows", meter: "shows", tachometer: "shows", dimmer: "shows", screen: "shows" },
  ...{ lamp: "shows", encoder: "sets", pot: "sets" },
};
const MOST_NAMED = 10;

const namesIn = ({ binding = {} }: DeviceView): { key: string; name: string }[] =>
  Object.entries(binding).flatMap(([key, names = []]) => [names].flat().map((name) => ({ key, name })));
const devicesIn = (device: DeviceView): string[] =>
  namesIn(device).flatMap(({ name }) => (name.startsWith("@") ? name.slice(1) : []));

function listed(ids: readonly string[]): string {
  const quoted = ids.slice(0, MOST_NAMED).map((id) => `"${id}"`);
  return `${quoted.join(", ")}${ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ""}`;
}

/** Text where a number is needed, a number where text is, and a device that has no value to give. */
export function wrongValues({ sim, devices }: CockpitView): string[] {
  function objection({ kind, options: { equals } }: DeviceView, key: string, name: string): string | undefined {
    const other = devices.get(name.slice(1));
    if (name.startsWith("@") && !other)
      return `reads ${name}, which is switched off, or is on a board or a chip that is. Switch that on, or name another`;
    if (name.startsWith("@") && other && /^(74hc|cd74hc|mcp|max)\d+$/.test(other.kind))
      return `reads ${name}, which is a chip. Name a device that is wired to it`;
    const type = name.startsWith("@") ? /^(lcd|screen)$/.test(other?.kind ?? "") && "text" : sim.valueType(name);
    if (key === "shows" && typeof equals === "string")
      return type === "number" && typeof parseScalar(equals) === "string"
        ? `waits for the text '${equals}', and ${name} is a number. Give a number for equals`
        : undefined;
    if (type !== "text" || !(NUMBER_KEYS.includes(key) || OWN_NUMBER_KEYS[kind] === key)) return undefined;
    const cure = kind === "lamp" && key === "shows" ? "Give the text that lights it, as equals" : "Name a number";
    return `needs a number, and ${name} is text. ${cure}`;
  }
  return [...devices].flatMap(([id, device]) =>
    namesIn(device).flatMap(({ key, name }) => {
      const reason = objection(device, key, name);
      return reason ? `${device.place(key)}: "${id}" ${reason}` : [];
    }),
  );
}

/** Outputs that show one another in a circle. A control's value comes from its pins and a screen's is its page, so they end one. */
export function circles({ devices }: CockpitView): string[] {
  const sourcesOf = (id: string): string[] => {
    const device = devices.get(id);
    return device?.binding?.shows === undefined || device.kind === "screen" ? [] : devicesIn(device);
  };
  const found: string[] = [];
  const seen = new Set<string>();
  for (const start of devices.keys()) {
    // Depth first, with no recursion, since a chain may be as long as the rig.
    const path = seen.has(start) ? [] : [{ id: start, rest: sourcesOf(start) }];
    const depths = new Map([[start, 0]]);
    for (let last = path.at(-1); last; last = path.at(-1)) {
      seen.add(last.id);
      const id = last.rest.pop();
      if (id === undefined) {
        depths.delete(last.id);
        path.pop();
      } else if (depths.has(id) && found.length < MOST_NAMED) {
        const ids = path.slice(depths.get(id)).map((step) => step.id);
        const cure = "Bind one of them to the simulator, or to a control";
        found.push(`${devices.get(id)?.place()}: ${listed(ids)} read each other in a circle, so none works. ${cure}`);
      } else if (!seen.has(id)) depths.set(id, path.push({ id, rest: sourcesOf(id) }) - 1);
    }
  }
  return found;
}

/** What the rig adds and nothing uses. That is usual while a panel is being wired, so only `check` says it. */
export function unbound({ devices, boards }: CockpitView): string[] {
  if (devices.size + boards.size === 0) return ["the rig has no devices. Give it a profile, or add some"];
  const read = new Set([...devices.values()].flatMap(devicesIn));
  const idle = [...devices].filter(
    ([id, { inProfile, binding, bound }]) => !inProfile && binding && bound.size === 0 && !read.has(id),
  );
  const [[, first] = []] = idle;
  const cure = "Give an output shows, a switch or a knob sets, and a button press";
  return first ? [`${first.place()}: nothing is bound to ${listed(idle.map(([id]) => id))}. ${cure}`] : [];
}
