// Saving a few options of one table, for plugins.
import { readFileSync } from "node:fs";
import { decode } from "./encoding.ts";
import { contentOf, parse } from "./parse.ts";
import { explain, prepareReplacement } from "./save.ts";
import { RigDocument } from "./tables/document.ts";

const TRIES = 3;

export interface Edit {
  readonly table: readonly string[];
  /** One that is undefined is taken out. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The table as `readTable` gave it when the work began. */
  readonly before: unknown;
  /** Throws if the draft at this path must not become the rig. */
  check?(draft: string): Promise<unknown>;
}

/** What the text has under these keys. */
export function valueAt(text: string, keys: readonly string[]): unknown {
  const step = (table: unknown, key: string): unknown =>
    Object.hasOwn(Object(table), key) ? Reflect.get(Object(table), key) : undefined;
  return keys.reduce(step, contentOf(parse(text)).values);
}

/** What a rig has under these keys. Undefined if it has nothing, or cannot be read. */
export function readTable(path: string, keys: readonly string[]): unknown {
  try {
    return valueAt(decode(readFileSync(path)).text, keys);
  } catch {
    return undefined;
  }
}

/** Sets an option of a table, however the rig writes that table. Undefined takes it out. */
export function setOption(text: string, table: readonly string[], key: string, value: unknown): string {
  const before = valueAt(text, table);
  const now: Record<string, unknown> = { ...Object(before), [key]: value };
  if (value === undefined) delete now[key];
  const document = new RigDocument(text);
  if (before !== undefined || value !== undefined) document.write(table, before, now);
  return document.text;
}

function edited(path: string, { table, options, before }: Edit): [Uint8Array, Uint8Array] {
  try {
    const bytes = readFileSync(path);
    const { text, encode } = decode(bytes);
    let result = text;
    for (const [key, value] of Object.entries(options)) {
      if (!Bun.deepEquals(valueAt(text, [...table, key]), Reflect.get(Object(before), key)))
        throw new Error(
          `"${key}" of ${table.join(".")} was edited meanwhile, and is left as it is. Start again to replace it`,
        );
      result = setOption(result, table, key, value);
    }
    return [bytes, encode(result)];
  } catch (error) {
    const line = (error as { lineNumber?: number }).lineNumber;
    throw explain(path, path, line ? `line ${line} cannot be read. Mend it, and try again` : error);
  }
}

/** Sets options in the rig as it is now, atomically. All else in it stays, down to its encoding. */
export async function saveOptions(rig: string, edit: Edit): Promise<void> {
  for (let tries = 0; tries < TRIES; tries++) {
    const { draft, commit, close } = await prepareReplacement(rig, ...edited(rig, edit));
    try {
      await edit.check?.(draft).catch((error: unknown) => Promise.reject(explain(rig, draft, error)));
      if (commit()) return;
    } finally {
      await close();
    }
  }
  throw new Error(`${rig}: it keeps changing. Finish editing it, and try again`);
}
