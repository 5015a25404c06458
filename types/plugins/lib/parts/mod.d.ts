/**
 * What devices wire to boards. A part is data and signals: the device and the board each work one
 * end, and know nothing else of one another. On a virtual board, its `twin` is the emulated hardware.
 * @module
 */
export type * from "./chips.js";
export type * from "./circuits/circuit.js";
export { circuitOf } from "./circuits/table.js";
export * from "./deprecated.js";
export * from "./glass.js";
export * from "./i2c.js";
export * from "./inputs.js";
export * from "./outputs.js";
export type * from "./part_type.js";
export * from "./part_types.js";
export * from "./pin.js";
export { forwarded, plainPart } from "./reload/forward.js";
export { Handover, keepsSession, type PartsDiff } from "./reload/handover.js";
export { Follower, type Route, routed } from "./route.js";
