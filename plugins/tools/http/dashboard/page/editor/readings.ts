// The live values of the names and expressions that are on the screen, asked for together.
import { useEffect, useState } from "preact/hooks";
import type { Reading } from "../../../editor/names/live.ts";
import { ask } from "./ask.ts";

const POLL_MS = 300;
/** The simulator is asked for each name, so one that is half typed should not be. */
const PAUSE_MS = 350;
const MOST_AT_ONCE = 100;

const watchers = new Set<{ readonly text: string; show(reading: Reading): void }>();
let polling = false;

async function poll(): Promise<void> {
  polling = true;
  while (watchers.size > 0) {
    const asked = [...watchers].slice(0, MOST_AT_ONCE);
    const readings = await ask("evaluate", { texts: asked.map(({ text }) => text) }).catch(() => []);
    for (const [index, watcher] of asked.entries()) if (watchers.has(watcher)) watcher.show(readings[index] ?? {});
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  polling = false;
}

/** Undefined for an empty text, and until it has been asked. */
export function useReading(text: string): Reading | undefined {
  const [shown, setShown] = useState<{ text: string; json: string }>();
  useEffect(() => {
    if (text.trim() === "") return;
    const show = (reading: Reading): void =>
      setShown((before) =>
        before?.text === text && before.json === JSON.stringify(reading)
          ? before
          : { text, json: JSON.stringify(reading) },
      );
    const watcher = { text, show };
    const timer = setTimeout(() => {
      watchers.add(watcher);
      if (!polling) void poll();
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      watchers.delete(watcher);
    };
  }, [text]);
  return shown?.text === text ? JSON.parse(shown.json) : undefined;
}

export function inWords(value: Reading["value"], unit = ""): string {
  if (typeof value === "number") return `${Number(value.toPrecision(7))} ${unit}`.trim();
  return typeof value === "boolean" ? (value ? "on" : "off") : value === undefined ? "no value" : `“${value}”`;
}
