import { KNOTS_IN_MACH, trueOverIndicated } from "./instruments.ts";
import { glidepathFeet, isLocalizer } from "./radios.ts";
import { clamp, type Shared, type State, type System, turnTo } from "./system.ts";

/** Only one of each group is on at a time. */
const LATERAL = ["heading", "level", "nav", "approach", "back-course"] as const;
const VERTICAL = ["altitude", "climb", "speed"] as const;
type Mode = (typeof LATERAL)[number] | (typeof VERTICAL)[number];

/** Degrees a second, and feet a minute. */
const [STANDARD_TURN, LEVEL_CHANGE] = [3, 2000];
/** It goes no lower than this, and lets go here on an approach. */
const LOWEST_FEET = 200;
const [HIGHEST_FEET, CAPTURE_FEET] = [50_000, 50];
const [SLOWEST_KNOTS, FASTEST_KNOTS] = [55, 400];
/** Degrees by which it cuts towards a course when the needle is at its stop. */
const INTERCEPT = 45;

const feetToGo = (state: State): number => state["autopilot/altitude"] - state["flight/feet"];

function headingWanted(state: State): number {
  if (state["autopilot/heading-mode"]) return state["autopilot/heading"];
  const back = state["autopilot/back-course-mode"];
  const tracking = back || state["autopilot/nav-mode"] || state["autopilot/approach-mode"];
  if (!tracking || !state["radios/nav1/signal"]) return state["flight/heading"];
  const course = isLocalizer(state["radios/nav1/active"]) ? 0 : state["radios/nav1/course"];
  const cut = INTERCEPT * state["radios/nav1/needle"];
  return back ? course + 180 - cut : course + cut;
}

function climbWanted(shared: Shared): number {
  const { state, height } = shared;
  if (state["autopilot/glideslope-captured"]) return clamp(20 * (glidepathFeet(shared) - height), -LEVEL_CHANGE, 0);
  if (state["autopilot/climb-mode"]) return state["autopilot/climb"];
  const selected = state["autopilot/altitude-mode"] || state["autopilot/speed-mode"];
  return selected ? clamp(20 * feetToGo(state), -LEVEL_CHANGE, LEVEL_CHANGE) : 0;
}

/** What the modes and the knobs ask for. With no mode on, that is straight and level. */
export function demands(shared: Shared): { turn: number; climb: number; knots: number } {
  const { state, height } = shared;
  const byMach = (state["autopilot/mach"] * KNOTS_IN_MACH) / trueOverIndicated(height);
  const floor = state["autopilot/glideslope-captured"] ? 0 : LOWEST_FEET;
  return {
    turn: clamp(turnTo(state["flight/heading"], headingWanted(state)), -STANDARD_TURN, STANDARD_TURN),
    climb: clamp(climbWanted(shared), Math.min(60 * (floor - height), LEVEL_CHANGE), 60 * (HIGHEST_FEET - height)),
    knots: clamp(state["autopilot/in-mach"] ? byMach : state["autopilot/knots"], SLOWEST_KNOTS, FASTEST_KNOTS),
  };
}

export function autopilot(shared: Shared): System {
  const { state } = shared;
  let captured = false;
  function select(group: readonly Mode[], mode?: Mode): void {
    for (const other of group) state[`autopilot/${other}-mode`] = other === mode;
  }
  const exclusive = (group: readonly Mode[]): [string, () => void][] =>
    group.map((mode) => [`autopilot/${mode}-mode`, () => state[`autopilot/${mode}-mode`] && select(group, mode)]);
  const changingLevel = (): boolean => state["autopilot/climb-mode"] || state["autopilot/speed-mode"];
  const directing = (): boolean => state["autopilot/flight-director"] || state["autopilot/master"];
  /** So that a climb can leave the altitude that it starts from. */
  let wasAway = false;

  return {
    initial: { "autopilot/altitude": 3000, "autopilot/knots": 160, "autopilot/mach": 0.25 },
    gauges: {
      "autopilot/altitude-armed": changingLevel,
      "autopilot/glideslope-captured": () => captured,
      "autopilot/director-pitch": () => (directing() ? clamp(3 + demands(shared).climb / 300, -20, 20) : 0),
      "autopilot/director-bank": () => (directing() ? 8 * demands(shared).turn : 0),
    },
    buttons: {
      "autopilot/go-around"() {
        select(LATERAL, "level");
        select(VERTICAL, "climb");
        state["autopilot/climb"] = 1500;
        state["autopilot/flight-director"] = true;
      },
    },
    onSet: Object.fromEntries([...exclusive(LATERAL), ...exclusive(VERTICAL)]),
    step() {
      if (state["electrical/volts"] === 0) state["autopilot/master"] = false;
      const approaching =
        !shared.inCircuit && state["autopilot/approach-mode"] && state["radios/nav1/glideslope-signal"];
      const onBeam = (): boolean =>
        Math.abs(state["radios/nav1/needle"]) < 0.5 && Math.abs(state["radios/nav1/glideslope"]) < 0.2;
      captured = approaching && (captured || onBeam());
      if (captured) select(VERTICAL);
      if (captured && shared.height <= LOWEST_FEET) state["autopilot/master"] = false;

      const away = Math.abs(feetToGo(state)) > CAPTURE_FEET;
      if (!shared.inCircuit && changingLevel() && wasAway && !away) select(VERTICAL, "altitude");
      wasAway = away;
    },
  };
}
