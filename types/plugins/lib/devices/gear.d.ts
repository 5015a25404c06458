import type { Action, Control } from "cockpit";
/** Whatever a control may be bound to. */
export type Target = Action | Control | undefined;
/** Whether a control works the landing gear, by its own name or by what it is bound to. */
export declare function worksGear(id: string, targets: readonly Target[]): boolean;
