import type { BoardPin } from "cockpit/lib/learning";
import type { Pin } from "cockpit/lib/parts";
import type { PlacedChip, PlacedPart } from "./allocator.js";
import { type BoardModel } from "./models.js";
/** One of a board's own pins, as a rig writes it. */
export declare const ownPin: ({ firstAnalog }: BoardModel, number: number) => Pin;
/** One of a chip's pins, as a rig writes it. */
export declare const chipPin: ({ part, pins }: PlacedChip, number: number) => string;
/** Every pin of a board and of its chips. */
export declare function allPins(model: BoardModel, placed: readonly PlacedPart[]): BoardPin[];
