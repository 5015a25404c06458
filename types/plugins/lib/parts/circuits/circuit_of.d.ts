import type { Part } from "cockpit";
import type { Circuit, CircuitContext } from "./circuit.js";
/** What is wired for a part. A plugin's part may bring its own, as `circuit`. Undefined if there is none. */
export declare function circuitOf(part: Part & {
    readonly circuit?: Circuit;
}, context: CircuitContext): Circuit | undefined;
