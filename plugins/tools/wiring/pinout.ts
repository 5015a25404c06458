import type { BoardView, CockpitView } from "cockpit";
import { partTypeOf } from "cockpit/lib/parts";

/** What goes to one pin. */
export interface PinRow {
  readonly pin: string;
  readonly device: string;
  readonly label: string;
  readonly how: string;
}

/** A board's own pins, or those of one of its chips. */
export interface Pinout {
  readonly chip: string | undefined;
  readonly title: string;
  readonly wires: readonly PinRow[];
}

export function pinouts({ devices }: CockpitView, name: string, { kind, claims }: BoardView): Pinout[] {
  // A USB device's or a printed line's pins are names, with no wire to them.
  const soldered = !["hid", "serial_lines"].includes(kind);
  const wires = claims.flatMap(({ resource, device, role }): PinRow[] => {
    const { label = "", parts = [], kind = "", options } = devices.get(device) ?? {};
    // The circuit of a part with several pins, or an address, is not what goes to any one of them.
    const circuit = parts[0]?.pins.length === 1 && resource.startsWith("pin ") && partTypeOf(parts[0])?.circuit;
    const usual = options?.activeLow && kind === "lamp" ? "470 Ω, LED −, and + to 5 V" : circuit;
    const how = role ?? ((soldered && usual) || kind);
    return resource.startsWith("timer") ? [] : [{ pin: resource.replace(/^pin /, ""), device, label, how }];
  });
  const sorted = wires.sort((a, b) => a.pin.localeCompare(b.pin, "en", { numeric: true }));
  const groups = Map.groupBy(sorted, ({ pin }) => /^(.+)\.\d+$/.exec(pin)?.[1]);
  const chips = [...groups].flatMap(([chip, wires]) => {
    if (chip === undefined) return [];
    const { kind, parts = [] } = devices.get(chip) ?? {};
    const label = (parts[0] && partTypeOf(parts[0])?.chip?.label) ?? String;
    const marked = wires.map((row) => ({ ...row, pin: row.pin.replace(/\d+$/, (number) => label(Number(number))) }));
    return { chip, title: `${chip} (${kind?.toUpperCase()}), on ${name}`, wires: marked };
  });
  return [{ chip: undefined, title: `Board ${name} (${kind})`, wires: groups.get(undefined) ?? [] }, ...chips];
}
