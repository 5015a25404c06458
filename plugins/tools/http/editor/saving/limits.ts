// What the page may change. It is judged on the parsed rig before and after, so no way of asking gets round it.
import { dirname, resolve } from "node:path";
import { isTable } from "cockpit/rig";
import type { Saving } from "../../saving_host.ts";
import type { Problem, TablePath } from "./changes.ts";
import { isBoardPort, looksLikePath, staysIn, takesPath } from "./places.ts";
import { fold, pathOnPage, type Table, tableAt, valueAt } from "./tables.ts";

type Role = "sim" | "device" | "board";
interface Difference {
  readonly path: TablePath;
  /** Undefined if it was taken out. */
  readonly value: unknown;
}

const PARTS: readonly unknown[] = [
  "version",
  "profile",
  "auto",
  "sim",
  "boards",
  "devices",
  "values",
  "variables",
  "rules",
  "overrides",
];
const ROLES: Readonly<Record<string, Role>> = { sim: "sim", devices: "device", boards: "board" };
/** The keys that say where Cockpit listens. */
export const LISTENING = /^(listen|bind|local(Port|Host|Address))/;
/** The keys of a device that only say how the page shows it. */
const LOOKS: readonly unknown[] = ["label", "area", "look"];
const BY_HAND = "Change it in the rig file";

/** Each value that differs. A list that differs is new as a whole, apart from a `when`'s tables. */
function differences(before: unknown, after: unknown, path: TablePath = []): Difference[] {
  if (Bun.deepEquals(before, after)) return [];
  const isOpened = (value: unknown): boolean => isTable(value) || (path.at(-1) === "when" && Array.isArray(value));
  if (!isOpened(after ?? before)) return [{ path, value: after }];
  const keys = new Set([before, after].flatMap((value) => (isOpened(value) ? Object.keys(value as Table) : [])));
  const inner = [...keys].flatMap((key) =>
    differences(valueAt(before, [key]), valueAt(after, [key]), [...path, Array.isArray(after) ? Number(key) : key]),
  );
  return inner.length > 0 ? inner : [{ path, value: after }];
}

const textsIn = (value: unknown): string[] =>
  typeof value === "string" ? [value] : typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];

/** Why the page may not go from one rig to the other. `typing` is false for what the server has measured. */
export async function limitsBroken(host: Saving, before: Table, after: Table, typing = true): Promise<Problem[]> {
  const folder = dirname(resolve(host.rig));
  const mayType = typing && (before.allowInput === true || host.flags.allowInput === true);
  const rigWide = host.plugins("device").flatMap((plugin) => plugin.rigWide ?? []);
  const changed = differences(before, after);
  const namesProfile = ([part, key]: TablePath): boolean =>
    part === "profile" || (part === "auto" && key === "profiles");
  const profiles = changed.some(({ path }) => namesProfile(path)) ? await host.profiles() : [];
  const known = [...profiles.map(({ name }) => name), ...textsIn(valueAt(before, ["auto", "profiles"]))];
  let declared: ReturnType<Saving["cockpit"]["declared"]> | undefined;

  /** Any plugin of the role counts, since a flag or a profile may choose another than the table names. */
  function namesOutsideFile(role: Role, whole: TablePath, value: unknown): boolean {
    const path = pathOnPage(whole);
    const keys = path.slice(role === "sim" ? 1 : 2).map(String);
    const plugins = host.plugins(role);
    // Only a simulator's paths are sure to start from the rig's folder.
    const isOutside = (text: string): boolean =>
      !staysIn(folder, text) || (role !== "sim" && !staysIn(folder, text, "."));
    if (plugins.some(({ options }) => keys.some((key) => takesPath(valueAt(options, [key])))))
      return textsIn(value).some(isOutside);
    if (role !== "device" || LOOKS.includes(keys[0])) return false;
    // A profile may bring a kind of its own, whose options are not known here.
    declared ??= host.cockpit.declared();
    const kind =
      declared.devices.get(String(path[1]))?.kind ?? valueAt(after, [...whole.slice(0, -keys.length), "kind"]);
    const isKnown = plugins.some(({ name }) => fold(name) === fold(kind));
    return !isKnown && textsIn(value).some((text) => looksLikePath(text) && isOutside(text));
  }

  function reasonAgainst({ path: whole, value }: Difference): string | undefined {
    const path = pathOnPage(whole);
    const [part, , key] = path;
    if (part === "allowInput") return `the page can never allow typing. ${BY_HAND}`;
    if (part === "http") return `the page can never change who may connect. ${BY_HAND}`;
    const isRigWide = rigWide.includes(String(part));
    if (!PARTS.includes(part) && !isRigWide) return `the page cannot change "${part}". ${BY_HAND}`;
    if (mayType && !(part === "devices" && LOOKS.includes(key)))
      return `this cockpit may type on the computer, so the page can change only labels and looks. ${BY_HAND}`;
    if (value === undefined) return undefined;
    const isProfile = (name: string): boolean =>
      known.includes(name) ||
      (name === "auto" && isTable(after.auto) && part === "profile") ||
      profiles.some((one) => fold(one.name) === fold(name));
    if (namesProfile(path) && !textsIn(value).every(isProfile))
      return `the page can only choose a profile that is installed: ${profiles.map(({ name }) => name).join(", ")}`;
    const role = isRigWide ? "device" : ROLES[String(part)];
    if (role === undefined) return undefined;
    if (LISTENING.test(String(role === "sim" ? path[1] : key)))
      return `the page can never change where Cockpit listens. ${BY_HAND}`;
    if (role === "board" && key === "port" && !textsIn(value).every((port) => isInUse(port) || isBoardPort(port)))
      return "this is no board's port. Choose a serial port, tcp://HOST:PORT or virtual";
    if (namesOutsideFile(role, isRigWide ? ["devices", "", ...path] : whole, value))
      return `the page can only name a file in the rig's own folder. ${BY_HAND}`;
    return undefined;
  }

  /** As when a board is given another name. */
  function isInUse(port: string): boolean {
    return Object.values(tableAt(before, ["boards"])).some((board) => valueAt(board, ["port"]) === port);
  }

  return changed.flatMap((difference) => {
    const message = reasonAgainst(difference);
    return message ? { path: pathOnPage(difference.path), message } : [];
  });
}
