/** A small built-in aircraft, for trying a cockpit with no simulator. @module */
import { type Action, type Control, defineSim, didYouMean, parseAssignment, type Scalar, type Value } from "cockpit";
import { type Settable as StandardSetting, standardNames } from "cockpit/names";
import { Aircraft } from "./aircraft.ts";
import { ownNames, PHASE } from "./names.ts";
import type { EngineId, State } from "./system.ts";

/** The demo also lets some faults be set, to try a panel's warnings. */
type Settable = StandardSetting | `${EngineId}/fire` | "fuel/pounds" | "alerts/caution" | "alerts/warning";

/** What a demo binding gets as `sim`. */
export interface Demo {
  value<Name extends keyof State>(name: Name): Value<State[Name]>;
  set<Name extends Settable>(name: Name, value: State[Name]): Action;
  control(name: Settable): Control;
}

const FRAME_MS = 40;
const standard = standardNames("demo");

function known(text: string, names: readonly string[], what: string): string {
  const name = text.trim().toLowerCase();
  if (!names.includes(name)) throw new Error(`the demo has no ${what} "${text.trim()}". ${didYouMean(text, names)}`);
  return name;
}

/** The built-in aircraft, which flies a circuit by itself. */
export const demo = defineSim({
  name: "demo",
  description: "a built-in aircraft that starts up and flies circuits; not a real simulator",
  standard,
  prepare: async () => ownNames(await standard()),
  valueName: (text, { values }) => known(text, values, "value"),
  valueType: (name, { entries }) => (entries.get(name)?.type === "text" ? "text" : "number"),
  command(text, { controls, buttons }) {
    const button = text.trim().toLowerCase();
    if (buttons.includes(button)) return { name: button };
    const [, name = text, sign, value = ""] = /^(.*?)([-+])?=(.*)$/s.exec(text) ?? [];
    const control = known(name, controls, "control");
    const { value: scalar = "" } = parseAssignment(`${control}=${value}`);
    if (typeof scalar === "string")
      throw new Error(`say what to set it to, as in "${control}=1", or what to add, as in "${control}+=1"`);
    return { name: control, value: sign === undefined ? scalar : { add: Number(`${sign}1`) * Number(scalar) } };
  },
  control: (text, { controls }) => ({ name: known(text, controls, "control"), state: text }),
  list: ({ entries }) => [{ name: PHASE, description: `${entries.get(PHASE)?.description} (read; text)` }],
  api: (names): Demo => ({
    value: <Name extends keyof State>(name: Name) => names.value(name) as Value<State[Name]>,
    control: (name) => names.control(name),
    set: (name, value) => names.command(`${name}=${value}`),
  }),

  async connect(session) {
    const aircraft = new Aircraft(session.options, new Date());
    const { state } = aircraft;
    const outputs = new Map<keyof State, (value: Scalar) => void>();
    const announced = new Set<string>();
    session.onCommand(({ name, value }) => {
      if (session.options.buttons.includes(name)) return aircraft.press(name);
      const number = typeof value === "object" ? Number(state[name as Settable]) + Number(value.add) : Number(value);
      if (Number.isFinite(number)) aircraft.set(name, number);
      else session.log.warn(`"${name}" was given a number that it cannot take, which was not sent`);
    });
    session.onValue((name, set) => {
      aircraft.use(name);
      outputs.set(name as keyof State, set);
    });
    session.ready("DEMO aircraft, not a real simulator");
    session.every(FRAME_MS, () => {
      aircraft.step(FRAME_MS / 1000);
      for (const [name, set] of outputs) set(state[name]);
      // Only the first circuit is logged, so that a demo left running does not fill the log.
      const phase = state[PHASE];
      if (!announced.has(phase)) session.log.info(`${phase}, engine at ${state["engine/n2"].toFixed(0)} %`);
      announced.add(phase);
    });
  },
});
