/** Microsoft Flight Simulator, FSX and Prepar3D, through SimConnect over TCP. @module */
import { type Action, addressOptions, type Control, defineSim, type Value } from "cockpit";
import { type Standard, standardApi, standardNames } from "cockpit/names";
import { eventCommand, eventWithNumbers, writeCommand } from "./names/plain.ts";
import { kindOf, MOST_EXPRESSIONS, parseCommand, parseControl, valueType, variableName } from "./names.ts";
import { USUAL_PORT } from "./ways.ts";

/** What a SimConnect binding gets as `sim`. */
export interface SimConnect {
  readonly standard: Standard;
  /** A simulation variable in the given unit. An `L:` variable needs none. */
  value(name: string, unit: "bool"): Value<boolean>;
  value(name: string, unit: "string"): Value<string>;
  value(name: string, unit: string): Value<number>;
  value(name: `L:${string}`): Value<number>;
  /** An input event, or calculator code that gives a number. */
  value(name: `B:${string}` | `${string}(${string}`): Value<number>;
  /** Sends an event, with up to five whole numbers if it takes them. */
  event(name: string, data?: number, ...more: number[]): Action;
  /** Any command as a rig writes it, such as `H:NAME`, `B:NAME=1` or calculator code. */
  command(text: string): Action;
  /** Writes a settable simulation variable or an `L:` variable. */
  set(name: string, unit: string, value: number | boolean): Action;
  /** For a knob or a lever: a settable variable with its unit, an event that takes a number, or code with an `@`. */
  control(name: string, unit?: string): Control;
}

const EXPRESSIONS = {
  most: MOST_EXPRESSIONS,
  what: "pieces of calculator code are read",
  cure: 'Read plain variables, which do not count, and work out the rest in the rig, as in "{L:NAME} == 2"',
};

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
  control: parseControl,
  limitOf: (name) => (kindOf(name) === "code" ? EXPRESSIONS : undefined),
  lists: async (_, context) => (await import("cockpit/lib/hubhop")).hubHopPresets("msfs2020", context),
  api: (names): SimConnect => ({
    standard: standardApi(names),
    value: ((name: string, unit?: string) => names.value(unit ? `${name}, ${unit}` : name)) as SimConnect["value"],
    event: (name, data, ...more) =>
      names.action(more.length > 0 ? eventWithNumbers(name, [data, ...more].map(String)) : eventCommand(name, data)),
    command: (text) => names.command(text),
    control: (name, unit) => names.control(unit ? `${name}, ${unit}` : name),
    set: (name, unit, value) => names.action(writeCommand(`${name}, ${unit}`, value)),
  }),
  connect: async (session) => (await import("./client.ts")).connect(session),
});
