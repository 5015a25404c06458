// MobiFlight's names and code, as plainly as a rig can write them.
import { messageOf, type SimView } from "cockpit";
import { CannotImport } from "../cannot_import.ts";
import type { Action, Control, Project, Row, Source } from "../project.ts";

export const SIM_TITLES = { simconnect: "MSFS", "x-plane": "X-Plane" } as const;
type SimName = keyof typeof SIM_TITLES;

export function actionsOf(control: Control | undefined): Action[] {
  return Object.values(control ?? {}).filter((value): value is Action => typeof value === "object");
}

function simFor({ type }: Action | Source): SimName | undefined {
  if (type === "simconnect" || type === "preset") return "simconnect";
  return type.startsWith("x-plane") ? "x-plane" : undefined;
}

function simsOf(row: Row): (SimName | undefined)[] {
  if (row.type === "input") return actionsOf(row.control).map(simFor);
  return [row.source, ...actionsOf(row.display?.type === "action" ? row.display.control : undefined)].map(simFor);
}

/** The simulator that most rows are for. */
export function simOf({ pages }: Project): SimName {
  const sims = pages.flatMap(({ rows }) => rows.flatMap((row) => (row.active ? [...new Set(simsOf(row))] : [])));
  const count = (name: SimName): number => sims.filter((sim) => sim === name).length;
  return count("x-plane") > count("simconnect") ? "x-plane" : "simconnect";
}

export const needs = (what: string): CannotImport => new CannotImport(`it needs ${what}, which Cockpit does not use`);

function accepted<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new CannotImport(messageOf(error));
  }
}

/** A command, with what it sets and to what, if it is a plain setting. */
export interface PlainCommand {
  readonly text: string;
  readonly sets?: { readonly target: string; readonly value: number | string };
}

export class SimNames {
  readonly #sim: SimView;
  /** The names that count towards each of the simulator's limits. */
  readonly #limited = new Map<unknown, Set<string>>();

  constructor(sim: SimView) {
    this.#sim = sim;
  }

  /** Throws for what is another simulator's. */
  check(used: Action | Source): void {
    const name = simFor(used);
    if (name !== undefined && name !== this.#sim.name)
      throw new CannotImport(
        `it is for ${SIM_TITLES[name]}, and a rig is for one simulator. Import again with --sim ${name} for a second rig`,
      );
  }

  value(text: string): { name: string; type: "number" | "text" } {
    const { name, limit } = accepted(() => this.#sim.parseValue(text));
    if (limit) {
      const used = this.#limited.get(limit) ?? new Set();
      if (!used.has(name) && used.size >= limit.most)
        throw new CannotImport(`already ${limit.most} ${limit.what}, which is the limit. ${limit.cure}`);
      this.#limited.set(limit, used.add(name));
    }
    return { name, type: this.#sim.valueType(name) ?? "number" };
  }

  /** Code that is only one event or one write becomes that, and needs no module. Other code stays as it was written. */
  command(text: string): PlainCommand {
    const { name, value } = accepted(() => this.#sim.parseCommand(text));
    if (name.includes("(")) return { text: text.replaceAll(/\r\n?/g, "\n").trim() };
    if (typeof value !== "number") return { text: name };
    const isReadable = accepted(() => this.#sim.parseControl(name)).state !== undefined;
    if (isReadable) return { text: `${name}=${value}`, sets: { target: name, value } };
    return { text: value === 0 && this.#sim.name === "simconnect" ? name : `${name}=${value}` };
  }

  /** What a lever sets: a name, or code with an `@`. */
  control(text: string): string {
    const { name } = accepted(() => this.#sim.parseControl(text));
    return name.includes("(") ? text.replaceAll(/\r\n?/g, "\n").trim() : name;
  }
}
