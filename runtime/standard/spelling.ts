// Telling a standard name from one of the simulator's own.
import { messageOf, UsageError } from "../api/errors.ts";
import { suggest } from "../api/search.ts";
import { type AnySim, type Command, type NameEntry, parseAssignment, type Scalar } from "../api/sim.ts";
import type { StandardEntry, StandardNames } from "../api/standard.ts";

/** Before a name, this says that it is the simulator's own, as "standard:" says that it is not. */
export const OWN_PREFIX = "sim:";
const PREFIXED = /^\s*(?:(sim|standard):\s*)?(.*)$/is;

/** A simulator's own name as its plugin has it. */
export const withoutPrefix = (name: string): string =>
  name.startsWith(OWN_PREFIX) ? name.slice(OWN_PREFIX.length) : name;

function describe({ description, type, unit, range, positions }: StandardEntry): string {
  const travel = type === "number" && range && !positions ? `, ${range.join(" to ")}` : "";
  return unit ? `${description} (${unit}${travel})` : description;
}

/** Reads what stands after the `=`: a number, on or off, or a selector's legend. */
function settingOf(name: string, { type, positions = [] }: StandardEntry, given: Scalar): Scalar {
  if (typeof given !== "string") return given;
  const legends = type === "boolean" ? ["off", "on"] : positions;
  const position = legends.findIndex((legend) => legend.toLowerCase() === given.toLowerCase());
  if (position >= 0) return position;
  const choices = legends.length > 0 ? `, or one of ${legends.join(", ")}` : "";
  throw new Error(
    `say what to set it to, as in "${name}=1", or what to add, as in "${name}+=1". It takes a number${choices}`,
  );
}

/** The names that one simulator takes: the standard ones first, and then its own. */
export class Spelling {
  readonly standard: StandardNames;
  /** The simulator's plugin, with the standard names added to all that it reads. */
  readonly plugin: AnySim;
  readonly own: AnySim;
  #listed: readonly NameEntry[] | undefined;

  constructor(own: AnySim, standard: StandardNames) {
    this.own = own;
    this.standard = standard;
    const { entries } = standard;
    this.plugin = {
      ...own,
      valueName: (text, options) => this.#valueName(text, options),
      valueType(name, options) {
        const type = entries.get(name)?.type;
        return type ? (type === "text" ? "text" : "number") : own.valueType?.(withoutPrefix(name), options);
      },
      range: (name, options) =>
        entries.has(name) ? entries.get(name)?.range : own.range?.(withoutPrefix(name), options),
      command: (text, options, key) => this.#command(text, options, key),
      control: (text, options) => this.#control(text, options),
    };
  }

  get listed(): readonly NameEntry[] {
    this.#listed ??= [...this.standard.entries].map(([name, entry]) => ({
      name,
      use: entry.use,
      description: describe(entry),
    }));
    return this.#listed;
  }

  /** The standard name that a text is, if it is one. Throws if it says that it is one, and is not. */
  find(text: string): string | undefined {
    const [, kind, rest = ""] = PREFIXED.exec(text) ?? [];
    if (kind?.toLowerCase() === "sim") return undefined;
    const typed = rest.trim().toLowerCase();
    const name = this.standard.aliases.get(typed) ?? typed;
    if (this.standard.entries.has(name)) return name;
    if (kind) throw this.unknown(rest.trim());
    return undefined;
  }

  unknown(text: string): Error {
    const cure = suggest(text, this.listed) ?? 'Search them by words, as in "cockpit list landing light"';
    return new Error(`there is no standard name "${text.slice(0, 80)}". ${cure}`);
  }

  /** As in `StandardView`. */
  doubt(text: string): string | undefined {
    return text.startsWith("sim/") || this.find(text) ? undefined : suggest(text, this.listed);
  }

  /** Whether a text begins as a standard name does, with one of their systems. */
  #looksStandard(text: string): boolean {
    const [system] = /^[a-z]+\d?\//.exec(text.trim().toLowerCase()) ?? [];
    return system !== undefined && this.listed.some(({ name }) => name.startsWith(system));
  }

  /** An own name that is spelt as a standard one keeps its prefix, so that the two stay apart. */
  #marked(name: string): string {
    return this.standard.entries.has(name) ? OWN_PREFIX + name : name;
  }

  /** Has the plugin read a text. If it cannot, and a standard name may be meant, the error says so. */
  #asOwn<T>(text: string, read: (text: string) => T): T {
    const [, kind, rest = ""] = PREFIXED.exec(text) ?? [];
    try {
      return read(kind ? rest : text);
    } catch (error) {
      const [name = ""] = rest.split(/[-+]?=/);
      if (error instanceof UsageError || kind || /[{<>]/.test(name)) throw error;
      if (this.#looksStandard(name) && !/\s/.test(name.trim())) throw this.unknown(name.trim());
      const near = suggest(name, this.listed);
      if (near === undefined || messageOf(error).includes("Did you mean")) throw error;
      throw new Error(`${messageOf(error).replace(/\.$/, "")}. ${near}`);
    }
  }

  #valueName(text: string, options: unknown): string {
    const name = this.find(text);
    if (name === undefined) return this.#marked(this.#asOwn(text, (own) => this.own.valueName(own, options)));
    if (this.standard.entries.get(name)?.use === "press")
      throw new Error(
        `"${name}" is a button, which can be pressed but not read or set. Give it to a button's "press", a switch's "on" or "off", or an encoder's "up" or "down"`,
      );
    return name;
  }

  #command(text: string, options: unknown, key: string): Command {
    const name = this.find(text.split(/[-+]?=/)[0] ?? "");
    const entry = this.standard.entries.get(name ?? "");
    if (name === undefined || entry === undefined) {
      const command = this.#asOwn(text, (own) => this.own.command(own, options, key));
      return { ...command, name: this.#marked(command.name) };
    }
    const { value } = parseAssignment(text);
    if (entry.use === "press" && value !== undefined)
      throw new Error(`"${name}" is a button, and takes no number. Write only its name`);
    // A switch's name alone flips it.
    if (value === undefined && (entry.use === "press" || entry.type === "boolean")) return { name };
    return { name, value: settingOf(name, entry, value ?? "") };
  }

  #control(text: string, options: unknown): ReturnType<NonNullable<AnySim["control"]>> {
    if (this.find(text) !== undefined) {
      const name = this.#valueName(text, options);
      const { use, range, wraps } = this.standard.entries.get(name) ?? {};
      return { name, state: name, range: wraps || use === "read" ? undefined : range };
    }
    const { own } = this;
    const spec = this.#asOwn(
      text,
      (name) => own.control?.(name, options) ?? { name: own.valueName(name, options), state: name },
    );
    const state = spec.state !== undefined && this.find(spec.state) ? OWN_PREFIX + spec.state : spec.state;
    return { ...spec, name: this.#marked(spec.name), state };
  }
}
