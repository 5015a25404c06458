// Opens one port off the main thread. A handle belongs to the process, so it outlasts the worker.
import { parentPort, workerData } from "node:worker_threads";
import { createFile } from "./win32.ts";

parentPort?.postMessage(createFile(workerData));
