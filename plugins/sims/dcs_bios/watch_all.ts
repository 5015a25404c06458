import type { NameEntry, Scalar, WatchAll } from "cockpit";
import { describe, type Entry } from "./controls.ts";
import type { Prepared } from "./prepare.ts";

function nameEntry(entry: Entry): NameEntry {
  const isInput = entry.most !== undefined || entry.variableStep !== undefined;
  return { name: entry.id, description: describe(entry), use: isInput ? "set" : "read" };
}

/** The export stream has every control of the aircraft already, so nothing has to be asked for. */
export function watchControls({ memory, reference }: Prepared, aircraft: () => string): WatchAll {
  return async (onValue, signal) => {
    // The reference is read only once something asks for it.
    reference.candidates;
    reference.load(aircraft());
    const controls = [...reference.loaded.peek().values()].flatMap((entry) => {
      const field = entry.number ?? entry.text;
      return field ? { field, entry: nameEntry(entry), last: undefined as Scalar | undefined } : [];
    });
    function report(): void {
      for (const control of controls) {
        const value = memory.read(control.field);
        if (value !== undefined && value !== control.last) onValue(control.entry, value);
        control.last = value;
      }
    }
    report();
    memory.onFrame(report, signal);
  };
}
