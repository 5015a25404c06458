import { homedir } from "node:os";
import { resolve } from "node:path";
import { filePath, type Options } from "../api/options.ts";

/** The keys of the options that are paths. */
export function pathKeys(schemas: Options = {}): string[] {
  return Object.keys(schemas).filter((key) =>
    [schemas[key], Reflect.get(schemas[key] ?? {}, "wrapped")].includes(filePath),
  );
}

/** A path as a rig may write it: from the rig's folder, from `~`, or with `%NAME%` variables. */
export function resolvePath(text: string, rigFolder: string): string {
  const expanded = text
    .replace(/^~(?=$|[/\\])/, homedir)
    .replaceAll(/%(\w+)%/g, (whole, name: string) => process.env[name] ?? whole);
  // A relative path written on Windows means the same here.
  return resolve(rigFolder, /^[a-z]:|%/i.test(expanded) ? expanded : expanded.replaceAll("\\", "/"));
}
