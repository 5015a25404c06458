import { lagOf, MOTIONS, worstError } from "../support/imu.ts";
import { throughAveraging, throughTilt } from "../support/tilt.ts";

const figures = (through) =>
  `${worstError(through(MOTIONS.slant, 600), 6).toFixed(2)}° and ${lagOf(through(MOTIONS.sweep, 25)).toFixed(0)} ms`;

export function* tiltRows() {
  const figure = "A tilt's worst error in 10 minutes at rest, and its lag at 1 Hz";
  yield [figure, figures(throughTilt), `${figures(throughAveraging)}: averaging five samples`, "1° and 10 ms"];
}
