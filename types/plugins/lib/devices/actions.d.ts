import type { Action, Control, DeviceContext } from "cockpit";
/** Catches what the compiler would, since Bun runs a binding without checking its types. */
export declare function checkKeys(given: object, actions: readonly string[], others?: readonly string[]): void;
/** The error for a rig's binding that lacks a key it needs. `keys` is as it stands in the message, with its quotes. */
export declare const missingKey: (keys: string) => Error;
/** Refuses a rig's binding that has only a `state`, and so would send nothing. */
export declare function checkSends(bound: object, cure: string): void;
/** Refuses a control that cannot be set to these numbers. */
export declare function checkControl(control: Control | undefined, numbers: readonly number[]): void;
/** Gives a function that holds an action down, and lets go of the last one. Undefined holds nothing. */
export declare function holder(context: DeviceContext): (action: Action | undefined) => void;
