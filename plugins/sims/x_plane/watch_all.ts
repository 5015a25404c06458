// Follows all that a control in the virtual cockpit may change, for "What was that?".
import { setTimeout as sleep } from "node:timers/promises";
import type { NameEntry, Scalar, Session } from "cockpit";
import { allNames, datarefOf } from "./list_running.ts";
import { commandEntry, datarefEntry } from "./name_entries.ts";
import { MOST_TEXT_BYTES } from "./names.ts";
import { textOf } from "./reader.ts";
import { openWeb } from "./web_connection.ts";
import type { Entry } from "./web_reply.ts";

/** X-Plane reads each one ten times a second, between its frames. Laminar gives no limit, so these are ours. */
const MOST_DATAREFS = 15_000;
const MOST_ELEMENTS = 1000;
const BATCH = 500;
const BATCH_MS = 50;
/** In the order in which they are asked for. The rest of X-Plane's own is the world outside, and the flight model's sums. */
const WATCHED = [
  /^(?!sim\/)|^sim\/custom\//,
  /^sim\/cockpit2\/(?!tcas\/)/,
  /^sim\/cockpit\//,
  /^sim\/(flightmodel2?\/(controls|engines?)|flightmodel2\/misc|operation\/failures)\//,
];

/** A dataref or a command, with what has been given of each of its elements. */
interface Followed {
  readonly entry: Entry;
  readonly names: (NameEntry | undefined)[];
  readonly values: Scalar[];
}

const byId = (entries: readonly Entry[]): Map<number, Followed> =>
  new Map(entries.map((entry) => [entry.id, { entry, names: [], values: [] }]));

/** It has a socket of its own, so that the cockpit's subscriptions stay as they are, and closing it ends all of these. */
export async function watchAll(
  session: Pick<Session, "open" | "signal" | "log">,
  address: string,
  onValue: (entry: NameEntry, value: Scalar) => void,
  until: AbortSignal,
): Promise<void> {
  const signal = AbortSignal.any([session.signal, until]);
  const [allDatarefs, allCommands] = await allNames(address, signal, "Watching all of X-Plane");
  const chosen = WATCHED.flatMap((folder) => allDatarefs.filter(({ name }) => folder.test(name)));
  if (chosen.length > MOST_DATAREFS)
    session.log.warn(
      `only ${MOST_DATAREFS} of ${chosen.length} datarefs are watched, the aircraft's and plugins' first`,
    );
  const [datarefs, commands] = [byId(chosen.slice(0, MOST_DATAREFS)), byId(allCommands)];

  function give(followed: Followed, index: number, value: Scalar, name: () => NameEntry | undefined): void {
    if (followed.values[index] === value) return;
    if (followed.values[index] === undefined) followed.names[index] = name();
    followed.values[index] = value;
    const entry = followed.names[index];
    if (entry && !signal.aborted) onValue(entry, value);
  }

  function onCommand(followed: Followed, active: unknown): void {
    const { name, description } = followed.entry;
    give(followed, 0, active === true ? 1 : 0, () => commandEntry(name, description ?? ""));
  }

  function onDataref(followed: Followed, value: unknown): void {
    const { entry } = followed;
    if (typeof value === "string") {
      const bytes = Buffer.from(value, "base64");
      const text = textOf([...bytes.subarray(0, MOST_TEXT_BYTES)]) ?? "";
      give(followed, 0, text, () => datarefEntry({ ...datarefOf(entry), length: bytes.length }));
      return;
    }
    const numbers: unknown[] = Array.isArray(value) ? value : [value];
    if (numbers.length > MOST_ELEMENTS) {
      // A table or a picture, which would come whole with each change.
      datarefs.delete(entry.id);
      void connection.request("dataref_unsubscribe_values", { datarefs: [{ id: entry.id }] });
      return;
    }
    for (const [index, number] of numbers.entries())
      if (typeof number === "number") give(followed, index, number, () => datarefEntry(datarefOf(entry), index));
  }

  const connection = await openWeb(session, address, {
    onUpdate(kind, values) {
      for (const [id, value] of values) {
        const followed = (kind === "dataref" ? datarefs : commands).get(id);
        if (followed) (kind === "dataref" ? onDataref : onCommand)(followed, value);
      }
    },
    onClose: () => session.log.warn("X-Plane's Web API has closed, so no more changes are seen. Start again"),
  });
  if (signal.aborted) return connection.close();
  signal.addEventListener("abort", () => void connection.close());

  /** One that has gone since it was listed fails its whole request, so the halves are tried. */
  async function subscribe(type: string, key: string, ids: readonly number[]): Promise<void> {
    const result = await connection.request(type, { [key]: ids.map((id) => ({ id })) });
    if (result === undefined && !signal.aborted) {
      await connection.close();
      throw new Error("X-Plane's Web API has stopped answering. Try again once the flight has loaded");
    }
    if (result?.success !== false || ids.length === 1) return;
    await subscribe(type, key, ids.slice(0, ids.length >> 1));
    await subscribe(type, key, ids.slice(ids.length >> 1));
  }

  for (const followed of commands.values()) onCommand(followed, false);
  for (const [type, key, ids] of [
    ["dataref_subscribe_values", "datarefs", [...datarefs.keys()]],
    ["command_subscribe_is_active", "commands", [...commands.keys()]],
  ] as const) {
    for (let first = 0; first < ids.length && !signal.aborted; first += BATCH) {
      await subscribe(type, key, ids.slice(first, first + BATCH));
      await sleep(BATCH_MS);
    }
  }
}
