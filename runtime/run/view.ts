import { valuesBehind } from "../api/signals.ts";
import type { BoardView, CockpitView, DeviceView, Fault, SimView } from "../api/view.ts";
import { meaningOf } from "./binding.ts";
import type { Cockpit, MadeDevice } from "./cockpit.ts";

function faultsOf({ faults, sim, boards, devices }: Cockpit): CockpitView["faults"] {
  const ids = new Set(devices.map(({ config }) => config.id));
  let lists: (readonly Fault[])[] = [];
  let all: readonly Fault[] = [];
  return () => {
    const links = [
      { scope: sim.config.plugin.name, list: sim.link.faults.all },
      ...[...boards].map(([name, { link }]) => ({ scope: `board ${name}`, list: link.faults.all })),
    ];
    const now = [faults.all, sim.refused, ...links.map(({ list }) => list)];
    if (now.every((list, at) => list === lists[at])) return all;
    lists = now;
    const ofLinks = links.flatMap(({ scope, list }) => list.map((fault) => ({ ...fault, scope })));
    all = [...faults.all, ...sim.refused, ...ofLinks].map((fault) => ({
      ...fault,
      devices: fault.devices.filter((id) => ids.has(id)),
    }));
    return all;
  };
}

/** A cockpit, as tools see it. */
export function viewOf(cockpit: Cockpit): CockpitView {
  const { sim, names, boards, devices, bindingFailure } = cockpit;
  const { profile, choices } = cockpit.config;
  function deviceView({ config, device, parts, bound }: MadeDevice): [string, DeviceView] {
    const { id, plugin, board, label, area, options } = config;
    const { handle: _, value, text, measured, operate, ...more } = device;
    const emulated = boards.get(board ?? "")?.config.virtual && {
      ...(measured && { measured }),
      ...(operate && { operate }),
    };
    const inProfile = Object.hasOwn(profile?.panel.devices ?? {}, id);
    const binding = plugin.bindingKeys && config.binding;
    const described = { kind: plugin.name, board, label, area, options, parts, inProfile, binding, bound };
    return [id, { ...more, value, text, ...emulated, ...described, place: config.settings.place }];
  }
  const boardViews = [...boards].map(([name, { config, claims, link }]): [string, BoardView] => [
    name,
    {
      kind: config.kind,
      port: config.port,
      virtual: config.virtual,
      options: config.options,
      claims,
      link: link.state,
    },
  ]);
  const { plugin, shown: options, aircraft } = sim.config;
  const { values, commands } = names;
  const value = names.value.bind(names);
  const valueType: SimView["valueType"] = (text) => {
    try {
      return plugin.valueType?.(plugin.valueName(text, sim.config.options), sim.config.options);
    } catch {
      // It is the name of no value, such as a command's.
      return undefined;
    }
  };
  return {
    faults: faultsOf(cockpit),
    profile: profile?.name,
    folder: profile?.folder,
    choices,
    bindingFailure,
    sim: {
      name: plugin.name,
      link: sim.link.state,
      loaded: sim.loaded,
      options,
      aircraft,
      values,
      commands,
      value,
      valueType,
      valuesBehind,
      meaningOf,
    },
    boards: new Map(boardViews),
    devices: new Map(devices.map(deviceView)),
  };
}
