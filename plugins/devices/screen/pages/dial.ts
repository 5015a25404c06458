import type { Range, Scalar, Source } from "cockpit";
import { fixed } from "cockpit/lib/devices";
import type { Canvas } from "../canvas.ts";
import type { Page } from "../page.ts";
import { COLOURS, clamp, flag, label, line, radians, read, shape, snap, stroke } from "./drawing.ts";

/** What a round dial shows. */
export interface DialPage {
  readonly title: string;
  readonly unit?: string;
  readonly value: Source<Scalar>;
  readonly range: Range;
  /** Coloured arcs, each from one value to another. */
  readonly arcs?: readonly (readonly [number, number, string])[];
}

/** In degrees from the top. */
const SWEEP = 135;
/** It is drawn at this radius, and scaled to fit. */
const RADIUS = 130;

/** A round step that gives four to ten numbers. */
function stepFor(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span));
  return power * ([0.2, 0.5, 1, 2].find((factor) => span / (power * factor) <= 8) ?? 2);
}

const toward = (degrees: number, radius: number): [number, number] => [
  radius * Math.sin(radians(degrees)),
  -radius * Math.cos(radians(degrees)),
];

function disc(canvas: Canvas, radius: number, fill: string): void {
  canvas.beginPath();
  canvas.arc(0, 0, radius, 0, 2 * Math.PI);
  canvas.fillStyle = fill;
  canvas.fill();
}

/** A needle on a round dial, for any value. */
export function dialPage({ title, unit = "", value, range: [from, to], arcs = [] }: DialPage): Page {
  if (!(Math.abs(to - from) > 0 && Number.isFinite(to - from)))
    throw new Error("a dial's range is two different numbers, such as [0, 100]");
  const angleOf = (number: number): number => SWEEP * (2 * clamp((number - from) / (to - from), 0, 1) - 1);
  const step = stepFor(Math.abs(to - from));
  const minor = step / (String(step).includes("2") ? 4 : 5);
  const decimals = clamp(1 - Math.floor(Math.log10(step)), 0, 6);

  function drawFace(canvas: Canvas): void {
    disc(canvas, RADIUS + 6, "#4a5058");
    disc(canvas, RADIUS + 2, "#101010");
    for (const [first, last, colour] of arcs) {
      const [start = 0, end = 0] = [angleOf(first), angleOf(last)].sort((a, b) => a - b);
      canvas.beginPath();
      canvas.arc(0, 0, RADIUS - 7, radians(start - 90), radians(end - 90));
      stroke(canvas, colour, 9);
    }
    const [lowest, highest] = [Math.min(from, to) / minor, Math.max(from, to) / minor];
    for (let count = Math.ceil(lowest - 1e-9); count <= highest + 1e-9; count++) {
      const mark = Number((count * minor).toPrecision(10));
      const [angle, major] = [angleOf(mark), count % Math.round(step / minor) === 0];
      const inner = RADIUS - (major ? 22 : 13);
      line(canvas, [...toward(angle, RADIUS - 2), ...toward(angle, inner)], COLOURS.white, major ? 3 : 1.5);
      const text = String(mark);
      if (major)
        label(canvas, text, ...toward(angle, RADIUS - 36 - 2 * text.length), {
          size: text.length > 3 ? 15 : 18,
          bold: true,
        });
    }
    label(canvas, title, 0, -36, { size: 17, bold: true, colour: COLOURS.silver });
    label(canvas, unit, 0, 112, { size: 14, colour: COLOURS.cyan });
  }

  return {
    title,
    draw(canvas, { width, height }) {
      const scale = (Math.min(width, height) / 2 - 3) / (RADIUS + 6);
      const number = Number(read(value));
      canvas.translate(width / 2, height / 2);
      canvas.scale(scale, scale);
      drawFace(canvas);
      if (Number.isNaN(number)) {
        flag(canvas, [-46, -20, 92, 64], "OFF");
        return;
      }
      label(canvas, fixed(number, decimals), 0, 86, { size: 24, bold: true });
      canvas.rotate(radians(snap(angleOf(number), 0.25)));
      shape(canvas, [0, 12 - RADIUS, 4, 28 - RADIUS, 5, 24, -5, 24, -4, 28 - RADIUS], COLOURS.white);
      disc(canvas, 12, "#4a5058");
      disc(canvas, 9, COLOURS.panel);
    },
  };
}
