// FlightGear's property names and WebSocket messages. No I/O.
import { type Command, parseAssignment, parseScalar, type Scalar } from "cockpit";

/** After a path, asks for the property's text as it is. */
export const TEXT_SUFFIX = ", text";

/** A path as FlightGear spells it in replies: with a leading slash and no `[0]`. */
export function canonicalPath(text: string): string {
  const steps = text
    .trim()
    .split("/")
    .filter((step) => step !== "");
  if (steps.length === 0 || !steps.every((step) => /^[a-z_][\w.-]*(\[\d{1,9}\])?$/i.test(step))) {
    throw new Error(`"${text}" is not a FlightGear property. Write its path, such as /engines/engine[0]/n2`);
  }
  return `/${steps.join("/")}`.replaceAll(/\[(\d+)\]/g, (_, index: string) =>
    Number(index) === 0 ? "" : `[${Number(index)}]`,
  );
}

/** Reads `PATH` or `PATH, text`. */
export function parseValueName(text: string): string {
  const path = text.replace(/,\s*text\s*$/i, "");
  return canonicalPath(path) + (path === text ? "" : TEXT_SUFFIX);
}

/** FlightGear's commands that do nothing without a property, and say nothing of it. */
const ON_A_PROPERTY = /^property-(toggle|assign|adjust|multiply|swap|scale|cycle|randomize|interpolate)$/;

/** One of FlightGear's commands. Throws if it lacks what it needs. */
export function commandWith(name: string, args: Readonly<Record<string, Scalar>>): Command {
  if (name === "nasal" && String(args.script ?? "") === "")
    throw new Error('give the script to run, as in "nasal: controls.flapsDown(1)"');
  if (ON_A_PROPERTY.test(name) && !("property" in args || "property[0]" in args))
    throw new Error(`${name} needs a property to work on, as in "${name} property=/controls/lighting/beacon"`);
  return { name, value: args };
}

/** Reads `/PATH=VALUE`, `nasal: SCRIPT` or `COMMAND KEY=VALUE …`. */
export function parseCommand(text: string): Command {
  const script = /^\s*nasal:(.*)/is.exec(text)?.[1];
  if (script !== undefined) return commandWith("nasal", { script: script.trim() });
  const [name = "", ...args] = text.trim().split(/\s+/);
  if (name.split("=")[0]?.includes("/")) {
    const { name: path, value } = parseAssignment(text);
    if (value === undefined) throw new Error(`say what to set the property to, as in "${text.trim()}=1"`);
    if (/^=\s*[-\d]/.test(String(value))) throw new Error(`write one "=" to set ${path.trim()}, and not two`);
    return { name: canonicalPath(path), value };
  }
  const pairs = args.map((arg) => arg.split(/=(.*)/s));
  if (
    !/^[\w-]+$/.test(name) ||
    pairs.some(([key = "", value]) => value === undefined || !/^[a-z_][\w.-]*(\[\d+\])?$/i.test(key))
  ) {
    throw new Error(
      `"${text}" is not a FlightGear command. Write "/PATH=VALUE", "nasal: SCRIPT" or "COMMAND KEY=VALUE"`,
    );
  }
  return commandWith(name, Object.fromEntries(pairs.map(([key, value = ""]) => [key, parseScalar(value)])));
}

/** One node to a request: a missing node in a list would cancel all that follow it. */
export function encodeRequest(command: "get" | "addListener", node: string): string {
  return JSON.stringify({ command, node });
}

/** A property is set by `property-assign`, because `set` ignores one that does not exist yet. */
export function encodeCommand({ name, value = {} }: Command): string {
  const [fgcommand, args] = typeof value === "object" ? [name, value] : ["property-assign", { property: name, value }];
  const children = Object.entries(args).map(([key, arg]) => {
    const [, name = key, index] = /^(.*)\[(\d+)\]$/.exec(key) ?? [];
    // The value passes through text, and to a numeric property the word "true" is 0.
    return { name, ...(index && { index: Number(index) }), value: typeof arg === "boolean" ? Number(arg) : arg };
  });
  return JSON.stringify({ command: "exec", fgcommand, children });
}

/** A property's value, from a reply or a change notice. */
export interface Notice {
  readonly path: string;
  /** Undefined for a node that has none. */
  readonly value: Scalar | undefined;
  readonly text: string | undefined;
}

/** FlightGear writes `inf` and `nan` as C prints them, which is not JSON. They are read as null. */
export const parseJson = (text: string): unknown =>
  JSON.parse(text.replaceAll(/("value":\s*\[?)-?(?:inf|nan)\b/gi, "$1null"));

/** Gives undefined for a message that is not about a property. */
export function decodeNotice(message: string): Notice | undefined {
  let parsed: { path?: unknown; type?: unknown; value?: unknown };
  try {
    parsed = Object(parseJson(message));
  } catch {
    return undefined;
  }
  const { path, type, value: given } = parsed;
  // Some builds put each number in a list of its own.
  const value: unknown = Array.isArray(given) && given.length === 1 ? given[0] : given;
  if (typeof path !== "string") return undefined;
  if (typeof value === "number" || typeof value === "boolean") return { path, value, text: String(value) };
  if (typeof value !== "string") return { path, value: undefined, text: undefined };
  // A node that no code has given a type arrives as text, whatever it holds.
  return { path, value: type === "string" ? value : parseScalar(value), text: value };
}
