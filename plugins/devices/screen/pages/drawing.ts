// The colours and drawing functions that pages share.
import { derive, type Source } from "cockpit";
import type { Canvas } from "../canvas.ts";
import type { Box } from "../page.ts";

/** Those of the built-in pages. */
export const COLOURS = {
  white: "#ffffff",
  silver: "#c3c7cc",
  grey: "#858c95",
  panel: "#23272e",
  green: "#2ee65a",
  cyan: "#33d6ff",
  amber: "#ffb400",
  red: "#ff2a2a",
} as const;

/** A source's present value, or undefined while it is unknown: for a page that flags a part of itself. */
export function read<T>(source: Source<T> | undefined): T | undefined {
  const value = typeof source === "function" ? derive(source) : source;
  const now = value?.known ? value.value : undefined;
  return typeof now === "number" && !Number.isFinite(now) ? undefined : now;
}

interface Style {
  readonly size?: number;
  readonly colour?: string;
  readonly bold?: boolean;
  readonly align?: "left" | "center" | "right";
}

/** The height of B612's capitals and digits, as a share of its size. */
const CAP_HEIGHT = 0.75;

/** Text in B612, with the middle of its capitals at `y`. */
export function label(canvas: Canvas, text: string, x: number, y: number, style: Style = {}): void {
  const { size = 16, colour = COLOURS.white, bold = false, align = "center" } = style;
  canvas.font = `${bold ? "bold " : ""}${size}px B612`;
  canvas.fillStyle = colour;
  canvas.textAlign = align;
  canvas.textBaseline = "alphabetic";
  canvas.fillText(text, x, Math.round(y + (size * CAP_HEIGHT) / 2));
}

/** Draws along the present path. */
export function stroke(canvas: Canvas, colour: string, width: number): void {
  canvas.strokeStyle = colour;
  canvas.lineWidth = width;
  canvas.stroke();
}

export function block(canvas: Canvas, box: Box, fill: string): void {
  canvas.fillStyle = fill;
  canvas.fillRect(...box);
}

/** `points` is x, y, x, y and so on. */
function trace(canvas: Canvas, points: readonly number[]): void {
  canvas.beginPath();
  for (let at = 0; at < points.length; at += 2) canvas.lineTo(points[at] ?? 0, points[at + 1] ?? 0);
}

export function line(canvas: Canvas, points: readonly number[], colour: string, width: number): void {
  trace(canvas, points);
  stroke(canvas, colour, width);
}

export function shape(canvas: Canvas, points: readonly number[], fill: string, outline?: string): void {
  trace(canvas, points);
  canvas.closePath();
  canvas.fillStyle = fill;
  canvas.fill();
  if (outline !== undefined) stroke(canvas, outline, 2);
}

export function clipTo(canvas: Canvas, box: Box): void {
  canvas.beginPath();
  canvas.rect(...box);
  canvas.clip();
}

/** A red cross over an instrument that has no data, with its name. */
export function flag(canvas: Canvas, box: Box, name: string): void {
  const [left, top, width, height] = box;
  const [x, y, size] = [left + width / 2, top + height / 2, width < 60 ? 13 : 17];
  canvas.save();
  clipTo(canvas, box);
  block(canvas, [left + 1, top + 1, width - 2, height - 2], "#101010");
  line(canvas, [left, top, left + width, top + height], COLOURS.red, 3);
  line(canvas, [left, top + height, left + width, top], COLOURS.red, 3);
  const half = 0.38 * size * name.length + 4;
  block(canvas, [x - half, y - size * 0.7, 2 * half, size * 1.4], "#101010");
  label(canvas, name, x, y, { size, bold: true, colour: COLOURS.amber });
  canvas.restore();
}

export const moved = (points: readonly number[], x: number, y: number): number[] =>
  points.map((value, index) => value + (index % 2 === 0 ? x : y));
export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
/** Rounds to a step, since even an invisible move would change every anti-aliased edge, and so be sent. */
export const snap = (value: number, step: number): number => Math.round(value / step) * step;
