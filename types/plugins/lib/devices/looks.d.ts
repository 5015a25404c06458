import { v } from "cockpit";
import type { Look } from "./dashboard_hooks.js";
import type { Target } from "./gear.js";
/** The option `look`: the lever that the dashboard draws. Left out, it goes by the control's binding or name. */
export declare const LOOK_OPTION: v.OptionalSchema<v.GenericSchema<"plain" | Look>, undefined>;
/** What is known of a control. Each list is from its first position. */
interface Clues {
    readonly id: string;
    readonly look: Look | "plain" | undefined;
    readonly legends?: readonly string[] | undefined;
    readonly isPot?: boolean;
    /** The simulator's number for each position, or for a pot's two ends. */
    readonly numbers: readonly number[];
    /** What each position sends, if each has its own action. */
    readonly actions?: readonly Target[] | undefined;
    /** What else it is bound to. */
    readonly targets: readonly Target[];
}
/** How a control is drawn and worded. With no `look` it is drawn as its kind is. */
export interface Appearance {
    readonly look: Look | undefined;
    /** For each position, or for a pot's two ends. */
    readonly legends: readonly string[] | undefined;
    readonly firstOnTop: boolean;
}
/** A control's appearance: what its options say, and for the rest, what its binding or its name suggests. */
export declare function appearanceOf(clues: Clues): Appearance;
export {};
