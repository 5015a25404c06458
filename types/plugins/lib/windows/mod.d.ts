/** Calls to Windows that several plugins need. They throw on any other system. @module */
export { savedGamesFolder } from "./folders.js";
export { deleteUserValue, readUserValue, writeUserValue } from "./registry.js";
export { takeMutex } from "./mutex.js";
