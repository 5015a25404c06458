// MobiFlight's joystick rows: which board a controller is, and which pins and devices its rows become.
import { retailTable } from "cockpit/boards/retail";
import type { Keys } from "../keys.ts";
import type { JoystickOutput } from "./addresses.ts";
import { type InputPin, inputsOf } from "./inputs.ts";
import { modelOf } from "./models.ts";
import { type JoystickDevice, type JoystickOutputs, outputsOf } from "./outputs.ts";

export type { JoystickDevice, JoystickOutput };

export interface Joystick {
  /** The rig's table for the board: its kind, and whatever else finds it. */
  readonly board: Keys;
  /** A short name for the board, such as "bravo". */
  readonly id: string;
  /** The pin of "Button 13", "Axis X", "POV Hat SwitchU" or an older project's label. Throws CannotImport. */
  input(device: string): InputPin;
  /** The devices for all of its output rows at once, since several of them may make one window. */
  outputs(rows: readonly JoystickOutput[]): JoystickOutputs;
}

/** A retail panel that we know by this name, or else a `hid` board that is found by it. */
export function joystickOf(name: string): Joystick {
  const { kind, id, options } = modelOf(name);
  const table = retailTable(kind);
  return {
    board: { kind, ...options },
    id,
    input: inputsOf(name, kind, table),
    outputs: (rows) => outputsOf(name, kind, table, rows),
  };
}
