// What a name or an expression comes to now.
import { type CockpitView, type FormulaView, messageOf, type Scalar } from "cockpit";
import { type Editor, perEditor } from "../call.ts";

/** With neither, it is unknown. `offset` is where in the text the mistake is. */
export interface Reading {
  readonly value?: Scalar | undefined;
  readonly mistake?: string;
  readonly offset?: number | undefined;
}

/** The simulator goes on sending each name that has been asked for. */
const MOST_NAMES = 600;
const MOST_KEPT = 200;

interface Asked {
  readonly names: Set<string>;
  logic?: CockpitView["logic"];
  formulas: Map<string, FormulaView>;
}

const askedOf = perEditor((): Asked => ({ names: new Set(), formulas: new Map() }));

export function readingOf(text: string, editor: Editor): Reading {
  const [asked, { logic }] = [askedOf(editor), editor.cockpit];
  if (asked.logic !== logic || asked.formulas.size > MOST_KEPT) Object.assign(asked, { logic, formulas: new Map() });
  try {
    if (!asked.formulas.has(text) && asked.names.size >= MOST_NAMES && !asked.names.has(text)) return {};
    const formula = asked.formulas.get(text) ?? logic.formula(text);
    asked.formulas.set(text, formula);
    for (const name of formula.reads) if (!name.startsWith("@")) asked.names.add(name);
    return { value: formula.value() };
  } catch (error) {
    const { cause = error } = error as { cause?: unknown };
    return { mistake: messageOf(cause), offset: (cause as { offset?: number }).offset };
  }
}
