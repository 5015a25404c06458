export { PinAllocator, type Place, type PlacedChip, type PlacedPart } from "./allocator.js";
export { type BoardModel, MODELS, type ModelName, pinNumber } from "./models.js";
