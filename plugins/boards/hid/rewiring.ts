import type { Attached, Board } from "cockpit";
import { Handover, isInput, type PartsDiff } from "cockpit/lib/parts";

interface Inputs {
  readonly wanted: ReadonlyMap<string, string>;
  rewire(diff: PartsDiff): () => void;
}

interface Kept {
  readonly handover: Handover;
  readonly inputs: Inputs;
}

/**
 * Keeps a device's session through a reload that changes only inputs. `isOpen` says whether a real device is open
 * that has these pins. If it lacks one, a new session says what is wrong.
 */
export function keepsSessionForInputs(
  parts: readonly Attached[],
  inputs: Inputs,
  isOpen: (names: Iterable<string>) => boolean,
): Pick<Board, "handOver"> & Kept {
  const handover = new Handover(parts);
  function rewire(next: Inputs, diff: PartsDiff): (() => void) | undefined {
    const changed = [...diff.added, ...diff.removed];
    if (changed.length === 0) return () => {};
    return changed.every(isInput) && isOpen(next.wanted.keys()) ? inputs.rewire(diff) : undefined;
  }
  return {
    handover,
    inputs,
    handOver: (next: Board & Kept) => handover.to(next.handover, (diff) => rewire(next.inputs, diff)),
  };
}
