import { isUtf8 } from "node:buffer";
import type { Command, Scalar } from "cockpit";
import {
  DataRequestFlag,
  EventFlag,
  RawBuffer,
  type RecvSimObjectData,
  type SimConnectConnection,
  SimConnectDataType,
  SimConnectPeriod,
} from "node-simconnect";
import { fitsEvent, splitVariable, withFirstIndex } from "./names/plain.ts";
import { kindOf } from "./names.ts";
import type { Reporter, Tracker } from "./tracker.ts";

export const USER_AIRCRAFT = 0;
const HIGHEST_PRIORITY = 1;
const MOST_FRACTIONS = 5;

interface Variable {
  readonly unit: string;
  readonly set: (value: Scalar) => void;
}

/** Asks for a definition whenever it changes. Visual frames go on in a pause; simulation frames do not. */
export function requestChanges(connection: SimConnectConnection, id: number): number {
  const onlyChanges = DataRequestFlag.DATA_REQUEST_FLAG_CHANGED;
  return connection.requestDataOnSimObject(id, id, USER_AIRCRAFT, SimConnectPeriod.VISUAL_FRAME, onlyChanges);
}

/**
 * Variables in, and events and writes out. Each variable has a definition of its own: the simulator
 * leaves a name that it does not know out of a shared one, which would shift every value after it.
 */
export class Exchange {
  readonly #connection: SimConnectConnection;
  readonly #session: Reporter;
  /** Each name's number, which serves as its definition, request or event id. */
  readonly #ids = new Map<string, number>();
  readonly #variables = new Map<number, Variable>();
  /** For each event that a lever sets, how many fractions it has had; -Infinity once it has had more than 1. */
  readonly #fractions = new Map<string, number>();
  readonly #tracker: Tracker;
  readonly #isMsfs: boolean;

  constructor(connection: SimConnectConnection, session: Reporter, tracker: Tracker, isMsfs: boolean) {
    this.#connection = connection;
    this.#session = session;
    this.#tracker = tracker;
    this.#isMsfs = isMsfs;
  }

  #idOf(key: string, name: string, declare: (id: number) => number): number {
    let id = this.#ids.get(key);
    if (id === undefined) {
      id = this.#tracker.newId();
      this.#ids.set(key, id);
      this.#tracker.remember(name, declare(id));
    }
    return id;
  }

  #define(variable: string): number {
    const { name: written, unit } = splitVariable(variable);
    const name = withFirstIndex(written);
    if (name !== written)
      this.#session.log.warn(`"${written}" is read as "${name}". Put the number that you mean in place of "index"`);
    const type = unit === "string" ? SimConnectDataType.STRING256 : SimConnectDataType.FLOAT64;
    const bare = unit === "" && !name.startsWith("L:");
    if (bare)
      this.#session.log.warn(
        `"${name}" has no unit, so it comes as a plain number. Name one, as in "${name}, percent"`,
      );
    const units = unit === "string" ? "" : bare ? "number" : unit;
    return this.#idOf(`variable ${variable}`, variable, (id) =>
      this.#connection.addToDataDefinition(id, name, units, type),
    );
  }

  /** Declares a command's name, so that a wrong one is reported before anyone needs it. */
  prepare({ name }: Command): number {
    if (kindOf(name) === "variable") return this.#define(name);
    const [event = "", numbers] = name.split("=");
    if (numbers !== undefined && !this.#isMsfs)
      this.#session.refused(name, `"${name}" has several numbers, and only MSFS takes more than one for an event`);
    // Each list of numbers is mapped for itself, so that a wrong event is reported under each name that it has.
    return this.#idOf(`event ${name}`, name, (id) => this.#connection.mapClientEventToSimEvent(id, event));
  }

  /** A pot with no range goes from 0 to 1, and an event would round all of its travel to one end or the other. */
  #checkTravel(name: string, value: number): void {
    const fractions =
      Math.abs(value) > 1 ? -Infinity : (this.#fractions.get(name) ?? 0) + Number(!Number.isInteger(value));
    this.#fractions.set(name, fractions);
    if (fractions === MOST_FRACTIONS)
      this.#session.refused(
        name,
        `"${name}" takes whole numbers, and is given only fractions of 1. Give its device a range, such as [0, 16383]`,
      );
  }

  send(command: Command): void {
    const id = this.prepare(command);
    const value = Number(command.value ?? 0);
    const isVariable = kindOf(command.name) === "variable";
    if (isVariable ? !Number.isFinite(value) : !fitsEvent(Math.round(value))) {
      this.#session.log.warn(`"${command.name}" was given a number that it cannot take, which was not sent`);
    } else if (isVariable) {
      const buffer = new RawBuffer(8);
      buffer.writeFloat64(value);
      const data = { buffer, arrayCount: 0, tagged: false };
      this.#tracker.remember(command.name, this.#connection.setDataOnSimObject(id, USER_AIRCRAFT, data));
    } else {
      if (command.continuous) this.#checkTravel(command.name, value);
      this.#transmit(command.name, id, value);
    }
  }

  #transmit(name: string, id: number, value: number): void {
    const given = name.split("=")[1]?.split(",") ?? ["@"];
    // The fields are unsigned, and an axis takes negative numbers.
    const [first = 0, ...more] = given.map((number) => Math.round(number === "@" ? value : Number(number)) >>> 0);
    const priority = [HIGHEST_PRIORITY, EventFlag.EVENT_FLAG_GROUPID_IS_PRIORITY] as const;
    if (more.length === 0)
      this.#tracker.remember(name, this.#connection.transmitClientEvent(USER_AIRCRAFT, id, first, ...priority));
    else if (this.#isMsfs)
      this.#tracker.remember(
        name,
        this.#connection.transmitClientEventEx(USER_AIRCRAFT, id, ...priority, first, ...more),
      );
  }

  /** Asks for a variable whenever it changes. */
  subscribe(variable: string, set: (value: Scalar) => void): void {
    const id = this.#define(variable);
    this.#variables.set(id, { unit: splitVariable(variable).unit, set });
    this.#tracker.remember(variable, requestChanges(this.#connection, id));
  }

  /** Asks for every variable once more, changed or not. */
  refresh(): void {
    for (const [key, id] of this.#ids) {
      if (!this.#variables.has(id)) continue;
      const packet = this.#connection.requestDataOnSimObject(id + 1, id, USER_AIRCRAFT, SimConnectPeriod.ONCE);
      this.#tracker.remember(key.replace("variable ", ""), packet);
    }
  }

  receive({ defineID, data }: RecvSimObjectData): void {
    const variable = this.#variables.get(defineID);
    // A definition whose name was refused is empty, and so is its data.
    if (variable === undefined || data.remaining() < (variable.unit === "string" ? 256 : 8)) return;
    if (variable.unit === "string") {
      // MSFS sends UTF-8, and FSX Latin-1.
      const bytes = Buffer.from(data.readString256(), "latin1");
      variable.set(bytes.toString(isUtf8(bytes) ? "utf8" : "latin1"));
      return;
    }
    const value = data.readFloat64();
    variable.set(variable.unit === "bool" ? value !== 0 : value);
  }
}
