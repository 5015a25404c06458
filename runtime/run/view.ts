import { valuesBehind } from "../api/signals.ts";
import type { BoardView, CockpitView, DeviceView, Fault, SimView, WhenView } from "../api/view.ts";
import type { BoardConfig } from "../config/boards.ts";
import type { DeviceConfig } from "../config/devices.ts";
import { NO_WHENS } from "../config/when.ts";
import { isTable } from "../rig/values.ts";
import type { WiredBoard } from "./boards.ts";
import type { Cockpit, MadeDevice } from "./cockpit.ts";
import { entriesOf, logicView, pairsOf } from "./logic/view.ts";
import { meaningOf } from "./meaning.ts";
import { listsOf } from "./name_lists.ts";
import type { WhenDevice } from "./when/mod.ts";
import { FIRST_WHEN } from "./when/selection.ts";

function faultsOf({ faults, sim, names, boards, devices }: Cockpit): CockpitView["faults"] {
  const ids = new Set(devices.map(({ config }) => config.id));
  let lists: unknown[] = [];
  let all: readonly Fault[] = [];
  return () => {
    const links = [
      { scope: sim.config.plugin.name, list: sim.link.faults.all },
      ...[...boards].map(([name, { link }]) => ({ scope: `board ${name}`, list: link.faults.all })),
    ];
    const gaps = names.translator?.faults.peek();
    const now = [faults.all, sim.refused, gaps, ...links.map(({ list }) => list)];
    if (now.every((list, at) => list === lists[at])) return all;
    lists = now;
    const ofLinks = links.flatMap(({ scope, list }) => list.map((fault) => ({ ...fault, scope })));
    const scope = sim.config.plugin.name;
    const ofGaps = (gaps ?? []).map(
      ({ name, message }): Fault => ({ level: "warn", scope, message, devices: [], name }),
    );
    all = [...faults.all, ...sim.refused, ...ofGaps, ...ofLinks].map((fault) => ({
      ...fault,
      devices: fault.devices.filter((id) => ids.has(id)),
    }));
    return all;
  };
}

function parsersOf({
  plugin,
  options,
}: Cockpit["sim"]["config"]): Pick<SimView, `parse${"Value" | "Command" | "Control"}`> {
  return {
    parseValue(text) {
      const name = plugin.valueName(text, options);
      return { name, limit: plugin.limitOf?.(name) };
    },
    parseCommand: (text) => plugin.command(text, options, "press"),
    parseControl: (text) => plugin.control?.(text, options) ?? { name: plugin.valueName(text, options), state: text },
  };
}

function simView({ sim, names }: Cockpit): SimView {
  const { config, link, loaded } = sim;
  const { plugin, shown: options, aircraft } = config;
  const valueType: SimView["valueType"] = (text) => {
    try {
      return plugin.valueType?.(plugin.valueName(text, config.options), config.options);
    } catch {
      // It is not a value's name. It may be a command's.
      return undefined;
    }
  };
  const { values, commands, translator } = names;
  const received: SimView["received"] = () =>
    new Map([...names.received].filter(([own]) => names.usersOf(own).length > 0));
  const silent: SimView["silent"] = () =>
    [...received()].flatMap(([own, { known }]) => (known || names.doesWithout(own) ? [] : own));
  const usualNames = names.usualNames.bind(names);
  const standard: SimView["standard"] = translator && {
    entries: translator.spelling.standard.entries,
    gaps: () => translator.gaps(),
    namesFor: (own) => translator.namesFor(own),
    doubt: (text) => translator.spelling.doubt(text),
  };
  const functions = {
    value: names.value.bind(names),
    valueType,
    valuesBehind,
    meaningOf,
    received,
    silent,
    usualNames,
    standard,
  };
  return {
    name: plugin.name,
    link: link.state,
    loaded,
    options,
    aircraft,
    values,
    commands,
    ...functions,
    ...parsersOf(config),
    ...listsOf(sim),
  };
}

/** A binding with each list of steps cut down to its commands. */
function textsOf(binding: Readonly<Record<string, unknown>>): WhenView["binding"] {
  const textsIn = (given: unknown): string[] => {
    if (Array.isArray(given)) return given.flatMap(textsIn);
    return isTable(given) ? textsIn([given.then, given.else]) : typeof given === "string" ? [given] : [];
  };
  return Object.fromEntries(
    Object.entries(binding).map(([key, given]) => [key, typeof given === "string" ? given : textsIn(given)]),
  );
}

function whenViews(device: WhenDevice): WhenView[] {
  return device.whens.map(({ condition, given, binding, options, settings }, index) => {
    const own = (all: object): Record<string, unknown> =>
      Object.fromEntries(Object.entries(all).filter(([key]) => given.includes(key)));
    return {
      if: condition,
      binding: textsOf(own(binding)),
      options: own(options),
      written: own(binding),
      text: pairsOf({ if: condition, ...own(settings.values) }),
      bound: device.instances[FIRST_WHEN + index]?.bound ?? new Map(),
      place: settings.place,
      active: () => device.isActive(index),
    };
  });
}

function declaredIn({ config: { profile, allBoards, devices } }: Cockpit): ReturnType<CockpitView["declared"]> {
  const declared = (section: "boards" | "devices", id: string, kind: string, config: BoardConfig | DeviceConfig) => {
    const inProfile = Object.hasOwn(profile?.panel[section] ?? {}, id);
    return [id, { kind, enabled: config.enabled, inProfile, settings: config.settings.values }] as const;
  };
  return {
    boards: new Map(
      [...allBoards].flatMap(([id, board]) => (board ? [declared("boards", id, board.kind, board)] : [])),
    ),
    devices: new Map(devices.map((device) => declared("devices", device.id, device.plugin.name, device))),
  };
}

/** A cockpit, as tools see it. */
export function viewOf(cockpit: Cockpit): CockpitView {
  const { boards, devices, bindingFailure } = cockpit;
  const { profile, choices } = cockpit.config;
  function deviceView({ config, device, parts, bound, whenDevice }: MadeDevice): [string, DeviceView] {
    const { id, plugin, board, label, area, options } = config;
    const { handle: _, value, text, measured, operate, ...more } = device;
    const emulated = boards.get(board ?? "")?.config.virtual && {
      ...(measured && { measured }),
      ...(operate && { operate }),
    };
    const inProfile = Object.hasOwn(profile?.panel.devices ?? {}, id);
    const binding = plugin.bindingKeys && textsOf(config.binding);
    const when = whenDevice ? whenViews(whenDevice) : NO_WHENS;
    const fromRig = { written: config.binding, entries: entriesOf(cockpit.logic, config) };
    const described = { kind: plugin.name, board, label, area, options, parts, inProfile, binding, bound, when };
    return [id, { ...more, value, text, ...emulated, ...described, ...fromRig, place: config.settings.place }];
  }
  function boardView([name, { config, board, claims, link }]: [string, WiredBoard]): [string, BoardView] {
    const { kind, port, virtual, options } = config;
    return [name, { kind, port, virtual, options, claims, learning: board.learning, link: link.state }];
  }
  let deviceViews: WeakRef<CockpitView["devices"]> | undefined;
  return {
    declared: () => declaredIn(cockpit),
    faults: faultsOf(cockpit),
    profile: profile?.name,
    folder: profile?.folder,
    choices,
    bindingFailure,
    sim: simView(cockpit),
    logic: logicView(cockpit.logic, cockpit.config),
    boards: new Map([...boards].map(boardView)),
    // A cockpit that no tool is looking at does without them.
    get devices() {
      const views = deviceViews?.deref() ?? new Map(devices.map(deviceView));
      deviceViews = new WeakRef(views);
      return views;
    },
  };
}
