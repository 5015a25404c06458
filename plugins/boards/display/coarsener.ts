// Most of a moving picture's bytes are the shades of its smoothed edges. In fast motion, a near shade will do.

/** The line's share for one frame is worked out for this rate. */
const FRAMES_A_SECOND = 25;
/** A byte takes ten bits, and a tenth of the line is left for the refresh. */
const BITS_A_BYTE = 11;
/** With its share of the skips, runs and packets around it, as measured on the flight page. */
const BYTES_AN_EDGE_PIXEL = 2;
/** Motion is averaged over these, since a tape moves in only some frames. */
const FRAMES_AVERAGED = 4;
/** Going back to exact frames costs a frame's worth, so it waits until the motion is down to this share. */
const CALM = 0.75;
/** How far a shade may be out, as a share of the contrast around it. So a dim page stays as readable as a bright one. */
const TOLERANCE = 1 / 3;

/** The greatest difference in red, green or blue between two RGB565 colours, from 0 to 63. */
function distance(a: number, b: number): number {
  const red = Math.abs((a >> 11) - (b >> 11));
  const green = Math.abs(((a >> 5) & 63) - ((b >> 5) & 63));
  const blue = Math.abs((a & 31) - (b & 31));
  return Math.max(2 * red, green, 2 * blue);
}

/** Keeps three bits each of red, green and blue, so that the board's table of colours seldom needs a new one. */
function rounded(colour: number): number {
  const high = colour & 0xe71c;
  return high | ((high >> 3) & 0x18e3);
}

/** Makes frames cheaper to send while they change by more than the line can carry. */
export class Coarsener {
  readonly #width: number;
  readonly #mostEdgePixels: number;
  /** The last frame, as it was drawn. */
  readonly #exact: Uint16Array;
  readonly #coarse: Uint16Array;
  /** How many pixels on edges changed in each of the last few frames. */
  #motion: number[] = [];
  #fast = false;

  constructor(width: number, height: number, baud: number) {
    this.#width = width;
    this.#mostEdgePixels = baud / BITS_A_BYTE / FRAMES_A_SECOND / BYTES_AN_EDGE_PIXEL;
    this.#exact = new Uint16Array(width * height);
    this.#coarse = new Uint16Array(width * height);
  }

  /** Gives what to send for `frame` to a board that has `shown`. It lasts until the next call. */
  next(frame: Uint16Array, shown: Int32Array): Uint16Array {
    // Capped, so that one new page after a pause is not taken for motion.
    const moved = Math.min(this.#changedEdgePixels(frame), 2 * this.#mostEdgePixels);
    this.#motion = [...this.#motion, moved].slice(-FRAMES_AVERAGED);
    this.#exact.set(frame);
    const mean = this.#motion.reduce((sum, pixels) => sum + pixels) / FRAMES_AVERAGED;
    this.#fast = mean > this.#mostEdgePixels * (this.#fast ? CALM : 1);
    return this.#fast ? this.#coarsen(frame, shown) : frame;
  }

  /** For when the motion has stopped: gives the last frame as it was drawn. */
  settle(): Uint16Array {
    [this.#motion, this.#fast] = [[], false];
    return this.#exact;
  }

  #changedEdgePixels(frame: Uint16Array): number {
    const before = this.#exact;
    let count = 0;
    for (let at = 1; at < frame.length; at++) if (frame[at] !== before[at] && frame[at] !== frame[at - 1]) count++;
    return count;
  }

  #coarsen(frame: Uint16Array, shown: Int32Array): Uint16Array {
    const [coarse, width] = [this.#coarse, this.#width];
    coarse.set(frame);
    for (let at = width; at < frame.length - width; at++) {
      const colour = frame[at] ?? 0;
      if (colour === shown[at]) continue;
      const [left, right] = [frame[at - 1] ?? 0, frame[at + 1] ?? 0];
      const [above, below] = [frame[at - width] ?? 0, frame[at + width] ?? 0];
      // Plain areas stay exact, so nothing leaves a trail on them.
      if ((colour === left || colour === right) && (colour === above || colour === below)) continue;
      const contrast = Math.max(
        distance(left, right),
        distance(above, below),
        ...[left, right, above, below].map((neighbour) => distance(colour, neighbour)),
      );
      // The cheapest first: a skip, a longer run, a colour that the board is likely to have.
      const choices = [shown[at] ?? 0, coarse[at - 1] ?? 0, rounded(colour)];
      coarse[at] = choices.find((choice) => distance(choice, colour) <= TOLERANCE * contrast) ?? colour;
    }
    return coarse;
  }
}
