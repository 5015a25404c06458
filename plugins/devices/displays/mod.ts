/** Numbers and text. @module */
export { callback } from "./callback.ts";
export { custom } from "./custom.ts";
export { digits } from "./digits.ts";
export { type CharacterDisplay, lcd } from "./lcd.ts";
