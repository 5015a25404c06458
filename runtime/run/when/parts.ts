// The parts that a board gets of a device with `when`. Each stands for one part of every instance.
import { Computed, effect, type ReadonlySignal, Signal, signal, untracked } from "@preact/signals-core";
import type { Part } from "../../api/board.ts";
import { computed } from "../../api/signals.ts";

type Members = Readonly<Record<string, unknown>>;

const membersOf = (part: Part | undefined): Members | undefined => part as Members | undefined;

/** An output's signal is worked out by its device. Any other, but for the twin, is set by the board. */
const isInput = (key: string, member: unknown): member is Signal<unknown> =>
  member instanceof Signal && !(member instanceof Computed) && key !== "twin";

/** The signals that the board sets. */
export const inputsOf = (part: Part): [string, Signal<unknown>][] =>
  Object.entries(part).filter(([key, member]) => isInput(key, member));

export const twinOf = (part: Part | undefined): Signal<unknown> | undefined =>
  membersOf(part)?.twin as Signal<unknown> | undefined;

/** All that a board is told of these parts. */
export const wiringOf = (parts: readonly Part[]): string =>
  JSON.stringify(parts.map((part) => Object.entries(part).filter(([, member]) => !(member instanceof Signal))));

/** A part like `model`, with inputs of its own, and with the outputs and functions of the part that `target` gives. */
export function forwardingPart(model: Part, target: Signal<() => Part | undefined>): Part {
  const member = (key: string): unknown => membersOf(target.value())?.[key];
  function forwardTo(next: Part | undefined): void {
    target.value = () => next;
  }
  function forward(key: string, own: unknown): unknown {
    if (key === "forwardTo") return forwardTo;
    if (isInput(key, own)) return signal(own.peek());
    if (own instanceof Computed) return computed(() => (member(key) as ReadonlySignal<unknown> | undefined)?.value);
    if (typeof own !== "function") return own;
    return (...values: unknown[]) => (member(key) as typeof own | undefined)?.(...values);
  }
  return Object.fromEntries(Object.entries(model).map(([key, own]) => [key, forward(key, own)])) as unknown as Part;
}

/** Passes what the board sets on to the instances' parts, calling `before` first. Gives the functions that stop it. */
export function passInputs(from: Part, to: readonly Part[], before: (value: unknown) => void): (() => void)[] {
  return inputsOf(from).map(([key, input]) => {
    const copies = to.map((part) => membersOf(part)?.[key] as Signal<unknown>);
    return effect(() => {
      const { value } = input;
      untracked(() => before(value));
      for (const copy of copies) copy.value = value;
    });
  });
}
