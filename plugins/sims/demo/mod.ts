/** A small built-in aircraft, for trying a cockpit with no simulator. @module */
import { type Action, type Control, defineSim, didYouMean, parseAssignment, type Value } from "cockpit";
import { standardNames } from "cockpit/names";
import { Aircraft, CONTROLS, PARKED, type Settable, type State } from "./aircraft.ts";

/** What a demo binding gets as `sim`. */
export interface Demo {
  value<Name extends keyof State>(name: Name): Value<State[Name]>;
  set<Name extends Settable>(name: Name, value: State[Name]): Action;
  control(name: Settable): Control;
}

const FRAME_MS = 40;

function known<Name extends string>(text: string, names: readonly Name[], what: string): Name {
  const name = names.find((candidate) => candidate === text.trim().toLowerCase());
  if (name === undefined) throw new Error(`the demo has no ${what} "${text.trim()}". ${didYouMean(text, names)}`);
  return name;
}

/** The built-in aircraft, which flies a circuit by itself. */
export const demo = defineSim({
  name: "demo",
  description: "a built-in aircraft that starts up and flies circuits; not a real simulator",
  standard: standardNames("demo"),
  valueName: (text) => known(text, Object.keys(PARKED), "value"),
  valueType: (name) => (typeof PARKED[name as keyof State] === "string" ? "text" : "number"),
  command(text) {
    const [, name = text, sign, value = ""] = /^(.*?)([-+])?=(.*)$/s.exec(text) ?? [];
    const control = known(name, CONTROLS, "control");
    const { value: scalar = "" } = parseAssignment(`${control}=${value}`);
    if (typeof scalar === "string")
      throw new Error(`say what to set it to, as in "${control}=1", or what to add, as in "${control}+=1"`);
    return { name: control, value: sign === undefined ? scalar : { add: Number(`${sign}1`) * Number(scalar) } };
  },
  control: (text) => ({ name: known(text, CONTROLS, "control"), state: text }),
  list: () =>
    Object.entries(PARKED).map(([name, value]) => ({
      name,
      description: `a demo value, at first ${JSON.stringify(value)}${CONTROLS.some((control) => control === name) ? ", which can be set" : ""}`,
    })),
  api: (names): Demo => ({
    value: <Name extends keyof State>(name: Name) => names.value(name) as Value<State[Name]>,
    control: (name) => names.control(name),
    set: (name, value) => names.action({ name: known(name, CONTROLS, "control"), value }),
  }),

  async connect(session) {
    const aircraft = new Aircraft();
    const outputs = new Map<keyof State, (value: State[keyof State]) => void>();
    const announced = new Set<string>();
    session.onCommand(({ name, value }) => {
      const control = name as Settable;
      const number = typeof value === "object" ? Number(aircraft.state[control]) + Number(value.add) : Number(value);
      if (Number.isFinite(number)) aircraft.set(control, number);
      else session.log.warn(`"${name}" was given a number that it cannot take, which was not sent`);
    });
    session.onValue((name, set) => outputs.set(name as keyof State, set));
    session.ready("DEMO aircraft, not a real simulator");
    session.every(FRAME_MS, () => {
      aircraft.step(FRAME_MS / 1000);
      for (const [name, set] of outputs) set(aircraft.state[name]);
      // Only the first circuit is logged, so that a demo left running does not fill the log.
      const phase = aircraft.state["flight/phase"];
      if (!announced.has(phase)) session.log.info(`${phase}, engine at ${aircraft.state["engine/n2"].toFixed(0)} %`);
      announced.add(phase);
    });
  },
});
