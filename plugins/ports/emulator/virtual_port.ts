import { join } from "node:path";
import { type BoardParts, batch, effect, type Part, type Port, type PortEnds, type Signal } from "cockpit";
import { isInput, plainPart } from "cockpit/lib/parts";
import type { Fitting, FromWorker, Reading, ToWorker } from "./messages.ts";

const twinOf = (part: Part | undefined): Signal<Reading> | undefined =>
  (part as { twin?: Signal<Reading> } | undefined)?.twin;

export const fittingOf = (part: Part): Fitting => ({ ...plainPart(part), startsAt: twinOf(part)?.peek() }) as Fitting;

/** Powers up an emulated board with the cockpit's parts on its pins. */
export function openVirtual({ kind, parts }: BoardParts, ends: PortEnds): Port {
  const worker = new Worker(join(import.meta.dir, "worker.ts"));
  let open = true;
  const post = (message: ToWorker): void => void (open && worker.postMessage(message));
  /** By the numbers under which the worker knows them. */
  const fitted = new Map<number, { readonly part: Part; stop(): void }>();
  let count = 0;
  const show = (readings: readonly (readonly [number, Reading])[]): void =>
    batch(() => {
      for (const [index, reading] of readings) {
        const part = fitted.get(index)?.part;
        const twin = twinOf(part);
        if (twin && part && !isInput(part)) twin.value = reading;
      }
    });
  function follow(part: Part): void {
    const index = count++;
    const stop = isInput(part) ? effect(() => post({ type: "move", index, to: twinOf(part)?.value })) : () => {};
    fitted.set(index, { part, stop });
  }

  worker.onerror = ({ message }) => ends.onClose(`the emulator stopped: ${message}`);
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    if (!open) return;
    if (data.type === "bytes") ends.onData(data.bytes);
    else if (data.type === "readings") show(data.readings);
    else ends.onClose(data.reason);
  };
  post({ type: "start", kind, fittings: parts.map(fittingOf) });
  parts.forEach(follow);

  return {
    write: (bytes) => post({ type: "bytes", bytes }),
    refit(next) {
      const added = new Set(next);
      for (const [index, { part, stop }] of fitted) {
        if (added.delete(part)) continue;
        stop();
        fitted.delete(index);
        post({ type: "remove", index });
      }
      post({ type: "add", fittings: [...added].map(fittingOf) });
      added.forEach(follow);
    },
    async close() {
      open = false;
      for (const { stop } of fitted.values()) stop();
      show([...fitted.keys()].map((index) => [index, undefined]));
      worker.terminate();
    },
  };
}
