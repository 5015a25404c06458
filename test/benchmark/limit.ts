// The most devices that a rig may have, on a machine with 2 GB.
import { readFileSync } from "node:fs";
import { fly, rig } from "../support/cockpit.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";

const [BOARDS, SWITCHES, LAMPS] = [250, 126, 72];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Tersely, since a rig may have only 4 MB. */
function devicesOf(board) {
  const device = (id, keys) => `${id}={board="b${board}",${keys}}\n`;
  return [
    device(`i${board}`, 'kind="74hc165",data=40,clock=41,load=42,chips=16'),
    device(`o${board}`, 'kind="74hc595",data=47,clock=48,latch=49,chips=9'),
    ...times(SWITCHES, (at) => device(`s${board}_${at}`, `kind="toggle",pin="i${board}.${at}",sets="sim/s${at}"`)),
    ...times(LAMPS, (at) => device(`l${board}_${at}`, `kind="lamp",pin="o${board}.${at}",shows="sim/l${at}"`)),
  ].join("");
}

export async function* limitRows() {
  const answers = answersOf("mega");
  const [boards, sim] = [times(BOARDS, () => new PlayedBoard(answers)), await playSimulator()];
  const ports = boards.map(({ pty }, board) => `boards.b${board}.port="${pty.path}"\n`).join("");
  const text = `${sim.table}${ports}[devices]\n${times(BOARDS, devicesOf).join("")}`;
  // Bun lets its heap grow according to the machine's memory.
  const run = fly([], rig(text), { env: { BUN_JSC_forceRAMSize: String(2 ** 31 - 1) } });
  await run.until(() => run.count(/ b\d+: connected/) === BOARDS, { seconds: 120 });
  const peak = () =>
    Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${run.process.pid}/status`, "utf8"))[1] / 1024);
  const running = peak();
  await Bun.write(`${run.cwd}/cockpit.toml`, text.replace("sim/l0", "sim/other"));
  await run.logs("reloaded", { seconds: 120 });
  yield [
    `The most memory held with ${BOARDS * (SWITCHES + LAMPS + 2)} devices`,
    `${running} MB, and ${peak()} MB through a reload`,
    "",
    "a machine with 2 GB",
  ];
}
