import * as v from "valibot";
import type { BoardPlugin } from "../api/board.ts";
import { didYouMean, didYouMeanKind, fold, UsageError } from "../api/errors.ts";
import { canonicalPort, EXAMPLE_PORT } from "../api/port.ts";
import { shellWord } from "../api/text.ts";
import type { ProfileConfig } from "./profile.ts";
import { type Request, rigTables, settingsAt, WITHOUT_RIG } from "./request.ts";
import { overlay, readOptions, type Settings } from "./settings.ts";

export interface BoardConfig {
  readonly plugin: BoardPlugin;
  readonly kind: string;
  readonly port: string | undefined;
  readonly virtual: boolean;
  readonly enabled: boolean;
  readonly options: Record<string, unknown>;
  readonly settings: Settings;
}

const MOST_BOARDS = 256;

export const BOARD_SCHEMAS = {
  kind: v.optional(v.string()),
  port: v.optional(v.string()),
  enabled: v.optional(v.boolean(), true),
};

function gatherSettings(request: Request, profile: ProfileConfig | undefined): Map<string, Settings> {
  const boards = new Map<string, Settings>();
  const tables = rigTables(request, "boards", profile?.panel.boards);
  // With no rig, a profile whose boards are all optional would show nothing.
  const showsAll =
    !request.rig &&
    request.boards.length === 0 &&
    Object.values(profile?.panel.boards ?? {}).every((given) => typeof given !== "string" && given.optional);
  for (const [name, given] of Object.entries(profile?.panel.boards ?? {})) {
    const { kind, optional = false, ...options } = typeof given === "string" ? { kind: given } : given;
    const port = request.rig ? {} : { port: WITHOUT_RIG.port };
    const enabled =
      !optional || showsAll || tables.has(name) || request.boards.some((flag) => flag.startsWith(`${name}=`));
    // A rig that gives the kind describes the board afresh.
    const kept = tables.get(name)?.values.kind === undefined ? options : {};
    boards.set(name, settingsAt(`${profile?.place}: boards.${name}`, { kind, ...kept, ...port, enabled }));
  }
  for (const [name, table] of tables) boards.set(name, overlay(boards.get(name) ?? table, table));
  for (const flag of request.boards) {
    const [name = "", port] = flag.split(/=(.*)/s);
    const place = `--board ${flag}`;
    const board = boards.get(name);
    if (!port)
      request.problems.add(
        place,
        `write it as NAME=PORT, such as --board ${shellWord([...boards.keys()][0] ?? "main")}=${EXAMPLE_PORT}`,
      );
    else if (!board) request.problems.add(place, `there is no board "${name}". ${didYouMean(name, boards.keys())}`);
    else boards.set(name, overlay(board, settingsAt(place, { port })));
  }
  return boards;
}

function resolveBoard(settings: Settings, { catalog, problems }: Request): BoardConfig | undefined {
  const common = readOptions(settings, BOARD_SCHEMAS, problems, Object.keys(settings.values));
  if (common === undefined) return undefined;
  const { port, enabled } = common;

  const ports = catalog.all("port").filter((plugin) => plugin.form !== undefined);
  const portPlugin = ports.findLast((plugin) => port !== undefined && plugin.accepts(port));
  if (port !== undefined && portPlugin === undefined) {
    problems.add(
      settings.place("port"),
      `"${port}" is not a port. Write one of: ${ports.map(({ form }) => form).join("; ")}`,
    );
  }

  const wanted = common.kind ?? catalog.all("board").find((plugin) => plugin.defaultKind)?.defaultKind ?? "";
  const plugin = catalog.answering("board", wanted, ({ kinds }) => kinds);
  const kind = plugin?.kinds.findLast((kind) => fold(kind) === fold(wanted));
  if (plugin === undefined || kind === undefined) {
    const known = catalog.all("board").flatMap(({ kinds }) => kinds);
    problems.add(settings.place("kind"), `there is no kind of board "${wanted}". ${didYouMeanKind(wanted, known)}`);
    return undefined;
  }
  const options = readOptions(settings, plugin.options, problems, Object.keys(BOARD_SCHEMAS));
  return options && { plugin, kind, port, virtual: portPlugin?.virtual === true, enabled, options, settings };
}

/** Every board by name; undefined for one that has a mistake. */
export function resolveBoards(
  request: Request,
  profile: ProfileConfig | undefined,
): Map<string, BoardConfig | undefined> {
  const boards = new Map<string, BoardConfig | undefined>();
  const users = new Map<string, string>();
  const all = gatherSettings(request, profile);
  if (all.size > MOST_BOARDS)
    throw new UsageError(
      `There are ${all.size} boards, and the limit is ${MOST_BOARDS}. Split them between two Cockpits`,
    );
  for (const [name, settings] of all) {
    const board = resolveBoard(settings, request);
    boards.set(name, board);
    if (board?.port === undefined || board.virtual || !board.enabled) continue;
    const port = canonicalPort(board.port);
    const other = users.get(port);
    if (other === undefined) users.set(port, name);
    else
      request.problems.add(
        settings.place("port"),
        `board "${other}" is on ${board.port} already. Give each board its own port`,
      );
  }
  return boards;
}
