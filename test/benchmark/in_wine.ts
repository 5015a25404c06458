// The latency and idle figures of the Windows program, each row as a line of JSON. windows.ts runs it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runCleanups } from "../support/cleanup.ts";
import { rig } from "../support/cockpit.ts";
import { comPath } from "../support/com_port.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { until } from "../support/until.ts";
import { bunInWindows, flyInWindows } from "../support/wine.ts";
import { measure as measureIdle } from "./idle.ts";
import { LAMP, measure, PROBES } from "./latency.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";
import { cost, medians } from "./runs.ts";

const [uno, mega] = ["uno", "mega"].map(answersOf);
const print = (...row) => console.log(JSON.stringify(row));

async function relay(name, ...words) {
  const [board, sim] = [new PlayedBoard(mega, comPath(name)), await playSimulator()];
  const run = bunInWindows(join(import.meta.dir, "others/com_relay.ts"), [`${sim.port}`, name, ...words]);
  await run.until(() => sim.client);
  return () => measure(board, sim, { lamps: words.length === 0 });
}

async function cockpit() {
  const [board, sim] = [new PlayedBoard(mega, comPath("COM20")), await playSimulator()];
  await flyInWindows([], rig(`${sim.table}boards.probes.port = "COM20"${PROBES}`)).connected();
  await until(() => sim.ids.has(LAMP));
  return () => measure(board, sim);
}

/** It does for every program what Windows' kernel would. This process's namespace has only the one. */
const wineServer = () =>
  readdirSync("/proc").find(
    (pid) => /^\d+$/.test(pid) && /^wineserver/.test(readFileSync(`/proc/${pid}/comm`, "utf8")),
  );

async function hawk() {
  const boards = [new PlayedBoard(uno, comPath("COM3")), new PlayedBoard(mega, comPath("COM4"))];
  const server = new FlightGearServer({ ...HAWK, "/engines/engine/n2": 60 }).start();
  const files = rig(`profile = "hawk"\nboards = { rpm.port = "COM3", main.port = "COM4" }`);
  let wine;
  const own = await measureIdle(boards, () => {
    const run = flyInWindows(["--sim", server.flag], files);
    return {
      pid: run.process.pid,
      ready: () => run.until(() => run.count(/ (rpm|main|flightgear): connected/) === 3),
      async during() {
        wine = await cost(Number(wineServer()), () => Bun.sleep(10_000));
      },
    };
  });
  return { ...own, wine: wine.percent };
}

try {
  const subjects = {
    relay: await relay("COM21"),
    cockpit: await cockpit(),
    blocking: await relay("COM22", "blocking"),
  };
  const found = await medians(subjects, () => Bun.sleep(500));
  await runCleanups();
  const both = (name, way) =>
    `${found[name][`${way}50`].toFixed(2)} ms median, ${found[name][`${way}99`].toFixed(2)} ms p99`;
  print(
    "Under Wine: a board's bytes to the simulator's packet",
    both("cockpit", "in"),
    `${both("relay", "in")}: a bare relay. ${both("blocking", "in")}: a one-way loop that blocks on the port`,
    "1.5 times the relay",
  );
  print("Under Wine: a packet to the board's bytes", both("cockpit", "out"), `${both("relay", "out")}: a bare relay`);
  const { percent, wine, megabytes } = (await medians({ hawk })).hawk;
  print(
    "Under Wine: the Hawk on ports, with the simulator connected and still",
    `${percent.toFixed(2)} % of a core and ${wine.toFixed(2)} % in Wine's server, ${megabytes.toFixed(0)} MB`,
    "",
    "2 %",
  );
} finally {
  await runCleanups();
}
