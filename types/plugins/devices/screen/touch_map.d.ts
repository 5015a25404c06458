import { v } from "cockpit";
import type { Touch } from "cockpit/lib/parts";
export type Point = readonly [number, number];
/** The readings at the top left, top right and bottom left of the upright glass. They hold for every rotation. */
export type Corners = readonly [Point, Point, Point];
export declare const USUAL_CORNERS: Corners;
export declare const corners: v.GenericSchema<Corners>;
export declare function placeOf({ x, y }: Touch, map: Corners, rotation: number): Point;
export declare function readingAt(place: Point, map: Corners, rotation: number): Touch;
/** The corners that make these readings fall on these places. Undefined if they are too nearly in a line. */
export declare function solve(places: Corners, readings: Corners, rotation: number): Corners | undefined;
