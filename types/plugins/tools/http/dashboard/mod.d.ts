/** The live panel in a browser. The `http` tool serves it, and loads it when a browser first asks. @module */
export type { Hub } from "./hub.js";
export type { Browser } from "./viewer.js";
/** Loads what keeps browsers up to date. */
export declare const loadHub: () => Promise<typeof import("./hub.js")>;
/** Loads what builds the page. */
export declare const loadPage: () => Promise<typeof import("./assets.js")>;
