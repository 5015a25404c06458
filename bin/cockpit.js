#!/usr/bin/env node
// The `cockpit` command of the npm package on Windows. See use_on_windows.js.
import { fileURLToPath } from "node:url";
import { findBun, runBun } from "./find_bun.js";

const main = fileURLToPath(new URL("../runtime/main.ts", import.meta.url));
runBun(findBun(), ["--no-install", main, ...process.argv.slice(2)]);
