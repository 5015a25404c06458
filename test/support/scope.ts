import { CLOCK_HZ } from "../../plugins/ports/emulator/chip/chip.ts";

/** Four periods of the PWM carrier. */
export const WINDOW = 4 * 510;

/** Records pins as an oscilloscope with a low-pass filter would. It shares no code with the emulator's gauge. */
export class Scope {
  constructor(chip, pins) {
    this.chip = chip;
    this.start = chip.cycles;
    this.channels = pins.map((pin) => {
      const edges = [[chip.cycles, chip.drive(pin) === true]];
      chip.watch(pin, (drive) => edges.push([chip.cycles, drive === true]));
      return edges;
    });
  }

  /** For each pin, the share of each window between two times that it was high. */
  duties(from = this.start, to = this.chip.cycles) {
    const count = Math.floor((to - from) / WINDOW);
    return this.channels.map((edges) => {
      const duties = new Array(count).fill(0);
      edges.forEach(([at, high], index) => {
        const end = Math.min(edges[index + 1]?.[0] ?? to, from + count * WINDOW);
        for (let time = Math.max(at, from); high && time < end; ) {
          const window = Math.floor((time - from) / WINDOW);
          const next = Math.min(end, from + (window + 1) * WINDOW);
          duties[window] += (next - time) / WINDOW;
          time = next;
        }
      });
      return duties;
    });
  }

  /** Each pin's frequency, phase in degrees and amplitude, from sine fits to the two halves of the record. */
  waves(nominalHertz, from = this.start, to = this.chip.cycles) {
    const step = (2 * Math.PI * nominalHertz * WINDOW) / CLOCK_HZ;
    return this.duties(from, to).map((duties) => {
      const half = Math.floor(duties.length / 2);
      const [early, late] = [fitSine(duties, 0, half, step), fitSine(duties, half, 2 * half, step)];
      const hertz = nominalHertz + (wrap(late.degrees - early.degrees) / 360) * (CLOCK_HZ / (half * WINDOW));
      return { hertz, ...fitSine(duties, 0, 2 * half, step) };
    });
  }

  /** The angle of the field in each window, in degrees, unwrapped. */
  angles(from, to) {
    const [a, b, c] = this.duties(from, to);
    let last = 0;
    return a.map((_, i) => {
      last += wrap((Math.atan2(Math.sqrt(3) * (b[i] - c[i]), 2 * a[i] - b[i] - c[i]) * 180) / Math.PI - last);
      return last;
    });
  }

  /** The mean frequency between two times, from how far the field turned. */
  hertz(from, to) {
    const angles = this.angles(from, to);
    return ((angles.at(-1) - angles[0]) / 360) * (CLOCK_HZ / ((angles.length - 1) * WINDOW));
  }
}

export const wrap = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** Least squares, about the middle of the supply. */
function fitSine(samples, from, to, step) {
  let [ss, sc, cc, ys, yc] = [0, 0, 0, 0, 0];
  for (let index = from; index < to; index++) {
    const [sin, cos, y] = [Math.sin(index * step), Math.cos(index * step), samples[index] - 128 / 255];
    [ss, sc, cc, ys, yc] = [ss + sin * sin, sc + sin * cos, cc + cos * cos, ys + y * sin, yc + y * cos];
  }
  const [a, b] = [(ys * cc - yc * sc) / (ss * cc - sc * sc), (yc * ss - ys * sc) / (ss * cc - sc * sc)];
  return { degrees: (Math.atan2(b, a) * 180) / Math.PI, amplitude: Math.hypot(a, b) };
}
