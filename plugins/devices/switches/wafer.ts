import { type DeviceContext, signal } from "cockpit";
import { contact, type Pin } from "cockpit/lib/parts";
import type { Contacts } from "./positions.ts";

/**
 * A switch with a contact for each position, of which one may have no wire. No contact is closed
 * between positions either, so the position with no wire counts only after `dwell` milliseconds.
 */
export function wafer(
  context: DeviceContext,
  pins: readonly (Pin | undefined)[],
  { dwell, debounce }: { dwell: number; debounce?: number | undefined },
): Contacts {
  const contacts = pins.map((pin) =>
    pin === undefined ? undefined : context.attach(contact({ option: "pins", pin }, { debounce })),
  );
  const unwired = contacts.indexOf(undefined);
  const position = signal<number | undefined>(undefined);
  const timer = context.timer();
  const set = (to: number | undefined): void => {
    position.value = to;
  };

  context.effect(() => {
    const closed = contacts.map((part) => (part ? part.closed.value : false));
    const now = position.peek();
    timer.clear();
    if (closed.includes(undefined)) set(undefined);
    // A make-before-break switch closes two contacts for a moment. It has not moved until the old one opens.
    else if (closed.includes(true)) set(now !== undefined && closed[now] ? now : closed.indexOf(true));
    else if (unwired >= 0 && now === undefined) set(unwired);
    else if (unwired >= 0) timer.set(dwell, () => set(unwired));
  });

  return {
    count: pins.length,
    position,
    move(to) {
      for (const [index, part] of contacts.entries()) if (part) part.twin.value = index === to;
    },
  };
}
