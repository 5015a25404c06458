import {
  type CockpitView,
  type CommandSession,
  candidatesOf,
  columns,
  type DeviceView,
  printable,
  UsageError,
} from "cockpit";
import { pinNames } from "cockpit/lib/tools";
import { isUnbound, unbound } from "./bindings.ts";
import { doubtsOf, mistakesOf } from "./doubts.ts";
import { logicAsJson, logicAsText } from "./logic.ts";
import { lacksAsText, lacksOf } from "./standard.ts";

function asJson(cockpit: CockpitView): object {
  const { profile, sim, boards, devices, logic } = cockpit;
  const boardEntries = [...boards].map(([name, { kind, port = null, options }]) => [name, { kind, port, ...options }]);
  const deviceEntries = [...devices].map(([id, { kind, board, label, area, options, written, when }]) => {
    const tables = when.map((table) => ({ if: table.if, ...table.options, ...table.written }));
    return [id, { kind, board, label, area, ...options, ...written, ...(when.length > 0 && { when: tables }) }];
  });
  return {
    version: 1,
    profile: profile ?? null,
    sim: { name: sim.name, aircraft: sim.aircraft, ...sim.options },
    boards: Object.fromEntries(boardEntries),
    devices: Object.fromEntries(deviceEntries),
    ...sim.usualNames(),
    logic: logicAsJson(logic),
    lacks: lacksOf(cockpit),
  };
}

function bindingNote(device: DeviceView): string {
  const { binding = {}, inProfile, options, when } = device;
  const keys = Object.keys(binding);
  if (inProfile && keys.length > 0) return `only ${keys.join(", ")}, in place of the profile's binding`;
  if (keys.length === 0 && isUnbound(device)) return inProfile ? "no binding of its own" : "not bound";
  const more = [!inProfile && options.text !== undefined && "text", when.length > 0 && "when"];
  return [...keys, ...more.filter(Boolean)].join(", ");
}

function asText(cockpit: CockpitView): string {
  const { profile, sim, boards, devices } = cockpit;
  const byBoard = Map.groupBy(devices, ([, { board }]) => board);
  const sections = [...boards].map(([name, { kind, port }]) => {
    const rows = (byBoard.get(name) ?? []).map(([id, device]) => {
      const pins = device.parts.flatMap((part) => pinNames(cockpit, id, part));
      const wired = pins.length === 0 ? "" : `${pins.length > 1 ? "pins" : "pin"} ${pins.join(", ")}`;
      return [id, device.kind, wired, bindingNote(device)];
    });
    return `Board ${name} (${kind}, ${port ?? "found by its stored name"})${rows.length > 0 ? `\n${columns(rows)}` : ""}`;
  });
  const count = (number: number, thing: string): string => `${number} ${thing}${number === 1 ? "" : "s"}`;
  const summary = `${count(devices.size, "device")} on ${count(boards.size, "board")}`;
  return [
    ...sections,
    ...logicAsText(cockpit),
    ...lacksAsText(cockpit),
    `OK: ${profile ?? "the rig"} on ${sim.name}, ${summary}.`,
  ].join("\n\n");
}

/** `cockpit check`: puts the cockpit together without opening anything. */
export async function check(session: CommandSession): Promise<string> {
  const cockpit = await session.assemble();
  const all: CockpitView[] = [];
  if (cockpit.choices && !cockpit.profile) await candidatesOf(cockpit, session, (candidate) => all.push(candidate));
  else all.push(cockpit);
  for (const { bindingFailure } of all) if (bindingFailure) throw new UsageError(bindingFailure);
  const mistakes = new Set(all.flatMap(mistakesOf));
  if (mistakes.size > 0) throw new UsageError([...mistakes].join("\n"));
  const faultsOf = ({ faults }: CockpitView): string[] =>
    faults().map(({ scope, message, devices }) => (devices.includes(scope) ? `${scope}: ${message}` : message));
  const logged = new Set(faultsOf(cockpit));
  const warnings = [
    ...new Set([...logged, ...all.flatMap((one) => [faultsOf, doubtsOf, unbound].flatMap((find) => find(one)))]),
  ];
  for (const warning of warnings) if (!logged.has(warning)) session.log.warn(warning);
  if (!session.options.json) {
    // Again at the end, since a long list pushes the log off the screen.
    const last =
      warnings.length > 0 ? [["But it may not do what you mean:", ...warnings.map(printable)].join("\n  ")] : [];
    return [...all.map(asText), ...last].join("\n\n");
  }
  const json = all[0] === cockpit ? asJson(cockpit) : { version: 1, profile: "auto", cockpits: all.map(asJson) };
  return JSON.stringify({ ...json, warnings }, null, 2);
}
