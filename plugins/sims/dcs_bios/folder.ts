// Finds the user's own copy of the control reference.
import { existsSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { OptionError } from "cockpit";
import { savedGamesFolder } from "cockpit/lib/windows";

export const ALIASES = "AircraftAliases";

const COPY =
  "On the simulator's PC, it is the folder Saved Games\\DCS\\Scripts\\DCS-BIOS\\doc\\json (or under DCS.openbeta)";

export const NO_REFERENCE = `DCS-BIOS's control reference was not found, and Cockpit ships none, since its addresses change with each release. ${COPY}. Copy that folder to beside the rig file and name it dcs-bios, or give its path as reference = "…" under [sim].`;

/** The reference's own folder and those around it, since a user may name or copy any of them. */
const INNER = ["", "json", "doc/json", "DCS-BIOS/doc/json", "Scripts/DCS-BIOS/doc/json"];
const PROTON = "steamapps/compatdata/223750/pfx/drive_c/users/steamuser";

/** The names of a folder's JSON files, without the ending. */
export function modulesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .flatMap((name) => /^([^.].*)\.json$/.exec(name)?.[1] ?? [])
      .sort();
  } catch {
    return [];
  }
}

/** The deepest first: a download's outer folder may have JSON files of other kinds. */
const inside = (folder: string): string | undefined =>
  INNER.map((inner) => join(folder, inner)).findLast((path) => modulesIn(path).length > 0);

/** The folders of DCS's editions, such as DCS and DCS.openbeta, the one that was flown last first. */
function editionsIn(savedGames: string): string[] {
  const names = existsSync(savedGames) ? readdirSync(savedGames).filter((name) => /^DCS\b/i.test(name)) : [];
  const flown = (folder: string): number =>
    statSync(join(folder, "Logs/dcs.log"), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const folders = names.sort().map((name) => join(savedGames, name));
  return folders.filter((folder) => existsSync(join(folder, "Scripts"))).sort((a, b) => flown(b) - flown(a));
}

function usualPlaces(folders: readonly string[]): string[] {
  const home = homedir();
  const users = [home, join(home, ".steam/steam", PROTON), join(home, ".local/share/Steam", PROTON)];
  const moved = process.platform === "win32" ? savedGamesFolder() : undefined;
  const savedGames = [...(moved ? [moved] : []), ...users.map((user) => join(user, "Saved Games"))];
  return [
    ...folders.flatMap((folder) => ["dcs-bios", "DCS-BIOS"].map((name) => join(folder, name))),
    ...savedGames.flatMap(editionsIn).map((edition) => join(edition, "Scripts/DCS-BIOS")),
  ];
}

/** Undefined if none was given and none is in the usual places. */
export function findFolder(given: string | undefined, folders: readonly string[]): string | undefined {
  if (given === undefined) return usualPlaces(folders).map(inside).find(Boolean);
  const folder = inside(given.endsWith(".json") ? dirname(given) : given);
  if (folder !== undefined) return folder;
  const foreign = /[a-z]:[\\/].*|%\w+%.*/i.exec(given)?.[0];
  const fault =
    foreign && process.platform !== "win32"
      ? `${foreign} is a path on a Windows PC, which cannot be read from here`
      : `there is no control reference in ${given}`;
  throw new OptionError("reference", `${fault}. ${COPY}. Copy that folder to this machine, and give its path`);
}
