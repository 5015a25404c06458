import { demands } from "./autopilot.ts";
import { APPROACH, CIRCUIT, DOWNWIND, IDLE_N2, JOINING, type Leg, ROLL_OUT } from "./circuit.ts";
import { refuel } from "./fuel.ts";
import { clamp, fastestN2, modulo, RADIANS, type Shared, type System, towards, turnTo } from "./system.ts";

const [STEEPEST_BANK, ANGLE_OF_ATTACK, EASE_SECONDS] = [45, 3, 1.5];
/** Degrees of bank for a turn of a degree a second. */
const BANK_FOR_TURN = 8;
const FEET_A_MINUTE_IN_A_KNOT = 101.3;
/** The most that the pilot changes in a second, off the circuit. */
const [DEGREES, FEET, KNOTS] = [6, 60, 5];
/** The autopilot takes over above this height. */
const ENGAGE_FEET = 50;

/** Flies the circuit, or as the autopilot asks, or glides down when the engines stop. */
export class Pilot implements System {
  readonly initial = {
    "flight/phase": "parked",
    "flight/knots": 0,
    "flight/heading": 0,
    "flight/pitch": 0,
    "flight/bank": 0,
    "flight/climb": 0,
  };
  /** The pilot works the gear and the flaps until someone else has. */
  readonly onSet = {
    "gear/handle": () => this.#takenOver.add("gear"),
    "flaps/handle": () => this.#takenOver.add("flaps"),
  };
  readonly #takenOver = new Set<"gear" | "flaps">();
  readonly #shared: Shared;
  #task: "waiting" | "circuit" | "autopilot" | "gliding" = "waiting";
  #leg: Leg = CIRCUIT[0];
  /** Where in `CIRCUIT` the leg after this one is. */
  #next = 0;
  #secondsLeft = 0;
  /** It goes on below 0, as the circuit's headings do. */
  #heading = 0;

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  step(seconds: number): void {
    const shared = this.#shared;
    const { state } = shared;
    this.#chooseTask();
    shared.inCircuit = this.#task !== "autopilot";
    if (this.#task === "waiting") this.#wait(seconds);
    else if (this.#task === "autopilot") this.#followAutopilot(seconds);
    else this.#flyLeg(seconds);
    state["flight/heading"] = modulo(this.#heading, 360);
    const miles = (state["flight/ground-knots"] * seconds) / 3600;
    shared.east += miles * Math.sin(this.#heading * RADIANS);
    shared.north += miles * Math.cos(this.#heading * RADIANS);
  }

  #chooseTask(): void {
    const { state, engines, height } = this.#shared;
    const was = this.#task;
    const running = engines.some((id) => state[`${id}/running`]);
    if (was === "waiting") {
      if (!running || fastestN2(this.#shared) < IDLE_N2) return;
      this.#task = "circuit";
      this.#join(0);
    } else if (!running) {
      this.#task = "gliding";
      if (was !== "gliding") this.#glide();
    } else if (state["autopilot/master"] && (was === "autopilot" || height > ENGAGE_FEET)) this.#task = "autopilot";
    else if (was !== "circuit" && height > 0) {
      this.#task = "circuit";
      this.#rejoin();
    }
  }

  #begin(leg: Leg, next: number): void {
    this.#heading = leg.heading - turnTo(this.#heading, leg.heading);
    [this.#leg, this.#next, this.#secondsLeft] = [leg, next, leg.seconds];
  }

  #join(index: number): void {
    const leg = CIRCUIT[index] ?? CIRCUIT[0];
    // Each turn of the circuit is to the left, though the other way is as short.
    const before = CIRCUIT[index - 1]?.heading ?? 0;
    this.#begin(leg, (index + 1) % CIRCUIT.length);
    this.#heading = before - turnTo(this.#heading, before);
    if (index === 0) refuel(this.#shared.state);
  }

  /** Lands if it is on short finals, and otherwise goes back to the downwind leg. */
  #rejoin(): void {
    const { state, height } = this.#shared;
    if (height <= 400 && state["flight/climb"] < 0 && Math.abs(turnTo(this.#heading, 0)) < 30) {
      this.#join(APPROACH);
      return;
    }
    const seconds = Math.max(
      4,
      Math.abs(turnTo(this.#heading, JOINING.heading)) / DEGREES,
      Math.abs(JOINING.feet - height) / FEET,
      Math.abs(JOINING.knots - state["flight/knots"]) / KNOTS,
    );
    this.#begin({ ...JOINING, phase: "rejoining the circuit", seconds }, DOWNWIND);
  }

  #glide(): void {
    const { state, height } = this.#shared;
    const seconds = Math.max(height / (FEET / 2), Math.abs(turnTo(this.#heading, 0)) / DEGREES);
    state["autopilot/master"] = false;
    const leg = { phase: "gliding", seconds, n2: IDLE_N2, knots: 115, feet: 0, heading: 0, gearDown: true };
    if (height > 0) this.#begin(leg, ROLL_OUT);
    else this.#join(ROLL_OUT);
  }

  #wait(seconds: number): void {
    const { state } = this.#shared;
    state["flight/phase"] = state["electrical/battery"] ? "starting up" : "waiting for the battery switch";
    this.#shared.power = IDLE_N2;
    this.#lean(seconds, 0, 0);
  }

  #flyLeg(seconds: number): void {
    const [shared, leg] = [this.#shared, this.#leg];
    const { state } = shared;
    const left = Math.max(seconds, this.#secondsLeft);
    const share = seconds / left;
    state["flight/phase"] = leg.phase;
    shared.power = leg.n2;
    this.#lean(seconds, (60 * (leg.feet - shared.height)) / left, (leg.heading - this.#heading) / left);
    state["flight/knots"] += (leg.knots - state["flight/knots"]) * share;
    shared.height += (leg.feet - shared.height) * share;
    shared.east += ((leg.east ?? shared.east) - shared.east) * share;
    shared.north += ((leg.north ?? shared.north) - shared.north) * share;
    this.#heading += (leg.heading - this.#heading) * share;
    this.#configure(leg.gearDown, leg.heading < 0 ? 1 : 0.5);

    this.#secondsLeft -= seconds;
    if (this.#secondsLeft > 0) return;
    if (this.#next === 0 && this.#task === "gliding") this.#task = "waiting";
    else this.#join(this.#next);
  }

  #followAutopilot(seconds: number): void {
    const shared = this.#shared;
    const { state } = shared;
    const { turn, climb, knots } = demands(shared);
    state["flight/phase"] = "on the autopilot";
    shared.power = clamp(65 + knots / 12 + climb / 150, IDLE_N2, 100);
    this.#lean(seconds, climb, turn);
    state["flight/knots"] = towards(state["flight/knots"], knots, KNOTS * seconds);
    shared.height += (climb * seconds) / 60;
    this.#heading += turn * seconds;
    this.#configure(state["autopilot/glideslope-captured"], 1);
  }

  /** The flaps are up whenever the gear is. */
  #configure(gearDown: boolean, flaps: number): void {
    const { state } = this.#shared;
    if (!this.#takenOver.has("gear")) state["gear/handle"] = gearDown;
    if (!this.#takenOver.has("flaps")) state["flaps/handle"] = gearDown ? flaps : 0;
  }

  /** The attitude follows the path, as smoothly as a pilot would have it. */
  #lean(seconds: number, climb: number, turn: number): void {
    const shared = this.#shared;
    const { state } = shared;
    const share = Math.min(1, seconds / EASE_SECONDS);
    const airborne = shared.height > 0;
    const path = Math.atan2(climb, state["flight/knots"] * FEET_A_MINUTE_IN_A_KNOT) / RADIANS;
    const bank = airborne ? clamp(turn * BANK_FOR_TURN, -STEEPEST_BANK, STEEPEST_BANK) : 0;
    shared.turn += (turn - shared.turn) * share;
    state["flight/climb"] += (climb - state["flight/climb"]) * share;
    state["flight/bank"] += (bank - state["flight/bank"]) * share;
    state["flight/pitch"] += ((airborne ? path + ANGLE_OF_ATTACK : 0) - state["flight/pitch"]) * share;
  }
}
