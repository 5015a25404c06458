import type { Part } from "cockpit";
import type { Circuit, CircuitContext } from "./circuit.js";
/** As in table.ts, which exports it. */
export declare function circuitOf(part: Part & {
    readonly circuit?: Circuit;
}, context: CircuitContext): Circuit | undefined;
