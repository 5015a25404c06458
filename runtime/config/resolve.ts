import { didYouMean } from "../api/errors.ts";
import type { PluginsByRole } from "../api/plugin.ts";
import type { CockpitView } from "../api/view.ts";
import { readAuto, refuseStrays } from "./auto.ts";
import { type BoardConfig, resolveBoards } from "./boards.ts";
import { type DeviceConfig, resolveDevices } from "./devices.ts";
import { checkOwner, type ProfileConfig, resolveProfile } from "./profile.ts";
import { type Request, settingsAt } from "./request.ts";
import { overlay, readOptions, refuseOthers } from "./settings.ts";
import { resolveSim, type SimConfig } from "./sim.ts";

/** A port or tool plugin with its options. */
export interface Configured<Plugin> {
  readonly plugin: Plugin;
  readonly options: Record<string, unknown>;
}

/** The profile, the rig and the flags, merged and checked. What had a mistake is left out. */
export interface ResolvedConfig {
  readonly profile: ProfileConfig | undefined;
  readonly choices?: CockpitView["choices"];
  readonly sim: SimConfig | undefined;
  /** The boards that have something to do. */
  readonly boards: ReadonlyMap<string, BoardConfig>;
  readonly devices: readonly DeviceConfig[];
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

async function resolveOne(request: Request): Promise<ResolvedConfig> {
  const { catalog, rig, problems } = request;
  const ports = configure(request, "port");
  const tools = configure(request, "tool");
  const tables = [...catalog.all("port"), ...catalog.all("tool")]
    .filter((plugin) => plugin.options)
    .map(({ name }) => name);
  const rigWide = new Set(catalog.all("device").flatMap((plugin) => plugin.rigWide ?? []));
  if (rig)
    refuseOthers(
      rig,
      ["version", "profile", "allowInput", "auto", "sim", "boards", "devices", ...tables, ...rigWide],
      problems,
    );

  if (request.bare)
    return { profile: undefined, sim: await resolveSim(request), boards: new Map(), devices: [], ports, tools };

  const profile = await resolveProfile(request);
  if (profile) checkOwner(request, profile);
  const declared = resolveBoards(request, profile);
  const devices = resolveDevices({ request, profile, boards: declared });

  const boards = new Map<string, BoardConfig>();
  const mentioned = new Set(devices.map(({ board }) => board));
  const used = new Set(devices.filter(({ enabled }) => enabled).map(({ board }) => board));
  for (const [name, board] of declared) {
    if (board && (used.has(name) || (board.plugin.standalone && board.enabled))) boards.set(name, board);
    // A board that is new, has no kind and carries nothing is a misspelling of the profile's.
    if (board && profile && !mentioned.has(name) && board.settings.values.kind === undefined) {
      const cure = `${didYouMean(name, Object.keys(profile.panel.boards))} To add one, give its kind`;
      problems.add(board.settings.place(), `the profile has no board "${name}". ${cure}`);
    }
  }
  return {
    profile,
    sim: await resolveSim(request, profile),
    boards,
    devices,
    ports,
    tools,
  };
}

/** Works out the cockpit that a request asks for. Mistakes go to the request's problems. */
export async function resolveConfig(request: Request): Promise<ResolvedConfig> {
  const auto = readAuto(request);
  if (auto === undefined) return resolveOne(request);
  const use = request.rig?.table("sim")?.values.use;
  const sims = request.onlySim ? [request.onlySim] : (auto.sims ?? (use === undefined ? [] : [String(use)]));
  const choices = { profiles: auto.profiles, sims };
  const profiles = (await Promise.all(auto.profiles.map((profile) => resolveProfile({ ...request, profile })))).flatMap(
    (config) => config ?? [],
  );
  refuseStrays(request, profiles);
  const profile = request.profile === "auto" ? undefined : request.profile;
  const bound = profiles.find(({ name }) => name === profile)?.bindings.map(({ sim }) => sim);
  const sim = request.sim ?? sims.find((text) => bound?.some((name) => text.startsWith(name))) ?? sims[0];
  // Until an aircraft is known, nothing is driven and nothing is sent.
  const idle = profile === undefined && !request.bare && { bare: true, aircraft: ["*"] };
  return { ...(await resolveOne({ ...request, profile, sim, auto: { own: auto.own(profile) }, ...idle })), choices };
}
