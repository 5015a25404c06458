// Flight instruments and air data.
import { button, indicator, reading, setting } from "./entry.ts";
import { steps } from "./steps.ts";

const GAUGES = "sim/cockpit2/gauges/indicators";
const MILLIBARS_IN_AN_INCH = 33.8639;
const METRES_A_SECOND_IN_A_KNOT = 1852 / 3600;

const attitude = {
  // SimConnect's pitch is positive with the nose down, and its bank with the left wing down.
  "flight/pitch": reading("Pitch, for an attitude indicator or horizon: nose up is positive", "degrees", [-90, 90], {
    simconnect: { read: "PLANE PITCH DEGREES, degrees", scale: -1 },
    xPlane: `${GAUGES}/pitch_AHARS_deg_pilot`,
    flightgear: "/orientation/pitch-deg",
  }),
  "flight/bank": reading(
    "Bank or roll, for an attitude indicator: right wing down is positive",
    "degrees",
    [-180, 180],
    {
      simconnect: { read: "PLANE BANK DEGREES, degrees", scale: -1 },
      xPlane: `${GAUGES}/roll_AHARS_deg_pilot`,
      flightgear: "/orientation/roll-deg",
    },
  ),
  "flight/turn-rate": reading(
    "Turn coordinator: right is positive, and 3 is a standard turn",
    "degrees a second",
    [-6, 6],
    {
      simconnect: "TURN INDICATOR RATE, degrees per second",
      // X-Plane gives the tilt of the symbol, which is 20 degrees in a standard turn. FlightGear gives standard turns.
      xPlane: { read: `${GAUGES}/turn_rate_roll_deg_pilot`, scale: 20 / 3 },
      flightgear: { read: "/instrumentation/turn-indicator/indicated-turn-rate", scale: 1 / 3 },
    },
  ),
  "flight/slip": reading("Slip and skid ball: -1 is fully left, 1 is fully right", "ratio", [-1, 1], {
    simconnect: { read: "TURN COORDINATOR BALL, position 128", scale: 127 },
    // Both are positive to the left: X-Plane's in degrees, FlightGear's in tenths of a radian. The tube ends at 8 degrees.
    xPlane: `clamp(-{${GAUGES}/slip_deg} / 8, -1, 1)`,
    flightgear: "clamp(-{/instrumentation/slip-skid-ball/indicated-slip-skid} / 1.4, -1, 1)",
  }),
  "flight/angle-of-attack": reading(
    "Angle of attack (AOA, alpha): nose above the airflow is positive",
    "degrees",
    [-10, 30],
    {
      simconnect: "INCIDENCE ALPHA, degrees",
      xPlane: "sim/flightmodel/position/alpha",
      flightgear: "/orientation/alpha-deg",
    },
  ),
  "flight/g": reading("G meter or load factor: 1 in level flight", "g", [-3, 9], {
    simconnect: "G FORCE, gforce",
    xPlane: "sim/flightmodel/forces/g_nrml",
    flightgear: { read: "/accelerations/pilot/z-accel-fps_sec", scale: -32.174 },
  }),
};

const direction = {
  "flight/heading": reading("Magnetic heading, free of any instrument's error", "degrees", [0, 360], {
    simconnect: "PLANE HEADING DEGREES MAGNETIC, degrees",
    xPlane: "sim/flightmodel/position/mag_psi",
    flightgear: "/orientation/heading-magnetic-deg",
  }),
  "flight/gyro-heading": reading("Heading indicator or directional gyro (DG), with its drift", "degrees", [0, 360], {
    simconnect: "HEADING INDICATOR, degrees",
    xPlane: `${GAUGES}/heading_vacuum_deg_mag_pilot`,
    flightgear: "/instrumentation/heading-indicator/indicated-heading-deg",
    otherwise: "flight/heading",
  }),
  ...steps(
    "flight/gyro-heading",
    "Heading indicator's (DG) adjusting knob: turns the card %",
    ({ word, event, sign }) => ({
      simconnect: `GYRO_DRIFT_${event}`,
      xPlane: `sim/instruments/DG_sync_${word}`,
      flightgear: `property-adjust property=/instrumentation/heading-indicator/offset-deg step=${sign === "+" ? 1 : -1}`,
    }),
  ),
  "flight/compass": reading("Magnetic (whiskey) compass, with its turning errors", "degrees", [0, 360], {
    simconnect: "MAGNETIC COMPASS, degrees",
    xPlane: `${GAUGES}/compass_heading_deg_mag`,
    flightgear: "/instrumentation/magnetic-compass/indicated-heading-deg",
    otherwise: "flight/heading",
  }),
  "flight/latitude": reading("Latitude: north is positive", "degrees", [-90, 90], {
    simconnect: "PLANE LATITUDE, degrees",
    xPlane: "sim/flightmodel/position/latitude",
    flightgear: "/position/latitude-deg",
  }),
  "flight/longitude": reading("Longitude: east is positive", "degrees", [-180, 180], {
    simconnect: "PLANE LONGITUDE, degrees",
    xPlane: "sim/flightmodel/position/longitude",
    flightgear: "/position/longitude-deg",
  }),
};

const speed = {
  "flight/knots": reading("Indicated airspeed (IAS), for the airspeed indicator", "knots", [0, 400], {
    simconnect: "AIRSPEED INDICATED, knots",
    xPlane: `${GAUGES}/airspeed_kts_pilot`,
    flightgear: "/instrumentation/airspeed-indicator/indicated-speed-kt",
  }),
  "flight/true-knots": reading("True airspeed (TAS)", "knots", [0, 600], {
    simconnect: "AIRSPEED TRUE, knots",
    xPlane: `${GAUGES}/true_airspeed_kts_pilot`,
    flightgear: "/instrumentation/airspeed-indicator/true-speed-kt",
  }),
  "flight/ground-knots": reading("Ground speed (GS)", "knots", [0, 600], {
    simconnect: "GROUND VELOCITY, knots",
    xPlane: { read: "sim/flightmodel/position/groundspeed", scale: METRES_A_SECOND_IN_A_KNOT },
    flightgear: "/velocities/groundspeed-kt",
  }),
  "flight/mach": reading("Mach number", "Mach", [0, 1], {
    simconnect: "AIRSPEED MACH, mach",
    xPlane: `${GAUGES}/mach_pilot`,
    flightgear: "/velocities/mach",
  }),
};

const height = {
  "flight/feet": reading("Altitude that the altimeter shows", "feet", [0, 50000], {
    simconnect: "INDICATED ALTITUDE, feet",
    xPlane: `${GAUGES}/altitude_ft_pilot`,
    flightgear: "/instrumentation/altimeter/indicated-altitude-ft",
  }),
  "flight/radio-feet": reading("Height above the ground (AGL), for a radio or radar altimeter", "feet", [0, 2500], {
    simconnect: "RADIO HEIGHT, feet",
    xPlane: `${GAUGES}/radio_altimeter_height_ft_pilot`,
    flightgear: "/position/altitude-agl-ft",
  }),
  "flight/climb": reading("Vertical speed (VSI, rate of climb): up is positive", "feet a minute", [-6000, 6000], {
    simconnect: "VERTICAL SPEED, feet/minute",
    xPlane: `${GAUGES}/vvi_fpm_pilot`,
    flightgear: "/instrumentation/vertical-speed-indicator/indicated-speed-fpm",
  }),
  "flight/on-ground": indicator("On the ground: weight on wheels", {
    simconnect: "SIM ON GROUND, bool",
    xPlane: "sim/flightmodel/failures/onground_any",
    flightgear: "{/gear/gear[0]/wow} or {/gear/gear[1]/wow} or {/gear/gear[2]/wow}",
  }),
  "flight/barometer": setting("Altimeter setting (QNH, baro, Kollsman window) in inches", "inHg", [28, 31.5], {
    step: 0.01,
    // The event takes sixteenths of a millibar.
    simconnect: {
      read: "KOHLSMAN SETTING HG, inHg",
      set: `KOHLSMAN_SET=round({value} * ${MILLIBARS_IN_AN_INCH} * 16)`,
    },
    xPlane: "sim/cockpit2/gauges/actuators/barometer_setting_in_hg_pilot",
    flightgear: "/instrumentation/altimeter/setting-inhg",
  }),
  "flight/barometer-hpa": setting("Altimeter setting (QNH, baro) in hectopascals or millibars", "hPa", [949, 1066], {
    step: 1,
    otherwise: { read: "flight/barometer", set: "flight/barometer", scale: 1 / MILLIBARS_IN_AN_INCH },
  }),
  ...steps("flight/barometer", "Altimeter setting (QNH, baro) knob: one click %", ({ word, event, sign }) => ({
    simconnect: `KOHLSMAN_${event}`,
    xPlane: `sim/instruments/barometer_${word}`,
    otherwise: `flight/barometer=round({flight/barometer} ${sign} 0.01, 2)`,
  })),
  "flight/barometer-standard": button("Sets the altimeter to standard pressure (STD): 29.92 inHg, 1013 hPa", {
    xPlane: "sim/instruments/barometer_2992",
    otherwise: "flight/barometer=29.92",
  }),
};

const air = {
  "flight/outside-celsius": reading("Outside air temperature (OAT)", "°C", [-60, 50], {
    simconnect: "AMBIENT TEMPERATURE, celsius",
    xPlane: "sim/cockpit2/temperature/outside_air_temp_degc",
    flightgear: "/environment/temperature-degc",
  }),
  "flight/wind-knots": reading("Wind speed at the aircraft", "knots", [0, 150], {
    simconnect: "AMBIENT WIND VELOCITY, knots",
    xPlane: `${GAUGES}/wind_speed_kts`,
    flightgear: "/environment/wind-speed-kt",
  }),
  "flight/wind-from": reading(
    "Wind direction at the aircraft: the magnetic bearing that it blows from",
    "degrees",
    [0, 360],
    {
      simconnect: "mod({AMBIENT WIND DIRECTION, degrees} - {MAGVAR, degrees}, 360)",
      xPlane: `${GAUGES}/wind_heading_deg_mag`,
      flightgear: "mod({/environment/wind-from-heading-deg} - {/environment/magnetic-variation-deg}, 360)",
    },
  ),
  "flight/suction": reading("Suction or vacuum gauge, for the gyros", "inHg", [0, 7], {
    simconnect: "SUCTION PRESSURE, inHg",
    flightgear: "/systems/vacuum/suction-inhg",
  }),
};

export const flight = { ...speed, ...height, ...attitude, ...direction, ...air };
