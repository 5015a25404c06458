// Bindings in a rig that are well formed, and cannot do what they say.
import { type CockpitView, type DeviceView, parseScalar, type RigEntry } from "cockpit";
import { partTypeOf } from "cockpit/lib/parts";

/** The keys that every kind reads as a number, or as on and off. */
const NUMBER_KEYS = ["power", "test", "shift", "state", "centres"];
/** Those of one kind alone. A knob reads what it sets. */
const OWN_NUMBER_KEYS: Readonly<Record<string, string>> = {
  ...{ servo: "shows", stepper: "shows", meter: "shows", tachometer: "shows", dimmer: "shows", screen: "shows" },
  ...{ lamp: "shows", encoder: "sets", pot: "sets" },
};
export const MOST_NAMED = 10;

/** Of devices, named values and variables, without their @. */
export const ownNamesIn = (reads: ReadonlySet<string>): string[] =>
  [...reads].flatMap((name) => (name.startsWith("@") ? name.slice(1) : []));

export function listed(ids: readonly string[]): string {
  const quoted = ids.slice(0, MOST_NAMED).map((id) => `"${id}"`);
  return `${quoted.join(", ")}${ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ""}`;
}

const isChip = ({ parts }: DeviceView): boolean => parts.some((part) => partTypeOf(part)?.chip);

function objections(
  { devices }: CockpitView,
  object: (device: DeviceView, entry: RigEntry) => string | undefined,
  { withColumn = false } = {},
): string[] {
  return [...devices].flatMap(([id, device]) =>
    device.entries().flatMap((entry) => {
      const reason = object(device, entry);
      return reason ? `${entry.place(withColumn ? entry.text.search(/\S/) : undefined)}: "${id}" ${reason}` : [];
    }),
  );
}

/** The text that a lamp waits for, if it waits for one. */
function awaitedText({ options, when: whens }: DeviceView, { key, when }: RigEntry): string | undefined {
  const { equals = options.equals } = whens[when ?? -1]?.options ?? {};
  return key === "shows" && typeof equals === "string" ? equals : undefined;
}

function textForNumber(device: DeviceView, entry: RigEntry, what: string, cure: string): string | undefined {
  const [{ kind }, { key }] = [device, entry];
  const needsNumber = NUMBER_KEYS.includes(key) || OWN_NUMBER_KEYS[kind] === key;
  if (!needsNumber || awaitedText(device, entry) !== undefined) return undefined;
  const isLamp = kind === "lamp" && key === "shows";
  return `needs a number, and ${what} text. ${isLamp ? "Give the text that lights it, as equals" : cure}`;
}

/** An expression, a named value or a variable that gives text where a number is needed. */
export function textsForNumbers(cockpit: CockpitView): string[] {
  const object = (device: DeviceView, entry: RigEntry): string | undefined =>
    entry.formula?.isLogic && entry.formula.type === "text"
      ? textForNumber(device, entry, "this gives", "If it holds digits, put number(…) round it")
      : undefined;
  return objections(cockpit, object, { withColumn: true });
}

/** Warnings: a name that is text where a number is needed or the reverse, and a device that has no value to give. */
export function wrongValues(cockpit: CockpitView): string[] {
  const { sim, devices, logic } = cockpit;
  function typeOf({ formula, text: name }: RigEntry): string | undefined {
    if (!name.startsWith("@")) return formula ? formula.type : sim.valueType(name);
    const isText = typeof logic.variables.get(name.slice(1))?.first === "string";
    return isText || /^(lcd|screen)$/.test(devices.get(name.slice(1))?.kind ?? "") ? "text" : formula?.type;
  }
  return objections(cockpit, (device, entry) => {
    for (const name of ownNamesIn(entry.reads)) {
      const other = devices.get(name);
      if (!other && !logic.values.has(name) && !logic.variables.has(name))
        return `reads @${name}, which is switched off, or is on a board or a chip that is. Switch that on, or name another`;
      if (other && isChip(other)) return `reads @${name}, which is a chip. Name a device that is wired to it`;
    }
    if (!entry.formula && entry.key !== "sets") return undefined;
    const [type, awaited] = [typeOf(entry), awaitedText(device, entry)];
    if (awaited !== undefined && type === "number" && typeof parseScalar(awaited) === "string")
      return `waits for the text '${awaited}', and ${entry.text} is a number. Give a number for equals`;
    if (type !== "text" || entry.formula?.isLogic) return undefined;
    return textForNumber(device, entry, `${entry.text} is`, "Name a number");
  });
}

/** Whether nothing tells a device what to show or to send. A chip may have a binding, and is of use without one. */
export function isUnbound(device: DeviceView): boolean {
  const { binding, bound, options, when } = device;
  if (binding === undefined || isChip(device)) return false;
  return bound.size === 0 && when.length === 0 && options.text === undefined;
}

/** What the rig adds and nothing uses. That is usual while a panel is being wired, so only `check` says it. */
export function unbound({ devices, boards, logic }: CockpitView): string[] {
  if (devices.size + boards.size === 0) return ["the rig has no devices. Give it a profile, or add some"];
  const readers = [
    ...[...devices.values()].flatMap((device) => device.entries()),
    ...[...logic.values.values()].map(({ formula }) => formula),
    ...logic.rules,
  ];
  const read = new Set(readers.flatMap(({ reads }) => ownNamesIn(reads)));
  const idle = [...devices].filter(([id, device]) => !device.inProfile && isUnbound(device) && !read.has(id));
  const [[, first] = []] = idle;
  const cure = "Give an output shows, a switch or a knob sets, and a button press";
  return first ? [`${first.place()}: nothing is bound to ${listed(idle.map(([id]) => id))}. ${cure}`] : [];
}
