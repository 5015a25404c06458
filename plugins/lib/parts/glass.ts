import type { SKRSContext2D } from "@napi-rs/canvas";
import { type Part, type Signal, signal } from "cockpit";
import { forwarded } from "./reload/forward.ts";

/** Each display controller's glass, upright. */
export const DISPLAY_CHIPS = {
  st7796s: { width: 320, height: 480 },
  ili9341: { width: 240, height: 320 },
  ili9488: { width: 320, height: 480 },
} as const;

/** A press on the glass. */
export interface Touch {
  /** The touch controller's own readings, 0 to 4095. */
  readonly x: number;
  readonly y: number;
}

/** Pixels in RGB565, row by row. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint16Array;
}

export interface GlassSettings {
  readonly chip: keyof typeof DISPLAY_CHIPS;
  /** Quarter turns from upright. */
  readonly rotation: number;
  readonly invert: boolean;
  readonly bgr: boolean;
  readonly megahertz: number;
  /** Those left out are the board's usual ones. */
  readonly wiring: Readonly<
    Record<"sclk" | "miso" | "mosi" | "cs" | "dc" | "reset" | "touchCs", number | "none" | undefined>
  >;
  /** Gives the calls on a 2D canvas that make the picture, as JSON. It is called again once a signal that it read has changed. */
  draw(): string;
  /** Called as a finger lands, and with undefined as it lifts. */
  onTouch(touch: Touch | undefined): void;
}

/** A TFT, with or without touch. */
export interface Glass extends Part, GlassSettings {
  readonly type: "glass";
  /** As it is turned. */
  readonly width: number;
  readonly height: number;
  /** The board sets this to what gives the pixels that it was last sent. */
  readonly sent: Signal<(() => Promise<Pixels>) | undefined>;
  /** On a virtual board: its pixels, and a finger on it. */
  readonly twin: Signal<{ pixels(): Pixels; touch(at: Touch | undefined): void } | undefined>;
}

/** Makes a screen's glass. */
export function glass(settings: GlassSettings): Glass {
  const { width, height } = DISPLAY_CHIPS[settings.chip];
  const size = settings.rotation % 2 === 0 ? { width, height } : { width: height, height: width };
  const pins = Object.entries(settings.wiring).flatMap(([option, pin]) =>
    typeof pin === "number" ? { option, pin } : [],
  );
  return { type: "glass", pins, ...forwarded(settings), ...size, sent: signal(undefined), twin: signal(undefined) };
}

/** A real 2D canvas that has the B612 font. Its library is loaded at the first call, and so only for a screen. */
export function realCanvas(width: number, height: number): SKRSContext2D {
  return (require("./real_canvas.ts") as typeof import("./real_canvas.ts")).createContext(width, height);
}
