import type { Device, Range } from "cockpit";
import type { Pixels } from "cockpit/lib/parts";
/** Those that the dashboard can draw. */
export declare const LAMP_COLOURS: readonly ["amber", "red", "green", "blue", "white"];
/** The levers that the dashboard can draw. */
export type Look = "gear" | "flaps" | "speed-brake" | "parking-brake" | "throttle" | "propeller" | "mixture" | "lever";
/** How a device is drawn. */
export type Face = 
/** `points` are pairs of a value and its share of the needle's travel, which is `sweep` degrees. `numbers` are printed at its ends, if not the values. */
{
    readonly type: "dial";
    readonly points: readonly Range[];
    readonly sweep: number;
    readonly wrap: boolean;
    readonly numbers?: Range;
} | {
    readonly type: "lamp";
    readonly colour: (typeof LAMP_COLOURS)[number];
} | {
    readonly type: "glow" | "pot";
    readonly range: Range;
} | {
    readonly type: "button";
    readonly latching: boolean;
} | {
    readonly type: "buttons";
    readonly count: number;
} | {
    readonly type: "rotary" | "lever";
    readonly legends: readonly string[];
    readonly held: readonly number[];
}
/** A lever with detents. Its value is its position, or with `onOff`, false for the first and true for the second. */
 | {
    readonly type: "handle";
    readonly look: Look;
    readonly legends: readonly string[];
    readonly held: readonly number[];
    readonly firstOnTop: boolean;
    readonly onOff?: boolean;
}
/** A lever that moves smoothly. `legends` are for the two ends of `range`. */
 | {
    readonly type: "quadrant";
    readonly look: Look;
    readonly range: Range;
    readonly legends?: readonly string[] | undefined;
    readonly firstOnTop: boolean;
}
/** As a trim wheel, it counts up as it is rolled back, for nose up. */
 | {
    readonly type: "encoder";
    readonly pushes: boolean;
    readonly look?: "trim-wheel" | "plain" | undefined;
}
/** `legends` are for off and on. */
 | {
    readonly type: "toggle";
    readonly legends?: readonly string[] | undefined;
}
/** Bits 7 to 0 of each are the point and A to G. */
 | {
    readonly type: "digits";
    readonly patterns: readonly number[];
} | {
    readonly type: "lcd" | "screen";
    readonly width: number;
    readonly height: number;
} | {
    readonly type: "tilt" | "text" | "none";
};
/** A test pattern that an output runs through, whatever the simulator says. */
export interface OutputTest {
    readonly seconds: number;
    /** Called as it goes from 0 to 1, and then with undefined. */
    at(progress: number | undefined): void;
}
/** One thing that a calibration asks of the user. */
export interface Step {
    readonly text: string;
    /** A reading to show meanwhile. */
    live?(): string | undefined;
    /** A number to be chosen. With `move` it is a slider, and that is called as it moves. */
    readonly number?: {
        readonly value: number;
        readonly range: Range;
        readonly step: number;
        readonly unit: string;
        move?(value: number): void;
    };
    /** The step ends by itself once this is true, and has no button to go on. */
    until?(): boolean;
    readonly skippable?: boolean;
}
/** Shows a step, and gives its number, or 0; undefined if it is skipped. It rejects when the user gives up. */
export type Ask = (step: Step) => Promise<number | undefined>;
export interface DashboardHooks {
    face?(): Face;
    /** For a face of the type "screen". */
    pixels?(): Promise<Pixels | undefined>;
    readonly test?: OutputTest;
    /** Leads the user through it, and gives the options for the rig. One that is undefined is taken out. */
    calibrate?(ask: Ask): Promise<Readonly<Record<string, unknown>>>;
}
/** A device that the dashboard can draw, test or calibrate. */
export type Shown<Handle> = Device<Handle> & DashboardHooks;
