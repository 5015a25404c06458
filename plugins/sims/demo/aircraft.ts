import { airframe } from "./airframe.ts";
import { alerts } from "./alerts.ts";
import { autopilot } from "./autopilot.ts";
import { clock } from "./clock.ts";
import { electrical } from "./electrical.ts";
import { engines } from "./engines.ts";
import { fuel } from "./fuel.ts";
import { instruments } from "./instruments.ts";
import type { OwnNames } from "./names.ts";
import { Pilot } from "./pilot.ts";
import { radios } from "./radios.ts";
import { clamp, ENGINES, modulo, type Shared, type State, type System } from "./system.ts";

/** The demo's aircraft and its pilot. It has no clock: time is what `step` is given. */
export class Aircraft {
  readonly state = {} as State;
  readonly #entries: OwnNames["entries"];
  readonly #shared: Shared;
  readonly #systems: readonly System[];

  /** Its clocks start from `now`. Throws if no system has one of the names. */
  constructor({ entries }: OwnNames, now: Date) {
    const { state } = this;
    const shared: Shared = {
      state,
      engines: ["engine"],
      power: 0,
      inCircuit: true,
      height: 0,
      east: 0,
      north: 0,
      turn: 0,
    };
    this.#entries = entries;
    this.#shared = shared;
    this.#systems = [
      new Pilot(shared),
      ...[autopilot, engines, fuel, electrical, airframe, instruments, radios, alerts].flatMap((make) => make(shared)),
      clock(shared, now),
    ];
    for (const { initial, gauges = {} } of this.#systems) {
      Object.assign(state, initial);
      for (const [name, get] of Object.entries(gauges)) Object.defineProperty(state, name, { get, enumerable: true });
    }
    for (const [name, { use, type }] of entries) {
      if (name in state || this.#systems.some(({ buttons = {} }) => name in buttons)) continue;
      if (use !== "set") throw new Error(`no system of the demo has "${name}"`);
      Reflect.set(state, name, type === "boolean" ? false : 0);
    }
  }

  /** Notes that the panel uses a name, which may tell of another engine. */
  use(name: string): void {
    const count = Number(/engine(\d)\//.exec(name)?.[1] ?? (name === "fuel/selector-right" ? 2 : 1));
    if (count > this.#shared.engines.length) this.#shared.engines = ENGINES.slice(0, count);
  }

  set(name: string, value: number): void {
    const { use, type, wraps, positions, range: [least, top] = [0, 1] } = this.#entries.get(name) ?? {};
    // A reading's range is only a gauge's usual travel.
    const most = use === "read" ? Infinity : top;
    const number = wraps ? modulo(value, most) : clamp(positions ? Math.round(value) : value, least, most);
    Reflect.set(this.state, name, type === "boolean" ? value !== 0 : number);
    this.#tell("onSet", name);
  }

  press(name: string): void {
    this.#tell("buttons", name);
  }

  #tell(table: "onSet" | "buttons", name: string): void {
    this.use(name);
    for (const system of this.#systems) Reflect.get(system[table] ?? {}, name)?.();
  }

  step(seconds: number): void {
    if (!this.state["time/paused"]) for (const system of this.#systems) system.step?.(seconds);
  }
}
