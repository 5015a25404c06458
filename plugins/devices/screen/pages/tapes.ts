// The moving scales of the flight page.
import type { Canvas } from "../canvas.ts";
import type { Box } from "../page.ts";
import { block, COLOURS, clamp, clipTo, label, line, moved, shape } from "./drawing.ts";

interface Scale {
  readonly unit: string;
  /** The distance of one of its units, and the values between ticks and between numbers. */
  readonly pitch: number;
  readonly tick: number;
  readonly numbered: number;
  readonly lowest: number;
  /** The readout is rounded to this. */
  readonly step: number;
  /** 1 if its ticks are on the right, and -1 if on the left. */
  readonly side: 1 | -1;
}

export const SPEED: Scale = { unit: "KT", pitch: 3.2, tick: 5, numbered: 10, lowest: 0, step: 1, side: 1 };
export const ALTITUDE: Scale = { unit: "FT", pitch: 0.24, tick: 100, numbered: 200, lowest: -2000, step: 10, side: -1 };
const CAPTION_HEIGHT = 20;
const CARDINALS: Readonly<Record<number, string>> = { 0: "N", 90: "E", 180: "S", 270: "W" };

function begin(canvas: Canvas, box: Box): void {
  canvas.save();
  clipTo(canvas, box);
  block(canvas, box, COLOURS.panel);
}

export function drawTape(canvas: Canvas, box: Box, given: number, scale: Scale): void {
  const [left, top, width, height] = box;
  const { pitch, tick, side } = scale;
  const value = clamp(given, scale.lowest, 99_990);
  const [middle, edge] = [Math.round(top + height / 2), side > 0 ? left + width : left];
  const reach = (height / 2 + 10) / pitch;
  begin(canvas, box);
  for (
    let mark = Math.max(scale.lowest, tick * Math.ceil((value - reach) / tick));
    mark <= value + reach;
    mark += tick
  ) {
    // By whole units, and all together.
    const y = middle + Math.round(value * pitch) - Math.round(mark * pitch);
    const numbered = mark % scale.numbered === 0;
    block(canvas, [edge, y - 1, -side * (numbered ? 11 : 7), 2], COLOURS.white);
    if (numbered) label(canvas, String(mark), edge - side * 15, y, { size: 15, align: side > 0 ? "right" : "left" });
  }
  const [far, near] = [edge - side * (width - 2), edge - side * 9];
  const window = [far, -17, near, -17, near, -7, edge - side, 0, near, 7, near, 17, far, 17];
  shape(canvas, moved(window, 0, middle), "#000", COLOURS.white);
  const text = String(Math.round(value / scale.step) * scale.step);
  label(canvas, text, Math.max(far, near) - 5, middle, { size: text.length > 4 ? 18 : 22, bold: true, align: "right" });
  block(canvas, [left, top, width, CAPTION_HEIGHT], "#000");
  label(canvas, scale.unit, left + width / 2, top + CAPTION_HEIGHT / 2, { size: 13, colour: COLOURS.cyan });
  canvas.restore();
}

export function drawHeading(canvas: Canvas, box: Box, degrees: number): void {
  const [left, top, width, height] = box;
  const [middle, pitch] = [Math.round(left + width / 2), 4];
  const heading = ((degrees % 360) + 360) % 360;
  const reach = (width / 2 + 16) / pitch;
  begin(canvas, box);
  for (let mark = 5 * Math.ceil((heading - reach) / 5); mark <= heading + reach; mark += 5) {
    const [x, bearing] = [middle + mark * pitch - Math.round(heading * pitch), (mark + 360) % 360];
    block(canvas, [x - 1, top, 2, mark % 10 === 0 ? 10 : 6], COLOURS.white);
    const cardinal = CARDINALS[bearing];
    if (bearing % 30 === 0)
      label(canvas, cardinal ?? String(bearing / 10), x, top + 23, { size: 16, bold: cardinal !== undefined });
  }
  const window = [-32, 8, -7, 8, 0, 1, 7, 8, 32, 8, 32, height - 2, -32, height - 2];
  shape(canvas, moved(window, middle, top), "#000", COLOURS.white);
  const text = String(Math.round(heading) % 360 || 360).padStart(3, "0");
  label(canvas, `${text}°`, middle + 1, top + (height + 6) / 2, { size: 19, bold: true });
  canvas.restore();
}

/** In feet a minute. The scale is wider near zero. */
export function drawClimb(canvas: Canvas, box: Box, climb: number): void {
  const [left, top, width, height] = box;
  const middle = Math.round(top + height / 2);
  const offset = (rate: number): number =>
    Math.round(-Math.sin((clamp(rate, -2000, 2000) / 2000) * 1.2) * (height / 2 - 26));
  begin(canvas, box);
  block(canvas, box, "#14171b");
  for (let mark = -2000; mark <= 2000; mark += 500) {
    const y = middle + offset(mark);
    line(canvas, [left + 2, y, left + (mark === 0 ? width - 4 : mark % 1000 === 0 ? 13 : 9), y], COLOURS.silver, 2);
    if (mark !== 0 && mark % 1000 === 0)
      label(canvas, String(Math.abs(mark) / 1000), left + 26, y, { size: 14, colour: COLOURS.silver });
  }
  const y = middle + offset(climb);
  block(canvas, [left + 2, middle, 5, y - middle], COLOURS.green);
  shape(canvas, [left + 3, y, left + 19, y - 7, left + 19, y + 7], COLOURS.green);
  const rate = 50 * Math.round(clamp(Math.abs(climb), 0, 9950) / 50);
  if (rate >= 100)
    label(canvas, String(rate), left + width / 2, climb > 0 ? top + 11 : top + height - 11, {
      size: 13,
      colour: COLOURS.green,
    });
  canvas.restore();
}
