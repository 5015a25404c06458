/** FlightGear, through its property WebSocket. @module */
import {
  type Action,
  addressOptions,
  type Control,
  defineSim,
  derive,
  parseScalar,
  type Scalar,
  type Value,
} from "cockpit";
import { type Standard, standardApi, standardNames } from "cockpit/names";
import { canonicalPath, commandWith, parseCommand, parseValueName, TEXT_SUFFIX } from "./codec.ts";

/** What a FlightGear binding gets as `sim`. */
export interface FlightGear {
  readonly standard: Standard;
  /** A property, as a number unless another type is given. */
  value(path: string): Value<number>;
  value(path: string, type: "bool"): Value<boolean>;
  value(path: string, type: "text"): Value<string>;
  /** Sets a property, and makes it if it is not there. */
  set(path: string, value: Scalar): Action;
  /** A property for a knob or a lever to set. */
  control(path: string): Control;
  /** Runs one of FlightGear's commands, such as `property-toggle`. */
  command(name: string, args?: Readonly<Record<string, Scalar>>): Action;
  /** Runs a Nasal script. */
  nasal(script: string): Action;
}

/** FlightGear, through its property server. */
export const flightgear = defineSim({
  name: "flightgear",
  description: "FlightGear, started with --httpd=5400",
  needs: ["net"],
  options: addressOptions(5400),
  aircraft: "/sim/aircraft, text",
  standard: standardNames("flightgear"),
  valueName: parseValueName,
  valueType: (name) => (name.endsWith(TEXT_SUFFIX) ? "text" : undefined),
  command: parseCommand,
  control: (path) => ({ name: canonicalPath(path), state: path }),
  api(names): FlightGear {
    function value(path: string, type?: "bool" | "text"): Value<Scalar> {
      if (type === "text") return names.value(path + TEXT_SUFFIX);
      const raw = names.value(path);
      // A script may have stored "0" or "false" as a string.
      const parsed = (): Scalar => (typeof raw.value === "string" ? parseScalar(raw.value) : raw.value);
      if (type === "bool") return derive(() => Boolean(parsed()));
      return derive(() => (typeof parsed() === "string" ? undefined : Number(parsed())));
    }
    return {
      standard: standardApi(names),
      value: value as FlightGear["value"],
      set: (path, value) => names.action({ name: canonicalPath(path), value }),
      control: (path) => names.control(path),
      command: (name, args = {}) => names.action(commandWith(name, args)),
      nasal: (script) => names.action({ name: "nasal", value: { script } }),
    };
  },
  connect: async (session) => (await import("./client.ts")).connect(session),
});
