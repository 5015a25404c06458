import { button, type Entry, type Translations } from "./entry.ts";

/** One way of turning a knob, in the words that the simulators have for it. */
export interface Way {
  readonly word: "up" | "down";
  /** How SimConnect's events end. */
  readonly event: "INC" | "DEC";
  readonly sign: "+" | "-";
}

const WAYS: readonly Way[] = [
  { word: "up", event: "INC", sign: "+" },
  { word: "down", event: "DEC", sign: "-" },
];

/** The buttons `NAME-up` and `NAME-down`. In the description, `%` stands for "up" or "down". */
export function steps<Name extends string>(
  name: Name,
  description: string,
  translate: (way: Way) => Translations,
): Record<`${Name}-${Way["word"]}`, Entry<"press", "none">> {
  const both = WAYS.map((way) => [`${name}-${way.word}`, button(description.replace("%", way.word), translate(way))]);
  return Object.fromEntries(both);
}
