/** Calls to Windows that several plugins need. They throw on any other system. @module */
export { savedGamesFolder } from "./folders.ts";
export { takeMutex } from "./mutex.ts";
export { deleteUserValue, readUserValue, writeUserValue } from "./registry.ts";
