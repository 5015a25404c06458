import { batch, signal, untracked } from "@preact/signals-core";
import type { BoardPlugin, PinUse } from "../api/board.ts";
import type { Device } from "../api/device.ts";
import { createLog, type LogSink } from "../api/log.ts";
import { describeError } from "../api/origin.ts";
import { bindingsFor, simsOf } from "../api/profile.ts";
import type { AnySim } from "../api/sim.ts";
import { collecting } from "../config/collecting.ts";
import type { DeviceConfig } from "../config/devices.ts";
import type { Problems } from "../config/problems.ts";
import type { Request } from "../config/request.ts";
import { type ResolvedConfig, resolveConfig } from "../config/resolve.ts";
import { bindFromRig, bindProfile, noting } from "./binding.ts";
import { type DeviceParts, type WiredBoard, wireBoards } from "./boards.ts";
import { createDeviceContext, type Holdings } from "./device_context.ts";
import { Faults } from "./faults.ts";
import { createLogic, type Logic } from "./logic/mod.ts";
import type { Variable } from "./logic/scope.ts";
import { SimLink } from "./sim_link.ts";
import { SimNames } from "./sim_names.ts";
import { WhenDevice, type WhenSources } from "./when/mod.ts";
import { OWN } from "./when/selection.ts";

export interface MadeDevice extends DeviceParts, Omit<Holdings, "parts"> {
  readonly device: Device<unknown>;
  readonly bound: Map<string, readonly unknown[]>;
  /** Only for one that has a `when`. */
  readonly whenDevice?: WhenDevice;
}

/** What a reload passes from one cockpit to the next. It must not refer to the old cockpit, or none would ever be freed. */
export interface CarryOver {
  readonly sim: SimLink;
  readonly shared: ReadonlyMap<BoardPlugin, unknown>;
  /** By `keptKey`. */
  readonly kept: ReadonlyMap<string, Holdings["kept"]>;
  readonly variables: ReadonlyMap<string, Variable>;
}

/** A cockpit that is put together, and has opened nothing yet. */
export interface Cockpit {
  readonly config: ResolvedConfig;
  readonly sim: SimLink;
  readonly names: SimNames;
  readonly boards: ReadonlyMap<string, WiredBoard>;
  readonly logic: Logic;
  readonly carryOver: CarryOver;
  /** Those that are switched on. */
  readonly devices: readonly MadeDevice[];
  readonly bindingFailure: string | undefined;
  /** Less those of its links, which keep their own. */
  readonly faults: Faults;
  /** Ends its devices and its binding. */
  retire(): void;
}

interface Making {
  readonly sim: SimLink | undefined;
  /** All that can be chosen. */
  sims(): readonly AnySim[];
  readonly sink: LogSink;
  readonly problems: Problems;
  readonly faults: Faults;
  readonly before: CarryOver | undefined;
  readonly disposers: (() => void)[];
}

/** A device's kind and name, and which instance it is of one that has a `when`. */
const keptKey = ({ plugin, id }: DeviceConfig, instance = OWN): string =>
  instance === OWN ? `${plugin.name} ${id}` : `${instance}:${plugin.name} ${id}`;

function makeDevices({ devices }: ResolvedConfig, making: Making, noted: WhenSources["noted"]): MadeDevice[] {
  const { sim, sink, problems, faults, before, disposers } = making;
  const simReady = sim?.ready ?? signal(false);
  function make(config: DeviceConfig): MadeDevice[] {
    const { id, plugin, options } = config;
    const holdings: Holdings = { parts: [], disposers, kept: new Map(before?.kept.get(keptKey(config))) };
    let device: Device<unknown> | undefined;
    const log = createLog((level, scope, message) => {
      // A warning that a control disagrees with the simulator is no fault: `differs` shows that while it lasts.
      if (level === "error" || (level === "warn" && !untracked(() => device?.differs?.())))
        faults.note(level, scope, message, [id]);
      sink(level, scope, message);
    }, id);
    try {
      if (config.when.length > 0) {
        const bound: MadeDevice["bound"] = new Map();
        const keptBefore: WhenSources["keptBefore"] = (instance) => before?.kept.get(keptKey(config, instance));
        const whenDevice = new WhenDevice(config, { log, simReady, problems, holdings, bound, keptBefore, noted });
        device = whenDevice.device;
        return [{ config, device, bound, whenDevice, ...holdings }];
      }
      device = plugin.create(options, createDeviceContext({ id, log, simReady }, holdings));
      return [{ config, device, bound: new Map(), ...holdings }];
    } catch (error) {
      problems.add(config.settings.place(), describeError(error));
      return [];
    }
  }
  return Array.from(collecting(devices), make).flat();
}

/** A device whose pins are named `ID.PIN` is wired to that device, and is switched off with it. */
function switchedOn(made: readonly MadeDevice[]): MadeDevice[] {
  const off = new Set(made.filter(({ config }) => !config.enabled).map(({ config }) => config.id));
  const orphaned = ({ pin }: PinUse): boolean => off.has(/^(.+)\./.exec(String(pin))?.[1] ?? "");
  return made.filter(({ config, parts }) => config.enabled && !parts.some(({ pins }) => pins.some(orphaned)));
}

/** Nothing may be bound through an override that has a mistake, so one ends the search for others. */
function checkOverrides({ overrides }: ResolvedConfig, names: SimNames | undefined, problems: Problems): void {
  const mistakes = overrides.flatMap((override) =>
    [...override.names.keys()].flatMap((name) => {
      const mistake = names?.translator?.translations.mistakeIn(override, name);
      return mistake ? { place: override.place(name), mistake } : [];
    }),
  );
  for (const { place, mistake } of mistakes) problems.add(place, mistake);
  if (mistakes.length > 0) problems.throwIfAny();
}

async function putTogether(config: ResolvedConfig, making: Making): Promise<Omit<Cockpit, "retire">> {
  const { sim, sink, problems, faults, before, disposers } = making;
  const names = sim && new SimNames(sim, config.overrides);
  disposers.push(() => names?.end());
  checkOverrides(config, names, problems);
  const noted: WhenSources["noted"] = (handle, bound) =>
    noting(handle, (method, given) => sim?.activeNames !== names && bound.set(method, given));
  // A device that is switched off is still made, since the profile's binding will ask for it.
  const made = makeDevices(config, making, noted);
  const devices = switchedOn(made);
  const shared = new Map(before?.shared);
  const api = (): unknown => names && sim.config.plugin.api(names, sim.config.options);
  const forBoards = { name: sim?.config.plugin.name ?? "", ready: sim?.ready ?? signal(false), api };
  const boards = wireBoards(config, devices, { sim: forBoards, sink, problems, faults, kept: shared });
  if (sim === undefined || names === undefined) {
    problems.throwIfAny();
    throw new Error("no simulator was chosen");
  }

  const { profile } = config;
  const simName = sim.config.plugin.name;
  const boundByRig =
    config.logic.rules.length > 0 ||
    devices.some(({ config }) => [config, ...config.when].some(({ binding }) => Object.keys(binding).length > 0));
  if (profile && !boundByRig && bindingsFor(profile, sim.config.plugin).length === 0) {
    problems.add(
      config.sim?.place() ?? "",
      `profile "${profile.name}" has no binding for ${simName}. Choose with --sim from: ${simsOf(profile, making.sims()).join(", ")}`,
    );
  }
  const handleOf = ({ device, bound }: MadeDevice): unknown => noted(device.handle, bound);
  const handles = new Map(profile && made.map((one) => [one.config.id, handleOf(one)]));
  const bindable = { ...sim.config, names };
  const bindingFailure = profile && (await bindProfile(profile, bindable, { handles, disposers }));
  if (bindingFailure) faults.note("error", "cockpit", bindingFailure, []);
  if (names.translator) names.translator.profileIsBound = true;
  const byId = new Map(made.map(({ config, device }) => [config.id, device]));
  const sources = { sim: bindable, config: config.logic, devices: byId, problems, kept: before?.variables };
  const logic = createLogic(sources, sim.ready, createLog(faults.noting(sink, []), "rules"));
  disposers.push(logic.end);
  // With no devices, a value that reads one is no mistake until it is asked for.
  if (!config.bare) logic.scope.compileValues();
  // In one batch. Otherwise, in a chain of devices that read each other, each binding would recompute the rest.
  batch(() => {
    for (const one of collecting(devices)) {
      const { config, whenDevice } = one;
      names.device = config.id;
      if (whenDevice) whenDevice.bind(logic, Object.hasOwn(profile?.panel.devices ?? {}, config.id));
      else bindFromRig(config, handleOf(one), logic, problems);
    }
  });
  names.device = undefined;
  problems.throwIfAny();
  const kept = new Map(made.map(({ config, kept }) => [keptKey(config), kept]));
  for (const { config, whenDevice } of made)
    whenDevice?.instances.forEach((instance, number) => void kept.set(keptKey(config, number), instance.kept));
  const carryOver = { sim, shared, kept, variables: logic.scope.variables };
  return { config, sim, names, boards, logic, carryOver, devices, bindingFailure, faults };
}

/** Puts a cockpit together, with what it takes over from `before` at a reload. Throws a `UsageError` that lists every mistake. */
export async function assemble(request: Request, sink: LogSink, before?: CarryOver): Promise<Cockpit> {
  const config = await resolveConfig(request);
  const sim = Bun.deepEquals(before?.sim.config.settings, config.sim?.settings)
    ? before?.sim
    : config.sim && new SimLink(config.sim, createLog(sink, config.sim.plugin.name), request.connect);
  const disposers: (() => void)[] = [];
  const faults = new Faults();
  for (const message of request.warnings.all) faults.note("warn", "cockpit", message, []);
  function retire(): void {
    for (const dispose of disposers.splice(0)) dispose();
  }
  try {
    const { problems, catalog } = request;
    const cockpit = await putTogether(config, {
      sim,
      sims: () => catalog.all("sim"),
      sink,
      problems,
      faults,
      before,
      disposers,
    });
    return { ...cockpit, retire };
  } catch (error) {
    retire();
    throw error;
  }
}
