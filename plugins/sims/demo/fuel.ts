import { fastestN2, type Shared, type State, type System } from "./system.ts";

/** Pounds. */
const FULL_TANKS = 1200;
export const RESERVE = 350;
/** Pounds a second at full power: enough to light the fuel caption in the third circuit. */
export const FUEL_FLOW = 4;
const DUMP_RATE = 20;

export function refuel(state: State): void {
  if (state["fuel/pounds"] < RESERVE) state["fuel/pounds"] = FULL_TANKS;
}

/** Empty tanks stop no engine, so that a fuel gauge can be tried to its end. */
export function fuel(shared: Shared): System {
  const { state } = shared;
  const half = (): number => state["fuel/pounds"] / 2;
  const percent = (): number => (100 * state["fuel/pounds"]) / FULL_TANKS;
  return {
    initial: { "fuel/pounds": FULL_TANKS, "fuel/selector": 2, "fuel/selector-left": 1, "fuel/selector-right": 1 },
    gauges: {
      "fuel/percent": percent,
      "fuel/left-pounds": half,
      "fuel/right-pounds": half,
      "fuel/left-percent": percent,
      "fuel/right-percent": percent,
    },
    step(seconds) {
      const before = state["fuel/pounds"];
      const flow = (FUEL_FLOW * fastestN2(shared)) / 100 + (state["fuel/dump"] ? DUMP_RATE : 0);
      state["fuel/pounds"] = Math.max(0, before - flow * seconds);
      // The autopilot may never land for more.
      if (!shared.inCircuit && before > 0 && state["fuel/pounds"] === 0) refuel(state);
    },
  };
}
