import { clamp, type Shared, type State, type System, towards } from "./system.ts";

/** Amps, for a switch that is on or a dimmer that is full. */
const LOADS = Object.entries({
  "electrical/avionics": 6,
  "electrical/inverter": 3,
  "hydraulics/pump": 5,
  "lights/beacon": 3,
  "lights/nav": 3,
  "lights/strobe": 3,
  "lights/taxi": 4,
  "lights/landing-left": 5,
  "lights/landing-right": 5,
  "lights/ice": 2,
  "lights/logo": 2,
  "lights/recognition": 2,
  "lights/cabin": 1,
  "lights/panel": 2,
  "lights/engine-panel": 1,
  "lights/flood": 1,
  "lights/radios": 1,
  "ice/pitot": 4,
  "ice/pitot-copilot": 4,
  "ice/static": 2,
  "ice/stall-vane": 3,
  "ice/windshield": 8,
  "ice/propeller": 8,
  "ice/boots": 2,
  "ice/wing": 1,
  "engine/fuel-pump": 2,
  "engine2/fuel-pump": 2,
  "engine3/fuel-pump": 2,
  "engine4/fuel-pump": 2,
} satisfies { [Name in keyof State]?: number }) as [keyof State, number][];
const STANDING_AMPS = 2;
/** Amp-seconds: about half an hour of the usual load. */
const CAPACITY = 6 * 3600;
const [BATTERY_VOLTS, CHARGING_VOLTS, CHARGING_AMPS] = [24, 28, 30];
/** Percent a second. */
const APU_RATE = 12;

/** The battery, the generators, the APU, and what draws on them. */
export function electrical(shared: Shared): System {
  const { state } = shared;
  /** From 0 to 1. */
  let charge = 1;
  let apuOn = false;

  const supplied = (): boolean =>
    shared.engines.some((id) => state[`${id}/generator-online`]) ||
    (state["apu/generator"] && state["apu/percent"] > 95) ||
    (state["electrical/external-power"] && shared.height === 0);
  const cellVolts = (): number => (charge > 0 ? Math.min(BATTERY_VOLTS, 18 + 12 * charge) : 0);
  const volts = (): number => (supplied() ? CHARGING_VOLTS : state["electrical/battery"] ? cellVolts() : 0);
  const load = (): number =>
    volts() > 0 ? LOADS.reduce((sum, [name, amps]) => sum + amps * Number(state[name]), STANDING_AMPS) : 0;
  function batteryAmps(): number {
    if (!state["electrical/battery"]) return 0;
    return supplied() ? Math.min(CHARGING_AMPS, 1 + 600 * (1 - charge)) : Math.max(-60, -load());
  }
  function eitherLandingLight(): void {
    state["lights/landing"] = state["lights/landing-left"] || state["lights/landing-right"];
  }

  return {
    initial: { "electrical/battery": true, "electrical/avionics": true, "ice/pitot": true, "apu/percent": 0 },
    gauges: {
      "electrical/generator": () => state["engine/generator-online"],
      "electrical/volts": volts,
      "electrical/battery-volts": () => (state["electrical/battery"] ? volts() : cellVolts()),
      "electrical/battery-amps": batteryAmps,
      "electrical/load-amps": load,
      "apu/egt-celsius": () => 15 + 5 * state["apu/percent"],
    },
    buttons: {
      "apu/start"() {
        apuOn ||= volts() > 0;
      },
      "apu/stop"() {
        apuOn = false;
      },
    },
    onSet: {
      "lights/landing"() {
        state["lights/landing-left"] = state["lights/landing"];
        state["lights/landing-right"] = state["lights/landing"];
      },
      "lights/landing-left": eitherLandingLight,
      "lights/landing-right": eitherLandingLight,
    },
    step(seconds) {
      charge = clamp(charge + (batteryAmps() * seconds) / CAPACITY, 0, 1);
      state["apu/percent"] = towards(state["apu/percent"], apuOn ? 100 : 0, APU_RATE * seconds);
    },
  };
}
