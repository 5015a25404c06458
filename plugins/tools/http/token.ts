import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Made once and kept, so that a tablet's bookmark outlasts a restart. Where it cannot be kept, it lasts for this run. */
export function loadToken(): string {
  const { STATE_DIRECTORY, XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const asOnLinux = join(homedir(), ".local", "state");
  // A token that is kept there already stays in use on Windows too.
  const usual = (!existsSync(join(asOnLinux, "cockpit")) && LOCALAPPDATA) || asOnLinux;
  const folder = STATE_DIRECTORY || join(XDG_STATE_HOME || usual, "cockpit");
  const path = join(folder, "token");
  try {
    const kept = readFileSync(path, "utf8").trim();
    if (/^[\da-f]{32}$/.test(kept)) return kept;
  } catch {
    // There is none yet.
  }
  const token = crypto.getRandomValues(Buffer.alloc(16)).toString("hex");
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, `${token}\n`, { mode: 0o600 });
  } catch {
    // The disk may be read-only.
  }
  return token;
}
