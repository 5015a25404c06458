// The rig's last versions, in a folder beside it. Each is a file named by its time, with its label in another.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const MOST_VERSIONS = 20;
const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.toml$/;

export interface Version {
  readonly id: string;
  readonly at: number;
  readonly label: string;
}

const folderOf = (rig: string): string => join(dirname(rig), `.${basename(rig)}.versions`);
const labelFile = (rig: string, id: string): string => join(folderOf(rig), id.replace(/toml$/, "txt"));
const timeOf = (id: string): number => Date.parse(id.replace(NAME, "$1:$2:$3"));

/** The newest first. */
function idsOf(rig: string): string[] {
  const names = existsSync(folderOf(rig)) ? readdirSync(folderOf(rig)) : [];
  return names
    .filter((name) => NAME.test(name) && timeOf(name) > 0)
    .sort()
    .reverse();
}

export function versionsOf(rig: string): Version[] {
  return idsOf(rig).map((id) => {
    const label = existsSync(labelFile(rig, id)) ? readFileSync(labelFile(rig, id), "utf8") : "";
    return { id, at: timeOf(id), label };
  });
}

/** Only an id from the list ever becomes a path. */
export function readVersion(rig: string, id: string): Buffer {
  if (!idsOf(rig).includes(id)) throw new Error("that version is no longer kept. Choose another");
  return readFileSync(join(folderOf(rig), id));
}

/** Does nothing if the newest version is the same. */
export function keepVersion(rig: string, bytes: Uint8Array, label: string): void {
  const ids = idsOf(rig);
  const [newest] = ids;
  if (newest !== undefined && readVersion(rig, newest).equals(bytes)) return;
  // A computer with no clock of its own starts each day in the past.
  const at = Math.max(Date.now(), newest === undefined ? 0 : timeOf(newest) + 1);
  const id = `${new Date(at).toISOString().replaceAll(":", "-")}.toml`;
  const mode = statSync(rig, { throwIfNoEntry: false })?.mode ?? 0o644;
  mkdirSync(folderOf(rig), { recursive: true });
  try {
    writeFileSync(labelFile(rig, id), label, { mode });
    writeFileSync(join(folderOf(rig), id), bytes, { mode });
  } catch (error) {
    // Half of a rig must not be offered.
    remove(rig, id);
    throw error;
  }
  for (const old of ids.slice(MOST_VERSIONS - 1)) remove(rig, old);
}

function remove(rig: string, id: string): void {
  for (const path of [join(folderOf(rig), id), labelFile(rig, id)]) rmSync(path, { force: true });
}
