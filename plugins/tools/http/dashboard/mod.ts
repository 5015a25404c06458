/** The live panel in a browser. The `http` tool serves it, and loads it when a browser first asks. @module */
export type { Hub } from "./hub.ts";
export type { Browser } from "./viewer.ts";

/** Loads what keeps browsers up to date. */
export const loadHub = (): Promise<typeof import("./hub.ts")> => import("./hub.ts");
/** Loads what builds the page. */
export const loadPage = (): Promise<typeof import("./assets.ts")> => import("./assets.ts");
