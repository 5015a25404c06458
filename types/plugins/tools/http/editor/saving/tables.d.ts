import type { CockpitView } from "cockpit";
import type { Keys } from "../call.js";
import type { TablePath } from "./changes.js";
export type Table = Readonly<Record<string, unknown>>;
export declare const isTable: (value: unknown) => value is Table;
export declare const fold: (name: unknown) => string;
export declare function valueAt(values: unknown, path: TablePath): unknown;
/** The table at a path, or else an empty one. */
export declare function tableAt(values: unknown, path: TablePath): Table;
/** Where the rig keeps a table. Pins and calibrations are in one profile's numbers. */
export declare function pathInRig({ choices, profile }: CockpitView, path: TablePath): TablePath;
/** The way back. */
export declare const pathOnPage: (path: TablePath) => TablePath;
/** What the page gets of a table. The top of the rig comes without its tables, and the rules as one key. */
export declare function keysAt(values: Table, path: TablePath): Keys | null;
