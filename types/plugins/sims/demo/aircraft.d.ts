/** Every value of the demo, as it is at the start. */
export declare const PARKED: {
    "electrical/battery": boolean;
    "electrical/generator": boolean;
    "electrical/volts": number;
    /** Percent. */
    "engine/n2": number;
    "engine/oil-psi": number;
    "engine/egt-celsius": number;
    "engine/fire": boolean;
    "hydraulics/psi": number;
    "fuel/pounds": number;
    "gear/handle": boolean;
    /** 0 is up and 1 is down. */
    "gear/nose": number;
    "gear/left": number;
    "gear/right": number;
    /** 0 is up and 1 is down. */
    "flaps/handle": number;
    "flaps/position": number;
    /** These are only kept, for knobs and levers to work on. */
    "controls/roll": number;
    "controls/pitch": number;
    "controls/rudder": number;
    "controls/throttle": number;
    "lights/panel": number;
    "lights/beacon": boolean;
    "autopilot/heading": number;
    "autopilot/knots": number;
    "autopilot/mach": number;
    "time/seconds": number;
    "flight/phase": string;
    "flight/knots": number;
    "flight/feet": number;
    "flight/heading": number;
    /** Degrees, with the nose up and with the right wing down; and feet a minute. */
    "flight/pitch": number;
    "flight/bank": number;
    "flight/climb": number;
    /** Each comes on with a new fault, and stays on until it is set off or the fault is over. */
    "alerts/caution": boolean;
    "alerts/warning": boolean;
};
export type State = typeof PARKED;
/** The values that a binding can set. */
export declare const CONTROLS: readonly ["electrical/battery", "engine/fire", "fuel/pounds", "gear/handle", "flaps/handle", "lights/panel", "lights/beacon", "autopilot/heading", "autopilot/knots", "autopilot/mach", "controls/roll", "controls/pitch", "controls/rudder", "controls/throttle", "alerts/caution", "alerts/warning"];
export type Settable = (typeof CONTROLS)[number];
/** The demo's aircraft and its pilot. It has no clock: time is what `step` is given. */
export declare class Aircraft {
    #private;
    readonly state: State;
    set(control: Settable, value: number): void;
    step(seconds: number): void;
}
