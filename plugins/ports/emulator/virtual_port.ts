import { join } from "node:path";
import { type BoardParts, batch, effect, type Part, type Port, type PortEnds, type Signal } from "cockpit";
import { isInput, plainPart } from "cockpit/lib/parts";
import type { FromWorker, PartSpec, Reading, ToWorker } from "./messages.ts";

const twinOf = (part: Part | undefined): Signal<Reading> | undefined =>
  (part as { twin?: Signal<Reading> } | undefined)?.twin;

export const specOf = (part: Part): PartSpec => ({ ...plainPart(part), startsAt: twinOf(part)?.peek() }) as PartSpec;

/** Powers up an emulated board with the cockpit's parts on its pins. */
export function openVirtual({ kind, parts }: BoardParts, ends: PortEnds): Port {
  const worker = new Worker(join(import.meta.dir, "worker.ts"));
  let open = true;
  const post = (message: ToWorker): void => void (open && worker.postMessage(message));
  /** By the numbers under which the worker knows them. */
  const connected = new Map<number, { readonly part: Part; stop(): void }>();
  let count = 0;
  const show = (readings: readonly (readonly [number, Reading])[]): void =>
    batch(() => {
      for (const [index, reading] of readings) {
        const part = connected.get(index)?.part;
        const twin = twinOf(part);
        if (twin && part && !isInput(part)) twin.value = reading;
      }
    });
  function connect(part: Part): void {
    const index = count++;
    const stop = isInput(part) ? effect(() => post({ type: "move", index, to: twinOf(part)?.value })) : () => {};
    connected.set(index, { part, stop });
  }

  worker.onerror = ({ message }) => ends.onClose(`the emulator stopped: ${message}`);
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    if (!open) return;
    if (data.type === "bytes") ends.onData(data.bytes);
    else if (data.type === "readings") show(data.readings);
    else ends.onClose(data.reason);
  };
  post({ type: "start", kind, parts: parts.map(specOf) });
  parts.forEach(connect);

  return {
    write: (bytes) => post({ type: "bytes", bytes }),
    refit(next) {
      const added = new Set(next);
      for (const [index, { part, stop }] of connected) {
        if (added.delete(part)) continue;
        stop();
        connected.delete(index);
        post({ type: "remove", index });
      }
      post({ type: "add", parts: [...added].map(specOf) });
      added.forEach(connect);
    },
    async close() {
      open = false;
      for (const { stop } of connected.values()) stop();
      show([...connected.keys()].map((index) => [index, undefined]));
      worker.terminate();
    },
  };
}
