// Works out what a device means in the simulator, from what its binding gave it.
import { type Action, type Command, type Control, computed, type DeviceView, type Value } from "cockpit";
import type { BindingLine } from "./messages.ts";

/** A signal as its library keeps it: `s` is its first source. These names are private, and a test holds them. */
interface Node {
  readonly name?: string;
  readonly s?: Edge;
}
interface Edge {
  readonly S: Node;
  readonly n?: Edge;
}

const DEEPEST = 4;

/** The simulator's values that a function reads as things stand, through any derived ones. Only they have names. */
export function valuesBehind(read: () => unknown): string[] {
  const probe = computed(() => {
    try {
      read();
    } catch {
      // It met an unknown value, which it has read all the same.
    }
  });
  probe.value;
  const nodes = new Set([probe as Node]);
  for (const node of nodes) for (let edge = node.s; edge; edge = edge.n) nodes.add(edge.S);
  return [...nodes].flatMap(({ name }) => name ?? []);
}

const commandText = ({ name, value }: Command): string =>
  value === undefined ? name : `${name} = ${JSON.stringify(value)}`;

/** The keys under which a plain function gives a value. Under any other it does something, and must not be called. */
const SOURCES = ["shows", "follows", "power", "test", "state", "shift", "centres"];

function meanings(key: string, given: unknown, depth: number): BindingLine[] {
  if (typeof given === "function") {
    const { command } = given as Action;
    const names = SOURCES.includes(key) ? valuesBehind(given as () => unknown).join(", ") : "";
    return [[key, command ? commandText(command) : names ? `worked out from ${names}` : "the profile's own code"]];
  }
  if (typeof given !== "object" || given === null || depth > DEEPEST) return [];
  if ("set" in given) return [[key, (given as Control).name ?? "the profile's own code"]];
  if ("known" in given)
    return [[key, valuesBehind(() => (given as Value<unknown>).known).join(", ") || "another device"]];
  if ("draw" in given && "title" in given) return [["page", String(given.title)]];
  if (!Array.isArray(given))
    return Object.entries(given).flatMap(([inner, value]) => meanings(inner, value, depth + 1));
  return given.flatMap((item, index) =>
    meanings(key, item, depth + 1).map(
      ([inner, text]): BindingLine => [inner === "page" || given.length === 1 ? inner : `${inner} ${index}`, text],
    ),
  );
}

export function bindingOf({ bound }: DeviceView): BindingLine[] {
  return [...bound].flatMap(([method, given]) => given.flatMap((argument) => meanings(method, argument, 0)));
}

function names(key: string, given: unknown, depth: number): string[] {
  if (typeof given === "function") {
    const { command } = given as Action;
    return command ? [command.name] : SOURCES.includes(key) ? valuesBehind(given as () => unknown) : [];
  }
  if (typeof given !== "object" || given === null || depth > DEEPEST) return [];
  if ("known" in given) return valuesBehind(() => (given as Value<unknown>).known);
  if ("set" in given) return [(given as Control).name ?? [], names("state", (given as Control).state, depth)].flat();
  return Object.entries(given).flatMap(([inner, value]) => names(Array.isArray(given) ? key : inner, value, depth + 1));
}

/** The simulator's values and commands that a device uses, as far as they can be seen without working it. */
export function namesOf({ bound }: DeviceView): string[] {
  return [...bound].flatMap(([method, given]) => names(method, given, -1));
}
