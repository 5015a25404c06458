/** X-Plane 11 and 12, through their own UDP interface and 12's Web API. No plugin is needed. @module */
import { type Action, addressOptions, type Control, defineSim, type Value, v, wholeBetween } from "cockpit";
import { type Standard, standardApi, standardNames } from "cockpit/names";
import { controlSpec, parseCommand, textCommand, valueName, valueType } from "./names.ts";

/** What an X-Plane binding gets as `sim`. An array's element is `NAME[0]`, and a DATA slot is `DATA[ROW][SLOT]`. */
export interface XPlane {
  readonly standard: Standard;
  value(name: string): Value<number>;
  /** A dataref of bytes, read as text. */
  text(name: string, length?: number): Value<string>;
  /** Sends a command. A button's `hold` keeps it down. */
  command(name: string): Action;
  set(name: string, value: number | boolean): Action;
  /** Sets a dataref of bytes, which needs the Web API. */
  setText(name: string, text: string, length?: number): Action;
  /** A dataref for a knob or a lever to set. */
  control(name: string): Control;
}

const { host, port } = addressOptions(49000);

/** X-Plane 11 and 12. */
export const xPlane = defineSim({
  name: "x-plane",
  description: "X-Plane 11 and 12",
  needs: ["net"],
  options: {
    /** Left out, it is found by its beacon. */
    host: v.optional(host.wrapped),
    port,
    /** Values a second. */
    rate: v.optional(wholeBetween(1, 100), 30),
    /** The port on this machine, to which X-Plane's Data Output is to send. */
    localPort: v.optional(port.wrapped, 49720),
    /** X-Plane 12's Web API, for held commands, texts, long arrays, doubles and lists of names. */
    webPort: v.optional(port.wrapped, 8086),
  },
  aircraft: "sim/aircraft/view/acf_ICAO, text",
  standard: standardNames("xPlane"),
  valueName,
  valueType,
  command: parseCommand,
  control: controlSpec,
  lists: async (_, context) => (await import("./list_files.ts")).listFiles(context),
  api: (names): XPlane => ({
    standard: standardApi(names),
    value: (name) => names.value(name) as Value<number>,
    text: (name, length) => names.value(`${name}, text ${length ?? ""}`) as Value<string>,
    command: (name) => names.action(parseCommand(name)),
    set: (name, value) => names.action(parseCommand(`${name}=${value}`)),
    setText: (name, text, length) => names.action(textCommand(`${name}, text ${length ?? ""}`, text)),
    control: (name) => names.control(name),
  }),
  connect: async (session) => (await import("./client.ts")).connect(session),
});
