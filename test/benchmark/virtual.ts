import { fly } from "../support/cockpit.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { cost, median, RUNS } from "./runs.ts";

async function percentOfACore(cockpit) {
  // The compiler is still at work in the first seconds.
  await Bun.sleep(5000);
  const samples = [];
  for (let run = 0; run < RUNS; run++) samples.push((await cost(cockpit.process.pid, () => Bun.sleep(2000))).percent);
  return `${median(samples).toFixed(0)} % of a core`;
}

export async function* virtualRows() {
  const starts = [];
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    const cockpit = fly(["--profile", "hawk"]);
    await cockpit.reaches(({ devices }) => devices.rpm.measured > 0);
    starts.push((performance.now() - started) / 1000);
    await cockpit.stop();
  }
  yield ["Start to the virtual gauge turning", `${median(starts).toFixed(1)} s`];

  for (const [state, n2] of [
    ["engine off", 0],
    ["gauge turning", 100],
  ]) {
    const server = new FlightGearServer({ ...HAWK, "/engines/engine/n2": n2 }).start();
    const cockpit = fly(["--profile", "hawk", "--sim", server.flag]);
    await cockpit.connected();
    yield [`The Hawk on two virtual boards, ${state}`, await percentOfACore(cockpit)];
    await cockpit.stop();
  }
  const baron = fly(["--profile", "baron58"]);
  await baron.connected();
  yield ["The Baron on a virtual Mega, flying the demo", await percentOfACore(baron)];
  await baron.stop();
}
