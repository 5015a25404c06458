// Words for what a simulator does not have.
import type { StandardEntry, Variant } from "../api/standard.ts";
import type { Holds, Translations, Use } from "./translations.ts";

/** What is wrong with a use of a name, to follow the simulator's own name. Undefined if nothing is known to be. */
export function lackOf(translations: Translations, name: string, use: Use, holds: Holds): string | undefined {
  if (translations.has(name, use, holds) !== false) return undefined;
  if (!translations.has(name, use === "read" ? "send" : "read", holds)) return `has no "${name}"`;
  return use === "read" ? `takes "${name}", but does not say where it stands` : `shows "${name}", but cannot set it`;
}

/** The same with nothing open, and so for every aircraft and edition. */
export function gapOf(translations: Translations, title: string, name: string, use: Use): string | undefined {
  const lack = (assumed?: Variant): string | undefined =>
    lackOf(translations, name, use, ({ when }) => when === undefined || Bun.deepEquals(when, assumed?.when));
  const usual = lack();
  const others = translations.variants.filter((variant) => variant.when && !lack(variant) !== !usual);
  const titles = [...new Set(others.map(({ when }) => when?.title))].join(" and ");
  if (usual) return `${title} ${usual}${titles && `, except in ${titles}`}`;
  return others[0] && `${titles} ${lack(others[0])}`;
}

/** Why a number cannot be meant for a setting, if it cannot. One just past an end is taken for that end. */
export function outOfRange(
  name: string,
  { use, range, step = Infinity, wraps, octal, unit }: StandardEntry,
  value: number,
): string | undefined {
  if (!Number.isFinite(value)) return `"${name}" was given a number that it cannot take`;
  if (octal && /[^0-7]/.test(String(value))) return `"${name}" takes only the digits 0 to 7, and not ${value}`;
  if (range === undefined || wraps || use === "read") return undefined;
  const margin = Math.min((range[1] - range[0]) / 100, step / 2);
  if (value >= range[0] - margin && value <= range[1] + margin) return undefined;
  return `"${name}" takes ${range.join(" to ")} (${unit}), and not ${value}`;
}
