// A key matrix on an emulated board, with a button on every key.
import { matrix } from "cockpit/devices/chips";
import { button } from "cockpit/devices/switches";
import { matrix as matrixModel } from "../../plugins/ports/emulator/models/matrix.ts";
import { specOf } from "../../plugins/ports/emulator/virtual_port.ts";
import { MS } from "./chip.ts";
import { rigged } from "./rigged.ts";

const from = (first, count) => Array.from({ length: count }, (_, index) => first + index);

/** `fitted` is how the matrix is really built, where that is not what the rig says. */
export async function keypad(kind, { rows = 8, columns = 9, diodes = false, fitted = {}, others = {} } = {}) {
  const names = from(0, rows * columns).map((key) => `R${Math.floor(key / columns) + 1}C${(key % columns) + 1}`);
  const devices = {
    keys: [matrix, { rows: from(2, rows), columns: from(2 + rows, columns), diodes }],
    ...Object.fromEntries(names.map((name) => [name, [button, { pin: `keys.${name}` }]])),
    ...others,
  };
  const rig = await rigged(kind, devices, { unfitted: ["keys"] });
  const terminals = matrixModel({ ...specOf(rig.keys.part), ...fitted }, rig.breadboard, fitted);
  const set = (name, closed) => terminals(names.indexOf(name)).ground(closed);
  const sent = [];
  for (const name of names)
    rig[name].handle.sends({ press: () => sent.push(`+${name}`), release: () => sent.push(`-${name}`) });
  rig.wait(60);

  /** The milliseconds from a key's edge to the end of its report on the wire. */
  function latency(name, closed) {
    const [start, before] = [rig.chip.cycles, sent.length];
    set(name, closed);
    while (sent.length === before && rig.chip.cycles < start + 50 * MS) rig.wait(0.05);
    return (rig.chip.cycles - start) / MS;
  }
  return { rig, names, set, sent, latency };
}
