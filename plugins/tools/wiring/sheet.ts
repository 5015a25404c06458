// One board's sheet, which the terminal, the SVG file, the printed page and the dashboard all show.
import type { BoardView, CockpitView } from "cockpit";
import type { Circuit, CircuitPin } from "cockpit/lib/parts";
import { drawHeader } from "./board_picture.ts";
import { drawCircuit } from "./circuit_picture.ts";
import { BOARD_ITSELF, currents, type Draw } from "./current.ts";
import { HEADERS } from "./headers.ts";
import { type Fitted, type PinRow, type Survey, survey } from "./survey.ts";
import type { Picture } from "./svg.ts";
import { connections, route } from "./wire.ts";

/** A part of a sheet, in the order that it is shown. */
export interface Section {
  readonly heading?: string;
  /** The devices that it is about. */
  readonly devices?: string;
  readonly warning?: string;
  readonly picture?: Picture;
  /** What the picture shows, for where there can be none. */
  readonly described?: readonly string[];
  /** The first row has the columns' names. */
  readonly table?: readonly (readonly string[])[];
  readonly notes?: readonly string[];
}

export interface Sheet {
  readonly title: string;
  readonly sections: readonly Section[];
}

const NAMES_ONLY =
  "These pins are names, and Cockpit does not know what is behind them. A ready-made USB panel or a MobiFlight board has nothing to wire.";
const THROUGH_CIRCUITS =
  "This shows where the pins are. Wire each as its circuit below shows, with the power off. All points marked GND are joined. A plain 5 V is the board's own pin, and a supply is a separate one.";

/** A number's digits have nothing to wire, so one line does for them all. */
function withDigitsJoined(rows: readonly PinRow[]): PinRow[] {
  const runs = Map.groupBy(rows, (row) => (row.chip !== undefined && row.fitted === undefined ? row.device : row));
  return [...runs.values()].flatMap(([first, ...more]) =>
    first && more.length > 0 ? { ...first, how: `${more.length + 1} digits, to ${more.at(-1)?.pin}` } : (first ?? []),
  );
}

function pinTables({ rows, fitted }: Survey, name: string, cockpit: CockpitView): Section[] {
  const groups = [...Map.groupBy(rows, ({ chip }) => chip)].sort(
    ([a], [b]) => Number(a !== undefined) - Number(b !== undefined),
  );
  return groups.map(([chip, own]) => {
    const marking = fitted.find(({ device }) => device === chip)?.circuit.marking;
    const cells = ({ pin, number, device, label, how }: PinRow): string[] => [
      pin,
      ...(marking ? [marking(number, /\.\d+([A-G]|DP)$/.exec(pin)?.[1])] : []),
      device,
      label,
      how,
    ];
    return {
      heading: chip === undefined ? "Pins" : `${chip} (${cockpit.devices.get(chip)?.kind.toUpperCase()}), on ${name}`,
      table: [
        ["Pin", ...(marking ? ["Marked"] : []), "Device", "Legend", fitted.length > 0 ? "Wire" : "Used as"],
        ...withDigitsJoined(own).map(cells),
      ],
    };
  });
}

export function circuitSection(heading: string, circuit: Circuit, nameOf: (pin: CircuitPin) => string): Section {
  const described = connections(circuit).map(
    (wire) => `${typeof wire.from === "string" ? wire.from : nameOf(wire.from)} → ${route(wire)}`,
  );
  return { heading, picture: drawCircuit(circuit, nameOf), described, notes: circuit.notes ?? [] };
}

/** Each circuit once. It has the pins' numbers if only one device uses it. */
function circuits({ rows, fitted }: Survey): Section[] {
  const alike = Map.groupBy(fitted, ({ circuit }) =>
    JSON.stringify([circuit.title, drawCircuit(circuit).body, circuit.notes]),
  );
  return [...alike.values()].flatMap((users) => {
    const { circuit } = users[0] as Fitted;
    function nameOf({ role, label }: CircuitPin): string {
      const [row, ...more] = rows.filter((row) => row.role === role && users.some((user) => user === row.fitted));
      return row && more.length === 0 && row.chip === undefined ? `pin ${row.pin}` : label;
    }
    const devices = [...new Set(users.map(({ device }) => device))].join(", ");
    const { title, alternative } = circuit;
    return [
      { ...circuitSection(title, circuit, nameOf), devices },
      ...(alternative
        ? [circuitSection(`${alternative.title}, in place of any ${title}`, alternative, ({ label }) => label)]
        : []),
    ];
  });
}

function partsList({ fitted }: Survey, overloads: readonly Draw[]): Section {
  const counts = new Map(overloads.flatMap(({ needs }) => (needs ? [[needs, 1]] : [])));
  for (const { circuit } of fitted) {
    const inWires = connections(circuit).flatMap(({ components }) => components.flatMap(({ item }) => item ?? []));
    for (const { name, count = 1, shared } of [...(circuit.items ?? []), ...inWires])
      counts.set(name, count + (shared ? 0 : (counts.get(name) ?? 0)));
  }
  const sorted = [...counts].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  return { heading: "Parts", table: [["Count", "Part"], ...sorted.map(([name, count]) => [String(count), name])] };
}

const inMilliamps = (milliamps: number | undefined): string =>
  milliamps === undefined ? "" : `${Math.ceil(milliamps)} mA`;

const currentTable = (draws: readonly Draw[]): Section => ({
  heading: "Current",
  table: [
    ["From", "At most", "It can give"],
    ...draws.map(({ source, milliamps, limit }) => [source, inMilliamps(milliamps), inMilliamps(limit)]),
  ],
  notes: [
    `This is with everything on at once, the parts as listed, and ${BOARD_ITSELF} mA for the board itself. Buy each supply for at least its figure.`,
  ],
});

export function sheetOf(cockpit: CockpitView, name: string, board: BoardView): Sheet {
  const title = `Board ${name} (${board.kind})`;
  const headers = Object.hasOwn(HEADERS, board.kind) ? HEADERS[board.kind] : undefined;
  const found = survey(cockpit, name, board, headers !== undefined);
  const tables = pinTables(found, name, cockpit);
  if (headers === undefined) return { title, sections: [{ notes: [NAMES_ONLY] }, ...tables] };

  const draws = currents(found);
  const overloads = draws.filter(({ milliamps, limit = Infinity }) => milliamps > limit);
  const warnings = overloads.map(({ source, milliamps, limit, cure }) => ({
    warning: `Too much current from ${source}: up to ${inMilliamps(milliamps)}, and it can give ${inMilliamps(limit)}. ${cure}.`,
  }));
  const used = new Set(found.rows.map(({ pin }) => pin));
  const pictures = headers
    .filter(({ left, right }, index) => index === 0 || [...left, ...right].some((pin) => used.has(pin)))
    .map((header, index) => ({
      picture: drawHeader(header, found.rows),
      notes: index === 0 ? [THROUGH_CIRCUITS] : [],
    }));
  return {
    title,
    sections: [
      ...warnings,
      ...pictures,
      ...tables,
      ...circuits(found),
      partsList(found, overloads),
      currentTable(draws),
    ],
  };
}
