import type { NameList, Session } from "cockpit";
import { commandEntry, type Dataref, datarefEntry } from "./name_entries.ts";
import { splitName } from "./names.ts";
import { listAll, NEEDS_WEB_API } from "./web_connection.ts";
import type { Entry } from "./web_reply.ts";

export function datarefOf({ name, value_type = "", is_writable }: Entry): Dataref {
  const shape = value_type === "data" ? "text" : value_type.endsWith("_array") ? "array" : "number";
  const description = shape === "text" ? "text" : value_type.replace("_", " ");
  return { name, shape, writable: is_writable !== false, description };
}

/** `purpose` begins the error's sentence. */
export function allNames(
  address: string,
  signal: AbortSignal,
  purpose: string,
): Promise<[datarefs: Entry[], commands: Entry[]]> {
  return Promise.all([listAll(address, "dataref", signal), listAll(address, "command", signal)]).catch(() => {
    throw new Error(`${purpose} ${NEEDS_WEB_API}. It does not answer at ${address}`);
  });
}

/** The datarefs and commands of the running X-Plane, with those of its aircraft and plugins. */
export async function listRunning({ signal }: Pick<Session, "signal">, address: string): Promise<NameList[]> {
  const [datarefs, commands] = await allNames(address, signal, "Listing the running X-Plane's names");
  const known = new Set([...datarefs, ...commands].map(({ name }) => name));
  const entries = [
    ...datarefs.map((entry) => datarefEntry(datarefOf(entry))),
    ...commands.map(({ name, description }) => commandEntry(name, description ?? "")),
  ];
  return [
    {
      title: "the running X-Plane",
      entries: entries.filter((entry) => entry !== undefined),
      lacks: (name) => !name.startsWith("DATA[") && !known.has(name) && !known.has(splitName(name).dataref),
    },
  ];
}
