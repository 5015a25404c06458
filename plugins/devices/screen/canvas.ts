// Pages draw on a canvas that only notes their calls. The pixels are made from those on another thread.
import type { SKRSContext2D } from "@napi-rs/canvas";
import { realCanvas } from "cockpit/lib/parts";

const CALLS = [
  ...(["translate", "rotate", "scale", "transform", "clip", "setLineDash"] as const),
  ...(["beginPath", "closePath", "moveTo", "lineTo", "arc", "arcTo", "ellipse", "rect", "roundRect"] as const),
  ...([
    "bezierCurveTo",
    "quadraticCurveTo",
    "fill",
    "stroke",
    "fillRect",
    "strokeRect",
    "clearRect",
    "fillText",
    "strokeText",
  ] as const),
];
const GRADIENTS = ["createLinearGradient", "createRadialGradient", "createConicGradient"] as const;
const DEFAULTS = {
  fillStyle: "#000000",
  strokeStyle: "#000000",
  lineWidth: 1,
  lineCap: "butt",
  lineJoin: "miter",
  lineDashOffset: 0,
  miterLimit: 10,
  font: "10px sans-serif",
  letterSpacing: "0px",
  textAlign: "start",
  textBaseline: "alphabetic",
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  shadowBlur: 0,
  shadowColor: "rgba(0, 0, 0, 0)",
  shadowOffsetX: 0,
  shadowOffsetY: 0,
};
/** Far more than any panel needs: a page that has run away is stopped. */
const MOST_CALLS = 50_000;

/** The standard 2D canvas, less images, `Path2D` and whatever reads pixels or transforms back. */
export type Canvas = Pick<
  SKRSContext2D,
  (typeof CALLS)[number] | (typeof GRADIENTS)[number] | keyof typeof DEFAULTS | "save" | "restore" | "measureText"
>;

export class Recorder {
  readonly canvas: Canvas;
  #calls: unknown[][] = [];
  #state: Record<string, unknown> = { ...DEFAULTS };
  #saved: Record<string, unknown>[] = [];
  #ruler: SKRSContext2D | undefined;

  constructor() {
    const calls = CALLS.map((name) => [name, (...values: unknown[]) => this.#note([name, ...values])]);
    const gradients = GRADIENTS.map((make) => [
      make,
      (...from: number[]) => {
        const stops: unknown[] = [];
        return { make, from, stops, addColorStop: (...stop: unknown[]) => stops.push(stop) };
      },
    ]);
    const own = {
      save: () => this.#save(),
      restore: () => this.#restore(),
      measureText: (text: string) => this.#measure(text),
    };
    this.canvas = { ...Object.fromEntries([...calls, ...gradients]), ...own };
    for (const name of Object.keys(DEFAULTS))
      Object.defineProperty(this.canvas, name, {
        get: () => this.#state[name],
        set: (value) => this.#set(name, value),
      });
  }

  /** Gives the calls that `draw` makes, as JSON. */
  record(draw: (canvas: Canvas) => void): string {
    [this.#calls, this.#state, this.#saved] = [[], { ...DEFAULTS }, []];
    draw(this.canvas);
    return JSON.stringify(this.#calls);
  }

  /** Runs `draw`, and undoes whatever state it leaves. If it gives false, its calls are dropped too. */
  section(draw: () => boolean): boolean {
    const [length, depth] = [this.#calls.length, this.#saved.length];
    this.#save();
    const whole = draw();
    while (this.#saved.length > depth) this.#restore();
    if (!whole) this.#calls.length = length;
    return whole;
  }

  #note(call: unknown[]): void {
    if (call.some((value) => Number.isNaN(value)))
      throw new Error(
        `${call[0]} was given something that is not a number. Check its names, and that each value has its .value`,
      );
    if (this.#calls.push(call) > MOST_CALLS)
      throw new Error(`a page made more than ${MOST_CALLS} calls. Check its loops`);
  }

  #set(name: string, value: unknown): void {
    if (value === undefined) throw new Error(`${name} was given nothing. Check the spelling of what it is set to`);
    if (this.#state[name] === value) return;
    this.#state[name] = value;
    this.#note([name, value]);
  }

  #save(): void {
    this.#saved.push({ ...this.#state });
    this.#note(["save"]);
  }

  #restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
    this.#calls.push(["restore"]);
  }

  #measure(text: string): unknown {
    // Only a page that measures loads the real canvas on this thread.
    this.#ruler ??= realCanvas(1, 1);
    const { font, letterSpacing, textAlign, textBaseline } = this.#state;
    return Object.assign(this.#ruler, { font, letterSpacing, textAlign, textBaseline }).measureText(text);
  }
}
