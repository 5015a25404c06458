import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import * as v from "valibot";
import { didYouMean, fold, messageOf, UsageError } from "../api/errors.ts";
import { shortPath } from "../api/origin.ts";
import type { Profile } from "../api/profile.ts";
import { shellWord } from "../api/text.ts";
import { loadProfile } from "./catalog.ts";
import { searchRoots } from "./folders.ts";
import { type Request, rigTables } from "./request.ts";
import { readOption } from "./settings.ts";

export interface ProfileConfig extends Profile {
  readonly name: string;
  readonly folder: string;
  /** Its folder, as an error names it. */
  readonly place: string;
}

/** Loads the profile that a flag or the rig names, by its name or by its folder. */
export async function resolveProfile(request: Request): Promise<ProfileConfig | undefined> {
  const { catalog, rig, problems } = request;
  const byFlag = request.profile !== undefined;
  const wanted = request.profile ?? (rig && readOption(rig, "profile", v.optional(v.string()), problems)?.value);
  if (wanted === undefined) {
    if (rig?.values.profile !== undefined) problems.throwIfAny();
    if (rig !== undefined) return undefined;
    const names = [...catalog.profiles.keys()].join(", ");
    throw new UsageError(
      `Say which cockpit: --profile NAME (${names}), or write a cockpit.toml in ${request.rigFolder}, or name one with --rig. --help shows examples.`,
    );
  }

  const path = resolve(byFlag ? "." : request.rigFolder, wanted);
  const named = [...catalog.profiles].findLast(([name]) => fold(name) === fold(wanted))?.[1];
  // One that was broken or not there at start-up is not in the catalogue.
  const late = searchRoots(request.rigFolder)
    .map((root) => join(root, "profiles", wanted, "mod.ts"))
    .findLast(existsSync);
  const folder = named ?? (late && dirname(late)) ?? (basename(path) === "mod.ts" ? dirname(path) : path);
  if (!existsSync(join(folder, "mod.ts"))) {
    const reason = /[/\\]/.test(wanted)
      ? `there is no mod.ts in ${folder}. Name the profile's folder`
      : `there is no profile "${wanted}". ${didYouMean(wanted, catalog.profiles.keys())}`;
    // Without the profile, most of a rig would look wrong, so this ends the search for mistakes.
    problems.add(byFlag ? "--profile" : (rig?.place("profile") ?? ""), reason);
    problems.throwIfAny();
  }
  const place = shortPath(folder);
  try {
    return { ...(await loadProfile(folder)), name: basename(folder), folder, place };
  } catch (error) {
    throw new UsageError(`The profile in ${place} is broken: ${messageOf(error)}`);
  }
}

/** A flag may choose another profile than the rig's. The rig's pins and calibration were not made for that one. */
export function checkOwner(request: Request, { name, panel }: ProfileConfig): void {
  const { rig, problems, warnings, auto } = request;
  const written = rig?.values.profile;
  if (!rig || auto || request.profile === undefined || typeof written !== "string") return;
  const owner = basename(written.replace(/[/\\]mod\.ts$/, ""));
  if (fold(owner) === fold(name)) return;
  const changed = (section: "boards" | "devices"): string[] =>
    [...rigTables(request, section)].filter(([, { values }]) => values.kind === undefined).map(([id]) => id);
  const [boards, devices] = [changed("boards"), changed("devices")];
  const used = new Set([...rigTables(request, "devices").values()].map(({ values }) => values.board));
  const unknown =
    boards.find((id) => !Object.hasOwn(panel.boards, id) && !used.has(id)) ??
    devices.find((id) => !Object.hasOwn(panel.devices, id));
  const file = rig.place();
  const cure =
    basename(file) === "cockpit.toml"
      ? `To run without it, rename it to ${owner}.toml, and from then on fly ${owner} with --rig ${shellWord(join(dirname(file), `${owner}.toml`))}`
      : "To run without it, leave out --rig";
  const said = `this rig is for ${owner}`;
  if (unknown !== undefined) {
    problems.add(rig.place("profile"), `${said}, and ${name} has no "${unknown}". ${cure}`);
    problems.throwIfAny();
  }
  if (devices.length > 0)
    warnings.add(`${rig.place("profile")}: ${said}, and its devices' settings now go to ${name}. ${cure}`);
}
