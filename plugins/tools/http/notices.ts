import type { ToolHost } from "cockpit";
import type { Notice } from "./dashboard/messages.ts";

const MOST_KEPT = 100;

/** Keeps the newest warnings, errors and reloads, for a browser that is opened after them. */
export function keepNotices(onLog: ToolHost["onLog"], signal: AbortSignal): () => readonly Notice[] {
  let notices: readonly Notice[] = [];
  onLog((level, scope, message) => {
    if (level === "warn" || level === "error" || scope === "reload")
      notices = [...notices.slice(1 - MOST_KEPT), { at: Date.now(), level, scope, message: message.slice(0, 2000) }];
  }, signal);
  return () => notices;
}
