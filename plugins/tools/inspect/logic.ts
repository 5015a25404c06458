// What `check` prints of a rig's own logic.
import { type CockpitView, columns, type DeviceView, printable } from "cockpit";

export function logicAsJson({ values, variables, rules }: CockpitView["logic"]): object {
  return {
    values: Object.fromEntries([...values].map(([name, { written }]) => [name, written])),
    variables: Object.fromEntries([...variables].map(([name, { first }]) => [name, first])),
    rules: rules.map(({ written }) => written),
  };
}

/** Its expressions, its lists of steps and its `when` tables. */
function deviceRows(id: string, device: DeviceView): string[][] {
  const own = device
    .entries()
    .filter(
      ({ when, formula, text }) => when === undefined && (formula ? formula.isLogic : /^[@[]|[{]|[+-]=/.test(text)),
    )
    .map(({ key, index, text }) => [id, index === undefined ? key : `${key} ${index}`, text]);
  return [...own, ...device.when.map(({ text }) => [id, "when", text])];
}

/** A section for each sort of logic that the rig has. */
export function logicAsText({ logic: { values, variables, rules }, devices }: CockpitView): string[] {
  const sections = {
    Values: [...values].map(([name, { written }]) => [`@${name}`, String(written)]),
    Variables: [...variables].map(([name, { first }]) => [`@${name}`, `starts as ${JSON.stringify(first)}`]),
    "Logic in devices": [...devices].flatMap(([id, device]) => deviceRows(id, device)),
    Rules: rules.map(({ text }) => [text]),
  };
  const oneLine = (text: string): string => printable(text.replaceAll(/\s*\n\s*/g, " "));
  return Object.entries(sections).flatMap(([title, rows]) =>
    rows.length > 0 ? `${title}\n${columns(rows.map((row) => row.map(oneLine)))}` : [],
  );
}
