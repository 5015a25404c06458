// Prints the figures of docs/developer/performance.md: `bun run bench [GROUP…]`.
import { cpus } from "node:os";
import { runCleanups } from "../support/cleanup.ts";
import { dcsRows } from "./dcs.ts";
import { displayRows, memoryRows } from "./display.ts";
import { editRows } from "./edit.ts";
import { expressionRows } from "./expressions.ts";
import { faultRows, reloadRows } from "./faults.ts";
import { firmwareRows, footprintRows } from "./firmware.ts";
import { idleRows } from "./idle.ts";
import { importRows } from "./import.ts";
import { latencyRows } from "./latency.ts";
import { limitRows } from "./limit.ts";
import { loadRows } from "./load.ts";
import { pageRows } from "./page.ts";
import { searchRows } from "./search.ts";
import { tiltRows } from "./tilt.ts";
import { virtualRows } from "./virtual.ts";
import { windowsRows } from "./windows.ts";

const GROUPS = {
  latency: latencyRows,
  load: loadRows,
  limit: limitRows,
  expressions: expressionRows,
  idle: idleRows,
  firmware: firmwareRows,
  footprint: footprintRows,
  virtual: virtualRows,
  dcs: dcsRows,
  display: displayRows,
  memory: memoryRows,
  tilt: tiltRows,
  search: searchRows,
  import: importRows,
  page: pageRows,
  reload: reloadRows,
  edit: editRows,
  faults: faultRows,
  windows: windowsRows,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
if (wanted.some((name) => !(name in GROUPS))) {
  console.error(`Choose from: ${Object.keys(GROUPS).join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Bun ${Bun.version}\n`);
console.log("| Figure | Measured | Baseline | Target |\n|---|---|---|---|");
try {
  for (const name of wanted) {
    for await (const [figure, measured, baseline = "", target = ""] of GROUPS[name]())
      console.log(`| ${figure} | ${measured} | ${baseline} | ${target} |`);
    await runCleanups();
  }
} finally {
  await runCleanups();
}
