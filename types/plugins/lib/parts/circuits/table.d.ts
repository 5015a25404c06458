import type { KnownPart } from "../part_types.js";
import type * as Whole from "./circuit_of.js";
/** Each type's circuit in a few words, for `PartType.circuit`. The whole circuits are in circuit_of.ts. */
export declare const CIRCUITS: Readonly<Record<KnownPart["type"], {
    readonly summary: string;
}>>;
/** What is wired for a part. A plugin's part may bring its own, as `circuit`. Undefined if there is none. */
export declare const circuitOf: typeof Whole.circuitOf;
