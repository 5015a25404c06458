// Runs one emulated board in step with the real clock, off the main thread.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Breadboard } from "./breadboard.ts";
import { Chip, CLOCK_HZ } from "./chip/chip.ts";
import { CHIPS } from "./chip/chips.ts";
import type { FromWorker, Reading, ToWorker } from "./messages.ts";

declare const self: Worker;

const IMAGES = join(import.meta.dir, "../../../firmware/images");
const REST_MS = 4;
/** On a machine too slow to keep up, the board's clock runs slow rather than building up a debt. */
const LONGEST_SLICE_MS = 20;
const CYCLES_BETWEEN_READINGS = CLOCK_HZ / 50;

const post = (message: FromWorker): void => self.postMessage(message);

function start({ kind, parts }: ToWorker & { type: "start" }): (message: ToWorker) => void {
  const model = CHIPS[kind];
  if (model === undefined) throw new Error(`there is no virtual ${kind}. Give this board a real port`);
  const chip = new Chip(model, readFileSync(join(IMAGES, `panel-${model.image}.hex`), "utf8"));
  const breadboard = new Breadboard(chip);
  const models = breadboard.connect(parts);
  const sent: number[] = [];
  chip.onByte = (byte) => sent.push(byte);
  // A real board is up before its port can be opened.
  chip.run(CLOCK_HZ / 100);

  const known: string[] = [];
  let readAt = 0;
  function read(): void {
    readAt = chip.cycles;
    const readings = models.flatMap((part, index): [number, Reading][] => {
      const reading = part.read?.();
      if (String(reading) === (known[index] ?? "undefined")) return [];
      known[index] = String(reading);
      return [[index, reading]];
    });
    if (readings.length > 0) post({ type: "readings", readings });
  }

  let ranTo = performance.now();
  function slice(): void {
    const now = performance.now();
    chip.run(Math.round(Math.min(now - ranTo, LONGEST_SLICE_MS) * (CLOCK_HZ / 1000)));
    ranTo = now;
    if (sent.length > 0) post({ type: "bytes", bytes: Uint8Array.from(sent.splice(0)) });
    if (chip.cycles - readAt >= CYCLES_BETWEEN_READINGS) read();
    setTimeout(slice, REST_MS);
  }
  slice();

  return (message) => {
    if (message.type === "bytes") chip.line.receive(message.bytes);
    if (message.type === "move") models[message.index]?.move?.(message.to);
    if (message.type === "add") models.push(...breadboard.connect(message.parts));
    if (message.type === "remove") models.splice(message.index, 1, {})[0]?.remove?.();
  };
}

let handle: ((message: ToWorker) => void) | undefined;
self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  try {
    if (data.type === "start") handle = start(data);
    else handle?.(data);
  } catch (error) {
    post({ type: "failed", reason: (error as Error).message });
  }
};
