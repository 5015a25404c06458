import { printable } from "cockpit";
import { HEADERS, type Header } from "./headers.ts";
import type { Pinout, PinRow } from "./pinout.ts";

const [WIDTH, BODY, ROW, LEAD] = [1000, 200, 20, 22];
const [LEFT, RIGHT] = [(WIDTH - BODY) / 2, (WIDTH + BODY) / 2];
/** What fits beside the board. */
const MOST_LETTERS = 56;
const STYLE =
  "text{font:12px 'DejaVu Sans',Arial,sans-serif;fill:#111;dominant-baseline:central}.title{font-size:18px;font-weight:bold}.free,.note{fill:#666}.used{font-weight:bold}.body{fill:#eef2f6;stroke:#111}circle{fill:#fff;stroke:#888}circle.used{fill:#111;stroke:#111}line{stroke:#111}";

const xml = (text: string): string =>
  Bun.escapeHTML(
    printable(text)
      .toWellFormed()
      .replaceAll(/[\ufffe\uffff]/g, ""),
  );
const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, Math.max(0, most - 1))}…` : text;

/** The board's own headers, and one more for the pins that are on none of them. */
function headersOf({ chip, wires }: Pinout, kind: string): Header[] {
  const known = chip === undefined && Object.hasOwn(HEADERS, kind) ? (HEADERS[kind] ?? []) : [];
  const drawn = new Set(known.flatMap(({ left, right }) => [...left, ...right]));
  const rest = [...new Set(wires.map(({ pin }) => pin))].filter((pin) => !drawn.has(pin));
  const half = Math.ceil(rest.length / 2);
  const title = known.length > 0 ? "elsewhere" : "by name, not by place";
  return rest.length > 0 ? [...known, { title, left: rest.slice(0, half), right: rest.slice(half) }] : [...known];
}

function drawPin(pin: string, wires: readonly PinRow[], y: number, side: -1 | 1): string {
  const [edge, used] = [side < 0 ? LEFT : RIGHT, wires.length > 0 ? "used" : "free"];
  const [inward, outward] = side < 0 ? ["start", "end"] : ["end", "start"];
  const name = pin.replace(/^.+\.(?=\w+$)|^I2C address /, "");
  const mark = `<circle class="${used}" cx="${edge - 10 * side}" cy="${y}" r="4"/><text class="${used}" x="${edge - 20 * side}" y="${y}" text-anchor="${inward}">${xml(cut(name, 11))}</text>`;
  const [wire] = wires;
  if (wire === undefined) return mark;
  const who = cut(
    wires.length > 1 || !wire.label ? wires.map(({ device }) => device).join(", ") : `${wire.label} (${wire.device})`,
    MOST_LETTERS - 12,
  );
  const how = cut(wire.how, MOST_LETTERS - who.length);
  return `${mark}<line x1="${edge - 6 * side}" y1="${y}" x2="${edge + LEAD * side}" y2="${y}"/><text x="${edge + (LEAD + 6) * side}" y="${y}" text-anchor="${outward}">${xml(who)} <tspan class="note">${xml(how)}</tspan></text>`;
}

/** One board and its chips, black on white. */
export function drawBoard(pinouts: readonly Pinout[], kind: string): string {
  const drawn: string[] = [];
  let top = 10;
  for (const pinout of pinouts) {
    drawn.push(
      `<text class="title" x="${WIDTH / 2}" y="${top + ROW}" text-anchor="middle">${xml(pinout.title)}</text>`,
    );
    top += 2.2 * ROW;
    const byPin = Map.groupBy(pinout.wires, ({ pin }) => pin);
    for (const { title, left, right } of headersOf(pinout, kind)) {
      const height = ROW * (Math.max(left.length, right.length) + 1.8);
      drawn.push(`<rect class="body" x="${LEFT}" y="${top}" width="${BODY}" height="${height}" rx="8"/>`);
      drawn.push(`<text class="note" x="${WIDTH / 2}" y="${top + 0.7 * ROW}" text-anchor="middle">${title}</text>`);
      for (const side of [-1, 1] as const)
        for (const [row, pin] of (side < 0 ? left : right).entries())
          if (pin) drawn.push(drawPin(pin, byPin.get(pin) ?? [], top + ROW * (row + 2), side));
      top += height + ROW;
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${top}" width="190mm" height="${(0.19 * top).toFixed(1)}mm"><style>${STYLE}</style>\n<rect width="${WIDTH}" height="${top}" fill="#fff"/>\n${drawn.join("\n")}\n</svg>\n`;
}
