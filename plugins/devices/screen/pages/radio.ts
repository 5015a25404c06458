import type { Action, Source } from "cockpit";
import type { Canvas } from "../canvas.ts";
import type { Box, Page, View } from "../page.ts";
import { block, COLOURS, label, moved, read, shape, stroke } from "./drawing.ts";

/** What a radio page shows and works. Frequencies are in MHz. */
export interface Radio {
  /** Such as "COM 1". */
  readonly title: string;
  readonly active: Source<number>;
  readonly standby: Source<number>;
  readonly swap: Action;
  /** Ten, for the buttons 1 to 9 and then 0. Without them, those are dimmed. */
  readonly atc?: readonly Action[] | undefined;
  /** True while it steps by 8.33 kHz. */
  readonly narrow?: Source<boolean> | undefined;
  /** True while the knob tunes kHz, and false for MHz. That part is underlined. */
  readonly fine?: Source<boolean> | undefined;
}

const MARGIN = 10;
const GAP = 8;
const DIGIT = { size: 40, width: 26, point: 13 };
const FREQUENCY_WIDTH = 6 * DIGIT.width + DIGIT.point;
const SWAP = { width: 62, height: 50 };
const TALLEST = 360;

function key(canvas: Canvas, box: Box, fill: string, edge: string): void {
  canvas.beginPath();
  canvas.roundRect(...box, 9);
  canvas.fillStyle = fill;
  canvas.fill();
  stroke(canvas, edge, 2);
}

/** Each character has a fixed place, so that a new digit moves no other. */
function drawFrequency(canvas: Canvas, megahertz: number | undefined, centre: number, y: number, colour: string): void {
  const known = megahertz !== undefined && megahertz > 0 && megahertz < 999.9995;
  const ink = known ? colour : COLOURS.amber;
  let x = Math.round(centre - FREQUENCY_WIDTH / 2);
  for (const character of known ? megahertz.toFixed(3).padStart(7) : "---.---") {
    const width = character === "." ? DIGIT.point : DIGIT.width;
    if (character === ".") block(canvas, [x + 4, y + 9, 6, 6], ink);
    else label(canvas, character, x + width / 2, y, { size: DIGIT.size, bold: true, colour: ink });
    x += width;
  }
}

function drawSwap(canvas: Canvas, view: View, x: number, y: number, swap: Action): void {
  const box: Box = [x - SWAP.width / 2, y - SWAP.height / 2, SWAP.width, SWAP.height];
  const colour = view.touch(box, swap) ? COLOURS.cyan : "#eef1f4";
  key(canvas, box, colour, colour);
  const half = [22, 0, 9, -12, 9, -3, -9, -3, -9, -12];
  const outline = [...half, ...half.map((offset) => -offset)];
  shape(canvas, moved(outline, x, y), "#000");
}

/** Words that are set into a line. */
function inset(canvas: Canvas, text: string, x: number, y: number, size: number, colour: string): void {
  const half = 0.34 * size * text.length + 10;
  block(canvas, [Math.round(x - half), y - 4, Math.round(2 * half), 8], "#000");
  label(canvas, text, x, y, { size, bold: true, colour });
}

function drawRadio(canvas: Canvas, view: View, box: Box, radio: Radio): void {
  const [left, top, width, height] = box;
  const [x, y] = [left + width / 2, Math.round(top + height / 2 + 10)];
  const offset = (width + SWAP.width) / 4;
  canvas.beginPath();
  canvas.roundRect(...box, 12);
  stroke(canvas, COLOURS.silver, 4);
  inset(canvas, radio.title, x, top, 24, COLOURS.white);
  const [narrow, fine] = [read(radio.narrow), read(radio.fine)];
  if (narrow !== undefined) inset(canvas, narrow ? "8.33 kHz" : "25 kHz", x + offset, top + height, 14, COLOURS.silver);

  label(canvas, "ACTIVE", x - offset, y - 36, { size: 14, colour: COLOURS.grey });
  label(canvas, "STANDBY", x + offset, y - 36, { size: 14, colour: COLOURS.grey });
  drawFrequency(canvas, read(radio.active), x - offset, y, COLOURS.green);
  drawFrequency(canvas, read(radio.standby), x + offset, y, COLOURS.white);
  drawSwap(canvas, view, x, y, radio.swap);
  if (fine === undefined) return;
  const first = Math.round(x + offset - FREQUENCY_WIDTH / 2) + (fine ? 3 * DIGIT.width + DIGIT.point : 0);
  block(canvas, [first + 2, y + 22, 3 * DIGIT.width - 4, 3], COLOURS.cyan);
}

function drawAtc(canvas: Canvas, view: View, [left, top, width, height]: Box, actions: Radio["atc"]): void {
  block(canvas, [left, top, width, 2], "#4a5058");
  inset(canvas, "ATC", left + width / 2, top + 1, 14, COLOURS.grey);
  const [across, down] = [(width + GAP) / 5, (height - 14 + GAP) / 2];
  for (let index = 0; index < 10; index++) {
    const corner = [
      Math.round(left + (index % 5) * across),
      Math.round(top + 14 + Math.floor(index / 5) * down),
    ] as const;
    const box: Box = [...corner, Math.round(across - GAP), Math.round(down - GAP)];
    const action = actions?.[index];
    const pressed = action !== undefined && view.touch(box, action);
    key(canvas, box, pressed ? COLOURS.cyan : action ? "#17324f" : "#14171b", action ? "#3f7fbf" : "#2c3138");
    const colour = pressed ? "#000" : action ? COLOURS.white : "#565d66";
    label(canvas, String((index + 1) % 10), box[0] + box[2] / 2, box[1] + box[3] / 2, { size: 24, bold: true, colour });
  }
}

/** A COM or NAV radio, with the buttons of the ATC menu. */
export function radioPage(radio: Radio): Page {
  return {
    title: radio.title,
    draw(canvas, view) {
      const [width, height] = [view.width - 2 * MARGIN, Math.min(view.height, TALLEST)];
      const top = Math.round((view.height - height) / 2);
      const split = Math.round(height * 0.5);
      drawRadio(canvas, view, [MARGIN, top + 20, width, split - 20], radio);
      drawAtc(canvas, view, [MARGIN, top + split + 20, width, height - split - 26], radio.atc);
    },
  };
}
