/** Microsoft Flight Simulator, FSX and Prepar3D, through SimConnect over TCP. @module */
import { type Action, addressOptions, type Control, defineSim, type Value } from "cockpit";
import { type Standard, standardApi, standardNames } from "cockpit/names";
import { eventCommand, isVariable, parseCommand, valueType, variableName, writeCommand } from "./names.ts";
import { USUAL_PORT } from "./ways.ts";

/** What a SimConnect binding gets as `sim`. */
export interface SimConnect {
  readonly standard: Standard;
  /** A simulation variable in the given unit. An `L:` variable needs none. */
  value(name: string, unit: "bool"): Value<boolean>;
  value(name: string, unit: "string"): Value<string>;
  value(name: string, unit: string): Value<number>;
  value(name: `L:${string}`): Value<number>;
  /** Sends an event, with a whole number if it takes one. */
  event(name: string, data?: number): Action;
  /** Writes a settable simulation variable or an `L:` variable. */
  set(name: string, unit: string, value: number | boolean): Action;
  /** For a knob or a lever: a settable variable with its unit, or an event that takes a number. */
  control(name: string, unit?: string): Control;
}

/** MSFS, FSX and Prepar3D. */
export const simconnect = defineSim({
  name: "simconnect",
  nicknames: ["msfs", "msfs2020", "msfs2024", "fsx", "p3d", "prepar3d"],
  description: "Microsoft Flight Simulator, FSX and Prepar3D",
  needs: ["net"],
  options: addressOptions(USUAL_PORT),
  aircraft: "TITLE, string",
  standard: standardNames("simconnect"),
  valueName: variableName,
  valueType,
  command: parseCommand,
  control(text) {
    const { name } = parseCommand(`${text}=0`);
    return { name, state: isVariable(name) ? name : undefined };
  },
  api: (names): SimConnect => ({
    standard: standardApi(names),
    value: ((name: string, unit?: string) => names.value(unit ? `${name}, ${unit}` : name)) as SimConnect["value"],
    event: (name, data) => names.action(eventCommand(name, data)),
    control: (name, unit) => names.control(unit ? `${name}, ${unit}` : name),
    set: (name, unit, value) => names.action(writeCommand(`${name}, ${unit}`, value)),
  }),
  connect: async (session) => (await import("./client.ts")).connect(session),
});
