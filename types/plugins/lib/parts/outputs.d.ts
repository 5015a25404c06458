import { type Part, type PinUse, type ReadonlySignal, type Signal } from "cockpit";
/** What a device wants of an output. Undefined is the safe state. */
type Wanted<T> = ReadonlySignal<T | undefined>;
/** What the emulated hardware does. */
type Twin<T> = Signal<T | undefined>;
type Given<P extends Part> = Omit<P, "type" | "pins" | "twin">;
/** A pin that is driven high or low. */
export interface Level extends Part {
    readonly type: "level";
    readonly pins: readonly [PinUse];
    readonly on: Wanted<boolean>;
    /** True when on is low. Off is the safe state, so the pin then rests high. */
    readonly activeLow: boolean;
    readonly twin: Twin<boolean>;
}
/** Makes a pin that follows a signal. */
export declare function level(use: PinUse, options: Given<Level>): Level;
/** A pin that is on for a share of the time, from 0 to 1. */
export interface Pwm extends Part {
    readonly type: "pwm";
    readonly pins: readonly [PinUse];
    readonly duty: Wanted<number>;
    readonly activeLow: boolean;
    readonly twin: Twin<number>;
}
/** Makes a PWM output. */
export declare function pwm(use: PinUse, options: Given<Pwm>): Pwm;
/** A servo's signal pin. All times are in microseconds. */
export interface Servo extends Part {
    readonly type: "servo";
    readonly pins: readonly [PinUse];
    readonly pulse: Wanted<number>;
    readonly shortest: number;
    readonly longest: number;
    /** The pulse of the safe state. */
    readonly park: number;
    readonly twin: Twin<number>;
}
/** Makes a servo output. */
export declare function servoPulse(use: PinUse, options: Given<Servo>): Servo;
/** The highest frequency of a three-phase drive. */
export declare const MAX_HERTZ = 200;
/** A three-phase drive's `startAmplitude`, if it is given none. */
export declare const DEFAULT_START_AMPLITUDE = 30;
/** Three sine waves, 120° apart, for a synchronous motor. A fourth pin is high only while they run. */
export interface ThreePhase extends Part {
    readonly type: "three-phase";
    /** Undefined takes the power off at once. */
    readonly hertz: Wanted<number>;
    readonly reverse: boolean;
    /** In percent of the supply. */
    readonly amplitude: number;
    /** A slow winding is a plain resistor. So at rest it gets this percent of the amplitude, and all of it from `fullHertz` on. */
    readonly startAmplitude?: number;
    readonly fullHertz?: number;
    /** The most that the frequency may change in a second; 0 for no limit. */
    readonly slew: number;
    /** Negative for the order A, C, B. */
    readonly twin: Twin<number>;
}
/** Makes a three-phase drive on pins A, B and C, and perhaps an enable pin. */
export declare function threePhase(pins: readonly PinUse[], options: Given<ThreePhase>): ThreePhase;
/** The most steps that a stepper makes in a second. */
export declare const MAX_STEP_RATE = 3900;
/** A stepper motor's four coil pins, or a driver's step, direction and perhaps enable. Angles are in degrees. */
export interface Stepper extends Part {
    readonly type: "stepper";
    readonly motor: "x27" | "28byj-48" | "step-dir";
    /** With a sensor, its pin is the last. */
    readonly home: "stop" | "sensor" | "none";
    readonly stepsPerTurn: number;
    /** From stop to stop. */
    readonly sweep: number;
    /** True for a card that turns without end, and so takes the short way round. */
    readonly wrap: boolean;
    readonly speed: number;
    readonly acceleration: number;
    readonly reverse: boolean;
    readonly degrees: Wanted<number>;
    /** Each time that this rises above all that it has been, the motor finds its zero again. */
    readonly homing?: Wanted<number>;
    readonly twin: Twin<number>;
}
/** Makes a stepper. */
export declare function stepperMotor(pins: readonly PinUse[], options: Given<Stepper>): Stepper;
/** Seven-segment digits in a row on a driver chip, from its pin on. Bits 7 to 0 are the point and A to G. */
export interface Segments extends Part {
    readonly type: "segments";
    readonly pins: readonly [PinUse];
    readonly width: number;
    readonly patterns: Wanted<readonly number[]>;
    readonly twin: Twin<readonly number[]>;
}
/** Makes a row of digits. */
export declare function segments(use: PinUse, options: Given<Segments>): Segments;
/** An HD44780 display on I2C. Its text is every cell along the rows, in the display's own character codes. */
export interface Lcd extends Part {
    readonly type: "lcd";
    readonly address: number;
    readonly columns: number;
    readonly rows: number;
    readonly text: Wanted<string>;
    readonly twin: Twin<string>;
}
/** Makes a character display. It has a pin only on a board that knows it by name. */
export declare function characterDisplay(options: Given<Lcd>, pins?: readonly PinUse[]): Lcd;
/** One type of message to a device that a MobiFlight board's own firmware drives. */
export interface CustomText extends Part {
    readonly type: "custom-text";
    readonly pins: readonly [PinUse];
    readonly text: Wanted<string>;
    readonly twin: Twin<string>;
}
/** Makes a text for a custom device. */
export declare function customText(use: PinUse, options: Given<CustomText>): CustomText;
export {};
