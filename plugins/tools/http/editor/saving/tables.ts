// From the page's paths to the rig's values.
import { basename } from "node:path";
import type { CockpitView } from "cockpit";
import { isTable } from "cockpit/rig";
import type { Keys } from "../call.ts";
import type { TablePath } from "./changes.ts";

export type Table = Readonly<Record<string, unknown>>;

/** Under `profile = "auto"`, each profile has these of its own. */
const OF_A_PROFILE: readonly unknown[] = ["devices", "boards", "values", "variables", "rules"];

export const fold = (name: unknown): string => String(name).toLowerCase().replaceAll(/[-_ ]/g, "");

export function valueAt(values: unknown, path: TablePath): unknown {
  const step = (outer: unknown, key: string | number): unknown =>
    typeof outer === "object" && outer !== null && Object.hasOwn(outer, key) ? Reflect.get(outer, key) : undefined;
  return path.reduce(step, values);
}

/** The table at a path, or else an empty one. */
export function tableAt(values: unknown, path: TablePath): Table {
  const found = valueAt(values, path);
  return isTable(found) ? found : {};
}

/** Where the rig keeps a table. Pins and calibrations are in one profile's numbers. */
export function pathInRig({ choices, profile }: CockpitView, path: TablePath): TablePath {
  if (!choices || !OF_A_PROFILE.includes(path[0])) return path;
  const listed = choices.profiles.find((name) => fold(basename(name.replace(/[/\\]mod\.ts$/, ""))) === fold(profile));
  return listed === undefined ? path : ["auto", listed, ...path];
}

/** The way back. */
export const pathOnPage = (path: TablePath): TablePath =>
  path[0] === "auto" && OF_A_PROFILE.includes(path[2]) ? path.slice(2) : path;

/** What the page gets of a table. The top of the rig comes without its tables, and the rules as one key. */
export function keysAt(values: Table, path: TablePath): Keys | null {
  let found = valueAt(values, path);
  const isPlain = ([, value]: [string, unknown]): boolean => ![value].flat().some(isTable);
  if (path.length === 0) found = Object.fromEntries(Object.entries(values).filter(isPlain));
  if (pathOnPage(path).length === 1 && path.at(-1) === "rules") found = { rules: found ?? [] };
  return isTable(found) ? JSON.parse(JSON.stringify(found)) : null;
}
