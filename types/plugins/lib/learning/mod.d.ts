/** For a board's `learning`, by which the browser's editor listens to its free pins and blinks one. @module */
export { flashing } from "./flashing.js";
export { BLINK_MS, type Blink, type BoardPin, type Learner, type Learning, learnerOf, type PinReading, } from "./learner.js";
