import type { Range, Session } from "cockpit";
import type { Channel, Channels } from "cockpit/lib/channels";
import { FULL_SCALE } from "cockpit/lib/parts";
import { lineParser } from "./parser.ts";

const BEAT_MS = 500;
/** At first there is a bootloader to wait for. */
const MOST_SILENT_BEATS = { first: 10, later: 4 };

interface Format {
  readonly address: string;
  readonly baud: number;
  readonly columns: readonly string[];
  readonly ranges: ReadonlyMap<string, Range>;
}

/** Runs one connection to a board that prints lines. */
export async function drive(
  session: Session,
  channels: Channels,
  { address, baud, columns, ranges }: Format,
  hear?: ReturnType<Channels["start"]>,
): Promise<void> {
  let take: ReturnType<Channels["start"]> | undefined;
  let [dropped, silentBeats] = [0, 0];
  let lastDropped: string | undefined;

  const onData = lineParser(columns, (line) => {
    if (typeof line === "string") {
      lastDropped = line;
      if (take && /^10*$/.test(String(++dropped)))
        session.log.warn(
          `${dropped} partial or garbled ${dropped === 1 ? "line was" : "lines were"} dropped. If that goes on, check the cable`,
        );
      return;
    }
    [silentBeats, lastDropped] = [0, undefined];
    const first = take === undefined;
    take ??= channels.start(session);
    const read = (name: string): Channel => {
      const [min, max] = ranges.get(name) ?? [0, FULL_SCALE];
      return { value: line[columns.indexOf(name)] ?? min, min, max };
    };
    take(read);
    hear?.(read);
    if (first) session.ready(`${address}, ${columns.length} values a line`);
  });
  await session.open(address, { baud, onData });
  session.every(BEAT_MS, () => {
    if (++silentBeats <= MOST_SILENT_BEATS[take ? "later" : "first"]) return;
    const sent =
      lastDropped &&
      `lines of ${lastDropped.split(/[ \t]+/).length} words, and "columns" asks for ${columns.length} numbers`;
    session.lose(`${address} sends ${sent ?? "no lines"}. Check that, its cable, and that it runs at ${baud} baud`);
  });
}
