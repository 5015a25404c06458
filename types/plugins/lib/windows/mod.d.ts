/** Calls to Windows that several plugins need. They throw on any other system. @module */
export { savedGamesFolder } from "./folders.js";
export { takeMutex } from "./mutex.js";
export { deleteUserValue, readUserValue, writeUserValue } from "./registry.js";
