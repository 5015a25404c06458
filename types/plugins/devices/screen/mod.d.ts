/** A TFT with touch, and the pages that come with it. @module */
export type { Canvas } from "./canvas.js";
export type { Box, Page, View } from "./page.js";
export { type DialPage, dialPage } from "./pages/dial.js";
export { COLOURS, flag, label, read } from "./pages/drawing.js";
export { type Flight, flightPage } from "./pages/flight.js";
export { type Radio, radioPage } from "./pages/radio.js";
export { type Tuning, tuning } from "./pages/tuning.js";
export { type Screen, screen } from "./screen.js";
