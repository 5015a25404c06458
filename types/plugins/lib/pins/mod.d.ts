/** Gives parts their pins on an Arduino and its chips, whatever firmware it runs. @module */
export { allPins, chipPin, ownPin } from "./all_pins.js";
export { PinAllocator, type Place, type PlacedChip, type PlacedPart } from "./allocator.js";
export { type BoardModel, MODELS, type ModelName, pinNumber } from "./models.js";
