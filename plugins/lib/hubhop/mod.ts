/** The user's own copy of HubHop's presets, which MobiFlight keeps. They have no licence, so none is shipped. @module */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { messageOf, type NameEntry, type NameList, v } from "cockpit";

const MOST_BYTES = 200_000_000;
/** A pot's travel in MobiFlight, which presets scale for themselves. */
const POT_RANGE = "range = [0, 1023]";

const text = v.nullish(v.string(), "");
const PRESET = v.object({
  code: v.pipe(v.string(), v.trim(), v.nonEmpty()),
  ...{ vendor: text, aircraft: text, system: text, label: text, presetType: text, codeType: text },
});

function entryOf({
  code,
  vendor,
  aircraft,
  system,
  label,
  presetType,
  codeType,
}: v.InferOutput<typeof PRESET>): NameEntry {
  const plane = `${vendor} ${aircraft}`.trim();
  const described = { name: code, description: `${plane}, ${system}: ${label}`, aircraft: plane };
  if (presetType === "Output") return { ...described, use: "read" };
  if (codeType === "DataRef") return { ...described, use: "set" };
  return code.includes("@") && !codeType
    ? { ...described, use: "set", extra: POT_RANGE }
    : { ...described, use: "press" };
}

/** @internal Looks beside the rig, and then where MobiFlight keeps the file. As MobiFlight does, it skips a record that it cannot read. */
export async function hubHopPresets(
  sim: "msfs2020" | "xplane",
  { folders, warn }: { folders: readonly string[]; warn(message: string): void },
): Promise<NameList[]> {
  const { LOCALAPPDATA } = process.env;
  const places = [...folders, ...(LOCALAPPDATA ? [join(LOCALAPPDATA, "MobiFlight/MobiFlight Connector/Presets")] : [])];
  const path = places.map((folder) => join(folder, `${sim}_hubhop_presets.json`)).find(existsSync);
  if (path === undefined) return [];
  try {
    const file = Bun.file(path);
    if (file.size > MOST_BYTES) throw new Error(`it is over ${MOST_BYTES / 1e6} MB`);
    const records: unknown = await file.json();
    if (!Array.isArray(records)) throw new Error("it is not a list of presets");
    const presets = records.map((record) => v.safeParse(PRESET, record)).filter(({ success }) => success);
    return [{ title: "HubHop", entries: presets.map(({ output }) => entryOf(output as v.InferOutput<typeof PRESET>)) }];
  } catch (error) {
    warn(`${path} cannot be read: ${messageOf(error)}. Have MobiFlight download the presets again`);
    return [];
  }
}
