// The lists of names in the user's own files.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { messageOf, type NameEntry, type NameList } from "cockpit";
import { hubHopPresets } from "cockpit/lib/hubhop";
import { toText } from "cockpit/rig";
import { commandEntry, datarefEntry } from "./name_entries.ts";
import { COMMAND_FOLDERS, DATAREF_FOLDERS, splitName } from "./names.ts";

const MOST_BYTES = 20_000_000;
/** The files have X-Plane's own names, less its private ones. Some aircraft put theirs under sim/custom. */
const LISTED = /^sim\/(?!private\/|custom\/)/;

interface Context {
  readonly folders: readonly string[];
  warn(message: string): void;
}

interface ListFile {
  readonly title: string;
  readonly entries: readonly NameEntry[];
  readonly isWhole: boolean;
}

/** X-Plane writes UTF-8. An editor on Windows may have saved it as UTF-16 or Windows-1252. */
async function readText(path: string): Promise<string> {
  const file = Bun.file(path);
  if (file.size > MOST_BYTES) throw new Error(`it is over ${MOST_BYTES / 1e6} MB`);
  return toText(await file.bytes()).replace(/^(\ufeff|\xef\xbb\xbf)/, "");
}

/** The installer notes each X-Plane's folder, and leaves the line when the folder is removed. */
async function installedFolders(): Promise<string[]> {
  const { LOCALAPPDATA } = process.env;
  const places = [LOCALAPPDATA ?? [], join(homedir(), "Library/Preferences"), join(homedir(), ".x-plane")].flat();
  const notes = [12, 11].flatMap((version) => places.map((place) => join(place, `x-plane_install_${version}.txt`)));
  const texts = await Promise.all(notes.map((path) => readText(path).catch(() => "")));
  const folders = texts.flatMap((text) => text.split(/[\r\n]/)).map((line) => line.trim());
  return folders.filter(Boolean).map((folder) => join(folder, "Resources/plugins"));
}

/** Name, type, y or n for writable, units and description. The last two may be missing. */
function datarefLine(line: string): NameEntry | undefined {
  const [, name, type, sizes = "", writable, rest = ""] =
    /^(\S+)\s+(int|float|double|byte)(\[\S*\])?\s+([yn])\b(.*)/.exec(line) ?? [];
  if (name === undefined) return undefined;
  const [units, ...words] = rest.replace(/^\t/, "").split("\t");
  const notes = [type === "byte" ? "text" : type + sizes, units?.trim()].filter((note) => note && note !== "???");
  return datarefEntry({
    name,
    shape: type === "byte" ? "text" : sizes ? "array" : "number",
    writable: writable === "y",
    description: `${words.join(" ").trim()} (${notes.join(", ")})`.trim(),
    length: Number(sizes.slice(1, -1)),
  });
}

function commandLine(line: string): NameEntry | undefined {
  const [name = "", description = ""] = line.trim().split(/\s(.*)/);
  return commandEntry(name, description.trim());
}

async function readList(
  title: string,
  readLine: (line: string) => NameEntry | undefined,
  { folders, warn }: Context,
): Promise<ListFile[]> {
  const path = folders.map((folder) => join(folder, title)).find(existsSync);
  if (path === undefined) return [];
  const cure = "Copy it again from Resources/plugins in X-Plane's folder";
  try {
    const lines = (await readText(path)).split(/\r\n?|\n/);
    // A last line without its end may be half a name.
    const isWhole = lines.pop()?.trim() === "";
    const entries = lines.map(readLine).filter((entry) => entry !== undefined);
    if (entries.length === 0) throw new Error("it has no names");
    if (!isWhole) warn(`${path} is cut short, so names may be missing. ${cure}`);
    return [{ title, entries, isWhole }];
  } catch (error) {
    warn(`${path} cannot be read: ${messageOf(error)}. ${cure}`);
    return [];
  }
}

/** DataRefs.txt and Commands.txt, from beside the rig or else from X-Plane's folder, and HubHop's presets. */
export async function listFiles(context: Context): Promise<NameList[]> {
  const everywhere = { ...context, folders: [...context.folders, ...(await installedFolders())] };
  const datarefs = await readList("DataRefs.txt", datarefLine, everywhere);
  const commands = await readList("Commands.txt", commandLine, everywhere);
  const files = [...datarefs, ...commands];
  const known = new Set(files.flatMap(({ entries }) => entries.map(({ name }) => name.replace(/[[,].*/, ""))));
  const [allDatarefs, allCommands] = [datarefs[0]?.isWhole === true, commands[0]?.isWhole === true];
  function lacks(name: string): boolean {
    const { dataref } = splitName(name);
    if (!LISTED.test(name) || known.has(dataref)) return false;
    if (dataref !== name || DATAREF_FOLDERS.test(name)) return allDatarefs;
    // Some folders, such as sim/operation, hold both kinds.
    return allCommands && (allDatarefs || COMMAND_FOLDERS.test(name));
  }
  const title = files.map((file) => file.title).join(" and ");
  const own = files.length > 0 ? [{ title, entries: files.flatMap(({ entries }) => entries), lacks }] : [];
  return [...own, ...(await hubHopPresets("xplane", context))];
}
