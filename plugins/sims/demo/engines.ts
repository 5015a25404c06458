import { IDLE_N2 } from "./circuit.ts";
import { FUEL_FLOW } from "./fuel.ts";
import { ENGINES, type EngineId, type Shared, type System, towards, within } from "./system.ts";

/** Percent a second. */
const SPOOL_RATE = 10;
/** Percent: what a starter reaches by itself, where the engine fires, and where its generator comes on line. */
const [CRANKING_N2, FIRING_N2, GENERATOR_N2] = [20, 10, 45];
const FULL_RPM = 2700;
const [OFF, BOTH, START] = [0, 3, 4];
/** A lever within this of its stop is at the stop, as a real one seldom reads exactly 0. */
const SLACK = 0.05;
const [START_SECONDS, PRIMER_SECONDS, WARM_SECONDS] = [3, 2, 20];

/** It is a piston engine, a turboprop and a jet at once, so that every gauge moves. */
function engine(shared: Shared, id: EngineId, index: number): System & { moveThrottle(): void } {
  const { state } = shared;
  const selector = index % 2 === 0 ? "fuel/selector-left" : "fuel/selector-right";
  let [n2, warmth, startLeft, primerLeft] = [0, 0, 0, 0];
  let running = false;
  /** The pilot works the starter and the throttle until someone else has. */
  let [pilotStarts, pilotThrottles] = [true, true];

  const hasFuel = (): boolean => state[`${id}/fuel-valve`] && state[selector] !== OFF && state["fuel/selector"] !== OFF;
  const canFire = (): boolean =>
    hasFuel() && state[`${id}/mixture`] > SLACK && state[`${id}/condition`] !== OFF && state[`${id}/magnetos`] !== OFF;
  /** 0 at idle, and 1 at full power. */
  const load = (): number => Math.max(0, (n2 - IDLE_N2) / (100 - IDLE_N2));
  const burn = (): number => (running ? n2 / 100 : 0);
  function rpm(): number {
    const drop = (state[`${id}/magnetos`] < BOTH ? 0.04 : 0) + (state[`${id}/carb-heat`] ? 0.04 : 0);
    const pitch = state[`${id}/feather`] ? 0.3 : 0.7 + 0.3 * state[`${id}/propeller`];
    return (n2 / 100) * FULL_RPM * pitch * (1 - drop);
  }
  function fuelPsi(): number {
    const boosted = primerLeft > 0 || (state[`${id}/fuel-pump`] && state["electrical/volts"] > 0);
    return hasFuel() ? 0.25 * n2 + (boosted ? 10 : 0) : 0;
  }
  function moveThrottle(): void {
    pilotThrottles &&= state[`${id}/throttle`] <= SLACK;
  }
  function n2Wanted(): number {
    const fires = canFire();
    running &&= fires;
    if (running) return pilotThrottles ? shared.power : IDLE_N2 + (100 - IDLE_N2) * state[`${id}/throttle`];
    const powered = state["electrical/volts"] > 0;
    const cranked = powered && (startLeft > 0 || state[`${id}/starter`] || state[`${id}/magnetos`] === START);
    // In the air, the wind turns it over.
    if (cranked || (fires && shared.height > 0)) {
      running = fires && n2 >= FIRING_N2;
      return running ? IDLE_N2 : CRANKING_N2;
    }
    if (!(pilotStarts && fires && powered)) return 0;
    running = n2 >= IDLE_N2;
    return IDLE_N2;
  }

  return {
    moveThrottle,
    initial: within(id, {
      propeller: 1,
      mixture: 1,
      condition: 2,
      magnetos: BOTH,
      "fuel-valve": true,
      generator: true,
    }),
    gauges: within(id, {
      running: () => running,
      rpm,
      "propeller-rpm": rpm,
      "manifold-inhg": () => (running ? 12 + 17 * load() : 29.9),
      n1: () => (n2 * n2) / 100,
      n2: () => n2,
      epr: () => 1 + load(),
      "torque-foot-pounds": () => 200 * burn() + 1800 * load(),
      "egt-celsius": () => 15 + 6 * n2 + 120 * burn() * (1 - state[`${id}/mixture`]),
      "itt-celsius": () => 15 + 7.5 * n2,
      "cht-celsius": () => 15 + warmth * (200 - 30 * state[`${id}/cowl-flap`]),
      "oil-psi": () => n2 * 0.5,
      "oil-celsius": () => 15 + 85 * warmth,
      "fuel-psi": fuelPsi,
      "fuel-flow-pph": () => (burn() * FUEL_FLOW * 3600) / ENGINES.length,
      "fuel-flow-gph": () => burn() * (4 + 20 * load()) * (0.6 + 0.4 * state[`${id}/mixture`]),
      "generator-online": () => n2 > GENERATOR_N2 && state[`${id}/generator`],
    }),
    buttons: within(id, {
      start() {
        [startLeft, pilotStarts] = [START_SECONDS, false];
      },
      primer() {
        primerLeft = PRIMER_SECONDS;
      },
    }),
    // A panel that is only syncing sets what is there already, which takes nothing from the pilot.
    onSet: within(id, {
      throttle: moveThrottle,
      magnetos() {
        pilotStarts &&= state[`${id}/magnetos`] === BOTH;
      },
      starter() {
        pilotStarts &&= !state[`${id}/starter`];
      },
    }),
    step(seconds) {
      n2 = towards(n2, n2Wanted(), SPOOL_RATE * seconds);
      warmth += (burn() - warmth) * Math.min(1, seconds / WARM_SECONDS);
      startLeft -= seconds;
      primerLeft -= seconds;
    },
  };
}

/** The four engines, and the levers that move all of theirs. */
export function engines(shared: Shared): System[] {
  const { state } = shared;
  const each = ENGINES.map((id, index) => engine(shared, id, index));
  const ganged = (lever: "throttle" | "propeller" | "mixture") => (): void => {
    for (const id of ENGINES) state[`${id}/${lever}`] = state[`controls/${lever}`];
    for (const one of each) one.moveThrottle();
  };
  const levers = { throttle: ganged("throttle"), propeller: ganged("propeller"), mixture: ganged("mixture") };
  return [...each, { initial: { "controls/propeller": 1, "controls/mixture": 1 }, onSet: within("controls", levers) }];
}
