import { OWN } from "../codec.ts";
import type { Rigging } from "./rigging.ts";

/** Logs when the board finds a fault in the part that is being wired. */
export function onFault(
  rigging: Rigging,
  fault: number,
  index: number,
  complaint: string,
  onChange?: (present: boolean) => void,
): void {
  const { device, log } = rigging;
  let before = false;
  rigging.listen(OWN.faults, fault, (indexes) => {
    const present = ((indexes >> index) & 1) === 1;
    if (present === before) return;
    before = present;
    if (present) log.error(`"${device}" ${complaint}`);
    else log.info(`"${device}" works again`);
    onChange?.(present);
  });
}
