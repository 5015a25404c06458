// The airspeed indicator, whose dial is not linear.
import type { Range, Source } from "cockpit";
import type { stepper } from "cockpit/devices/gauges";
import type { Output } from "cockpit/lib/devices";

/** Knots, and the share of the needle's travel at which DCS's cockpit has them. */
const MARKS: readonly Range[] = [0, 0.053, 0.146, 0.234, 0.322, 0.412, 0.517, 0.62, 0.719, 0.811, 0.906, 1].map(
  (travel, index) => [50 * index, travel],
);

function interpolate(points: readonly Range[], x: number): number {
  const [fromX, fromY] = points.findLast(([at]) => at <= x) ?? [0, 0];
  const [toX, toY] = points.find(([at]) => at > x) ?? [fromX, fromY];
  return toX === fromX ? fromY : fromY + ((toY - fromY) * (x - fromX)) / (toX - fromX);
}

const BY_TRAVEL = MARKS.map(([knots, travel]): Range => [travel, knots]);

/** The speed that the needle points at, from its share of the travel. */
export const knotsAt = (travel: number): number => interpolate(BY_TRAVEL, travel);

type Spec = ReturnType<typeof stepper<"main">>;
type Plugin = Spec["plugin"] & { bind(handle: Output<number>, ...binding: unknown[]): void };

interface Scale {
  readonly motor?: string;
  readonly sweep?: number;
  readonly range?: Range;
  readonly calibration?: readonly Range[];
}

/**
 * Makes a stepper show knots. With no scale from the rig, it has the aircraft's marks over whatever its sweep is.
 * A rig's scale from 0 to 1 is in shares of the travel, and the speed is converted to suit.
 */
export function airspeedIndicator(spec: Spec): Spec {
  const plain = spec.plugin as Plugin;
  const plugin: Plugin = {
    ...plain,
    // A rig's own `shows` is in the unit of the rig's scale already.
    bind: (handle: Output<number> & { unconverted: Output<number> }, ...binding) =>
      plain.bind(handle.unconverted, ...binding),
    create(options, context) {
      const { motor, sweep = motor === "28byj-48" ? 360 : 315, range, calibration } = options as Scale;
      const given = range ?? calibration?.map(([value]) => value);
      const marks = MARKS.map(([knots, travel]) => [knots, travel * sweep]);
      const device = plain.create(given ? options : { ...options, calibration: marks }, context);
      const inShares = given !== undefined && Math.max(...given) <= 1;
      const shows: Output<number>["shows"] = (knots, power) =>
        device.handle.shows(inShares ? travelOf(knots) : knots, power);
      return { ...device, handle: { shows, unconverted: device.handle } };
    },
  };
  return { ...spec, plugin };
}

function travelOf(source: Source<number>): Source<number> {
  return () => {
    const knots = typeof source === "function" ? source() : source.value;
    return knots === undefined ? undefined : interpolate(MARKS, Math.max(0, knots));
  };
}
