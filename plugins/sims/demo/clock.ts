import { modulo, type Shared, type System } from "./system.ts";

const DAY = 86_400;

export function clock({ state }: Shared, start: Date): System {
  const utc = (): number => modulo(start.getTime() / 1000 + state["time/seconds"], DAY);
  return {
    initial: { "time/seconds": 0, "time/hobbs-hours": 1234.5, "time/paused": false },
    gauges: { "time/utc": utc, "time/local": () => modulo(utc() - 60 * start.getTimezoneOffset(), DAY) },
    buttons: {
      "time/pause"() {
        state["time/paused"] = !state["time/paused"];
      },
    },
    step(seconds) {
      state["time/seconds"] += seconds;
      if (state["engine/running"]) state["time/hobbs-hours"] += seconds / 3600;
    },
  };
}
