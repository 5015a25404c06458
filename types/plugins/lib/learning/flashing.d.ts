import { type ReadonlySignal } from "cockpit";
import { type Blink, type Learner } from "./learner.js";
/**
 * For a session whose outputs are safe to switch: calls `start` for each blink, with a signal that goes on and off.
 * What `start` gives is called when that blink is over.
 */
export declare function flashing(learner: Learner, until: AbortSignal, start: (blink: Blink, on: ReadonlySignal<boolean>) => (() => void) | undefined): void;
