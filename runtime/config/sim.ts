import * as v from "valibot";
import { splitHostPort } from "../api/address.ts";
import { fold, messageOf, OptionError } from "../api/errors.ts";
import { bindingsFor } from "../api/profile.ts";
import type { AnySim } from "../api/sim.ts";
import { Spelling } from "../standard/spelling.ts";
import { searchRoots } from "./folders.ts";
import { pathKeys, resolvePath } from "./paths.ts";
import type { ProfileConfig } from "./profile.ts";
import { type Request, settingsAt, WITHOUT_RIG } from "./request.ts";
import { overlay, readOption, readOptions, type Settings } from "./settings.ts";

export interface SimConfig {
  /** If it has the standard names, this takes them too. */
  readonly plugin: AnySim;
  readonly spelling?: Spelling | undefined;
  /** Its options for display, which leave out file paths. */
  readonly shown: Record<string, unknown>;
  /** All that was asked for. Two configs with the same settings are for the same link. */
  readonly settings: unknown;
  /** What the plugin's functions get. */
  readonly options: unknown;
  /** The aircraft that the cockpit is for. Undefined for any. */
  readonly aircraft: readonly string[] | undefined;
  /** True if a tool chose `aircraft`, and not the user. */
  readonly held: boolean;
  /** Where the user keeps drop-in folders and lists of names, the nearest first. */
  readonly folders: readonly string[];
  /** Where it was chosen. */
  place(): string;
}

const aircraftName = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(200));

/** The options that every simulator has. */
export const SIM_SCHEMAS = {
  aircraft: v.optional(
    v.union(
      [
        aircraftName,
        v.pipe(v.array(aircraftName), v.minLength(1, 'the list is empty. Name an aircraft, or write "any"')),
      ],
      'it takes an aircraft\'s name in quotes, a list of them, or "any"',
    ),
  ),
};

function flagSettings(text: string, { problems }: Request): Settings {
  const [use, address] = text.split(/=(.*)/s);
  const place = `--sim ${text}`;
  const parts = address === undefined ? {} : splitHostPort(address);
  if (parts === undefined)
    problems.add(place, `"${address}" is not an address. Write --sim ${use}=HOST or --sim ${use}=HOST:PORT`);
  return settingsAt(place, { use, ...parts });
}

function chooseSettings(request: Request): Settings | undefined {
  const { rig } = request;
  const table = rig?.table("sim");
  if (request.sim === undefined) return rig ? table : settingsAt("--sim", { use: WITHOUT_RIG.sim });
  const flag = flagSettings(request.sim, request);
  // The rig's address is for the rig's simulator, not for another that a flag picks.
  const same = table && fold(String(table.values.use ?? flag.values.use)) === fold(String(flag.values.use));
  return same ? overlay(table, flag) : flag;
}

function wantedAircraft(
  plugin: AnySim,
  settings: Settings,
  { problems, auto }: Request,
  profile?: ProfileConfig,
): SimConfig["aircraft"] {
  const given = readOption(overlay(settings, auto?.own), "aircraft", SIM_SCHEMAS.aircraft, problems)?.value;
  const bound = profile && bindingsFor(profile, plugin).findLast(({ aircraft }) => aircraft)?.aircraft;
  const names = given === undefined ? bound : [given].flat();
  // A simulator that does not name its aircraft cannot be limited to one.
  return plugin.aircraft === undefined || names?.some((name) => fold(name) === "any") ? undefined : names;
}

/** Works out which simulator to use, and its options. */
export async function resolveSim(request: Request, profile?: ProfileConfig): Promise<SimConfig | undefined> {
  const { catalog, rig, problems } = request;
  const settings = chooseSettings(request);
  if (settings === undefined) {
    const cure = `Add [sim] and below it use = "NAME", or pass --sim NAME. Choose from: ${catalog.names("sim").join(", ")}.`;
    if (rig && rig.values.sim === undefined) problems.add(rig.place(), `it names no simulator. ${cure}`);
    return undefined;
  }
  const name = readOption(settings, "use", v.string(), problems)?.value;
  if (name === undefined) return undefined;
  const place = (): string => settings.place("use");
  const plugin = catalog.find("sim", name);
  if (plugin === undefined) {
    problems.add(place(), `there is no simulator "${name}". ${catalog.suggest("sim", name)}`);
    return undefined;
  }
  const wanted = wantedAircraft(plugin, settings, request, profile);
  const aircraft =
    plugin.aircraft === undefined ? undefined : (request.aircraft ?? (request.bare ? undefined : wanted));
  const allowedByRig = (rig && readOption(rig, "allowInput", v.optional(v.boolean()), problems)?.value) === true;
  const given = readOptions(settings, plugin.options, problems, ["use", ...Object.keys(SIM_SCHEMAS)]);
  if (given === undefined) return undefined;
  const shown = { ...given };
  for (const key of pathKeys(plugin.options).filter((key) => key in given)) {
    given[key] = resolvePath(String(given[key]), request.rigFolder);
    delete shown[key];
  }
  try {
    const inputAllowed = (request.allowInput || allowedByRig) && plugin.needs?.includes("input") === true;
    const context = { aircraft, folders: searchRoots(request.rigFolder).reverse(), inputAllowed };
    const options = (await plugin.prepare?.(given, context)) ?? given;
    const held = request.aircraft !== undefined;
    const spelling = plugin.standard && new Spelling(plugin, await plugin.standard());
    const sameIf = [plugin.name, given, aircraft, inputAllowed];
    return {
      plugin: spelling?.plugin ?? plugin,
      spelling,
      shown,
      settings: sameIf,
      options,
      aircraft,
      held,
      folders: context.folders,
      place,
    };
  } catch (error) {
    problems.add(settings.place(error instanceof OptionError ? error.option : undefined), messageOf(error));
    return undefined;
  }
}
