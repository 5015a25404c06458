// One of MobiFlight's actions, as a step of a rig's.
import { CannotImport } from "../cannot_import.ts";
import { assigned, constantOf, expression, modified, named, stepOf, type Term } from "../formulas/mod.ts";
import type { Setting } from "../keys.ts";
import type { Action, Row } from "../project.ts";
import { needs, type PlainCommand } from "./sim_names.ts";
import type { PageValues } from "./values.ts";

export interface Step {
  readonly setting: Setting;
  /** If it sets something that can be read back to a fixed value. A variable's name has its @. */
  readonly sets?: PlainCommand["sets"];
  /** MobiFlight's name for the variable that it changes. */
  readonly variable?: string;
}

/** `event` is what `@` stands for: a lever's reading, or the number of what a button or a knob did. */
export interface StepContext {
  readonly row: Row;
  readonly page: PageValues;
  readonly event: Term;
}

/** An input row's own modifiers come between the control and the `@`. */
const atOf = ({ row, page, event }: StepContext): Term =>
  row.type === "input" && row.modifiers?.length ? modified(event, row.modifiers, page.scope(row)) : event;

const stepFor = ({ text, sets }: PlainCommand): Step => ({ setting: text, sets });

/** MobiFlight pastes values into the code as text. A rig fills in one number, so any others must be read by the code itself. */
function codeStep(code: string, context: StepContext): Step {
  const { row, page } = context;
  const pasted = new Map<string, { term: Term; ownCode?: string | undefined }>();
  if (code.includes("@")) pasted.set("@", { term: atOf(context) });
  for (const { guid, placeholder } of row.references) {
    const term = placeholder && code.includes(placeholder) && !pasted.has(placeholder) && page.referenced(guid);
    const { source, modifiers } = page.row(guid) ?? {};
    const ownCode = source?.type === "simconnect" && modifiers?.length === 0 ? source.code.trim() : undefined;
    if (term) pasted.set(placeholder, { term, ownCode });
  }
  if (pasted.size === 0) return stepFor(page.sim.command(code));

  const changing = [...pasted.values()].filter(({ term }) => constantOf(term) === undefined);
  const [filled, second] = changing.length === 1 ? changing : changing.filter(({ ownCode }) => ownCode === undefined);
  if (second) throw new CannotImport("it pastes several changing values into its code, and a rig can put in one");
  if (filled?.term.type === "text")
    throw new CannotImport("it pastes a changing text into its code, and a rig puts in only numbers");
  const placeholders = new RegExp([...pasted.keys()].map((key) => RegExp.escape(key)).join("|"), "g");
  const result = code.replaceAll(placeholders, (placeholder) => {
    const entry = pasted.get(placeholder);
    return entry === undefined || entry === filled ? "@" : String(constantOf(entry.term) ?? entry.ownCode);
  });
  if (filled === undefined) return stepFor(page.sim.command(result));
  const control = page.sim.control(result);
  const value = expression(filled.term);
  return { setting: /[(@]/.test(control) ? { code: result.trim(), value } : `${control}=${value}` };
}

type Assignment = Extract<Action, { type: "variable" | "x-plane dataref" }>;

/** What an action sets, what that is now, and what it is set to. */
export function assignment(action: Assignment, context: StepContext): { target: string; current: Term; term: Term } {
  const { row, page } = context;
  const isVariable = action.type === "variable";
  const target = isVariable ? page.variables.nameOf(action.name) : page.sim.control(action.path);
  const current = isVariable ? page.variables.term(action.name) : named(target, "number");
  const given = {
    current,
    event: atOf(context),
    isText: current.type === "text",
    target: isVariable ? "variable" : "dataref",
  } as const;
  return { target, current, term: assigned(action.expression, given, page.scope(row)) };
}

function settingStep(action: Assignment, context: StepContext): Step {
  const { target, current, term } = assignment(action, context);
  const variable = action.type === "variable" ? { variable: action.name } : {};
  const [value, amount] = [constantOf(term), stepOf(term, current)];
  if (amount !== undefined) return { setting: `${target}${amount < 0 ? "-" : "+"}=${Math.abs(amount)}`, ...variable };
  return {
    setting: `${target}=${expression(term)}`,
    sets: value === undefined ? undefined : { target, value },
    ...variable,
  };
}

/** Some projects put several of X-Plane's names in one box, a line each. */
export const linesOf = (path: string): string[] => path.trim().split(/\s*[\r\n]\s*/);

export function stepFrom(action: Action, context: StepContext): Step {
  const { row, page } = context;
  page.sim.check(action);
  if ("path" in action && linesOf(action.path).length > 1) {
    page.draft.note(row, "Its row had several of X-Plane's names in one box. Each is sent in turn.");
    return { setting: linesOf(action.path).map((path) => stepFrom({ ...action, path }, context).setting) };
  }
  switch (action.type) {
    case "simconnect":
      return codeStep(action.code, context);
    case "preset":
      page.draft.note(row, "An event that begins with MobiFlight. is one of the WASM module's own presets.");
      return stepFor(page.sim.command(`MobiFlight.${action.name}`));
    case "x-plane command":
      return stepFor(page.sim.command(action.path));
    case "x-plane dataref":
    case "variable":
      return settingStep(action, context);
    case "retrigger":
      throw new CannotImport(
        "it sends every switch again. Cockpit syncs by itself, as an aircraft loads or a board connects",
      );
    case "key":
      throw new CannotImport(
        "it presses a key on the PC, and a rig either types or talks to the simulator. Bind the key's command",
      );
    case "foreign":
      throw needs(action.needs);
  }
}
