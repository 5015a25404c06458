import { type Attached, effect, type Session } from "cockpit";
import { channelName } from "cockpit/lib/channels";
import type { Level } from "cockpit/lib/parts";
import type { Descriptor } from "./descriptor.ts";

interface Lamp {
  readonly part: Level;
  readonly kind: "output" | "feature";
  readonly report: number;
  readonly bit: number;
}

/** Sends a report whose first byte is its id. */
export type Send = (kind: Lamp["kind"], bytes: Buffer) => Promise<unknown>;

const RETRY_MS = 1000;
const PIN = /^(OUTPUT|FEATURE)(?:(\d{1,2}|1\d\d|2[0-4]\d|25[0-5]):)?(\d{1,3})$/;

/** Lamps that are bits of output or feature reports. */
export class Lamps {
  readonly #lamps: Lamp[] = [];

  constructor(parts: readonly Attached[]) {
    for (const { part, claims } of parts) {
      const [use] = (part as Level).pins;
      const [, word, report = 0, bit] = PIN.exec(channelName(use.pin)) ?? [];
      const kind = word === "OUTPUT" ? "output" : "feature";
      if (word === undefined)
        claims.refuse(
          use,
          () => 'a lamp is a bit of a report. Write "output3" or "feature3", or "output2:3" for report 2',
        );
      else claims.take(`${kind} ${report} bit ${bit}`, use, () => "Choose another");
      this.#lamps.push({ part: part as Level, kind, report: Number(report), bit: Number(bit) });
    }
  }

  /** Keeps each report at its newest state, with one write at a time, and makes the lamps safe at the end. */
  start(session: Session, lengths: Descriptor["lengths"], send: Send): () => Promise<unknown> {
    const finishes = [...Map.groupBy(this.#lamps, ({ kind, report }) => `${kind} ${report}`).values()].map((lamps) => {
      const [{ kind, report }] = lamps as [Lamp];
      const length = Math.max(lengths[kind].get(report) ?? 0, ...lamps.map(({ bit }) => (bit >> 3) + 1));
      let [writes, queued] = [Promise.resolve(), false];
      let retry: Timer | undefined;
      async function write(): Promise<void> {
        queued = false;
        const bytes = Buffer.alloc(1 + length);
        bytes[0] = report;
        for (const { part, bit } of lamps)
          if ((part.on.peek() === true && !session.signal.aborted) !== part.activeLow)
            bytes[1 + (bit >> 3)] = (bytes[1 + (bit >> 3)] ?? 0) | (1 << (bit & 7));
        clearTimeout(retry);
        await send(kind, bytes).catch(() => {
          if (session.signal.aborted) return;
          session.log.error(`it refused ${kind} report ${report}. Check its lamps' pins`);
          retry = setTimeout(queue, RETRY_MS);
        });
      }
      function queue(): Promise<void> {
        if (!queued) [writes, queued] = [writes.then(write), true];
        return writes;
      }
      const stop = effect(() => {
        for (const { part } of lamps) part.on.value;
        void queue();
      });
      session.signal.addEventListener("abort", () => {
        stop();
        clearTimeout(retry);
      });
      return queue;
    });
    return () => Promise.all(finishes.map((finish) => finish()));
  }

  startVirtual(session: Session): void {
    const stop = effect(() => {
      for (const { part } of this.#lamps) part.twin.value = part.on.value === true;
    });
    session.signal.addEventListener("abort", stop);
  }
}
