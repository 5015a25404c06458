import * as v from "valibot";
import type { DevicePlugin, DeviceSpec } from "../api/device.ts";
import { didYouMean, fold, UsageError } from "../api/errors.ts";
import { originOf } from "../api/origin.ts";
import type { BoardConfig } from "./boards.ts";
import { collecting } from "./collecting.ts";
import { ACTION } from "./logic.ts";
import type { ProfileConfig } from "./profile.ts";
import { type Request, rigTables } from "./request.ts";
import { misnamedKind, overlay, readOption, readOptions, type Settings } from "./settings.ts";
import { resolveWhens, type WhenConfig } from "./when.ts";

export interface DeviceConfig {
  readonly id: string;
  readonly plugin: DevicePlugin;
  readonly board?: string | undefined;
  readonly label?: string | undefined;
  readonly area?: string | undefined;
  readonly enabled: boolean;
  readonly options: Record<string, unknown>;
  /** What the rig binds it to, by binding key: names and expressions, commands, and lists of them. */
  readonly binding: Record<string, unknown>;
  readonly when: readonly WhenConfig[];
  /** True when the rig adds or changes it. */
  readonly inRig: boolean;
  readonly settings: Settings;
}

const MOST_DEVICES = 50_000;

const COMMON = {
  label: v.optional(v.string()),
  area: v.optional(v.string()),
  enabled: v.optional(v.boolean(), true),
};

/** The schemas of the keys that the core reads for a kind of device. */
export function commonSchemas(plugin: DevicePlugin): typeof COMMON & { board?: v.GenericSchema<string> } {
  return plugin.boardless ? COMMON : { board: v.string(), ...COMMON };
}

/** The schemas of a kind's binding keys. */
export function bindingSchemas({ bindingKeys = {} }: DevicePlugin): Record<string, v.GenericSchema<unknown>> {
  const names = v.union(
    [v.string(), v.array(v.string())],
    "write a name in quotes, or a list of them in square brackets",
  );
  const schemas = {
    value: v.string(),
    values: names,
    control: v.string(),
    controls: names,
    command: ACTION,
    commands: ACTION,
  };
  return Object.fromEntries(Object.entries(bindingKeys).map(([key, kind]) => [key, v.optional(schemas[kind])]));
}

interface Sources {
  readonly request: Request;
  readonly profile: ProfileConfig | undefined;
  readonly boards: ReadonlyMap<string, BoardConfig | undefined>;
}

function choosePlugin(
  id: string,
  spec: DeviceSpec | undefined,
  table: Settings | undefined,
  sources: Sources,
): DevicePlugin | undefined {
  const { catalog, problems } = sources.request;
  const declared = spec?.plugin as DevicePlugin | undefined;
  if (table === undefined) return declared;
  if (table.values.kind === undefined) {
    if (declared) return declared;
    const misnamed = misnamedKind(table);
    if (misnamed) {
      problems.add(table.place(misnamed), `there is no option "${misnamed}" here. Did you mean "kind"?`);
      return undefined;
    }
    const known = Object.keys(sources.profile?.panel.devices ?? {});
    const typo =
      known.length > 0 ? `the profile has no device "${id}". ${didYouMean(id, known)} To add one, give` : "give";
    problems.add(table.place(), `${typo} its kind: ${catalog.names("device").join(", ")}`);
    return undefined;
  }
  const kind = readOption(table, "kind", v.string(), problems)?.value;
  if (kind === undefined) return undefined;
  if (declared && fold(kind) !== fold(declared.name)) {
    const cure = "Switch it off with enabled = false, and add yours under another name";
    problems.add(
      table.place("kind"),
      `the profile's "${id}" is a ${declared.name}, and its bindings rely on that. ${cure}`,
    );
  }
  const plugin = declared ?? catalog.find("device", kind);
  if (!plugin)
    problems.add(table.place("kind"), `there is no kind of device "${kind}". ${catalog.suggest("device", kind)}`);
  return plugin;
}

function resolveDevice(
  id: string,
  spec: DeviceSpec | undefined,
  table: Settings | undefined,
  sources: Sources,
): DeviceConfig | undefined {
  const { problems } = sources.request;
  const plugin = choosePlugin(id, spec, table, sources);
  if (plugin === undefined) return undefined;
  const rivals = plugin.rivals?.filter((key) => table?.values[key] !== undefined) ?? [];
  if (rivals.length > 1) problems.add(table?.place(rivals[1]) ?? "", `give "${rivals.join('" or "')}", but not both`);
  const kept = Object.entries(spec?.options ?? {}).filter(
    ([key]) => rivals.length === 0 || !plugin.rivals?.includes(key),
  );
  const declared: Settings = {
    values: Object.fromEntries(kept),
    place: (key) => `${originOf(spec?.declared) ?? sources.profile?.place}: devices.${id}${key ? `.${key}` : ""}`,
  };
  const { rig } = sources.request;
  const rigWide = Object.entries(rig?.values ?? {}).filter(([key]) => plugin.rigWide?.includes(key));
  const settings = overlay(
    { values: Object.fromEntries(rigWide), place: (key) => rig?.place(key) ?? "" },
    declared,
    table,
  );
  const everyKey = Object.keys(settings.values);
  const [shared, names] = [commonSchemas(plugin), bindingSchemas(plugin)];
  const common: (v.InferOutput<v.ObjectSchema<typeof COMMON, undefined>> & { board?: string }) | undefined =
    readOptions(settings, shared as typeof COMMON, problems, everyKey);
  const binding = readOptions(settings, names, problems, everyKey);
  const options = readOptions(settings, plugin.options, problems, [
    "kind",
    "when",
    ...Object.keys({ ...shared, ...names }),
  ]);
  const when = resolveWhens(plugin, settings, names, problems);
  if (common === undefined) return undefined;
  const { board } = common;
  if (board !== undefined && !sources.boards.has(board)) {
    // Worked out only if it is shown, since it compares the name with every board's.
    const cure = (): string =>
      sources.boards.size > 0 ? didYouMean(board, sources.boards.keys()) : `Add [boards.${board}] to the rig`;
    problems.add(settings.place("board"), () => `there is no board "${board}". ${cure()}`);
  }
  const enabled = common.enabled && (board === undefined || sources.boards.get(board)?.enabled === true);
  return (
    options &&
    binding && { ...common, id, plugin, enabled, options, binding, when, inRig: table !== undefined, settings }
  );
}

/** The profile's devices as the rig changes them, and then the rig's own. */
export function resolveDevices(sources: Sources): DeviceConfig[] {
  const specs = new Map(Object.entries(sources.profile?.panel.devices ?? {}));
  const tables = rigTables(sources.request, "devices", sources.profile?.panel.devices);
  const ids = new Set([...specs.keys(), ...tables.keys()]);
  if (ids.size > MOST_DEVICES)
    throw new UsageError(
      `There are ${ids.size} devices, and the limit is ${MOST_DEVICES}. Split them between two Cockpits`,
    );
  return Array.from(collecting(ids), (id) => resolveDevice(id, specs.get(id), tables.get(id), sources) ?? []).flat();
}
