/** Numbers and text. @module */
export { callback } from "./callback.js";
export { custom } from "./custom.js";
export { digits } from "./digits.js";
export { type CharacterDisplay, lcd } from "./lcd.js";
