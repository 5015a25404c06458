import { EventEmitter } from "node:events";
import { Firmata } from "firmata-io";
import type Board from "johnny-five/lib/board.js";
import type { Greeted } from "./greeting.ts";
import type { Outbox } from "./outbox.ts";

const HANDSHAKE_MS = 2000;
/** Firmata 2.5. Neither library looks at the number. */
const VERSION_REPORT = Uint8Array.of(0xf9, 2, 5);

/**
 * The whole of johnny-five takes four times as long to load, for components that add delay. An install from
 * git may have none of it, since it comes bundled; its Board only passes our calls on to firmata-io.
 */
const FiveBoard = await import("johnny-five/lib/board.js").then(
  (module) => module.default,
  () => undefined,
);

/** A johnny-five board on a stream, once it knows the board's pins. It lasts as long as the stream. */
export async function openFive({ stream, report }: Pick<Greeted, "stream" | "report">, outbox: Outbox): Promise<Board> {
  if (stream.ended.aborted) throw new Error(String(stream.ended.reason));
  const transport = Object.assign(new EventEmitter(), { write: outbox.write.bind(outbox) });
  const io = new Firmata(transport);
  const board = FiveBoard
    ? new FiveBoard({ io, repl: false, debug: false, sigint: false })
    : (Object.assign(io, { io }) as unknown as Board);
  const ready = Promise.withResolvers<Board>();
  const timer = setTimeout(
    () => ready.reject(new Error(`${stream.address} stopped answering while it listed its pins. Check its cable`)),
    HANDSHAKE_MS,
  );
  board.once("ready", () => {
    clearTimeout(timer);
    ready.resolve(board);
  });

  // The libraries read only the handshake. Reports go to the driver, like those of a chip's pins.
  stream.listen(({ bytes, type }) => {
    if (io.isReady) return;
    if (type === "damage") ready.reject(new Error(`${stream.address} garbled its list of pins. Check its cable`));
    else transport.emit("data", bytes);
  });
  // Neither library can close a board, so their timers and their list of boards are cleared here.
  stream.ended.addEventListener("abort", () => {
    for (const pending of [timer, io.reportVersionTimeoutId, board.timer]) clearTimeout(pending);
    FiveBoard?.cache.splice(FiveBoard.cache.indexOf(board), 1);
    ready.reject(new Error(String(stream.ended.reason)));
  });

  // johnny-five never becomes ready if the port opens before its Board exists.
  transport.emit("open");
  // firmata-io would wait 5 s for a greeting that the board has given already.
  transport.emit("data", Uint8Array.of(...VERSION_REPORT, ...report));
  return ready.promise;
}
