type Vector = readonly [number, number, number];

export interface Angles {
  /** Degrees, with the front raised and with the right side down. */
  readonly pitch: number;
  readonly roll: number;
}

/** The gyro is trusted for about this long, and gravity after that. */
const SETTLING_SECONDS = 0.5;
const CALIBRATION_SECONDS = 1;
/** Degrees a second. A rate that varies by more than the first is movement. One above the second is too large to be bias. */
const [STILL, MOST_BIAS] = [2, 25];
const DEGREES = 180 / Math.PI;

const mix = (a: Vector, b: Vector, share: number): Vector => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
  a[2] + (b[2] - a[2]) * share,
];
function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

/** A complementary filter on the direction of up, in a frame of forward, left and up. It first finds the gyro's bias, in a second of stillness. */
export class Fusion {
  #bias: Vector = [0, 0, 0];
  #up: Vector = [0, 0, 1];
  #stillSeconds = 0;
  #samples = 0;

  /** Accelerations are in any unit, and rates in degrees a second. Undefined until it is calibrated. */
  update(acceleration: Vector, rates: Vector, seconds: number): Angles | undefined {
    if (this.#stillSeconds < CALIBRATION_SECONDS) return this.#calibrate(acceleration, rates, seconds);
    const [a = 0, b = 0, c = 0] = rates.map((rate, axis) => ((rate - (this.#bias[axis] ?? 0)) * seconds) / DEGREES);
    const [x, y, z] = this.#up;
    const turned: Vector = [x + y * c - z * b, y + z * a - x * c, z + x * b - y * a];
    this.#up = unit(mix(turned, unit(acceleration), seconds / (SETTLING_SECONDS + seconds)));
    const [forward, left, up] = this.#up;
    return { pitch: DEGREES * Math.atan2(forward, Math.hypot(left, up)), roll: DEGREES * Math.atan2(left, up) };
  }

  #calibrate(acceleration: Vector, rates: Vector, seconds: number): undefined {
    const moves = rates.some(
      (rate, axis) => Math.abs(rate - (this.#bias[axis] ?? 0)) > STILL || Math.abs(rate) > MOST_BIAS,
    );
    // A sensor that is asleep gives only zeros.
    if (moves || Math.hypot(...acceleration) === 0) [this.#stillSeconds, this.#samples] = [0, 0];
    else this.#stillSeconds += seconds;
    const share = 1 / ++this.#samples;
    [this.#bias, this.#up] = [mix(this.#bias, rates, share), mix(this.#up, unit(acceleration), share)];
  }
}
