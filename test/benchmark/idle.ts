// The Hawk on ptys, with nothing happening.
import { fly, rig } from "../support/cockpit.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { until } from "../support/until.ts";
import { BASELINE, baseline } from "./baseline.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { cost, medians, startOther } from "./runs.ts";

const answers = ["uno", "mega"].map(answersOf);

export async function measure(boards, start) {
  const started = performance.now();
  const { pid, ready, during = () => Bun.sleep(10_000) } = start();
  await until(() => boards.some(({ firstAt }) => firstAt));
  await ready?.();
  await Bun.sleep(15_000);
  const milliseconds = Math.min(...boards.map(({ firstAt = Infinity }) => firstAt)) - started;
  return { milliseconds, ...(await cost(pid, during)) };
}

function hawk(options) {
  const [rpm, main] = answers.map((kind) => new PlayedBoard(kind));
  const server = new FlightGearServer({ ...HAWK, "/engines/engine/n2": 60 }).start();
  const files = rig(`profile = "hawk"\nboards = { rpm.port = "${rpm.pty.path}", main.port = "${main.pty.path}" }`);
  return measure([rpm, main], () => {
    const run = fly(["--sim", server.flag], files, options);
    return { pid: run.process.pid, ready: () => run.until(() => run.count(/ (rpm|main|flightgear): connected/) === 3) };
  });
}

function empty() {
  const board = new PlayedBoard(answers[0]);
  return measure([board], () => startOther("empty", [board.pty.path]));
}

export async function* idleRows() {
  const found = await medians({ hawk, before: () => hawk(baseline()), empty });
  const row = (show) => [
    show(found.hawk),
    `${show(found.before)}: commit ${BASELINE}; ${show(found.empty)}: an empty Bun`,
  ];
  const spent = ({ percent, megabytes }) => `${percent.toFixed(2)} % of a core, ${megabytes.toFixed(0)} MB`;
  yield ["The Hawk on ports, with the simulator connected and still", ...row(spent), "no more than that commit"];
  yield [
    "Start to the first port opened",
    ...row(({ milliseconds }) => `${milliseconds.toFixed(0)} ms`),
    "no more than that commit",
  ];
}
