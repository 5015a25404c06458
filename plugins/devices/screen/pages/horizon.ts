import type { Canvas } from "../canvas.ts";
import type { Box } from "../page.ts";
import { block, COLOURS, clipTo, label, line, radians, shape, snap, stroke } from "./drawing.ts";

const [SKY, GROUND, SYMBOL] = ["#1f74d6", "#7d4f24", "#ffe000"];
const UNITS_A_DEGREE = 4.4;
/** The ladder shows this many degrees each way from the nose. */
const LADDER_REACH = 13;
const BANK_MARKS = [10, 20, 30, 45, 60];

function drawLadder(canvas: Canvas, pitch: number): void {
  for (let mark = 5 * Math.ceil((pitch - LADDER_REACH) / 5); mark <= pitch + LADDER_REACH; mark += 5) {
    if (mark === 0 || Math.abs(mark) > 90) continue;
    const [y, major] = [-mark * UNITS_A_DEGREE, mark % 10 === 0];
    const half = major ? 30 : 14;
    line(canvas, [-half, y, half, y], COLOURS.white, 1.5);
    if (major) for (const side of [-1, 1]) label(canvas, String(Math.abs(mark)), side * 45, y, { size: 13 });
  }
}

/** The scale is fixed, and the pointer stays with the sky. */
function drawBankScale(canvas: Canvas, radius: number, bank: number): void {
  canvas.beginPath();
  canvas.arc(0, 0, radius, radians(-150), radians(-30));
  stroke(canvas, COLOURS.white, 2);
  for (const mark of BANK_MARKS.flatMap((degrees) => [-degrees, degrees])) {
    const [x, y, end] = [Math.sin(radians(mark)), -Math.cos(radians(mark)), radius + (mark % 30 === 0 ? 13 : 7)];
    line(canvas, [x * radius, y * radius, x * end, y * end], COLOURS.white, 2);
  }
  shape(canvas, [0, -radius, -8, -radius - 13, 8, -radius - 13], COLOURS.white);
  canvas.save();
  canvas.rotate(radians(-bank));
  shape(canvas, [0, 2 - radius, -8, 15 - radius, 8, 15 - radius], SYMBOL);
  canvas.restore();
}

/** Pitch is positive with the nose up, and bank with the right wing down. */
export function drawHorizon(canvas: Canvas, box: Box, attitude: { pitch: number; bank: number }): void {
  const [left, top, width, height] = box;
  const [pitch, bank] = [snap(attitude.pitch, 0.125), snap(attitude.bank, 0.25)];
  const far = width + height + 90 * UNITS_A_DEGREE;
  canvas.save();
  clipTo(canvas, box);
  block(canvas, box, SKY);
  canvas.translate(Math.round(left + width / 2), Math.round(top + height / 2));

  canvas.save();
  canvas.rotate(radians(-bank));
  canvas.translate(0, pitch * UNITS_A_DEGREE);
  block(canvas, [-far, 0, 2 * far, far], GROUND);
  line(canvas, [-far, 0, far, 0], COLOURS.white, 1.5);
  drawLadder(canvas, pitch);
  canvas.restore();

  drawBankScale(canvas, Math.min(width, height) / 2 - 20, bank);
  for (const side of [-1, 1]) {
    const wing = [96, -4, 40, -4, 40, 16, 48, 16, 48, 4, 96, 4];
    const mirrored = wing.map((value, index) => (index % 2 === 0 ? side * value : value));
    shape(canvas, mirrored, SYMBOL, "#000");
  }
  shape(canvas, [-4, -4, 4, -4, 4, 4, -4, 4], SYMBOL, "#000");
  canvas.restore();
}
