import { didYouMean, fold } from "../api/errors.ts";
import type { PluginsByRole } from "../api/plugin.ts";
import type { CockpitView } from "../api/view.ts";
import { type BoardConfig, resolveBoards } from "./boards.ts";
import { type DeviceConfig, resolveDevices } from "./devices.ts";
import { type LogicConfig, resolveLogic } from "./logic.ts";
import { type OverrideConfig, resolveOverrides } from "./overrides.ts";
import { checkOwner, type ProfileConfig, resolveProfile } from "./profile.ts";
import { type Request, settingsAt } from "./request.ts";
import { overlay, readOptions, refuseOthers } from "./settings.ts";
import { resolveSim, type SimConfig } from "./sim.ts";

const CORE_KEYS = [
  "version",
  "profile",
  "allowInput",
  "auto",
  "sim",
  "boards",
  "devices",
  "values",
  "variables",
  "rules",
  "overrides",
];

/** A port or tool plugin with its options. */
export interface Configured<Plugin> {
  readonly plugin: Plugin;
  readonly options: Record<string, unknown>;
}

/** The profile, the rig and the flags, merged and checked. What had a mistake is left out. */
export interface ResolvedConfig {
  readonly profile: ProfileConfig | undefined;
  readonly choices: CockpitView["choices"];
  readonly sim: SimConfig | undefined;
  readonly overrides: readonly OverrideConfig[];
  /** The boards that have something to do, and those of the rig that have no device yet. */
  readonly boards: ReadonlyMap<string, BoardConfig>;
  /** Those too that have not. */
  readonly allBoards: ReadonlyMap<string, BoardConfig | undefined>;
  /** The ports that the rig gives to boards, those that are switched off included. */
  readonly takenPorts: readonly string[];
  readonly devices: readonly DeviceConfig[];
  readonly logic: LogicConfig;
  /** True for the simulator alone, with no boards, devices or rules. */
  readonly bare: boolean;
  readonly ports: readonly Configured<PluginsByRole["port"]>[];
  readonly tools: readonly Configured<PluginsByRole["tool"]>[];
}

/** A port or a tool takes its options from the rig's table of its own name. */
export function configure<R extends "port" | "tool">(request: Request, role: R): Configured<PluginsByRole[R]>[] {
  return request.catalog.all(role).flatMap((plugin) => {
    const table = plugin.options && request.rig?.table(plugin.name);
    const flags = role === "tool" ? request.toolFlags.get(plugin.name) : undefined;
    const options = readOptions(
      overlay(settingsAt(`[${plugin.name}]`, {}), table, flags),
      plugin.options,
      request.problems,
    );
    return options ? [{ plugin, options }] : [];
  });
}

/** Reports each key at the top of the rig that neither the core nor a plugin reads. */
function refuseUnknownKeys({ catalog, rig, problems }: Request): void {
  const withOptions = [...catalog.all("port"), ...catalog.all("tool")].filter((plugin) => plugin.options);
  const known = [...CORE_KEYS, ...withOptions.map(({ name }) => name)];
  // Every kind of device has to be loaded to tell which keys they take.
  if (rig === undefined || Object.keys(rig.values).every((key) => known.includes(key))) return;
  const rigWide = new Set(catalog.all("device").flatMap((plugin) => plugin.rigWide ?? []));
  refuseOthers(rig, [...known, ...rigWide], problems);
}

function resolvePanel(
  request: Request,
  profile?: ProfileConfig,
): Pick<ResolvedConfig, "boards" | "allBoards" | "takenPorts" | "devices"> {
  const declared = resolveBoards(request, profile);
  const devices = resolveDevices({ request, profile, boards: declared });
  const boards = new Map<string, BoardConfig>();
  const mentioned = new Set(devices.map(({ board }) => board));
  const used = new Set(devices.filter(({ enabled }) => enabled).map(({ board }) => board));
  const rigBoards = request.rig?.table("boards");
  for (const [name, board] of declared) {
    if (board === undefined) continue;
    // It is connected, so that its first device can be learnt.
    const awaitsDevices = !mentioned.has(name) && rigBoards?.table(name)?.values.kind !== undefined;
    if (used.has(name) || ((board.plugin.standalone || awaitsDevices) && board.enabled)) boards.set(name, board);
    // A board that is new, has no kind and carries nothing is a misspelling of the profile's.
    if (profile && !mentioned.has(name) && board.settings.values.kind === undefined) {
      const cure = `${didYouMean(name, Object.keys(profile.panel.boards))} To add one, give its kind`;
      request.problems.add(board.settings.place(), `the profile has no board "${name}". ${cure}`);
    }
  }
  return {
    boards,
    allBoards: declared,
    takenPorts: [...declared.values()].flatMap((board) => board?.port ?? []),
    devices,
  };
}

/** Without an `[auto]` table, the word can also be the name of a user's profile. */
function followsAircraft({ rig, catalog }: Request): boolean {
  const hasTable = rig?.table("auto") !== undefined;
  return fold(String(rig?.values.profile)) === "auto" && (hasTable || !catalog.profiles.has("auto"));
}

/** Works out the cockpit that a request asks for. Mistakes go to the request's problems. */
export async function resolveConfig(asked: Request): Promise<ResolvedConfig> {
  const request = followsAircraft(asked) ? await (await import("../auto/config.ts")).selectProfile(asked) : asked;
  const ports = configure(request, "port");
  const tools = configure(request, "tool");
  refuseUnknownKeys(request);
  const profile = request.bare ? undefined : await resolveProfile(request);
  if (profile) checkOwner(request, profile);
  const { boards, allBoards, takenPorts, devices } = request.bare
    ? { boards: new Map(), allBoards: new Map(), takenPorts: [], devices: [] }
    : resolvePanel(request, profile);
  const sim = await resolveSim(request, profile);
  const logic = resolveLogic(request, new Set(devices.map(({ id }) => id)));
  return {
    profile,
    choices: request.auto?.choices,
    sim,
    overrides: sim ? resolveOverrides(request, sim, profile) : [],
    boards,
    allBoards,
    takenPorts,
    devices,
    logic,
    bare: request.bare === true,
    ports,
    tools,
  };
}
