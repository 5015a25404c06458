import type { CockpitView } from "cockpit";
export declare const doubtsOf: (cockpit: CockpitView) => string[];
/** What fails `check`. A cockpit that runs only logs it, since its other devices work. */
export declare const mistakesOf: (cockpit: CockpitView) => string[];
