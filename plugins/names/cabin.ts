// Doors, passenger signs and pressurisation.
import { onOff, reading } from "./entry.ts";
import { dataref, flipped, notInCessna } from "./shorthand.ts";

const PRESSURE = "sim/cockpit2/pressurization/indicators";
const CESSNA_DOOR = "/sim/model/door-positions/leftDoor/position-norm";

export const cabin = {
  "doors/main": onOff("Main cabin door: on is open", {
    // Its variable says where the door is and not where it is going, so only the ends of its travel are sure.
    simconnect: { read: "{CANOPY OPEN, percent over 100} > 0", toggle: "TOGGLE_AIRCRAFT_EXIT" },
    xPlane: dataref("switches/door_open[0]"),
    c172p: { read: `{${CESSNA_DOOR}} > 0`, on: "nasal: c172p.leftDoor.open()", off: "nasal: c172p.leftDoor.close()" },
  }),
  "doors/main-position": reading("Main cabin door: 0 is shut, 1 is fully open", "ratio", [0, 1], {
    simconnect: "CANOPY OPEN, percent over 100",
    xPlane: "sim/flightmodel2/misc/door_open_ratio[0]",
    c172p: CESSNA_DOOR,
  }),
  "cabin/seat-belts": onOff("Fasten seat belts sign", {
    simconnect: flipped("CABIN SEATBELTS ALERT SWITCH", "CABIN_SEATBELTS_ALERT_SWITCH_TOGGLE"),
    xPlane: dataref("switches/fasten_seat_belts", "systems/seatbelt_sign_toggle"),
  }),
  "cabin/no-smoking": onOff("No smoking sign", {
    simconnect: flipped("CABIN NO SMOKING ALERT SWITCH", "CABIN_NO_SMOKING_ALERT_SWITCH_TOGGLE"),
    xPlane: dataref("switches/no_smoking", "systems/no_smoking_toggle"),
  }),
  "cabin/feet": reading("Cabin altitude, of a pressurised aircraft", "feet", [0, 15000], {
    simconnect: "PRESSURIZATION CABIN ALTITUDE, feet",
    xPlane: `${PRESSURE}/cabin_altitude_ft`,
  }),
  "cabin/climb": reading("Cabin rate of climb: positive is up", "feet a minute", [-2000, 2000], {
    simconnect: "PRESSURIZATION CABIN ALTITUDE RATE, feet/minute",
    xPlane: `${PRESSURE}/cabin_vvi_fpm`,
  }),
  "cabin/differential-psi": reading("Cabin differential pressure", "psi", [0, 10], {
    simconnect: "PRESSURIZATION PRESSURE DIFFERENTIAL, psi",
    // "diffential" is X-Plane's own spelling.
    xPlane: `${PRESSURE}/pressure_diffential_psi`,
  }),
  "cabin/dump": onOff("Cabin pressure dump switch", {
    simconnect: flipped("PRESSURIZATION DUMP SWITCH", "PRESSURIZATION_PRESSURE_DUMP_SWITCH"),
    xPlane: dataref("pressurization/actuators/dump_all_on"),
    ...notInCessna("/controls/pressurization/dump"),
  }),
};
