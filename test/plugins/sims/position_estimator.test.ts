import { expect, test } from "bun:test";
import { PositionEstimator } from "../../../plugins/sims/desktop/position_estimator.ts";

/** A simulator that looks at its keys 30 times a second, and whose thrust moves at `speed` of what was expected. */
function keyDriven(speed) {
  const estimator = new PositionEstimator(1200, 50);
  let [thrust, now] = [0.4, 0];
  const frames = (time) => Math.floor(time * 0.03);
  return (target) => {
    estimator.aim(target);
    for (let stroke = estimator.next(); stroke !== 0; stroke = estimator.next()) {
      const seen = (frames(now + Math.abs(stroke)) - frames(now)) / 0.03;
      thrust = Math.min(Math.max(thrust + (Math.sign(stroke) * seen * speed) / 1200, 0), 1);
      now += Math.abs(stroke) + 7;
      estimator.moved(stroke);
    }
    return thrust;
  };
}

test.each([1, 0.85, 1.15])("100 sweeps leave no offset, where thrust moves at %p of the expected rate", (speed) => {
  const moveTo = keyDriven(speed);
  moveTo(0);
  const middles = [];
  for (let sweep = 0; sweep < 100; sweep++) {
    const up = Array.from({ length: 21 }, (_, step) => moveTo(step / 20));
    const down = Array.from({ length: 21 }, (_, step) => moveTo(1 - step / 20));
    expect([up.at(-1), down.at(-1)]).toEqual([1, 0]);
    middles.push(up[10] - 0.5 * speed);
  }
  // Between the stops it can only be near, since each stroke is rounded to whole frames.
  expect(Math.abs(middles.reduce((sum, error) => sum + error) / 100)).toBeLessThan(0.03);
  expect(Math.max(...middles.map(Math.abs))).toBeLessThan(0.3);
});
