import { dlopen } from "bun:ffi";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onCleanup, runCleanups } from "../support/cleanup.ts";

const libc = dlopen("libc.so.6", {
  clock_getcpuclockid: { args: ["i32", "ptr"], returns: "i32" },
  clock_gettime: { args: ["i32", "ptr"], returns: "i32" },
}).symbols;

export const RUNS = Number(process.env.COCKPIT_BENCH_RUNS ?? 5);
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (values) => percentile(values, 0.5);

/** Runs each subject in turn, several times over, and gives the median of each of its figures. */
export async function medians(subjects, betweenRuns = runCleanups) {
  const runs = Object.keys(subjects).map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, measure] of Object.values(subjects).entries()) {
      runs[index].push(await measure());
      await betweenRuns();
    }
  }
  const middle = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))]));
  return Object.fromEntries(Object.keys(subjects).map((name, index) => [name, middle(runs[index])]));
}

/** Starts one of the programs in `others`. */
export function startOther(name, args, options = {}) {
  const words = [process.execPath, join(import.meta.dir, "others", `${name}.ts`), ...args.map(String)];
  const child = Bun.spawn(words, { stdout: "ignore", ...options });
  onCleanup(() => child.kill("SIGKILL") ?? child.exited);
  return child;
}

/** The processor time that a process has had. A sum over its threads would miss those that have ended. */
function nanosecondsOf(pid) {
  const [clock, time] = [new Int32Array(1), new BigInt64Array(2)];
  if (libc.clock_getcpuclockid(pid, clock) || libc.clock_gettime(clock[0], time)) throw new Error(`${pid} has ended`);
  return Number(time[0]) * 1e9 + Number(time[1]);
}

/** The share of a core that a process takes while `during` runs, in percent, and its resident megabytes after. */
export async function cost(pid, during) {
  const [before, started] = [nanosecondsOf(pid), performance.now()];
  await during();
  const percent = (nanosecondsOf(pid) - before) / 1e4 / (performance.now() - started);
  return { percent, megabytes: /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024 };
}
