// The whole property tree, for finding a name.
import { setTimeout as sleep } from "node:timers/promises";
import {
  messageOf,
  type NameEntry,
  type NameList,
  parseScalar,
  type Scalar,
  type Session,
  type WatchAll,
} from "cockpit";
import { parseJson, TEXT_SUFFIX } from "./codec.ts";

const REQUEST_MS = 20_000;
const DEEPEST = 16;
/** Where most aircraft keep their switches. */
const CONTROLS = /^\/(controls|autopilot|it-autoflight)(\/|$)/;
/** The world, and the program's own settings, in which no cockpit switch is kept. Of /sim, only /sim/model has any. */
const ELSEWHERE =
  /^\/(ai|canvas|devices|earthview|environment|ephemeris|input|local-weather|logging|nasal|rendering|scenery|accelerations|orientation|position|velocities|sim)\b/;
/** These only speak of other properties, and would crowd them out of a search. */
const TEXTS = /^\/(input|sim\/(checklists|flight-recorder|gui|intl|menubar|tutorials))\//;
/** Between two looks at the controls, and at all the rest. */
const [CONTROLS_MS, OTHERS_MS] = [50, 250];

interface Node {
  readonly path?: unknown;
  readonly type?: unknown;
  readonly value?: unknown;
  readonly nChildren?: unknown;
  readonly children?: unknown;
}

const childrenOf = ({ children }: Node): Node[] => (Array.isArray(children) ? children.map(Object) : []);

function eachProperty(node: Node, visit: (entry: NameEntry, value: unknown) => void): void {
  const { path, type, value } = node;
  if (typeof path === "string" && value !== undefined) {
    const isText = type === "string";
    // Some builds put each number in a list of its own, and a node that no code has given a type is sent as text.
    const [one] = [value].flat();
    visit(
      {
        name: isText ? path + TEXT_SUFFIX : path,
        description: "",
        use: CONTROLS.test(path) && !isText ? "set" : "read",
      },
      typeof one === "string" && !isText ? parseScalar(one) : one,
    );
  }
  for (const child of childrenOf(node)) eachProperty(child, visit);
}

async function readTree(address: string, path: string, depth: number, signal: AbortSignal): Promise<Node> {
  try {
    const patience = AbortSignal.any([signal, AbortSignal.timeout(REQUEST_MS)]);
    const response = await fetch(`http://${address}/json${path}?d=${depth}`, { signal: patience });
    return Object(parseJson(await response.text()));
  } catch (error) {
    throw new Error(
      `FlightGear at ${address} does not give its properties (${messageOf(error)}). Try again once it has loaded`,
    );
  }
}

const pathOf = (name: string): string => name.replace(TEXT_SUFFIX, "");

export async function listProperties({ signal }: Session, address: string): Promise<NameList[]> {
  const entries: NameEntry[] = [];
  const paths = new Set<string>();
  eachProperty(await readTree(address, "/", DEEPEST, signal), (entry, value) => {
    paths.add(pathOf(entry.name));
    if (!TEXTS.test(entry.name)) entries.push({ ...entry, description: `now ${JSON.stringify(value).slice(0, 40)}` });
  });
  const lacks = (name: string): boolean => paths.size > 0 && name.startsWith("/") && !paths.has(pathOf(name));
  return [{ title: "the running FlightGear", entries, lacks }];
}

/**
 * It asks again and again. Listeners would miss no press, but FlightGear's cost for them grows with the square of their
 * number: 3,000 take it ten seconds to add, and leave it four frames a second.
 */
export function watchProperties(session: Session, address: string): WatchAll {
  return async (onValue, until) => {
    const signal = AbortSignal.any([until, session.signal]);
    const last = new Map<string, unknown>();
    async function look(folders: readonly string[]): Promise<void> {
      for (const tree of await Promise.all(folders.map((path) => readTree(address, path, DEEPEST, signal))))
        eachProperty(tree, (entry, value) => {
          if (value !== null && last.get(entry.name) !== value) onValue(entry, value as Scalar);
          last.set(entry.name, value);
        });
    }
    async function keepLooking(folders: readonly string[], milliseconds: number): Promise<void> {
      // A look that fails is made again. If FlightGear has gone, the session ends.
      while (!signal.aborted) await sleep(milliseconds).then(() => look(folders).catch(() => {}));
    }
    const top = childrenOf(await readTree(address, "/", 1, signal)).filter(({ nChildren }) => nChildren !== 0);
    const folders = [...top.map(({ path }) => String(path)).filter((path) => !ELSEWHERE.test(path)), "/sim/model"];
    await look(folders);
    void keepLooking(
      folders.filter((path) => CONTROLS.test(path)),
      CONTROLS_MS,
    );
    void keepLooking(
      folders.filter((path) => !CONTROLS.test(path)),
      OTHERS_MS,
    );
  };
}
