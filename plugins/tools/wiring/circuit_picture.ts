import type { Circuit, CircuitPin, CircuitWire, Component } from "cockpit/lib/parts";
import { BOLD, box, type Picture, path, text } from "./svg.ts";
import { partsOfWire } from "./wire.ts";

const [WIDTH, ROW, START, BODY_LEFT, BODY_RIGHT, END] = [720, 30, 135, 245, 445, 555];
/** The room for each component in a wire that is on no module. */
const PITCH = 110;

const DIODE = "M-16 0H-6M6 0H16M6 -6V6M-6 -6V6L6 0Z";
/** Each is 32 long, about its middle. */
const SYMBOLS: Readonly<Record<Component["symbol"], string>> = {
  resistor: "M-16 -5H16V5H-16Z",
  capacitor: "M-16 0H-3M3 0H16M-3 -7V7M3 -7V7",
  diode: DIODE,
  led: `${DIODE}M9 -3l5 -5m-3 0h3v3M14 -3l5 -5m-3 0h3v3`,
  switch: "M-16 0H-10L9 -7M10 -2V0H16",
  fuse: "M-16 -4H16V4H-16ZM-16 0H16",
  coil: `M-16 0${"a4 5 0 0 1 8 0".repeat(4)}`,
  meter: "M-16 0H-8a8 8 0 0 1 16 0a8 8 0 0 1 -16 0M8 0H16M-3 4L4 -4M-17 7h6M-14 4v6",
  box: "M-16 0H-7M7 0H16M-7 -7V7L7 0Z",
};

function drawSeries(components: readonly Component[], from: number, to: number, y: number): string {
  let [x, drawn] = [from, ""];
  for (const [index, { symbol, label, reversed }] of components.entries()) {
    const middle = from + ((to - from) * (index + 0.5)) / components.length;
    const placed = `<g transform="translate(${middle} ${y})${reversed ? " scale(-1 1)" : ""}">${path(SYMBOLS[symbol])}</g>`;
    drawn += path(`M${x} ${y}H${middle - 16}`) + placed + text(middle, y - 15, label, "middle", 'font-size="11"');
    x = middle + 16;
  }
  return drawn + path(`M${x} ${y}H${to}`);
}

/** The far end of a wire, with its name on the `side` away from the wire. */
function drawEnd(name: string, x: number, y: number, side: -1 | 1, isPin = false): string {
  const mark =
    name === "GND"
      ? path(`M${x} ${y}v4m-6 0h12m-10 3h8m-6 3h4`)
      : `<circle cx="${x}" cy="${y}" r="3" fill="${isPin ? "#111" : "#fff"}" stroke="#111"/>`;
  return mark + text(x + 10 * side, y, name, side < 0 ? "end" : "start", isPin ? BOLD : "");
}

/** Draws any circuit. `nameOf` may give a pin its number. */
export function drawCircuit(
  { module, wires = [] }: Circuit,
  nameOf = ({ label }: CircuitPin): string => label,
): Picture {
  const drawn: string[] = [];
  const name = (end: CircuitPin | string): string => (typeof end === "string" ? end : nameOf(end));
  function fromLeft(wire: CircuitWire, x: number, y: number): string {
    const { from, components, to } = partsOfWire(wire);
    drawn.push(drawSeries(components, START, x, y), drawEnd(name(from), START, y, -1, typeof from !== "string"));
    return to;
  }

  let top = 26;
  if (module) {
    const height = ROW * Math.max(module.left.length, module.right.length) + 22;
    drawn.push(box(BODY_LEFT, 6, BODY_RIGHT - BODY_LEFT, height));
    drawn.push(text((BODY_LEFT + BODY_RIGHT) / 2, 19, module.name, "middle", BOLD));
    const rowAt = (row: number): number => 42 + ROW * row;
    for (const [row, wire] of module.left.entries()) {
      const terminal = fromLeft(wire, BODY_LEFT, rowAt(row));
      drawn.push(text(BODY_LEFT + 6, rowAt(row), terminal));
    }
    for (const [row, wire] of module.right.entries()) {
      const [{ from, components, to }, y] = [partsOfWire(wire), rowAt(row)];
      drawn.push(
        text(BODY_RIGHT - 6, y, name(from), "end"),
        drawSeries(components, BODY_RIGHT, END, y),
        drawEnd(to, END, y, 1),
      );
    }
    top += height + 8;
  }
  for (const wire of wires) {
    const end = START + PITCH * Math.max(1, wire.length - 2);
    const to = fromLeft(wire, end, top);
    drawn.push(drawEnd(to, end, top, 1));
    top += ROW + 2;
  }
  return { width: WIDTH, height: top - 16, body: drawn.join("\n") };
}
