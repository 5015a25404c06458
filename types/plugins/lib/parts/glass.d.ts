import type { SKRSContext2D } from "@napi-rs/canvas";
import { type Part, type Signal } from "cockpit";
/** Each display controller's glass, upright. */
export declare const DISPLAY_CHIPS: {
    readonly st7796s: {
        readonly width: 320;
        readonly height: 480;
    };
    readonly ili9341: {
        readonly width: 240;
        readonly height: 320;
    };
    readonly ili9488: {
        readonly width: 320;
        readonly height: 480;
    };
};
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
    readonly wiring: Readonly<Record<"sclk" | "miso" | "mosi" | "cs" | "dc" | "reset" | "touchCs", number | "none" | undefined>>;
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
    readonly twin: Signal<{
        pixels(): Pixels;
        touch(at: Touch | undefined): void;
    } | undefined>;
}
/** Makes a screen's glass. */
export declare function glass(settings: GlassSettings): Glass;
/** A real 2D canvas that has the B612 font. Its library is loaded at the first call, and so only for a screen. */
export declare function realCanvas(width: number, height: number): SKRSContext2D;
