import { once } from "node:events";
import { batch } from "@preact/signals-core";
import type { Board } from "../api/board.ts";
import { UsageError } from "../api/errors.ts";
import { createLog, type LogSink } from "../api/log.ts";
import { describeError } from "../api/origin.ts";
import type { Changes, ToolHost } from "../api/tool.ts";
import type { CarryOver, Cockpit } from "./cockpit.ts";
import type { LiveView } from "./view.ts";

/** A link or a tool. It lasts through reloads for as long as its settings stay the same. */
interface Job {
  readonly settings: unknown;
  run(signal: AbortSignal): Promise<void>;
}

export interface FlightOptions extends LiveView {
  readonly toolHost: ToolHost;
  readonly sink: LogSink;
  readonly signal: AbortSignal;
  readonly only: "sim" | "boards" | undefined;
  /** Assembles the cockpit that is to follow this one. */
  again(before: CarryOver, changes: Changes | undefined): Promise<Cockpit>;
}

/** A session that outlasts a reload does not say its faults again, so it keeps those of the devices that are as they were. */
function dropOutdatedFaults(before: Cockpit, next: Cockpit): void {
  const settingsOf = ({ devices }: Cockpit): Map<string, unknown> =>
    new Map(devices.map(({ config }) => [config.id, config.settings.values]));
  const [old, now] = [settingsOf(before), settingsOf(next)];
  const unchanged = (id: string): boolean => now.has(id) && Bun.deepEquals(old.get(id), now.get(id));
  for (const { link } of [next.sim, ...next.boards.values()])
    link.faults.drop(({ devices }) => !devices.some(unchanged));
}

/** Runs a cockpit, and those that reloads put in its place, until the signal aborts and every port is closed. */
export async function fly(first: Cockpit, options: FlightOptions): Promise<void> {
  const { toolHost, cockpit, show, sink, signal: stop, only, again } = options;
  let current = first;
  const running = new Map<string, Job & { end(): Promise<void> }>();
  /** The board whose `connect` was called last, by its name. It may be an earlier cockpit's. */
  const connected = new Map<string, Board>();
  let turn = Promise.resolve();

  function jobsOf({ config, sim, boards }: Cockpit): Map<string, Job> {
    const jobs = new Map<string, Job>();
    for (const [name, wired] of only === "sim" ? [] : boards) {
      const connect: Board["connect"] = (session) => {
        const { board } = current.boards.get(name) ?? wired;
        connected.set(name, board);
        return board.connect(session);
      };
      const { kind, port, options } = wired.config;
      jobs.set(`board ${name}`, { settings: [kind, port, options], run: (signal) => wired.link.run(connect, signal) });
    }
    if (only !== "boards") jobs.set("sim", { settings: sim.config.settings, run: (signal) => sim.run(signal) });
    for (const { plugin, options } of only ? [] : config.tools) {
      const log = createLog((...line) => current.faults.noting(sink)(...line), plugin.name);
      const start = async (signal: AbortSignal) =>
        plugin.start?.({ ...toolHost, cockpit, options, log, signal, reload });
      const run: Job["run"] = async (signal) => void start(signal).catch((error) => log.error(describeError(error)));
      jobs.set(`tool ${plugin.name}`, { settings: plugin.followsReloads ? options : Symbol(), run });
    }
    return jobs;
  }

  async function adopt(next: Cockpit): Promise<void> {
    const jobs = jobsOf(next);
    const ending = new Set([...running.keys()]);
    for (const [key, { settings }] of jobs)
      if (Bun.deepEquals(running.get(key)?.settings, settings)) ending.delete(key);
    if (next !== current) current.retire();
    next.sim.adopt(next.names, next.config.ports);
    // Every input first: an output may be worked out from one on another board.
    const finishes = [...next.boards].map(([name, wired]) => {
      const [key, before] = [`board ${name}`, current.boards.get(name)];
      const finish = ending.has(key) ? undefined : connected.get(name)?.handOver?.(wired.board);
      if (finish && before) wired.link = Object.assign(before.link, { access: wired.link.access });
      else if (connected.delete(name) || running.has(key)) ending.add(key);
      return finish;
    });
    if (next !== current) dropOutdatedFaults(current, next);
    current = next;
    batch(() => {
      for (const finish of finishes) finish?.();
      show(next);
    });
    // Ports are closed before any is opened, since two boards may have swapped theirs.
    await Promise.all([...ending].map((key) => running.get(key)?.end()));
    for (const key of ending) running.delete(key);
    for (const [key, job] of jobs) {
      if (running.has(key) || stop.aborted) continue;
      const controller = new AbortController();
      const done = job.run(controller.signal);
      const end = (): Promise<void> => {
        controller.abort();
        return done;
      };
      running.set(key, { ...job, end });
    }
  }

  function reload(changes?: Changes): Promise<void> {
    const attempt = turn.then(async () => {
      const next = await again(current.carryOver, changes);
      if (!stop.aborted && !next.bindingFailure) return adopt(next);
      next.retire();
      if (next.bindingFailure) throw new UsageError(next.bindingFailure);
    });
    turn = attempt.catch(() => {});
    return attempt;
  }

  // An error that nothing has caught is logged by the process itself.
  toolHost.onLog((level, scope, message) => {
    if (level === "error" && scope === "cockpit") current.faults.note(level, scope, message, []);
  }, stop);
  turn = adopt(first);
  if (!stop.aborted) await once(stop, "abort");
  await Promise.all([...running.values()].map((job) => job.end()));
  await turn;
  current.retire();
}
