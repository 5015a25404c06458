import type { CockpitView } from "cockpit";
export declare const doubtsOf: (cockpit: CockpitView) => string[];
