// A rig's [[overrides]] and a profile's: what standard names are in one simulator or one aircraft.
import * as v from "valibot";
import { fold } from "../api/errors.ts";
import type { Translation, Variant } from "../api/standard.ts";
import type { ProfileConfig } from "./profile.ts";
import { type Request, settingsAt } from "./request.ts";
import { readOption, type Settings, tablesIn } from "./settings.ts";
import { SIM_SCHEMAS, type SimConfig } from "./sim.ts";

const commands = v.optional(
  v.union([v.string(), v.array(v.string())], "write a command in quotes, or a list of them in square brackets"),
);
const number = v.pipe(v.number(), v.finite());
const FULL = {
  read: v.optional(v.string()),
  set: commands,
  scale: v.optional(v.pipe(number, v.notValue(0, "a scale of 0 loses every number. Leave it out"))),
  values: v.optional(v.array(number)),
  on: commands,
  off: commands,
  toggle: commands,
  positions: v.optional(v.array(commands.wrapped)),
  press: commands,
  release: commands,
};
const SHORT = v.union(
  [v.pipe(v.string(), v.notValue("false", "write false with no quotes")), v.literal(false)],
  'write a name in quotes, false, or a table such as { read = "…" }',
);
const TABLE = v.strictObject(
  FULL,
  (issue) => `there is no ${issue.received} here. It takes: ${Object.keys(FULL).join(", ")}`,
);

/** Every other key of the table is a standard name. */
export const OVERRIDE_SCHEMAS = { sim: v.string(), ...SIM_SCHEMAS };
export const TRANSLATION: v.GenericSchema<unknown, Translation> = v.union([SHORT, TABLE]);

export interface OverrideConfig extends Variant {
  /** Where one of its names is written. */
  place(name: string): string;
}

function resolveOverride(settings: Settings, sim: SimConfig, { problems, catalog }: Request): OverrideConfig[] {
  const wanted = readOption(settings, "sim", OVERRIDE_SCHEMAS.sim, problems)?.value;
  const given = readOption(settings, "aircraft", OVERRIDE_SCHEMAS.aircraft, problems);
  const { plugin, spelling, options } = sim;
  if (wanted !== undefined && !catalog.has("sim", wanted))
    problems.add(settings.place("sim"), `there is no simulator "${wanted}". ${catalog.suggest("sim", wanted)}`);
  if (given === undefined || fold(wanted ?? "") !== fold(plugin.name)) return [];
  const patterns = [given.value ?? []].flat().filter((name) => fold(name) !== "any");
  if (spelling === undefined || (patterns.length > 0 && plugin.aircraft === undefined)) {
    const reason = spelling
      ? 'does not name its aircraft. Leave out "aircraft"'
      : "has no standard names. Bind its own";
    problems.add(settings.place(spelling && "aircraft"), `${plugin.name} ${reason}`);
    return [];
  }
  const names = new Map<string, Translation>();
  const keys = new Map<string, string>();
  for (const [key, value] of Object.entries(settings.values)) {
    if (Object.hasOwn(OVERRIDE_SCHEMAS, key) || value === undefined) continue;
    const name = spelling.find(key.replace(/^\s*standard:/i, ""));
    const translation = readOption<Translation>(settings, key, typeof value === "object" ? TABLE : SHORT, problems);
    if (name === undefined) problems.add(settings.place(key), spelling.unknown(key).message);
    else if (translation) names.set(name, translation.value);
    keys.set(name ?? key, key);
  }
  const when =
    patterns.length > 0
      ? {
          name: plugin.valueName(plugin.aircraft ?? "", options),
          fits: patterns,
          title: `the ${patterns.join(" or ")}`,
        }
      : undefined;
  return [{ when, names, place: (name) => settings.place(keys.get(name)) }];
}

/** The rig's come before the profile's, and in each those for an aircraft before those for all. */
export function resolveOverrides(request: Request, sim: SimConfig, profile?: ProfileConfig): OverrideConfig[] {
  const { rig, auto, problems } = request;
  const ofRig = [auto?.own, rig].map((source) =>
    source ? tablesIn(source, "overrides", problems).map(({ settings }) => settings) : [],
  );
  const ofProfile = (profile?.bindings ?? [])
    .flatMap(({ overrides = [] }) => overrides)
    .map((values) => settingsAt(`${profile?.place}: overrides`, values));
  return [...ofRig, ofProfile].flatMap((tables) =>
    tables
      .flatMap((settings) => resolveOverride(settings, sim, request))
      .sort((a, b) => Number(!a.when) - Number(!b.when)),
  );
}
