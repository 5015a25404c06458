import type { SKRSContext2D } from "@napi-rs/canvas";
import { messageOf } from "cockpit";
import { realCanvas } from "cockpit/lib/parts";

/** A gradient as a recording has it. */
interface Gradient {
  readonly make: "createLinearGradient";
  readonly from: [number, number, number, number];
  readonly stops: readonly [number, string][];
}

function gradientOf(context: SKRSContext2D, { make, from, stops }: Gradient): unknown {
  const gradient = context[make](...from);
  for (const stop of stops) gradient.addColorStop(...stop);
  return gradient;
}

/** Plays recorded calls on a real canvas, and gives its pixels in RGB565. */
export class Raster {
  readonly context: SKRSContext2D;
  readonly #frame: Uint16Array;

  constructor(width: number, height: number) {
    this.context = realCanvas(width, height);
    this.#frame = new Uint16Array(width * height);
  }

  /** The frame lasts until the next call. A call that the canvas refuses is left out, and reported as `error`. */
  draw(recording: string): { frame: Uint16Array; error: string | undefined } {
    const { context } = this;
    let error: string | undefined;
    context.reset();
    for (const [name, ...values] of JSON.parse(recording) as [string, ...unknown[]][]) {
      try {
        const [value] = values;
        const member: unknown = Reflect.get(context, name);
        if (typeof member === "function") member.apply(context, values);
        else Reflect.set(context, name, typeof value === "object" ? gradientOf(context, value as Gradient) : value);
      } catch (thrown) {
        error ??= `a page gave ${name} too little, or something that it cannot take: ${messageOf(thrown)}`;
      }
    }
    const rgba = context.canvas.data();
    const [pixels, frame] = [new Uint32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4), this.#frame];
    for (let at = 0; at < frame.length; at++) {
      const pixel = pixels[at] ?? 0;
      frame[at] = ((pixel & 0xf8) << 8) | ((pixel >> 5) & 0x7e0) | ((pixel >> 19) & 0x1f);
    }
    return { frame, error };
  }
}
