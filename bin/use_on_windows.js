// npm runs this before it makes the `cockpit` command, for which it goes by that file's first line. The file is a shell
// script, so that it starts on a Linux that has only Bun. Windows has no shell for it, and gets the one for Node instead.
import { copyFileSync } from "node:fs";

if (process.platform === "win32" && import.meta.url.includes("/node_modules/"))
  copyFileSync(new URL("cockpit.js", import.meta.url), new URL("cockpit", import.meta.url));
