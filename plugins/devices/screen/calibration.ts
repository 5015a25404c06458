import { signal } from "cockpit";
import type { Touch } from "cockpit/lib/parts";
import type { Page } from "./page.ts";
import { COLOURS, label, line } from "./pages/drawing.ts";
import { type Corners, type Point, placeOf, solve } from "./touch_map.ts";

const TARGETS: Corners = [
  [0.1, 0.1],
  [0.9, 0.1],
  [0.1, 0.9],
];
/** Three crosses are enough. The fourth shows whether one of them was missed. */
const PROOF: Point = [0.9, 0.9];
const TOLERANCE = 0.06;

/** Asks for four touches, and starts again if they do not agree. */
export class Calibration implements Page {
  readonly title = "TOUCH";
  readonly #rotation: number;
  readonly #readings = signal<readonly Point[]>([]);
  #again = false;

  constructor(rotation: number) {
    this.#rotation = rotation;
  }

  readonly draw: Page["draw"] = (canvas, { width, height }) => {
    const step = this.#readings.value.length;
    const [across, down] = TARGETS[step] ?? PROOF;
    const [x, y] = [across * width, down * height];
    line(canvas, [x - 16, y, x + 16, y], COLOURS.cyan, 2);
    line(canvas, [x, y - 16, x, y + 16], COLOURS.cyan, 2);
    label(canvas, `Touch the cross: ${step + 1} of 4`, width / 2, height / 2, { size: 22 });
    if (this.#again)
      label(canvas, "Those did not agree. A stylus helps.", width / 2, height / 2 + 34, { colour: COLOURS.amber });
  };

  /** Gives the corners once they are known. */
  take(touch: Touch): Corners | undefined {
    const readings = this.#readings.peek();
    if (readings.length < TARGETS.length) {
      this.#readings.value = [...readings, [touch.x, touch.y]];
      return undefined;
    }
    const found = solve(TARGETS, readings as Corners, this.#rotation);
    const [x, y] = found ? placeOf(touch, found, this.#rotation) : [0, 0];
    this.#again = Math.hypot(x - PROOF[0], y - PROOF[1]) > TOLERANCE;
    this.#readings.value = [];
    return this.#again ? undefined : found;
  }
}
