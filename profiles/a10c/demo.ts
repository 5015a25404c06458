// The demo flies the circuit and works the gear, the flaps and the battery. What only an A-10C has is worked out here.
import { type Signal, signal } from "cockpit";
import { type Demo, demo } from "cockpit/sims/demo";
import { CELLS, type Cell } from "./panel/caution.ts";
import { panel, type Warthog } from "./panel/mod.ts";

const STANDBY = 2;

function bindCautions(sim: Demo, devices: Warthog): void {
  const power = sim.value("electrical/battery");
  const generating = sim.value("electrical/generator");
  const hydraulics = sim.value("hydraulics/psi");
  const oil = sim.value("engine/oil-psi");
  const fuel = sim.value("fuel/pounds");
  const speed = sim.value("engine/n2");
  const fire = sim.value("engine/fire");
  const faults: Partial<Record<Cell, () => boolean>> = {
    A1: () => speed.value > 0 && !generating.value,
    A2: () => hydraulics.value < 900,
    A3: () => hydraulics.value < 900,
    B1: () => !devices.antiSkid.on.value,
    E2: () => fire.value,
    F2: () => oil.value < 20,
    F3: () => oil.value < 20,
    I2: () => fuel.value < 650,
    I3: () => fuel.value < 500,
    L2: () => !generating.value || !devices.leftGenerator.on.value,
    L3: () => !generating.value || !devices.rightGenerator.on.value,
    L4: () => !generating.value && devices.inverter.position.value !== STANDBY,
  };
  const lit = { power, test: devices.lampTest.pressed };
  for (const cell of CELLS) devices[`caution${cell}`].shows(faults[cell] ?? (() => false), lit);

  const showing = (): Cell[] => CELLS.filter((cell) => faults[cell]?.());
  const seen = signal<readonly Cell[]>([]);
  devices.masterCautionReset.sends({
    press() {
      seen.value = showing();
    },
  });
  devices.masterCaution.shows(() => showing().some((cell) => !seen.value.includes(cell)), lit);
}

function bindRadios(sim: Demo, devices: Warthog): void {
  const power = sim.value("electrical/battery");
  /** A knob that picks one of `count` positions, and stops at each end. */
  function dial(knob: Warthog["uhfTens"], count: number, first: number): Signal<number> {
    const position = signal(first);
    knob.sends({
      turn(detents) {
        position.value = Math.min(Math.max(position.value + detents, 0), count - 1);
      },
    });
    return position;
  }

  const megahertz = dial(devices.ilsMegahertz, 4, 0);
  const channel = dial(devices.ilsKilohertz, 10, 9);
  // Localizers are on the odd tenths, and 50 kHz above each.
  const kilohertz = (): number => 100 + 200 * Math.floor(channel.value / 2) + 50 * (channel.value % 2);
  devices.ilsFrequency.shows(() => (108 + megahertz.value + kilohertz() / 1000).toFixed(2), {
    power: () => power.value && devices.ilsPower.on.value,
  });

  const on = { power: () => power.value && devices.uhfFunction.position.value > 0 };
  const preset = dial(devices.uhfPresetKnob, 20, 0);
  const places = [
    [dial(devices.uhfHundreds, 2, 0), 100],
    [dial(devices.uhfTens, 10, 5), 10],
    [dial(devices.uhfOnes, 10, 1), 1],
    [dial(devices.uhfTenths, 10, 0), 0.1],
    [dial(devices.uhfFortieths, 4, 0), 0.025],
  ] as const;
  devices.uhfPreset.shows(() => preset.value + 1, on);
  devices.uhfFrequency.shows(() => places.reduce((sum, [knob, unit]) => sum + knob.value * unit, 200).toFixed(3), on);

  const systems = [devices.cmspMissileWarning, devices.cmspJammer, devices.cmspRadarWarning, devices.cmspDispenser];
  const states = (): string => systems.map(({ position }) => (position.value > 0 ? "RDY " : "OFF ")).join(" ");
  devices.cmspDisplay.shows(() => [states(), "MWS  JMR  RWR  DISP"], {
    power: () => power.value && devices.cmspMode.position.value > 0,
  });
}

export default demo.bind(panel, (sim, devices) => {
  const power = sim.value("electrical/battery");
  devices.battery.sends({ sets: sim.control("electrical/battery") });
  devices.gearLever.sends({ sets: sim.control("gear/handle") });
  devices.flapLever.sends({ sets: sim.control("flaps/handle"), values: [0, 0.35, 1] });
  devices.consoleKnob.sends({ sets: sim.control("lights/panel") });
  devices.headingKnob.sends({ sets: sim.control("autopilot/heading"), range: [0, 360], wrap: true });

  const lit = { power, test: devices.lampTest.pressed };
  const legs = (["nose", "left", "right"] as const).map((leg) => {
    const position = sim.value(`gear/${leg}`);
    devices[`${leg}Green`].shows(() => position.value === 1, lit);
    return position;
  });
  devices.gearWarning.shows(() => legs.some(({ value }) => value > 0 && value < 1), lit);
  devices.flapGauge.shows(sim.value("flaps/position"), { power });
  devices.consoleLights.shows(sim.value("lights/panel"), { power });
  devices.flightLights.shows(devices.flightKnob.position, { power });

  devices.airspeed.shows(sim.value("flight/knots"));
  devices.compass.shows(sim.value("flight/heading"));
  devices.altimeter.shows(sim.value("flight/feet"));
  for (const side of ["left", "right"] as const) {
    devices[`${side}Core`].shows(sim.value("engine/n2"));
    devices[`${side}Oil`].shows(sim.value("engine/oil-psi"));
  }
  bindCautions(sim, devices);
  bindRadios(sim, devices);
});
