// Annunciators. Where a simulator has no such lamp, some are worked out from its gauges.
import { button, copies, ENGINES, indicator } from "./entry.ts";

const LAMPS = "sim/cockpit2/annunciators";
const LOW_VOLTS = "{electrical/volts} < if({electrical/volts} > 16, 24.5, 12.2)";
const LOW_VACUUM = "{flight/suction} < 3";
const LOW_FUEL = "{fuel/percent} < 10";

const master = (which: "caution" | "warning") =>
  indicator(`Master ${which} lamp, until it is reset`, {
    simconnect: `{MASTER ${which.toUpperCase()} ACTIVE, bool} and not {MASTER ${which.toUpperCase()} ACKNOWLEDGED, bool}`,
    fsx: false,
    xPlane: `${LAMPS}/master_${which}`,
  });

const reset = (which: "caution" | "warning") =>
  button(`Resets (acknowledges, cancels) the master ${which}`, {
    simconnect: `MASTER_${which.toUpperCase()}_ACKNOWLEDGE`,
    fsx: false,
    xPlane: `sim/annunciator/clear_master_${which}`,
  });

const travelling = (leg: string): string => `abs({gear/${leg}} - {gear/handle}) > 0.01`;

const engines = copies(
  {
    "alerts/engine": "engine",
    "alerts/engine2": "engine2",
    "alerts/engine3": "engine3",
    "alerts/engine4": "engine4",
  } as const,
  (engine: keyof typeof ENGINES) => {
    const n = ENGINES[engine];
    return {
      generator: indicator(`Engine ${n} generator or alternator is off line`, {
        xPlane: `${LAMPS}/generator_off[${n - 1}]`,
        otherwise: `not {${engine}/generator-online}`,
      }),
      "oil-pressure": indicator(`Engine ${n} oil pressure is low: the aircraft's own lamp, or else under 10 psi`, {
        xPlane: `${LAMPS}/oil_pressure_low[${n - 1}]`,
        otherwise: `{${engine}/oil-psi} < 10`,
      }),
      "oil-temperature": indicator(
        `Engine ${n} oil temperature is high: the aircraft's own lamp, or else over 118 °C`,
        {
          xPlane: `${LAMPS}/oil_temperature_high[${n - 1}]`,
          otherwise: `{${engine}/oil-celsius} > 118`,
        },
      ),
      "fuel-pressure": indicator(`Engine ${n} fuel pressure is low: the aircraft's own lamp, or else under 0.5 psi`, {
        xPlane: `${LAMPS}/fuel_pressure_low[${n - 1}]`,
        otherwise: `{${engine}/fuel-psi} < 0.5`,
      }),
    };
  },
);

export const alerts = {
  "alerts/caution": master("caution"),
  "alerts/warning": master("warning"),
  "alerts/caution-reset": reset("caution"),
  "alerts/warning-reset": reset("warning"),
  "alerts/test": button("Annunciator lamp test: hold it to light the simulator's own lamps", {
    xPlane: "sim/annunciator/test_all_annunciators",
  }),
  "alerts/gear-unsafe": indicator("Gear unsafe or in transit: a leg is not where the lever is", {
    xPlane: `${LAMPS}/gear_unsafe`,
    otherwise: ["nose", "left", "right"].map(travelling).join(" or "),
  }),
  "alerts/gear-warning": indicator("Gear warning horn: the gear is up, and the aircraft is set to land", {
    simconnect: "{GEAR WARNING:1, enum} == 1",
    fsx: false,
    xPlane: `${LAMPS}/gear_warning`,
  }),
  "alerts/stall": indicator("Stall warning horn or stick shaker", {
    simconnect: "STALL WARNING, bool",
    xPlane: `${LAMPS}/stall_warning`,
    c172p: "{/fdm/jsbsim/sounds/stall-horn-volume-actual} > 0.01",
  }),
  "alerts/overspeed": indicator("Overspeed warning: faster than the aircraft's limit (VNE, VMO)", {
    simconnect: "OVERSPEED WARNING, bool",
    xPlane: "sim/flightmodel/failures/over_vne",
  }),
  "alerts/low-volts": indicator(
    "Low voltage: the aircraft's own lamp, or else under 24.5 volts (12.2 on a 14-volt bus)",
    {
      simconnect: "WARNING VOLTAGE, bool",
      fsx: LOW_VOLTS,
      xPlane: `${LAMPS}/low_voltage`,
      c172p: "/instrumentation/low-voltage-led",
      otherwise: LOW_VOLTS,
    },
  ),
  "alerts/low-vacuum": indicator("Low vacuum or suction: the aircraft's own lamp, or else under 3 inHg", {
    simconnect: "WARNING VACUUM, bool",
    fsx: LOW_VACUUM,
    xPlane: `${LAMPS}/low_vacuum`,
    otherwise: LOW_VACUUM,
  }),
  "alerts/low-fuel": indicator("Low fuel: the aircraft's own lamp, or else under a tenth of full tanks", {
    simconnect: "WARNING FUEL, bool",
    fsx: LOW_FUEL,
    xPlane: `${LAMPS}/fuel_quantity`,
    otherwise: LOW_FUEL,
  }),
  "alerts/hydraulics": indicator("Hydraulic pressure is low: the aircraft's own lamp, or else under 1000 psi", {
    xPlane: `${LAMPS}/hydraulic_pressure`,
    otherwise: "{hydraulics/psi} < 1000",
  }),
  "alerts/pitot-heat": indicator("Pitot heat is off", {
    xPlane: `${LAMPS}/pitot_heat`,
    otherwise: "not {ice/pitot}",
  }),
  "alerts/ice": indicator("Ice is detected on the airframe", {
    xPlane: `${LAMPS}/ice`,
    otherwise: "{ice/airframe} > 0.01",
  }),
  "alerts/door": indicator("A cabin door or the canopy is open", {
    xPlane: `${LAMPS}/cabin_door_open`,
    c172p: ["left", "right"].map((side) => `{/sim/model/door-positions/${side}Door/position-norm} > 0`).join(" or "),
    otherwise: "{doors/main-position} > 0",
  }),
  "alerts/autopilot-off": indicator("Autopilot disconnect warning (AP DISC), for a few seconds after it lets go", {
    xPlane: `${LAMPS}/autopilot_disconnect`,
    c172p: "/autopilot/KAP140/annunciators/ap/state",
  }),
  "alerts/altitude": indicator("Altitude alert: nearing the autopilot's altitude, or straying from it", {
    xPlane: "sim/cockpit2/gauges/indicators/baro_altimeter_alert_lit_pilot",
    c172p: "/autopilot/KAP140/annunciators/alt-alert/state",
  }),
  "alerts/trim-fail": indicator("The autopilot's trim has failed", { xPlane: `${LAMPS}/autopilot_trim_fail` }),
  "alerts/crossfeed": indicator("Fuel crossfeed is open", {
    xPlane: `${LAMPS}/crossfeed_on`,
    otherwise: "fuel/crossfeed",
  }),
  "alerts/terrain": indicator("Ground proximity warning (GPWS, PULL UP)", { xPlane: `${LAMPS}/GPWS` }),
  ...engines,
};
