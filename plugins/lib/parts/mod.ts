/**
 * What devices wire to boards. A part is data and signals: the device and the board each work one
 * end, and know nothing else of one another. On a virtual board, its `twin` is the emulated hardware.
 * @module
 */
export type * from "./chips.ts";
export type * from "./circuits/circuit.ts";
export { circuitOf } from "./circuits/table.ts";
export * from "./deprecated.ts";
export * from "./glass.ts";
export * from "./i2c.ts";
export * from "./inputs.ts";
export * from "./outputs.ts";
export type * from "./part_type.ts";
export * from "./part_types.ts";
export * from "./pin.ts";
export { forwarded, plainPart } from "./reload/forward.ts";
export { Handover, keepsSession, type PartsDiff } from "./reload/handover.ts";
export { Follower, type Route, routed } from "./route.ts";

// For the built-in plugins alone.

/** @internal */
export { SEGMENT_LETTERS, SEGMENT_NAMES } from "./segment_pins.ts";
