// What the page can ask of the editor. Like the dashboard's messages, this is no public interface.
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
export function defineCall<Input, Result, Report = never>(
  call: Call<Input, Result, Report>,
): Call<Input, Result, Report> {
  return call;
}

/** An answer is lines of JSON: any number of reports, and then a result or an error. */
export type AnswerLine = { report: unknown } | { result: unknown } | { error: string };

/** Makes something once for each server, on first use. */
export function perEditor<T>(make: (editor: Editor) => T): (editor: Editor) => T {
  const made = new WeakMap<Editor, T>();
  return (editor) => made.get(editor) ?? (made.set(editor, make(editor)).get(editor) as T);
}

/** A value of a rig's. */
export type Setting = string | number | boolean | readonly Setting[] | Keys;

export interface Keys {
  readonly [key: string]: Setting;
}

/** Of a device, a board, a kind or a key. */
export const NAME: v.GenericSchema<string> = v.pipe(v.string(), v.nonEmpty(), v.maxLength(200));

const SETTING: v.GenericSchema<Setting> = v.lazy(() =>
  v.union([v.string(), v.pipe(v.number(), v.finite()), v.boolean(), v.array(SETTING), KEYS]),
);
export const KEYS: v.GenericSchema<Keys> = v.record(v.string(), SETTING);
