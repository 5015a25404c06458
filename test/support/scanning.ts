// Measurements of switches and scans, which the tests assert on and the benchmark prints.
import { button } from "cockpit/devices/switches";
import { panel } from "../../profiles/baron58/panel/mod.ts";
import { MS } from "./chip.ts";
import { rigged } from "./rigged.ts";

/** The whole Baron on the emulated clock, with a button on pin 2 besides. */
export function baron(probe = {}) {
  const devices = Object.entries(panel.devices)
    .filter(([id]) => id !== "radioScreen")
    .map(([id, spec]) => [id, [() => spec, spec.options]]);
  return rigged("mega", { ...Object.fromEntries(devices), probe: [button, { pin: 2, ...probe }] });
}

/** The milliseconds from each of many edges on pin 2 to the last byte of its report. */
export function edgeDelays({ chip, wait }, edges = 200) {
  return Array.from({ length: edges }, (_, index) => {
    wait(0.0371 * (index % 53));
    const moved = chip.cycles;
    chip.heard = [];
    chip.ground(2, index % 2 === 0);
    wait(12);
    return (chip.heard.find(({ type }) => type === "digital").at - moved) / MS;
  });
}

/** The longest time between two loads of a 74HC165 chain, in milliseconds, and the fewest clocks between them. */
export function scans({ chip, wait }, { load, clock }, milliseconds) {
  const loads = [];
  chip.watch(load, (high) => high && loads.push({ at: chip.cycles, clocks: 0 }));
  chip.watch(clock, (high) => high && loads.length > 0 && loads.at(-1).clocks++);
  wait(milliseconds);
  return {
    longest: Math.max(...loads.slice(1).map(({ at }, index) => at - loads[index].at)) / MS,
    fewestClocks: Math.min(...loads.slice(0, -1).map(({ clocks }) => clocks)),
  };
}
