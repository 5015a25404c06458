import { type Source } from "cockpit";
import type { Canvas } from "../canvas.js";
import type { Box } from "../page.js";
/** Those of the built-in pages. */
export declare const COLOURS: {
    readonly white: "#ffffff";
    readonly silver: "#c3c7cc";
    readonly grey: "#858c95";
    readonly panel: "#23272e";
    readonly green: "#2ee65a";
    readonly cyan: "#33d6ff";
    readonly amber: "#ffb400";
    readonly red: "#ff2a2a";
};
/** A source's present value, or undefined while it is unknown: for a page that flags a part of itself. */
export declare function read<T>(source: Source<T> | undefined): T | undefined;
interface Style {
    readonly size?: number;
    readonly colour?: string;
    readonly bold?: boolean;
    readonly align?: "left" | "center" | "right";
}
/** Text in B612, with the middle of its capitals at `y`. */
export declare function label(canvas: Canvas, text: string, x: number, y: number, style?: Style): void;
/** Draws along the present path. */
export declare function stroke(canvas: Canvas, colour: string, width: number): void;
export declare function block(canvas: Canvas, box: Box, fill: string): void;
export declare function line(canvas: Canvas, points: readonly number[], colour: string, width: number): void;
export declare function shape(canvas: Canvas, points: readonly number[], fill: string, outline?: string): void;
export declare function clipTo(canvas: Canvas, box: Box): void;
/** A red cross over an instrument that has no data, with its name. */
export declare function flag(canvas: Canvas, box: Box, name: string): void;
export declare const moved: (points: readonly number[], x: number, y: number) => number[];
export declare const radians: (degrees: number) => number;
export declare const clamp: (value: number, low: number, high: number) => number;
/** Rounds to a step, since even an invisible move would change every anti-aliased edge, and so be sent. */
export declare const snap: (value: number, step: number) => number;
export {};
