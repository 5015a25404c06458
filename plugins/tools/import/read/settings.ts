// Spells out a row's settings, so that one which cannot come across can be made again by hand.
import { isObject } from "./fields.ts";

/** What the row's heading says already, and what only MobiFlight's editor uses. */
const LEFT_OUT = /^(guid|active|preconditionactive|uuid|presetid|testvalue|rawvalue|status)$/i;
const LEFT_OUT_AT_TOP = /^(name|type|value)$/i;
/** These get a line for each of their members. */
const GROUP = /^(button|encoder|analog|inputShiftRegister|inputMultiplexer|\w+InputConfig|Modifiers)$/i;
const DEEPEST = 4;

/** No line has a line break or another control character in it. */
export function settingsOf(item: unknown): string[] {
  if (!isObject(item)) return [];
  const entries = Object.entries(item).filter(([key]) => !LEFT_OUT_AT_TOP.test(key));
  const members = entries.flatMap(([key, value]): [string, unknown][] => {
    if (!GROUP.test(key) || !isObject(value)) return [[key, value]];
    return Object.entries(value).map(([inner, member]) => [/^items$/i.test(inner) ? key : inner, member]);
  });
  const isPlain = ([, value]: [string, unknown]): boolean => typeof value !== "object";
  const lines = members
    .filter((member) => !isPlain(member) && !LEFT_OUT.test(member[0]))
    .flatMap(([key, value]) => [value].flat().map((one) => [key, spell(one, 0)]))
    .flatMap(([key, text]) => (text ? `${key}: ${text}` : []));
  return [spell(Object.fromEntries(members.filter(isPlain)), 0), ...lines]
    .filter((line) => line !== "")
    .map((line) => line.replaceAll(/[\p{Cc}\u2028\u2029]+/gu, " ").toWellFormed());
}

function spell(value: unknown, depth: number): string {
  if (value === undefined || value === null || depth > DEEPEST) return "";
  if (typeof value !== "object") return /[\s=,]/.test(String(value)) ? `"${value}"` : String(value);
  // An interpolation's points are pairs in a list.
  if (Array.isArray(value))
    return value
      .map((member) =>
        [member]
          .flat()
          .map((one) => spell(one, depth + 1))
          .join(":"),
      )
      .join(",");
  const entries = Object.entries(value);
  if (entries.some(([key, flag]) => /active$/i.test(key) && (flag === false || flag === "False" || flag === "false")))
    return "";
  const parts = entries.map(([key, member]) => {
    const text = LEFT_OUT.test(key) ? "" : spell(member, depth + 1);
    return text === "" || isObject(member) ? text : `${key}=${text}`;
  });
  return parts.filter((part) => part !== "").join(" ");
}
