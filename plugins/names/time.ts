// The clock, and pause.
import { button, indicator, reading } from "./entry.ts";

const DAY = 86400;

export const time = {
  "time/seconds": reading("Time for which the simulation has run", "seconds", [0, 3600], {
    simconnect: "SIMULATION TIME, seconds",
    fsx: false,
    xPlane: "sim/time/total_flight_time_sec",
    flightgear: "/sim/time/elapsed-sec",
  }),
  "time/utc": reading("Time of day in UTC (Zulu, GMT), since midnight", "seconds", [0, DAY], {
    simconnect: "ZULU TIME, seconds",
    xPlane: "sim/time/zulu_time_sec",
    flightgear: "/sim/time/utc/day-seconds",
  }),
  "time/local": reading("Local time of day, since midnight", "seconds", [0, DAY], {
    simconnect: "LOCAL TIME, seconds",
    xPlane: "sim/time/local_time_sec",
    flightgear: `mod({/sim/time/utc/day-seconds} + {/sim/time/local-offset}, ${DAY})`,
  }),
  "time/utc-hours": reading("Clock: the hour in UTC (Zulu)", "hours", [0, 23], {
    otherwise: "floor({time/utc} / 3600)",
  }),
  "time/utc-minutes": reading("Clock: minutes past the hour in UTC (Zulu)", "minutes", [0, 59], {
    otherwise: "mod(floor({time/utc} / 60), 60)",
  }),
  "time/utc-seconds": reading("Clock: seconds past the minute", "seconds", [0, 59], {
    otherwise: "mod(floor({time/utc}), 60)",
  }),
  "time/local-hours": reading("Clock: the local hour", "hours", [0, 23], { otherwise: "floor({time/local} / 3600)" }),
  "time/local-minutes": reading("Clock: minutes past the local hour", "minutes", [0, 59], {
    otherwise: "mod(floor({time/local} / 60), 60)",
  }),
  "time/hobbs-hours": reading("Hobbs meter: hours that the engine has run", "hours", [0, 10000], {
    simconnect: "GENERAL ENG ELAPSED TIME:1, hours",
    xPlane: "{sim/time/hobbs_time} / 3600",
    c172p: "({/sim/time/hobbs/engine[0]} + {/sim/time/hobbs/engine[1]}) / 3600",
  }),
  "time/pause": button("Pauses the simulator, or lets it go on", {
    simconnect: "PAUSE_TOGGLE",
    xPlane: "sim/operation/pause_toggle",
    flightgear: "pause",
  }),
  "time/paused": indicator("The simulator is paused", { xPlane: "sim/time/paused", flightgear: "/sim/freeze/master" }),
};
