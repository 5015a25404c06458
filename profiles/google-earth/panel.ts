import { type Control, definePanel, type Handles, type Range } from "cockpit";
import { pot } from "cockpit/devices/knobs";
import { button, toggle } from "cockpit/devices/switches";
import { tilt } from "cockpit/devices/tilt";

const yoke = { board: "yoke", area: "Yoke" } as const;
/** The yoke has filtered these already, and any more would only be lag. */
const axis = { ...yoke, smoothing: 0, hysteresis: 0, range: [-1, 1] } as const;

export const panel = definePanel({
  boards: { yoke: { kind: "hid", name: "Cockpit Yoke" } },
  devices: {
    // Positive is right, and pulling back.
    roll: pot({ ...axis, label: "ROLL", pin: "x" }),
    pitch: pot({ ...axis, label: "PITCH", pin: "y" }),
    // In place of those two, for a board that sends raw motion.
    column: tilt({ ...yoke, label: "COLUMN", enabled: false }),
    rudder: pot({ ...axis, label: "RUDDER", pin: "rz", hysteresis: 3, deadZone: 3 }),
    throttle: pot({ ...yoke, label: "THROTTLE", pin: "z", smoothing: 0, hysteresis: 3 }),
    flapsUp: button({ ...yoke, label: "FLAPS UP", pin: 1 }),
    flapsDown: button({ ...yoke, label: "FLAPS DOWN", pin: 2 }),
    gearLever: toggle({ ...yoke, label: "GEAR", pin: 3, startsOn: true }),
    kill: toggle({ ...yoke, label: "KILL", pin: 4, sync: "panel" }),
    pause: button({ ...yoke, label: "PAUSE", pin: 5 }),
    leftBrake: button({ ...yoke, label: "L BRAKE", pin: 6 }),
    rightBrake: button({ ...yoke, label: "R BRAKE", pin: 7 }),
    sensorFault: toggle({ ...yoke, label: "SENSOR FAULT", pin: 8 }),
  },
});

type Sent = readonly [Control, Range];

/** Each axis's control, and the simulator's numbers for left and right, pushed and pulled, or idle and full. */
export function bindAxes(
  devices: Handles<typeof panel>,
  axes: Record<"roll" | "pitch" | "rudder" | "throttle", Sent>,
): void {
  for (const [id, [sets, range]] of Object.entries(axes)) devices[id as keyof typeof axes].sends({ sets, range });
  devices.column.sends({
    pitch: axes.pitch[0],
    roll: axes.roll[0],
    ranges: { pitch: axes.pitch[1], roll: axes.roll[1] },
  });
}
