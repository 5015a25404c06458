import type { CockpitView, DeviceView, LinkState } from "cockpit";

export interface Screen {
  readonly columns: number;
  readonly rows: number;
  readonly colour: boolean;
}

/** Text with an ANSI style, which takes no room and so is added last. */
type Span = readonly [text: string, style?: number];
type Line = readonly Span[];

const [BOLD, DIM, GREEN, YELLOW] = [1, 2, 32, 33];
/** A device whose text is longer than this gets a line to itself. */
const CELL_TEXT = 14;
/** Rows that are left for the log. */
const LOG_ROWS = 4;

function linkLine(name: string, { connected, detail }: LinkState, width: number): Line {
  return [
    connected ? ["● ", GREEN] : ["○ ", YELLOW],
    [name.padEnd(width + 2), BOLD],
    [detail, connected ? DIM : YELLOW],
  ];
}

function deviceLines(devices: readonly [string, DeviceView][], columns: number): Line[] {
  const width = Math.max(...devices.map(([id]) => id.length));
  const perLine = Math.max(1, Math.floor((columns - 1) / (width + CELL_TEXT + 3)));
  const lines: Line[] = [];
  const cells: Line[] = [];
  for (const [id, device] of devices) {
    const text = `${device.text() ?? "-"}${device.differs?.() ? " ≠ sim" : ""}`;
    const style = device.differs?.() ? YELLOW : device.value() === true ? GREEN : device.value() ? undefined : DIM;
    const cell: Line = [[`  ${id.padEnd(width)} `], style ? [text.padEnd(CELL_TEXT), style] : [text.padEnd(CELL_TEXT)]];
    (text.length > CELL_TEXT ? lines : cells).push(cell);
  }
  for (let first = 0; first < cells.length; first += perLine) lines.push(cells.slice(first, first + perLine).flat());
  return lines;
}

function paint(line: Line, { columns, colour }: Screen): string {
  // A line that wrapped would throw the redrawing out.
  let room = columns - 1;
  const painted = line.map(([text, style]) => {
    const shown = Bun.sliceAnsi(text.replaceAll(/\p{Cc}/gu, " "), 0, Math.max(0, room));
    room -= Bun.stringWidth(shown);
    return colour && style && shown ? `\x1b[${style}m${shown}\x1b[0m` : shown;
  });
  return painted.join("").trimEnd();
}

/** The view as lines that fit the screen: the simulator, then each board with its devices. */
export function render({ sim, boards, devices }: CockpitView, screen: Screen): string[] {
  const width = Math.max(sim.name.length, ...[...boards.keys()].map((name) => name.length));
  const byBoard = Map.groupBy(devices, ([, device]) => device.board);
  // Every link is shown; the devices share what is left.
  let room = screen.rows - LOG_ROWS - boards.size - 2;
  const lines: Line[] = [[]];
  // The devices that are on no board go below the simulator.
  for (const [name, { link }] of [[undefined, sim] as const, ...boards]) {
    const all = deviceLines(byBoard.get(name) ?? [], screen.columns);
    const shown = all.slice(0, Math.max(0, room));
    if (shown.length < all.length && shown.length > 0) shown[shown.length - 1] = [["  … more in a taller window", DIM]];
    room -= shown.length;
    lines.push(linkLine(name ?? sim.name, link.value, width), ...shown);
  }
  return lines.slice(0, screen.rows - 1).map((line) => paint(line, screen));
}
