// A circuit's wires, in words.
import type { Circuit, CircuitPin, CircuitWire, Component } from "cockpit/lib/parts";

/** What is joined to these is no part of one pin's wiring. */
const RAILS = ["GND", "5 V"];

/** A wire, with its ends apart from what is between them. */
export interface Connection {
  readonly from: CircuitPin | string;
  readonly components: readonly Component[];
  readonly to: string;
}

export const partsOfWire = (wire: CircuitWire): Connection => ({
  from: wire[0],
  components: wire.slice(1, -1) as Component[],
  to: wire.at(-1) as string,
});

/** Every wire, with the module's name before each of its terminals. */
export function connections({ module, wires = [] }: Circuit): Connection[] {
  const [left, right] = [(module?.left ?? []).map(partsOfWire), (module?.right ?? []).map(partsOfWire)];
  const terminals = new Set([...left.map(({ to }) => to), ...right.map(({ from }) => from)]);
  const named = <End>(end: End): End | string => (typeof end === "string" ? `${module?.name} ${end}` : end);
  return [
    ...left.map((wire) => ({ ...wire, to: named(wire.to) })),
    ...right.map((wire) => ({ ...wire, from: named(wire.from) })),
    ...wires.map(partsOfWire).map((wire) => (terminals.has(wire.from) ? { ...wire, from: named(wire.from) } : wire)),
  ];
}

function inWords({ symbol, label, reversed }: Component): string {
  if (symbol === "diode") return `${label} (band ${reversed ? "first" : "last"})`;
  return symbol === "led" || symbol === "meter" ? `${label} (${reversed ? "−" : "+"} first)` : label;
}

/** "470 Ω → LED (+ first) → GND". */
export const route = ({ components, to }: Connection): string => [...components.map(inWords), to].join(" → ");

/** The wires that start at the pin with a role. */
export const fromPin = (circuit: Circuit, role: string | undefined): Connection[] =>
  connections(circuit).filter(({ from }) => typeof from !== "string" && from.role === role);

/** All that is on a pin: its own wires, and such as a resistor from the terminal that it goes to. */
export function onPin(circuit: Circuit, role: string | undefined): string {
  const own = fromPin(circuit, role);
  const beside = connections(circuit).filter(({ from }) => own.some(({ to }) => to === from && !RAILS.includes(to)));
  return [...own, ...beside].map(route).join(", and ");
}
