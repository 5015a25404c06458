import { CIRCUIT, IDLE_N2 } from "./circuit.ts";

const FULL_TANKS = 1200;

/** Every value of the demo, as it is at the start. */
export const PARKED = {
  "electrical/battery": true as boolean,
  "electrical/generator": false as boolean,
  "electrical/volts": 0,
  /** Percent. */
  "engine/n2": 0,
  "engine/oil-psi": 0,
  "engine/egt-celsius": 15,
  "engine/fire": false as boolean,
  "hydraulics/psi": 0,
  "fuel/pounds": FULL_TANKS,
  "gear/handle": true as boolean,
  /** 0 is up and 1 is down. */
  "gear/nose": 1,
  "gear/left": 1,
  "gear/right": 1,
  /** 0 is up and 1 is down. */
  "flaps/handle": 0,
  "flaps/position": 0,
  /** These are only kept, for knobs and levers to work on. */
  "controls/roll": 0,
  "controls/pitch": 0,
  "controls/rudder": 0,
  "controls/throttle": 0,
  "lights/panel": 0,
  "lights/beacon": false as boolean,
  "autopilot/heading": 0,
  "autopilot/knots": 160,
  "autopilot/mach": 0.25,
  "time/seconds": 0,
  "flight/phase": "parked",
  "flight/knots": 0,
  "flight/feet": 0,
  "flight/heading": 0,
  /** Degrees, with the nose up and with the right wing down; and feet a minute. */
  "flight/pitch": 0,
  "flight/bank": 0,
  "flight/climb": 0,
  /** Each comes on with a new fault, and stays on until it is set off or the fault is over. */
  "alerts/caution": false as boolean,
  "alerts/warning": false as boolean,
};

export type State = typeof PARKED;

/** The values that a binding can set. */
export const CONTROLS = [
  "electrical/battery",
  "engine/fire",
  "fuel/pounds",
  "gear/handle",
  "flaps/handle",
  "lights/panel",
  "lights/beacon",
  "autopilot/heading",
  "autopilot/knots",
  "autopilot/mach",
  "controls/roll",
  "controls/pitch",
  "controls/rudder",
  "controls/throttle",
  "alerts/caution",
  "alerts/warning",
] as const;
export type Settable = (typeof CONTROLS)[number];

const FLAP_SECONDS = 4;
/** Seconds for each leg of the gear to travel; they differ, as real ones do. */
const GEAR_SECONDS = [
  ["gear/nose", 2],
  ["gear/left", 2.4],
  ["gear/right", 2.7],
] as const;
/** Percent a second. */
const SPOOL_RATE = 10;
/** Pounds a second at full power: enough to light the fuel caption in the third circuit. */
const FUEL_FLOW = 4;
const RESERVE = 350;
const [TURNING_BANK, ANGLE_OF_ATTACK, EASE_SECONDS] = [45, 3, 1.5];
const FEET_A_MINUTE_IN_A_KNOT = 101.3;

const towards = (from: number, to: number, step: number): number => from + Math.max(-step, Math.min(step, to - from));

function boundsOf(control: Settable): [least: number, most: number] {
  if (control === "fuel/pounds" || control === "autopilot/knots") return [0, Infinity];
  return control.startsWith("controls/") ? [-1, 1] : [0, 1];
}

/** The demo's aircraft and its pilot. It has no clock: time is what `step` is given. */
export class Aircraft {
  readonly state: State = { ...PARKED };
  #running = false;
  #leg = 0;
  #secondsLeft = CIRCUIT[0].seconds;
  #heading = 0;
  readonly #faults = new Set<string>();
  /** The pilot works the gear and the flaps until someone else has. */
  readonly #takenOver = new Set<Settable>();

  set(control: Settable, value: number): void {
    if (typeof PARKED[control] === "boolean") Object.assign(this.state, { [control]: value !== 0 });
    else if (control === "autopilot/heading") this.state[control] = ((value % 360) + 360) % 360;
    else {
      const [least, most] = boundsOf(control);
      Object.assign(this.state, { [control]: Math.max(least, Math.min(value, most)) });
    }
    this.#takenOver.add(control);
  }

  step(seconds: number): void {
    const { state } = this;
    const wanted = this.#running ? this.#fly(seconds) : this.#start();
    const n2 = towards(state["engine/n2"], wanted, SPOOL_RATE * seconds);
    state["time/seconds"] += seconds;
    state["engine/n2"] = n2;
    state["engine/oil-psi"] = n2 * 0.5;
    state["engine/egt-celsius"] = 15 + 6 * n2;
    state["flaps/position"] = towards(state["flaps/position"], state["flaps/handle"], seconds / FLAP_SECONDS);
    state["hydraulics/psi"] = Math.min(3000, n2 * 65);
    state["electrical/generator"] = n2 > 45;
    state["electrical/volts"] = state["electrical/generator"] ? 28 : state["electrical/battery"] ? 24 : 0;
    state["fuel/pounds"] = Math.max(0, state["fuel/pounds"] - (FUEL_FLOW * seconds * n2) / 100);
    for (const [leg, travel] of GEAR_SECONDS)
      state[leg] = towards(state[leg], Number(state["gear/handle"]), seconds / travel);
    this.#alert("alerts/caution", !state["electrical/generator"] || state["fuel/pounds"] < RESERVE);
    this.#alert("alerts/warning", state["engine/fire"]);
  }

  #alert(name: "alerts/caution" | "alerts/warning", fault: boolean): void {
    if (fault !== this.#faults.has(name)) this.state[name] = fault;
    if (fault) this.#faults.add(name);
    else this.#faults.delete(name);
  }

  /** The attitude follows the path, as smoothly as a pilot would have it. */
  #lean(seconds: number, climb: number, turn: number): void {
    const { state } = this;
    const ease = (name: "flight/climb" | "flight/bank" | "flight/pitch", to: number): void => {
      state[name] += (to - state[name]) * Math.min(1, seconds / EASE_SECONDS);
    };
    const airborne = state["flight/feet"] > 0;
    const path = (Math.atan2(climb, state["flight/knots"] * FEET_A_MINUTE_IN_A_KNOT) * 180) / Math.PI;
    ease("flight/climb", climb);
    ease("flight/bank", Math.sign(Math.round(turn)) * TURNING_BANK);
    ease("flight/pitch", airborne ? path + ANGLE_OF_ATTACK : 0);
  }

  /** The starter needs the battery. Once running, the engine does not. */
  #start(): number {
    const { state } = this;
    state["flight/phase"] = state["electrical/battery"] ? "starting up" : "waiting for the battery switch";
    this.#running = state["engine/n2"] >= IDLE_N2;
    return state["electrical/battery"] ? IDLE_N2 : 0;
  }

  #fly(seconds: number): number {
    const { state } = this;
    const leg = CIRCUIT[this.#leg] ?? CIRCUIT[0];
    const share = Math.min(1, seconds / this.#secondsLeft);
    state["flight/phase"] = leg.phase;
    const left = Math.max(seconds, this.#secondsLeft);
    this.#lean(seconds, (60 * (leg.feet - state["flight/feet"])) / left, (leg.heading - this.#heading) / left);
    state["flight/knots"] += (leg.knots - state["flight/knots"]) * share;
    state["flight/feet"] += (leg.feet - state["flight/feet"]) * share;
    this.#heading += (leg.heading - this.#heading) * share;
    state["flight/heading"] = (this.#heading + 360) % 360;
    if (!this.#takenOver.has("gear/handle")) state["gear/handle"] = leg.gearDown;
    if (!this.#takenOver.has("flaps/handle")) state["flaps/handle"] = !leg.gearDown ? 0 : leg.heading < 0 ? 1 : 0.5;

    this.#secondsLeft -= seconds;
    if (this.#secondsLeft <= 0) {
      this.#leg = (this.#leg + 1) % CIRCUIT.length;
      this.#secondsLeft = CIRCUIT[this.#leg]?.seconds ?? 0;
      if (this.#leg === 0) this.#heading = 0;
      if (this.#leg === 0 && state["fuel/pounds"] < RESERVE) state["fuel/pounds"] = FULL_TANKS;
    }
    return leg.n2;
  }
}
