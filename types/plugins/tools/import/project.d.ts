export interface Project {
    /** A row can refer only to rows of its own page: an .mcc file, or one tab of an .mfproj. */
    readonly pages: readonly Page[];
    readonly boardFiles: readonly BoardFile[];
    /** What the builder should know of the files, such as that one is from a newer MobiFlight. */
    readonly warnings: readonly string[];
}
export interface Page {
    readonly title: string;
    /** In the file's order, inactive ones too. */
    readonly rows: readonly Row[];
}
export type Row = OutputRow | InputRow;
interface RowBase {
    readonly guid: string;
    readonly description: string;
    /** A row that is only a heading, with no settings at all, is not. */
    readonly active: boolean;
    readonly controller: Controller | undefined;
    /** The active ones. */
    readonly preconditions: readonly Precondition[];
    /** The active ones. */
    readonly references: readonly Reference[];
    /** Why the row cannot be understood, if it cannot. */
    readonly damage?: string;
    /** The row's settings in a few short lines, for a comment in the rig if it cannot come across. */
    settings(): readonly string[];
}
export interface OutputRow extends RowBase {
    readonly type: "output";
    readonly source: Source;
    /** The active ones, in the order in which they apply. */
    readonly modifiers: readonly Modifier[];
    /** None if the row names no device, or no controller for it. */
    readonly display: Display | undefined;
}
export interface InputRow extends RowBase {
    readonly type: "input";
    /** The device's name on its board, or a joystick's "Button 3". */
    readonly device: string;
    /** On an input shifter or a multiplexer, which `device` then names. */
    readonly channel: number | undefined;
    readonly control: Control | undefined;
    /** The active ones, if it has any. They turn `$`, the reading or the event's code, into the `@` of its actions. */
    readonly modifiers?: readonly Modifier[];
}
export interface Controller {
    readonly kind: "board" | "joystick" | "midi" | "arcaze";
    readonly name: string;
    readonly serial: string;
}
/** What is outside Cockpit's reach. `needs` is its name, such as "FSUIPC" or "vJoy". */
export interface Foreign {
    readonly type: "foreign";
    readonly needs: string;
}
/** "none" is a source that was left empty, or an FSUIPC offset of 0 that was never set. It reads as 0. */
export type Source = {
    readonly type: "none";
} | {
    readonly type: "simconnect";
    readonly code: string;
} | {
    readonly type: "x-plane";
    readonly path: string;
} | {
    readonly type: "variable";
    readonly name: string;
    readonly isText: boolean;
} | Foreign;
export type Modifier = {
    readonly type: "transformation";
    readonly expression: string;
} | {
    readonly type: "comparison";
    readonly operand: string;
    readonly value: string;
    readonly ifValue: string;
    readonly elseValue: string;
} | {
    readonly type: "interpolation";
    readonly points: readonly (readonly [x: number, y: number])[];
} | {
    readonly type: "padding";
    readonly length: number;
    readonly character: string;
    readonly direction: "left" | "right" | "centered";
} | {
    readonly type: "substring";
    readonly start: number;
    readonly end: number;
} | {
    readonly type: "blink";
    readonly blinkValue: string;
    readonly sequence: readonly number[];
};
export interface Reference {
    readonly guid: string;
    readonly placeholder: string;
}
export interface Precondition {
    /** `ref` is a row's guid, or a variable's name. A "pin" is an Arcaze's. */
    readonly type: "config" | "variable" | "pin";
    /** Empty if none was chosen. That repeats the result before it, as does a row that is missing. */
    readonly ref: string;
    readonly operand: string;
    readonly value: string;
    /** Joins this one to the next. */
    readonly logic: "and" | "or";
}
export interface DigitsDisplay {
    readonly type: "digits";
    readonly device: string;
    /** From 1. */
    readonly chip: number;
    /** Bit numbers, with 0 at the right. */
    readonly digits: readonly number[];
    readonly points: readonly number[];
    readonly padLeft: boolean;
    readonly padding: string;
    readonly reverse: boolean;
    /** The guid of the row that gives its brightness. */
    readonly brightness: string | undefined;
}
export interface ServoDisplay {
    readonly type: "servo";
    readonly device: string;
    readonly min: number;
    readonly max: number;
    readonly percent: number;
}
export interface StepperDisplay {
    readonly type: "stepper";
    readonly device: string;
    readonly inputRev: number;
    readonly outputRev: number;
    readonly compass: boolean;
    /** In steps and seconds, if the row gives them. */
    readonly speed: number | undefined;
    readonly acceleration: number | undefined;
}
export type Display = {
    readonly type: "pins";
    readonly devices: readonly string[];
    readonly brightness: number;
    readonly pwm: boolean;
} | {
    readonly type: "shifter";
    readonly device: string;
    readonly bits: readonly number[];
} | DigitsDisplay | {
    readonly type: "lcd";
    readonly device: string;
    readonly lines: readonly string[];
} | ServoDisplay | StepperDisplay | {
    readonly type: "custom";
    readonly device: string;
    readonly message: number;
    readonly value: string;
} | {
    readonly type: "action";
    readonly control: ButtonControl | AnalogControl;
} | Foreign;
/** An action that was left empty, such as one with no command, is undefined. */
export type Action = {
    readonly type: "simconnect";
    readonly code: string;
} | {
    readonly type: "preset";
    readonly name: string;
} | {
    readonly type: "x-plane command";
    readonly path: string;
} | {
    readonly type: "x-plane dataref";
    readonly path: string;
    readonly expression: string;
} | {
    readonly type: "variable";
    readonly name: string;
    readonly isText: boolean;
    readonly expression: string;
} | {
    readonly type: "retrigger";
} | {
    readonly type: "key";
    /** As .NET's Keys names it, such as "F5" or "D1". It is "None" if only Ctrl, Alt or Shift is pressed. */
    readonly key: string;
    readonly control: boolean;
    readonly alt: boolean;
    readonly shift: boolean;
} | Foreign;
export interface ButtonControl {
    readonly type: "button";
    readonly press: Action | undefined;
    readonly release: Action | undefined;
    readonly longRelease: Action | undefined;
    readonly hold: Action | undefined;
    /** In milliseconds. A `repeatDelay` of 0 is no repeat. */
    readonly longReleaseDelay: number;
    readonly holdDelay: number;
    readonly repeatDelay: number;
}
export interface EncoderControl {
    readonly type: "encoder";
    readonly left: Action | undefined;
    readonly leftFast: Action | undefined;
    readonly right: Action | undefined;
    readonly rightFast: Action | undefined;
}
export interface AnalogControl {
    readonly type: "analog";
    readonly change: Action | undefined;
}
export type Control = ButtonControl | EncoderControl | AnalogControl;
/** An .mfmc file. It holds no serial, so it is matched to a board by names. */
export interface BoardFile {
    readonly file: string;
    readonly name: string;
    /** Such as "MobiFlight Mega". Many files have none. */
    readonly model: string | undefined;
    readonly devices: readonly BoardDevice[];
}
export interface BoardDevice {
    /** The element's name, such as "Button" or "LedModule". */
    readonly type: string;
    readonly name: string;
    /** Its other attributes, such as "Pin", by their names in the file. */
    readonly settings: Readonly<Record<string, string>>;
    /** A multiplexer's four select pins. */
    readonly selectPins: readonly number[];
}
export {};
