import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { batch } from "@preact/signals-core";
import type { Board } from "../../api/board.ts";
import { UsageError } from "../../api/errors.ts";
import { createLog, type LogSink } from "../../api/log.ts";
import { describeError } from "../../api/origin.ts";
import type { Changes, RigTrial, ToolHost } from "../../api/tool.ts";
import type { CockpitView } from "../../api/view.ts";
import type { ParsedRig } from "../../rig/read.ts";
import type { CarryOver, Cockpit } from "../cockpit.ts";
import { viewOf } from "../view.ts";
import { type Task, Tasks } from "./tasks.ts";

/** A cockpit that a reload may go over to. `keep` makes what it was asked for last. */
export interface Next {
  readonly cockpit: Cockpit;
  keep(): void;
}

interface RunOptions {
  readonly toolHost: ToolHost;
  /** What tools see: the cockpit that was last given to `show`. */
  readonly view: CockpitView;
  show(next: Cockpit): void;
  readonly sink: LogSink;
  readonly stop: AbortSignal;
  readonly only: "sim" | "boards" | undefined;
  assembleNext(before: CarryOver, changes: Changes | undefined): Promise<Next>;
  assembleFrom(before: CarryOver, rig: ParsedRig | undefined, quiet: boolean): Promise<Next>;
  runningRig(): ParsedRig | undefined;
}

/** A session that outlasts a reload does not log its faults again, so it keeps those of the unchanged devices. */
function dropOutdatedFaults(before: Cockpit, next: Cockpit): void {
  const settingsOf = ({ devices }: Cockpit): Map<string, unknown> =>
    new Map(devices.map(({ config }) => [config.id, config.settings.values]));
  const [old, now] = [settingsOf(before), settingsOf(next)];
  const unchanged = (id: string): boolean => now.has(id) && Bun.deepEquals(old.get(id), now.get(id));
  for (const { link } of [next.sim, ...next.boards.values()])
    link.faults.drop(({ devices }) => !devices.some(unchanged));
}

/** Runs a cockpit, and those that reloads put in its place, until the signal aborts and every port is closed. */
export async function runCockpit(current: Cockpit, options: RunOptions): Promise<void> {
  const { toolHost, view, show, sink, stop, only, assembleNext, assembleFrom, runningRig } = options;
  const tasks = new Tasks();
  /** By name, the board that opened the present session. It may be an earlier cockpit's. */
  const connected = new Map<string, Board>();
  /** Reloads wait for this, so that they run one at a time. */
  let lastSwitch = Promise.resolve();

  /** A task outlasts its cockpit, so its closures name no part of that but its own link. */
  function tasksOf({ config, sim, boards }: Cockpit): Map<string, Task> {
    const all = new Map<string, Task>();
    for (const [name, wired] of only === "sim" ? [] : boards) {
      const connect: Board["connect"] = async (session) => {
        const board = current.boards.get(name)?.board;
        if (board === undefined) return;
        connected.set(name, board);
        return board.connect(session);
      };
      const { kind, port, options } = wired.config;
      all.set(`board ${name}`, { settings: [kind, port, options], run: wired.link.run.bind(wired.link, connect) });
    }
    if (only !== "boards") all.set("sim", { settings: sim.config.settings, run: sim.run.bind(sim) });
    for (const { plugin, options } of only ? [] : config.tools) {
      const log = createLog((...line) => current.faults.noting(sink)(...line), plugin.name);
      const start = async (signal: AbortSignal) =>
        plugin.start?.({ ...toolHost, cockpit: view, options, log, signal, reload, runningRig, tryRig });
      const run: Task["run"] = async (signal) => void start(signal).catch((error) => log.error(describeError(error)));
      all.set(`tool ${plugin.name}`, { settings: options, alwaysRestarts: !plugin.followsReloads, run });
    }
    return all;
  }

  /** Asks a board to keep its session. If it does, its inputs now reach `next`, and the result switches its outputs. */
  function handOver(name: string, next: Cockpit): (() => void) | undefined {
    const [before, after] = [current.boards.get(name), next.boards.get(name)];
    if (!before || !after) return undefined;
    const switchOutputs = connected.get(name)?.handOver?.(after.board);
    if (switchOutputs) {
      before.link.access = after.link.access;
      after.link = before.link;
    }
    return switchOutputs;
  }

  async function switchTo(next: Cockpit): Promise<void> {
    const wanted = tasksOf(next);
    const kept = tasks.unchanged(wanted);
    const isReload = next !== current;
    if (isReload) current.retire();
    next.sim.activate(next.names, next.config.ports);

    // Every board's inputs before any output, since an output may be worked out from an input on another board.
    const outputSwitches: (() => void)[] = [];
    for (const name of current.boards.keys()) {
      const switchOutputs = kept.has(`board ${name}`) ? handOver(name, next) : undefined;
      if (switchOutputs) outputSwitches.push(switchOutputs);
      else {
        kept.delete(`board ${name}`);
        connected.delete(name);
      }
    }
    if (isReload) dropOutdatedFaults(current, next);
    current = next;
    batch(() => {
      for (const switchOutputs of outputSwitches) switchOutputs();
      show(next);
    });
    if (!only) next.logic.start();

    // Ports are closed before any is opened, since two boards may have swapped theirs.
    await tasks.endAllBut(kept);
    // The new outputs go to the boards first, since a tool may take a while to look a large cockpit over.
    if (isReload) await setImmediate();
    for (const [name, task] of wanted) if (!stop.aborted) tasks.start(name, task);
  }

  function attempt(assemble: () => Promise<Next>, { inspect, accept }: RigTrial): Promise<void> {
    const done = lastSwitch.then(async () => {
      const { cockpit: next, keep } = await assemble();
      let accepted = false;
      try {
        if (next.bindingFailure) throw new UsageError(next.bindingFailure);
        if (inspect) await inspect(viewOf(next));
        accepted = !stop.aborted && accept?.() === true;
      } finally {
        if (!accepted) next.retire();
      }
      if (!accepted) return;
      keep();
      await switchTo(next);
    });
    lastSwitch = done.catch(() => {});
    return done;
  }

  function reload(changes?: Changes): Promise<void> {
    return attempt(() => assembleNext(current.carryOver, changes), { accept: () => true });
  }

  function tryRig(rig: ParsedRig | undefined, trial: RigTrial): Promise<void> {
    return attempt(() => assembleFrom(current.carryOver, rig, !trial.accept), trial);
  }

  // main.ts logs the errors that nothing has caught. They are faults too.
  toolHost.onLog((level, scope, message) => {
    if (level === "error" && scope === "cockpit") current.faults.note(level, scope, message, []);
  }, stop);
  lastSwitch = switchTo(current);
  if (!stop.aborted) await once(stop, "abort");
  await tasks.endAllBut(new Set());
  await lastSwitch;
  current.retire();
}
