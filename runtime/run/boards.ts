import type { Board, BoardContext, BoardPlugin, Part } from "../api/board.ts";
import { OptionError } from "../api/errors.ts";
import { createLog, type LogSink } from "../api/log.ts";
import type { Options } from "../api/options.ts";
import { describeError } from "../api/origin.ts";
import type { Claim } from "../api/view.ts";
import type { Plan } from "../config/plan.ts";
import type { BoardPlan } from "../config/plan_boards.ts";
import type { DevicePlan } from "../config/plan_devices.ts";
import type { Problems } from "../config/problems.ts";
import { ClaimRegister } from "./claims.ts";
import type { Faults } from "./faults.ts";
import { Link } from "./supervisor.ts";

export interface WiredBoard {
  readonly plan: BoardPlan;
  readonly board: Board;
  readonly claims: readonly Claim[];
  /** After a reload, it may be that of the board before it. */
  link: Link;
}

export interface DeviceParts {
  readonly plan: DevicePlan;
  readonly parts: readonly Part[];
}

interface Surroundings {
  readonly sim: BoardContext<Options>["sim"];
  readonly sink: LogSink;
  readonly problems: Problems;
  readonly faults: Faults;
  /** What each plugin's boards share. It starts as that of the cockpit before. */
  readonly kept: Map<BoardPlugin, unknown>;
}

/** Makes each board and attaches its devices' parts, which claims their pins. */
export function wireBoards(
  plan: Plan,
  devices: readonly DeviceParts[],
  { sim, sink, problems, faults, kept }: Surroundings,
): Map<string, WiredBoard> {
  const renewed = new Set<BoardPlugin>();
  const taken = [...plan.boards.values()].flatMap(({ port }) => port ?? []);
  // The profile's own wiring claims first, so that a clash is blamed on the line of the rig.
  const ordered = devices.toSorted((a, b) => Number(a.plan.inRig) - Number(b.plan.inRig));
  const byBoard = Map.groupBy(ordered, (device) => device.plan.board);

  const boards = new Map<string, WiredBoard>();
  for (const [name, boardPlan] of plan.boards) {
    const { plugin, kind, port, virtual, options } = boardPlan;
    const shared = <T>(make: (before: T | undefined) => T): T => {
      if (!renewed.has(plugin)) kept.set(plugin, make(kept.get(plugin) as T | undefined));
      renewed.add(plugin);
      return kept.get(plugin) as T;
    };
    try {
      const log = createLog(sink, `board ${name}`);
      const register = new ClaimRegister(name, problems, (device, message) =>
        faults.noting(sink, [device])("warn", `board ${name}`, message),
      );
      const parts = (byBoard.get(name) ?? []).flatMap((device) =>
        device.parts.map((part) => ({ device: device.plan.id, part, claims: register.claimsOf(device.plan) })),
      );
      const board = plugin.create({ name, kind, port, virtual, options, parts, sim, shared });
      const wiring = { name, kind, parts: parts.map(({ part }) => part), emulate: board.emulate?.bind(board) };
      const link = new Link(log, { user: plugin, ports: plan.ports, taken, wiring });
      boards.set(name, { plan: boardPlan, board, claims: register.all, link });
    } catch (error) {
      problems.add(
        boardPlan.settings.place(error instanceof OptionError ? error.option : undefined),
        describeError(error),
      );
    }
  }
  return boards;
}
