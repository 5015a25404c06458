import { type ToolContext, v } from "cockpit";
/** The running cockpit and its host. It is one object for as long as the server runs. */
export type Editor = Omit<ToolContext<Record<never, never>>, "options">;
export interface Asking<Report> {
    readonly editor: Editor;
    /** Aborts when the page stops waiting, or the cockpit stops. */
    readonly signal: AbortSignal;
    /** Tells the page how it is going. */
    report(report: Report): void;
}
export interface Call<Input = never, Result = unknown, Report = never> {
    readonly input: v.GenericSchema<unknown, Input>;
    /** Of the request's JSON. */
    readonly mostBytes?: number;
    /** What it throws is shown to the builder. */
    run(input: Input, asking: Asking<Report>): Result | Promise<Result>;
}
/** Give `asking` its type, as in `Asking<Progress>`, for a call that reports. */
export declare function defineCall<Input, Result, Report = never>(call: Call<Input, Result, Report>): Call<Input, Result, Report>;
/** An answer is lines of JSON: any number of reports, and then a result or an error. */
export type AnswerLine = {
    report: unknown;
} | {
    result: unknown;
} | {
    error: string;
};
/** Makes something once for each server, on first use. */
export declare function perEditor<T>(make: (editor: Editor) => T): (editor: Editor) => T;
/** A value of a rig's. */
export type Setting = string | number | boolean | readonly Setting[] | Keys;
export interface Keys {
    readonly [key: string]: Setting;
}
/** Of a device, a board, a kind or a key. */
export declare const NAME: v.GenericSchema<string>;
export declare const KEYS: v.GenericSchema<Keys>;
