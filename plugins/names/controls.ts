// The yoke, the pedals, trims, flaps and spoilers.
import { button, onOff, reading, setting, type Translations } from "./entry.ts";
import { dataref, FULL, flipped, lever, notInCessna, nudge, switched } from "./shorthand.ts";

const X_PLANE = "sim/cockpit2/controls";
const COMMANDS = "sim/flight_controls";
const FLIGHTGEAR = "/controls/flight";
const TRIM_STEP = 0.01;

/** SimConnect's axis events are positive for left and for pushing, and its variables for right and for pulling. */
function axis(variable: string, event: string, yoke: string, surface: string, scale = 1) {
  const property = `${FLIGHTGEAR}/${surface}`;
  return {
    step: 0.05,
    simconnect: { read: `${variable}, position`, set: `${event}=round({value} * -${FULL})`, release: `${event}=0` },
    xPlane: `sim/joystick/yoke_${yoke}_ratio`,
    flightgear: { read: property, set: property, scale, release: `${property}=0` },
  };
}

function trimStep(surface: string, way: 1 | -1, event: string, command: string): Translations {
  return {
    simconnect: event,
    xPlane: `${COMMANDS}/${command}`,
    otherwise: nudge(`controls/${surface}-trim`, way * TRIM_STEP),
  };
}

/** One lever for every engine. It reads as the first engine's does. */
function allEngines(variable: string, event: string, actuator: string, property: string) {
  const properties = [0, 1, 2, 3].map((index) => `/controls/engines/engine[${index}]/${property}`);
  return {
    step: 0.05,
    simconnect: lever(`GENERAL ENG ${variable} LEVER POSITION:1`, event),
    xPlane: `sim/cockpit2/engine/actuators/${actuator}_ratio_all`,
    flightgear: { read: properties[0], set: properties },
  };
}

export const controls = {
  "controls/roll": setting(
    "Ailerons, by yoke or stick: positive is right",
    "ratio",
    [-1, 1],
    axis("YOKE X POSITION", "AXIS_AILERONS_SET", "roll", "aileron"),
  ),
  "controls/pitch": setting(
    "Elevator, by yoke or stick: positive is pulled back",
    "ratio",
    [-1, 1],
    axis("YOKE Y POSITION", "AXIS_ELEVATOR_SET", "pitch", "elevator", -1),
  ),
  "controls/rudder": setting(
    "Rudder pedals, for yaw: positive is right",
    "ratio",
    [-1, 1],
    axis("RUDDER PEDAL POSITION", "AXIS_RUDDER_SET", "heading", "rudder"),
  ),
  "controls/throttle": setting("Throttle of all engines: 0 is idle, 1 is full power", "ratio", [0, 1], {
    ...allEngines("THROTTLE", "THROTTLE_SET", "throttle", "throttle"),
    c172p: "/controls/engines/current-engine/throttle",
  }),
  "controls/propeller": setting("Prop lever of all engines: 1 is fine pitch, for high RPM", "ratio", [0, 1], {
    ...allEngines("PROPELLER", "PROP_PITCH_SET", "prop", "propeller-pitch"),
    c172p: false,
  }),
  "controls/mixture": setting("Mixture of all engines: 0 is cut off, 1 is full rich", "ratio", [0, 1], {
    ...allEngines("MIXTURE", "MIXTURE_SET", "mixture", "mixture"),
    c172p: "/controls/engines/current-engine/mixture",
  }),

  "controls/elevator-trim": setting("Elevator (pitch) trim wheel: positive is nose up", "ratio", [-1, 1], {
    step: TRIM_STEP,
    simconnect: { read: "ELEVATOR TRIM INDICATOR, position", set: `ELEVATOR_TRIM_SET=round({value} * ${FULL})` },
    xPlane: `${X_PLANE}/elevator_trim`,
    flightgear: { read: `${FLIGHTGEAR}/elevator-trim`, set: `${FLIGHTGEAR}/elevator-trim`, scale: -1 },
  }),
  "controls/elevator-trim-up": button(
    "Pitch trim switch: a little nose up",
    trimStep("elevator", 1, "ELEV_TRIM_UP", "pitch_trim_up"),
  ),
  "controls/elevator-trim-down": button(
    "Pitch trim switch: a little nose down",
    trimStep("elevator", -1, "ELEV_TRIM_DN", "pitch_trim_down"),
  ),
  "controls/aileron-trim": setting("Aileron (roll) trim: positive is right wing down", "ratio", [-1, 1], {
    step: TRIM_STEP,
    simconnect: lever("AILERON TRIM PCT", "AILERON_TRIM_SET", 100),
    xPlane: `${X_PLANE}/aileron_trim`,
    flightgear: `${FLIGHTGEAR}/aileron-trim`,
  }),
  "controls/aileron-trim-left": button(
    "Aileron trim switch: a little left wing down",
    trimStep("aileron", -1, "AILERON_TRIM_LEFT", "aileron_trim_left"),
  ),
  "controls/aileron-trim-right": button(
    "Aileron trim switch: a little right wing down",
    trimStep("aileron", 1, "AILERON_TRIM_RIGHT", "aileron_trim_right"),
  ),
  "controls/rudder-trim": setting("Rudder (yaw) trim: positive is nose right", "ratio", [-1, 1], {
    step: TRIM_STEP,
    simconnect: lever("RUDDER TRIM PCT", "RUDDER_TRIM_SET", 100),
    xPlane: `${X_PLANE}/rudder_trim`,
    flightgear: `${FLIGHTGEAR}/rudder-trim`,
  }),
  "controls/rudder-trim-left": button(
    "Rudder trim switch: a little nose left",
    trimStep("rudder", -1, "RUDDER_TRIM_LEFT", "rudder_trim_left"),
  ),
  "controls/rudder-trim-right": button(
    "Rudder trim switch: a little nose right",
    trimStep("rudder", 1, "RUDDER_TRIM_RIGHT", "rudder_trim_right"),
  ),

  "flaps/handle": setting("Flap lever: 0 is up, 1 is fully down", "ratio", [0, 1], {
    step: 0.25,
    simconnect: lever("FLAPS HANDLE PERCENT", "FLAPS_SET"),
    // X-Plane 12 has a newer name for the handle, and still takes this one, which 11 has too.
    xPlane: `${X_PLANE}/flap_ratio`,
    flightgear: `${FLIGHTGEAR}/flaps`,
  }),
  "flaps/position": reading("Flap position indicator: 0 is up, 1 is fully down", "ratio", [0, 1], {
    simconnect: "TRAILING EDGE FLAPS LEFT PERCENT, percent over 100",
    xPlane: `${X_PLANE}/flap_handle_deploy_ratio`,
    flightgear: "/surface-positions/flap-pos-norm",
  }),
  "flaps/up": button("Retracts the flaps by one notch", {
    simconnect: "FLAPS_DECR",
    xPlane: `${COMMANDS}/flaps_up`,
    flightgear: "nasal: controls.flapsDown(-1)",
    otherwise: nudge("flaps/handle", -0.25),
  }),
  "flaps/down": button("Extends the flaps by one notch", {
    simconnect: "FLAPS_INCR",
    xPlane: `${COMMANDS}/flaps_down`,
    flightgear: "nasal: controls.flapsDown(1)",
    otherwise: nudge("flaps/handle", 0.25),
  }),

  "spoilers/handle": setting("Speed brake or spoiler lever: 0 is in, 1 is fully out", "ratio", [0, 1], {
    step: 0.25,
    simconnect: lever("SPOILERS HANDLE POSITION", "SPOILERS_SET"),
    // X-Plane's lever is at -0.5 when it is armed.
    xPlane: { read: `max(0, {${X_PLANE}/speedbrake_ratio})`, set: `${X_PLANE}/speedbrake_ratio` },
    ...notInCessna(`${FLIGHTGEAR}/speedbrake`),
  }),
  "spoilers/position": reading("Speed brakes or spoilers: 0 is in, 1 is fully out", "ratio", [0, 1], {
    simconnect: "SPOILERS LEFT POSITION, percent over 100",
    xPlane: "sim/flightmodel2/controls/speedbrake_ratio",
    ...notInCessna("/surface-positions/speedbrake-pos-norm"),
  }),
  "spoilers/armed": onOff("Ground spoilers are armed, to come out on landing", {
    simconnect: switched("SPOILERS ARMED", "SPOILERS_ARM"),
    xPlane: {
      read: `{${X_PLANE}/speedbrake_ratio} < 0`,
      on: `${X_PLANE}/speedbrake_ratio=-0.5`,
      off: `${X_PLANE}/speedbrake_ratio=max(0, {${X_PLANE}/speedbrake_ratio})`,
    },
  }),

  "controls/alternate-static": onOff("Alternate static air source: on is open", {
    simconnect: flipped("ALTERNATE STATIC SOURCE OPEN", "TOGGLE_ALTERNATE_STATIC"),
    xPlane: dataref("switches/alternate_static_air_ratio", "ice/alternate_static_port"),
  }),
};
