import type { Board, BoardContext, BoardPlugin, Part } from "../api/board.ts";
import { OptionError } from "../api/errors.ts";
import { createLog, type LogSink } from "../api/log.ts";
import type { Options } from "../api/options.ts";
import { describeError } from "../api/origin.ts";
import type { Claim } from "../api/view.ts";
import type { BoardConfig } from "../config/boards.ts";
import { collecting } from "../config/collecting.ts";
import type { DeviceConfig } from "../config/devices.ts";
import type { Problems } from "../config/problems.ts";
import type { ResolvedConfig } from "../config/resolve.ts";
import { ClaimRegister } from "./claims.ts";
import type { Faults } from "./faults.ts";
import { Link } from "./supervisor.ts";

const BOARDS_BETWEEN_COLLECTIONS = 10;

export interface WiredBoard {
  readonly config: BoardConfig;
  readonly board: Board;
  readonly claims: readonly Claim[];
  /** A reload that keeps the board's session puts the running link here. */
  link: Link;
}

export interface DeviceParts {
  readonly config: DeviceConfig;
  readonly parts: readonly Part[];
}

interface Surroundings {
  readonly sim: BoardContext<Options>["sim"];
  readonly sink: LogSink;
  readonly problems: Problems;
  readonly faults: Faults;
  /** What each plugin's boards share. It starts as that of the cockpit before. */
  readonly kept: Map<BoardPlugin | string, unknown>;
}

/** Makes each board and attaches its devices' parts, which claims their pins. */
export function wireBoards(
  config: ResolvedConfig,
  devices: readonly DeviceParts[],
  { sim, sink, problems, faults, kept }: Surroundings,
): Map<string, WiredBoard> {
  const renewed = new Set<BoardPlugin | string>();
  // The profile's own wiring claims first, so that a clash is blamed on the line of the rig.
  const ordered = devices.toSorted((a, b) => Number(a.config.inRig) - Number(b.config.inRig));
  const byBoard = Map.groupBy(ordered, (device) => device.config.board);

  const boards = new Map<string, WiredBoard>();
  for (const [name, boardConfig] of collecting(config.boards, BOARDS_BETWEEN_COLLECTIONS)) {
    const { plugin, kind, port, virtual, options } = boardConfig;
    const shared = <T>(make: (before: T | undefined) => T, key: BoardPlugin | string = plugin): T => {
      if (!renewed.has(key)) kept.set(key, make(kept.get(key) as T | undefined));
      renewed.add(key);
      return kept.get(key) as T;
    };
    try {
      const log = createLog(sink, `board ${name}`);
      const register = new ClaimRegister(name, problems, (device, message) =>
        faults.noting(sink, [device])("warn", `board ${name}`, message),
      );
      const parts = (byBoard.get(name) ?? []).flatMap((device) =>
        device.parts.map((part) => ({
          device: device.config.id,
          part,
          claims: register.claimsOf(device.config, virtual),
          written: device.config.settings.values,
        })),
      );
      const board = plugin.create({ name, kind, port, virtual, options, parts, sim, shared });
      const wiring = { name, kind, parts: parts.map(({ part }) => part), emulate: board.emulate?.bind(board) };
      const link = new Link(log, { plugin, ports: config.ports, taken: config.takenPorts, wiring });
      boards.set(name, { config: boardConfig, board, claims: register.all, link });
    } catch (error) {
      // A board that carries nothing yet may be described only in part.
      if (!byBoard.has(name) && !plugin.standalone) {
        sink("warn", `board ${name}`, `it is left out: ${describeError(error)}`);
        continue;
      }
      problems.add(
        boardConfig.settings.place(error instanceof OptionError ? error.option : undefined),
        describeError(error),
      );
    }
  }
  return boards;
}
