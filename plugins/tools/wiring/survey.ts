// What is on a board: each pin that is claimed, and each device's circuits.
import type { BoardView, CockpitView, DeviceView, Part } from "cockpit";
import { type Circuit, circuitOf, partTypeOf, placeOnChip, splitChipPin } from "cockpit/lib/parts";
import { fromPin, onPin } from "./wire.ts";

/** One circuit to build. A switch with a contact for each position is one. */
export interface Fitted {
  readonly device: string;
  readonly circuit: Circuit;
  readonly parts: Part[];
}

/** What goes to one pin. */
export interface PinRow {
  readonly pin: string;
  /** The chip that the pin is on, and its number there. */
  readonly chip: string | undefined;
  readonly number: number;
  readonly device: string;
  readonly label: string;
  readonly role: string | undefined;
  readonly how: string;
  readonly fitted: Fitted | undefined;
  readonly milliamps: number;
}

export interface Survey {
  readonly rows: readonly PinRow[];
  readonly fitted: readonly Fitted[];
}

const isOneSwitch = (kind: string): boolean => kind === "selector" || kind === "on-off-on";

/** Which terminal of a switch each of its pins goes to, in the order that they are claimed. */
const terminalNumbers = ({ kind, options: { pins } }: DeviceView): string[] =>
  isOneSwitch(kind) && Array.isArray(pins)
    ? pins.flatMap((pin, index) => (/^none$/i.test(String(pin)) ? [] : ` ${index + 1} of ${pins.length}`))
    : [];

/** A device's circuits. `chips` are the board's, by their names in small letters. */
export function fit(
  id: string,
  { kind, options, parts }: Pick<DeviceView, "kind" | "options" | "parts">,
  board: string,
  chips: ReadonlyMap<string, Part>,
): Fitted[] {
  const fitted: Fitted[] = [];
  for (const part of parts) {
    const chip = chips.get(splitChipPin(part.pins[0]?.pin ?? "")?.chip ?? "");
    const circuit = circuitOf(part, { kind, options, board, chip });
    const same = isOneSwitch(kind) ? fitted.find((other) => other.circuit.title === circuit?.title) : undefined;
    if (same) same.parts.push(part);
    else if (circuit) fitted.push({ device: id, circuit, parts: [part] });
  }
  return fitted;
}

/** With `soldered` false, the pins are only names, and have no circuits. */
export function survey({ devices }: CockpitView, name: string, { kind, claims }: BoardView, soldered: boolean): Survey {
  const here = [...devices].filter(([, { board }]) => board === name);
  const chips = new Map(
    here.flatMap(([id, { parts }]) =>
      parts.filter((part) => partTypeOf(part)?.chip).map((part) => [id.toLowerCase(), part] as const),
    ),
  );
  const fitted = soldered ? here.flatMap(([id, device]) => fit(id, device, kind, chips)) : [];
  const byDevice = Map.groupBy(fitted, ({ device }) => device);

  const terminals = new Map(soldered ? here.map(([id, device]) => [id, terminalNumbers(device)]) : []);

  const rows = claims
    .filter(({ resource }) => !/^(timer|I2C address) /.test(resource))
    .flatMap(({ resource, device, role }): PinRow | [] => {
      const claimed = resource.replace(/^pin /, "");
      const { label = "", kind = "" } = devices.get(device) ?? {};
      const own = byDevice.get(device) ?? [];
      const found =
        own.find(({ circuit }) => fromPin(circuit, role).length > 0) ??
        own.find(({ parts }) => parts.some(({ pins }) => pins.some((use) => use.role === role)));
      const wires = found ? fromPin(found.circuit, role) : [];
      const milliamps = Math.max(0, ...wires.map(({ from }) => (typeof from === "string" ? 0 : (from.milliamps ?? 0))));
      const how = ((found && onPin(found.circuit, role)) || (role ?? kind)) + (terminals.get(device)?.shift() ?? "");
      const row = { pin: claimed, chip: undefined, number: 0, device, label, role, how, fitted: found, milliamps };

      const chipPart = chips.get(splitChipPin(claimed)?.chip ?? "");
      if (chipPart === undefined) return row;
      const chip = claimed.slice(0, claimed.lastIndexOf("."));
      const { number, segment } = placeOnChip(chipPart, claimed);
      const pins = partTypeOf(chipPart)?.chip;
      // A lamp claims its segment, and also a share of the whole digit.
      if (pins?.hasSegments && found && segment === undefined) return [];
      const spelt = pins?.label?.(number, chipPart);
      return { ...row, chip, number, pin: spelt === undefined ? claimed : `${chip}.${spelt}` };
    });
  return { rows: rows.sort((a, b) => a.pin.localeCompare(b.pin, "en", { numeric: true })), fitted };
}
