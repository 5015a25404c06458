import { clamp, fastestN2, type Shared, type System, towards } from "./system.ts";

/** What follows each lever, and its seconds of travel. The gear's legs differ, as real ones do. */
const TRAVEL = [
  ["gear/nose", "gear/handle", 2],
  ["gear/left", "gear/handle", 2.4],
  ["gear/right", "gear/handle", 2.7],
  ["flaps/position", "flaps/handle", 4],
  ["spoilers/position", "spoilers/handle", 1.5],
  ["doors/main-position", "doors/main", 3],
] as const;
const FULL_PSI = 3000;
/** Feet that the cabin climbs for each that the aircraft does. */
const CABIN_SHARE = 0.2;
const [ICING_SECONDS, SHEDDING_SECONDS] = [300, 10];

/** The gear, the flaps, the hydraulics, the cabin and the ice. */
export function airframe(shared: Shared): System {
  const { state } = shared;
  const pumping = (): boolean => state["hydraulics/pump"] && state["electrical/volts"] > 0;
  const psi = (): number => (pumping() ? FULL_PSI : Math.min(FULL_PSI, fastestN2(shared) * 65));
  const cabinShare = (): number => (state["cabin/dump"] ? 1 : CABIN_SHARE);
  const airPsi = (feet: number): number => 14.7 * Math.exp(-feet / 26_000);
  return {
    initial: {
      "gear/handle": true,
      "gear/nose": 1,
      "gear/left": 1,
      "gear/right": 1,
      "flaps/position": 0,
      "spoilers/position": 0,
      "doors/main-position": 0,
      "ice/airframe": 0,
      "brakes/auto": 1,
    },
    gauges: {
      "hydraulics/psi": psi,
      "hydraulics/second-psi": psi,
      "cabin/feet": () => shared.height * cabinShare(),
      "cabin/climb": () => state["flight/climb"] * cabinShare(),
      "cabin/differential-psi": () => airPsi(state["cabin/feet"]) - airPsi(shared.height),
    },
    step(seconds) {
      for (const [part, lever, travel] of TRAVEL)
        state[part] = towards(state[part], Number(state[lever]), seconds / travel);
      const celsius = state["flight/outside-celsius"];
      const icing = celsius < 0 && celsius > -15 && !state["ice/boots"] && !state["ice/wing"];
      state["ice/airframe"] = clamp(
        state["ice/airframe"] + seconds / (icing ? ICING_SECONDS : -SHEDDING_SECONDS),
        0,
        1,
      );
    },
  };
}
