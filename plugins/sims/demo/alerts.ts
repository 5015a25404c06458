import { RESERVE } from "./fuel.ts";
import { ENGINES, type Shared, type System, within } from "./system.ts";

const CROSSFEED = 2;
/** A held button repeats within the first. */
const [TEST_SECONDS, DISCONNECT_SECONDS] = [0.5, 5];

/** A master lamp comes on with each new fault, and stays on until it is reset or the faults are over. */
function master({ state }: Shared, name: "alerts/caution" | "alerts/warning", faults: () => boolean[]): System {
  let before: boolean[] = [];
  function reset(): void {
    state[name] = false;
  }
  return {
    buttons: { [`${name}-reset`]: reset },
    step() {
      const now = faults();
      if (now.some((fault, index) => fault && !before[index])) state[name] = true;
      else if (before.includes(true) && !now.includes(true)) reset();
      before = now;
    },
  };
}

export function alerts(shared: Shared): System[] {
  const { state } = shared;
  let [testLeft, disconnectLeft] = [0, 0];
  let muted = false;
  const lamps = <Table extends Record<string, () => boolean>>(table: Table): Table =>
    Object.fromEntries(Object.entries(table).map(([key, lit]) => [key, () => testLeft > 0 || lit()])) as Table;
  const gearNeeded = (): boolean => state["gear/nose"] < 1 && state["flaps/position"] > 0.9;
  const lowFuel = (): boolean => state["fuel/pounds"] < RESERVE;
  const feetOff = (): number => Math.abs(state["autopilot/altitude"] - state["flight/feet"]);

  const airframe = lamps({
    "gear-unsafe": () =>
      (["nose", "left", "right"] as const).some((leg) => state[`gear/${leg}`] !== Number(state["gear/handle"])),
    "gear-warning": () => gearNeeded() && !muted,
    stall: () => state["flight/angle-of-attack"] > 16,
    overspeed: () => state["flight/knots"] > 350,
    "low-volts": () => state["electrical/volts"] < 24.5,
    "low-vacuum": () => state["flight/suction"] < 3,
    "low-fuel": lowFuel,
    hydraulics: () => state["hydraulics/psi"] < 1500,
    "pitot-heat": () => !state["ice/pitot"],
    ice: () => state["ice/airframe"] > 0.02,
    door: () => state["doors/main-position"] > 0,
    "autopilot-off": () => disconnectLeft > 0 && !state["autopilot/master"],
    altitude: () => !shared.inCircuit && feetOff() > 200 && feetOff() < 1000,
    // The autopilot cannot trim any further.
    "trim-fail": () => state["autopilot/master"] && Math.abs(state["controls/elevator-trim"]) === 1,
    crossfeed: () =>
      state["fuel/crossfeed"] ||
      state["fuel/selector-left"] === CROSSFEED ||
      state["fuel/selector-right"] === CROSSFEED,
    terrain: () => shared.height < 1000 && state["flight/climb"] < -2500,
  });
  const ofEngines = ENGINES.map((id): System => {
    const faults = lamps({
      generator: () => !state[`${id}/generator-online`],
      "oil-pressure": () => state[`${id}/oil-psi`] < 20,
      "oil-temperature": () => state[`${id}/fire`] || state[`${id}/oil-celsius`] > 118,
      "fuel-pressure": () => state[`${id}/fuel-psi`] < 4,
    });
    return { gauges: within(`alerts/${id}` as const, faults) };
  });

  return [
    ...ofEngines,
    master(shared, "alerts/caution", () => [
      testLeft > 0,
      lowFuel(),
      ...shared.engines.map((id) => !state[`${id}/generator-online`]),
    ]),
    master(shared, "alerts/warning", () => [testLeft > 0, ...shared.engines.map((id) => state[`${id}/fire`])]),
    {
      gauges: within("alerts", airframe),
      buttons: {
        "alerts/test"() {
          testLeft = TEST_SECONDS;
        },
        "gear/horn-mute"() {
          muted = true;
        },
      },
      step(seconds) {
        testLeft -= seconds;
        disconnectLeft = state["autopilot/master"] ? DISCONNECT_SECONDS : disconnectLeft - seconds;
        muted &&= gearNeeded();
      },
    },
  ];
}
