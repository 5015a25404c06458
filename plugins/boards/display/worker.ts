// Draws and compresses off the main thread, so that a frame delays no switch.
import { getPriority, setPriority } from "node:os";
import { Coarsener } from "./coarsener.ts";
import { Compressor } from "./compressor.ts";
import { Raster } from "./raster.ts";

declare const self: Worker;

export type Request =
  /** With `afresh`, the board has been set up anew, and has nothing. */
  | { readonly type: "frame"; readonly recording: string; readonly afresh: boolean }
  | { readonly type: "settle" }
  | { readonly type: "strip"; readonly mostRows: number }
  /** Asks for the pixels that were last sent. */
  | { readonly type: "pixels" };

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly baud: number;
}

export interface Result {
  readonly messages: readonly Uint8Array[];
  readonly error?: string | undefined;
  readonly pixels?: Uint16Array;
}

/** The canvas's own memory does not show on the heap, so the collector would leave it to pile up. */
const FRAMES_BETWEEN_COLLECTIONS = 16;

let raster: Raster | undefined;
let compressor: Compressor | undefined;
let coarsener: Coarsener | undefined;
let frames = 0;

function answer(request: Request & Screen): Result {
  const { width, height, baud } = request;
  raster ??= new Raster(width, height);
  if (!compressor || !coarsener || (request.type === "frame" && request.afresh)) {
    compressor = new Compressor(width, height);
    coarsener = new Coarsener(width, height, baud);
  }
  if (request.type === "settle") return { messages: compressor.compress(coarsener.settle()) };
  if (request.type === "strip") return { messages: compressor.strip(request.mostRows) };
  if (request.type === "pixels") return { messages: [], pixels: Uint16Array.from(compressor.shown) };
  const { frame, error } = raster.draw(request.recording);
  return { messages: compressor.compress(coarsener.next(frame, compressor.shown)), error };
}

// Where cores are few, this gives way to the main thread. Only Linux has a priority for each thread.
if (process.platform === "linux") setPriority(Math.min(19, getPriority() + 5));

self.onmessage = ({ data }: MessageEvent<Request & Screen>) => {
  const result = answer(data);
  self.postMessage(result, result.pixels ? [result.pixels.buffer as ArrayBuffer] : []);
  if (data.type !== "strip" && ++frames % FRAMES_BETWEEN_COLLECTIONS === 0) Bun.gc(false);
};
