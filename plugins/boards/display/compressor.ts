// Turns each frame into the codes of docs/developer/firmware.md that make it from the frame before.
import { bigEndian, MOST_DATA_BYTES, TYPE } from "./codec.ts";

/** The first code of each kind. A code below all of these is an index into the colour table. */
export const CODE = {
  run: 0xc0,
  skip: 0xd8,
  longRun: 0xf0,
  longSkip: 0xf4,
  farSkip: 0xfd,
  colour: 0xfe,
  area: 0xff,
} as const;
const SHORT = CODE.skip - CODE.run;
const LONGEST_RUN = 256 * (CODE.longSkip - CODE.longRun);
const LONGEST_SKIP = 256 * (CODE.farSkip - CODE.longSkip);
/** A run may cross this many unchanged pixels of its own colour, which is cheaper than starting a new run. */
const MOST_BRIDGED = 8;
/** A board reads nothing while it paints a message, and gives up after 1.5 s. At 1 MHz these take up to 0.5 s. */
const MOST_RUN_PIXELS = 16 * LONGEST_RUN;
/** A strip ends with the row that brings it to this many bytes, which take 2 ms to send. */
const STRIP_BYTES = 200;

interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** One board's picture and table of colours, from a set-up on. */
export class Compressor {
  readonly #width: number;
  readonly #height: number;
  /** What the board has been sent. At first it is no colour at all. */
  readonly shown: Int32Array;
  readonly #colours = new Int32Array(CODE.run).fill(-1);
  /** Each colour's place in the table, if it is still there. */
  readonly #places = new Uint8Array(0x10000);
  #nextPlace = 0;
  #colour = -1;
  #messages: number[][] = [];
  /** In the runs of the last message. */
  #runPixels = 0;
  #stripRow = 0;

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
    this.shown = new Int32Array(width * height).fill(-1);
  }

  /** Gives no messages for a frame that is the same as the last. */
  compress(frame: Uint16Array): Uint8Array[] {
    this.#messages = [];
    const area = this.#changedArea(frame);
    if (area.left < area.right) {
      this.#startArea(area);
      this.#compressArea(frame, area);
    }
    this.shown.set(frame);
    return this.#messages.map((message) => Uint8Array.from(message));
  }

  /** Gives the next few rows of what has been sent, whole, for a glass that may have lost them. After the last comes the first. */
  strip(mostRows: number): Uint8Array[] {
    const { shown } = this;
    const [width, top] = [this.#width, this.#stripRow];
    const bottom = Math.min(top + mostRows, this.#height);
    if (shown[0] === -1) return [];
    this.#messages = [];
    this.#startArea({ left: 0, top, right: width, bottom });
    let y = top;
    for (; y < bottom && this.#messages.reduce((sum, { length }) => sum + length, 0) < STRIP_BYTES; y++) {
      let run = 0;
      for (let at = y * width, end = at + width; at < end; at++) {
        if (shown[at] === this.#colour) run++;
        else {
          this.#run(run);
          run = 0;
          this.#pixel(shown[at] ?? 0);
        }
      }
      this.#run(run);
    }
    this.#stripRow = y % this.#height;
    return this.#messages.map((message) => Uint8Array.from(message));
  }

  #startArea({ left, top, right, bottom }: Area): void {
    this.#emit(CODE.area, ...bigEndian(left, top, right, bottom));
  }

  #changedArea(frame: Uint16Array): Area {
    const { shown } = this;
    const width = this.#width;
    let [left, top, right, bottom] = [width, this.#height, 0, 0];
    for (let y = 0, row = 0; y < this.#height; y++, row += width) {
      let first = 0;
      while (first < width && frame[row + first] === shown[row + first]) first++;
      if (first === width) continue;
      let end = width;
      while (frame[row + end - 1] === shown[row + end - 1]) end--;
      [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), Math.max(right, end), y + 1];
    }
    return { left, top, right, bottom };
  }

  #compressArea(frame: Uint16Array, { left, top, right, bottom }: Area): void {
    const { shown } = this;
    let [run, unchanged, bridged] = [0, 0, true];
    for (let y = top; y < bottom; y++) {
      for (let at = y * this.#width + left, end = at + right - left; at < end; at++) {
        const colour = frame[at] ?? 0;
        if (colour === shown[at]) {
          unchanged++;
          bridged &&= colour === this.#colour;
          continue;
        }
        if (colour === this.#colour && bridged && unchanged <= MOST_BRIDGED) run += unchanged + 1;
        else {
          this.#run(run);
          this.#skip(unchanged);
          run = colour === this.#colour ? 1 : 0;
          if (run === 0) this.#pixel(colour);
        }
        unchanged = 0;
        bridged = true;
      }
    }
    this.#run(run);
  }

  /** A code is never split between two messages. */
  #emit(...code: number[]): void {
    const last = this.#messages.at(-1);
    if (last && last.length - 1 + code.length <= MOST_DATA_BYTES && this.#runPixels < MOST_RUN_PIXELS)
      last.push(...code);
    else {
      this.#messages.push([TYPE.pixels, ...code]);
      this.#runPixels = 0;
    }
  }

  #pixel(colour: number): void {
    this.#colour = colour;
    const place = this.#places[colour] ?? 0;
    if (this.#colours[place] === colour) {
      this.#emit(place);
      return;
    }
    this.#colours[this.#nextPlace] = colour;
    this.#places[colour] = this.#nextPlace;
    this.#nextPlace = (this.#nextPlace + 1) % CODE.run;
    this.#emit(CODE.colour, colour >> 8, colour & 0xff);
  }

  #run(pixels: number): void {
    for (let left = pixels; left > 0; left -= LONGEST_RUN) {
      const more = Math.min(left, LONGEST_RUN) - 1;
      if (more < SHORT) this.#emit(CODE.run + more);
      else this.#emit(CODE.longRun + (more >> 8), more & 0xff);
      this.#runPixels += more + 1;
    }
  }

  #skip(pixels: number): void {
    for (let left = pixels; left > 0; left -= 0xffff) {
      const count = Math.min(left, 0xffff);
      if (count <= SHORT) this.#emit(CODE.skip + count - 1);
      else if (count <= LONGEST_SKIP) this.#emit(CODE.longSkip + ((count - 1) >> 8), (count - 1) & 0xff);
      else this.#emit(CODE.farSkip, count >> 8, count & 0xff);
    }
  }
}
