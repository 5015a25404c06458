import { type Range, v } from "cockpit";
/** Points of [value, reading], from the lowest reading. */
export type Table = readonly Range[];
export declare const table: v.GenericSchema<Table>;
/** The range that a table needs, or undefined if the usual 0 to 1 holds it. */
export declare function rangeOf(table: Table): Range | undefined;
/** The value at a reading. Within `margin` of a point it is exactly that point's, so that a detent holds in spite of noise. */
export declare function lookUp(table: Table, counts: number, margin: number): number;
