import { type Attached } from "cockpit";
import { type ChipPart, type ChipPins, type ChipPlace, type KnownPart, type Pin, type PinNeed } from "cockpit/lib/parts";
import { BoardPins } from "./board_pins.js";
import { type BoardModel } from "./models.js";
/** A chip, and what the other parts have put on it. */
export interface PlacedChip {
    readonly part: ChipPart;
    readonly pins: ChipPins;
    readonly size: number;
    readonly readsContacts: boolean;
    /** By the number of each pin that is used. */
    readonly used: Map<number, PinNeed>;
}
/** Where something is wired: to the board itself, or to a chip. */
export type Place = {
    readonly pin: Pin;
    readonly chip?: undefined;
} | ({
    readonly chip: PlacedChip;
} & ChipPlace);
/** A part that has its pins. */
export interface PlacedPart {
    readonly device: string;
    readonly part: KnownPart;
    /** One for each of its pins. */
    readonly places: readonly Place[];
    readonly boardPins: BoardPins["taken"];
    /** If the part is a chip. */
    readonly chip: PlacedChip | undefined;
}
/** Finds the parts of one board their pins, from their descriptions, and reports what does not fit. */
export declare class PinAllocator {
    #private;
    constructor(model: BoardModel);
    /** Claims every part's pins. Chips come first, since other parts are on them. */
    place(parts: readonly Attached[]): PlacedPart[];
}
