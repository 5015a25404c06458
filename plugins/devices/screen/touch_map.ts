// Between the touch controller's readings and places on the picture, each from 0 to 1.
import { between, v } from "cockpit";
import type { Touch } from "cockpit/lib/parts";

export type Point = readonly [number, number];
/** The readings at the top left, top right and bottom left of the upright glass. They hold for every rotation. */
export type Corners = readonly [Point, Point, Point];

export const USUAL_CORNERS: Corners = [
  [300, 300],
  [3800, 300],
  [300, 3800],
];
/** A twentieth of the whole range of readings, as an area. */
const LEAST_AREA = 4096 ** 2 / 20;

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
const spans = ([origin, right, down]: Corners): boolean =>
  Math.abs(cross(minus(right, origin), minus(down, origin))) >= LEAST_AREA;

const CURE = "it takes the three pairs of readings that calibrate = true prints in the log";
const corner = v.strictTuple([between(-2000, 6000), between(-2000, 6000)], CURE);
export const corners: v.GenericSchema<Corners> = v.pipe(
  v.strictTuple([corner, corner, corner], CURE),
  v.check((given) => spans(given), CURE),
);

/** How far a point lies along each of a triangle's two sides from its first corner. */
function sharesOf(point: Point, [origin, right, down]: Corners): Point {
  const [across, along, offset] = [minus(right, origin), minus(down, origin), minus(point, origin)];
  return [cross(offset, along) / cross(across, along), cross(across, offset) / cross(across, along)];
}

function pointAt([across, along]: Point, [origin, right, down]: Corners): Point {
  const axis = (index: 0 | 1): number =>
    Math.round(origin[index] + across * (right[index] - origin[index]) + along * (down[index] - origin[index]));
  return [axis(0), axis(1)];
}

const turned = ([x, y]: Point, quarters: number): Point =>
  quarters % 4 === 0 ? [x, y] : turned([y, 1 - x], quarters - 1);

export function placeOf({ x, y }: Touch, map: Corners, rotation: number): Point {
  return turned(sharesOf([x, y], map), rotation);
}

export function readingAt(place: Point, map: Corners, rotation: number): Touch {
  const [x, y] = pointAt(turned(place, 4 - rotation), map);
  return { x, y };
}

/** The corners that make these readings fall on these places. Undefined if they are too nearly in a line. */
export function solve(places: Corners, readings: Corners, rotation: number): Corners | undefined {
  const reading = (upright: Point): Point => pointAt(sharesOf(turned(upright, rotation), places), readings);
  const found: Corners = [reading([0, 0]), reading([1, 0]), reading([0, 1])];
  return v.is(corners, found) ? found : undefined;
}
