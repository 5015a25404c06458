/** Gives parts their pins on an Arduino and its chips, whatever firmware it runs. @module */
/** @internal */
export { allPins, chipPin, ownPin } from "./all_pins.ts";
export { PinAllocator, type Place, type PlacedChip, type PlacedPart } from "./allocator.ts";
export { type BoardModel, MODELS, type ModelName, pinNumber } from "./models.ts";
