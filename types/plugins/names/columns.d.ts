import type { StandardNames } from "cockpit";
export type Column = "simconnect" | "xPlane" | "flightgear" | "demo";
export declare function namesIn(column: Column): StandardNames;
