import {
  type CockpitView,
  type DeviceView,
  effect,
  type FormulaView,
  type Part,
  type ReadonlySignal,
  type ToolHost,
  untracked,
} from "cockpit";
import { isInput } from "cockpit/lib/parts";
import { pinNames } from "cockpit/lib/tools";
import { activeWhenText, brief, keyText, positionText, scalarText, workingOf } from "./logic.ts";
import { STAGES, type TraceEntry } from "./messages.ts";

/** Of something that moves all the time, one entry in this time is enough. */
const FLOWING_MS = 250;
const MOST_WAITING = 500;
const USERS_MS = 2000;

/** The signal that says what a part's pins do, and the word for it. */
const SIGNALS = {
  closed: (closed: unknown) => (closed ? "closed" : "open"),
  count: (count: unknown) => `${count} detents`,
  reading: (reading: unknown) => `reads ${Math.round(Object(reading).counts)}`,
  on: (on: unknown) => (on ? "on" : "off"),
  duty: (duty: unknown) => `${Math.round(100 * Number(duty))} % duty`,
  pulse: (pulse: unknown) => `${Math.round(Number(pulse))} µs`,
  hertz: (hertz: unknown) => `${Number(hertz).toFixed(2)} Hz`,
  degrees: (degrees: unknown) => `${Number(degrees).toFixed(1)}°`,
  patterns: (patterns: unknown) => `segments ${Buffer.from(patterns as number[]).toString("hex")}`,
  text: (text: unknown) => JSON.stringify(text),
};

type Source = Pick<TraceEntry, "stage" | "name"> & { readonly devices: readonly string[] };

/** Notes what happens on the way from pin to command and from value to pin, while it is open. */
export class Trace {
  readonly #cockpit: CockpitView;
  readonly #closing = new AbortController();
  /** What has happened in this turn of the event loop, which is one cause and its effects. */
  #burst: TraceEntry[] = [];
  #entries: TraceEntry[] = [];
  readonly #flowing = new Map<string, { at: number; held: TraceEntry | undefined }>();
  readonly #users = new Map<string, Set<string>>();
  #usersAt = 0;

  constructor(cockpit: CockpitView, onLog: ToolHost["onLog"]) {
    const { signal } = this.#closing;
    this.#cockpit = cockpit;
    const stop = effect(() => {
      const { sim, devices, logic } = cockpit;
      const stops = untracked(() => [
        ...[...sim.values].map((name) => {
          const value = sim.value(name);
          return this.#watch({ stage: "value", name, devices: [] }, () =>
            value.known ? brief(value.value) : undefined,
          );
        }),
        ...[...logic.variables].map(([name, { value }]) =>
          this.#watch({ stage: "variable", name: `@${name}`, devices: [] }, () => scalarText(value())),
        ),
        ...[...logic.values].map(([name, { formula }]) =>
          this.#watchFormula({ stage: "named value", name: `@${name}`, devices: [] }, formula),
        ),
        ...[...devices].flatMap(([id, device]) => this.#watchLogic(id, device)),
        ...[...devices].flatMap(([id, device]) => [
          this.#watch({ stage: device.parts.some(isInput) ? "control" : "output", name: id, devices: [id] }, () =>
            device.value() === undefined ? undefined : (positionText(device) ?? brief(device.value())),
          ),
          ...device.parts.flatMap((part) => this.#watchPart(id, device.board ?? "", part, pinNames(cockpit, id, part))),
        ]),
      ]);
      return () => {
        for (const end of stops) end();
      };
    });
    signal.addEventListener("abort", stop);
    onLog((level, scope, text) => {
      if (level === "debug" && scope === "rules" && text.endsWith(" fires")) {
        // What set it off comes before it.
        this.#endBurst();
        this.#note({ stage: "rule", name: text.replace(/ fires$/, ""), devices: [] }, "fires");
      }
      if (
        level === "debug" &&
        scope === untracked(() => cockpit.sim.name) &&
        /^(sent|holding|not connected)/.test(text)
      )
        this.#note({ stage: "command", name: scope, devices: [] }, text);
    }, signal);
  }

  #watchPart(id: string, board: string, part: Part, pins: readonly string[]): (() => void)[] {
    const name = `${board} ${pins.join(", ") || "I2C"}`;
    const source: Source = { stage: isInput(part) ? "pin in" : "pin out", name, devices: [id] };
    return Object.entries(SIGNALS).flatMap(([key, word]) => {
      const signal = Reflect.get(part, key) as ReadonlySignal<unknown> | undefined;
      return signal ? this.#watch(source, () => (signal.value === undefined ? undefined : word(signal.value))) : [];
    });
  }

  #watchLogic(id: string, device: DeviceView): (() => void)[] {
    const devices = [id];
    const stops = device.entries().flatMap((entry) => {
      const source: Source = { stage: "expression", name: `${id} ${keyText(entry)}`, devices };
      const { key, formula } = entry;
      // A bare name has a line of its own, and so has the outcome of the conditions.
      return formula && formula.inputs().size > 0 && key !== "if" ? this.#watchFormula(source, formula) : [];
    });
    if (device.when.length === 0) return stops;
    return [...stops, this.#watch({ stage: "when", name: id, devices }, () => activeWhenText(device))];
  }

  /** It is noted, with its inputs, when its result changes. */
  #watchFormula(source: Source, formula: FormulaView): () => void {
    return this.#watch(
      source,
      () => scalarText(formula.value()),
      () => workingOf(formula, this.#cockpit.devices),
    );
  }

  #watch(source: Source, read: () => string | undefined, describe?: () => string): () => void {
    let before: string | undefined;
    return effect(() => {
      const text = read() ?? "unknown";
      if (before !== undefined && text !== before) this.#note(source, describe ? untracked(describe) : text);
      before = text;
    });
  }

  #note(source: Source, text: string): void {
    if (this.#burst.push({ ...source, text, at: Date.now() }) === 1) queueMicrotask(() => this.#endBurst());
  }

  /** Effects run in the order in which they were made, so a burst is put in the order of cause and effect. */
  #endBurst(): void {
    const burst = this.#burst.splice(0).sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
    const movers = [...new Set(burst.flatMap(({ stage, devices }) => (STAGES.indexOf(stage) < 2 ? devices : [])))];
    for (const noted of burst) {
      const { stage, name, text, at } = noted;
      const entry = stage === "command" || stage === "variable" ? { ...noted, devices: movers } : noted;
      const key = `${stage} ${name} ${stage === "command" ? text.split(" = ")[0] : ""}`;
      const last = this.#flowing.get(key);
      // An expression goes by its result, and not by its inputs.
      const flows = stage !== "when" && /^reads |\d\.\d|duty$|µs$/.test(text.split(", with ")[0] ?? "");
      if (flows && last && at - last.at < FLOWING_MS) last.held = entry;
      else {
        this.#flowing.set(key, { at, held: undefined });
        if (this.#entries.length < MOST_WAITING) this.#entries.push(entry);
      }
    }
  }

  #findUsers(): void {
    this.#usersAt = performance.now();
    for (const [id, { value, differs, entries }] of this.#cockpit.devices) {
      const read = this.#cockpit.sim.valuesBehind(() => [value(), differs?.()]);
      for (const name of [...read, ...entries().flatMap(({ reads }) => [...reads])])
        this.#users.set(name, (this.#users.get(name) ?? new Set()).add(id));
    }
  }

  /** The entries since the last call. */
  take(): TraceEntry[] {
    if (performance.now() - this.#usersAt > USERS_MS || this.#usersAt === 0) this.#findUsers();
    for (const [key, { at, held }] of this.#flowing) {
      if (Math.abs(Date.now() - at) < FLOWING_MS) continue;
      if (held) this.#entries.push(held);
      if (held) this.#flowing.set(key, { at: Date.now(), held: undefined });
      else this.#flowing.delete(key);
    }
    const withUsers = (entry: TraceEntry): TraceEntry =>
      ["value", "named value", "variable"].includes(entry.stage)
        ? { ...entry, devices: [...new Set([...entry.devices, ...(this.#users.get(entry.name) ?? [])])] }
        : entry;
    return this.#entries.splice(0).map(withUsers);
  }

  close(): void {
    this.#closing.abort();
  }
}
