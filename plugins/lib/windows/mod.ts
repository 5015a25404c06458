/** Calls to Windows that several plugins need. They throw on any other system. @module */
/** @internal */
export { savedGamesFolder } from "./folders.ts";
/** @internal */
export { takeMutex } from "./mutex.ts";
/** @internal */
export { deleteUserValue, readUserValue, writeUserValue } from "./registry.ts";
