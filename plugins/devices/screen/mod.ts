/** A TFT with touch, and the pages that come with it. @module */
export type { Canvas } from "./canvas.ts";
export type { Box, Page, View } from "./page.ts";
export { type DialPage, dialPage } from "./pages/dial.ts";
export { COLOURS, flag, label, read } from "./pages/drawing.ts";
export { type Flight, flightPage } from "./pages/flight.ts";
export { type Radio, radioPage } from "./pages/radio.ts";
export { type Tuning, tuning } from "./pages/tuning.ts";
export { type Screen, screen } from "./screen.ts";
