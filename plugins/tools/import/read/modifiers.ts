// Reads what a row does to its value.
import type { Modifier } from "../project.ts";
import type { Fields } from "./fields.ts";

/** JSON has their numbers. */
const DIRECTIONS = ["left", "right", "centered"] as const;

export function modifiersOf(row: Fields): Modifier[] {
  const items = row.child("Modifiers").children("Items");
  return items.flatMap((fields) => (fields.flag("Active") && modifierOf(fields)) || []);
}

function modifierOf(fields: Fields): Modifier | undefined {
  const type = fields.text("Type").toLowerCase();
  switch (type) {
    case "transformation":
      return { type, expression: fields.text("Expression", "$") };
    case "comparison":
      return {
        type,
        operand: fields.text("Operand"),
        value: fields.text("Value"),
        ifValue: fields.text("IfValue"),
        elseValue: fields.text("ElseValue"),
      };
    case "interpolation": {
      const points = [...new Map(fields.pairs("Values"))].sort(([a], [b]) => a - b);
      return points.length === 0 ? undefined : { type, points };
    }
    case "padding": {
      const given = fields.text("Direction").toLowerCase();
      const direction = DIRECTIONS.find((name, index) => given === name || given === `${index}`) ?? "left";
      return { type, length: fields.count("Length", 5), character: fields.text("Character")[0] ?? " ", direction };
    }
    case "substring":
      return { type, start: fields.count("Start", 0), end: fields.count("End", 7) };
    case "blink":
      return { type, blinkValue: fields.text("BlinkValue", "0"), sequence: fields.counts("OnOffSequence") };
    default:
      fields.report(`its modifier "${type.slice(0, 40)}" is unknown`);
      return undefined;
  }
}
