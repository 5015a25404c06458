import { standardNames } from "../../plugins/names/mod.ts";
import { Aircraft } from "../../plugins/sims/demo/aircraft.ts";
import { ownNames } from "../../plugins/sims/demo/names.ts";

export const STANDARD = await standardNames("demo")();
export const NAMES = ownNames(STANDARD);

/** The demo's aircraft, at ten seconds to midnight UTC. */
export class Flight extends Aircraft {
  constructor(settings = {}) {
    super(NAMES, new Date("2024-06-01T23:59:50Z"));
    this.setAll(settings);
  }

  setAll(settings) {
    for (const [name, value] of Object.entries(settings)) this.set(name, Number(value));
    return this;
  }

  /** Lets time pass, and gives the state. */
  pass(seconds, eachFrame = (_state) => {}, frame = 0.04) {
    for (let count = Math.round(seconds / frame); count > 0; count--) {
      this.step(frame);
      eachFrame(this.state);
    }
    return this.state;
  }

  /** The values of one name as time passes, without repeats. */
  trace(name, seconds, frame = 0.2) {
    const values = [];
    this.pass(seconds, (state) => values.at(-1) === state[name] || values.push(state[name]), frame);
    return values;
  }
}

/** Level on the downwind leg, with the autopilot engaged. */
export function engaged(settings = {}) {
  const flight = new Flight();
  flight.pass(56, undefined, 0.2);
  return flight.setAll({ "autopilot/master": 1, ...settings });
}
