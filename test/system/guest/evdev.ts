// What the kernel makes of Cockpit's keyboard, pointer and joystick.
import { closeSync, constants, existsSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { onCleanup } from "../../support/cleanup.ts";

export const SLOW = { seconds: 120 };
const [EV_KEY, EV_ABS, REPEAT] = [1, 3, 2];

/** Empty for one that has gone since it was listed. */
function nameOf(node) {
  try {
    return readFileSync(`/sys/class/input/${node}/device/name`, "utf8");
  } catch {
    return "";
  }
}

export const ourNodes = () =>
  readdirSync("/sys/class/input").filter(
    (name) => name.startsWith("event") && /Cockpit(?! Yoke)/.test(nameOf(name)) && existsSync(`/dev/input/${name}`),
  );

/** Gives the function that reads on: keys as their codes, negative for a release, and where each axis stands. */
export async function listen(cockpit) {
  await cockpit.until(() => ourNodes().length === 3, SLOW);
  const fds = ourNodes().map((name) => openSync(`/dev/input/${name}`, constants.O_RDONLY | constants.O_NONBLOCK));
  const heard = { keys: [], axes: {} };
  const event = Buffer.alloc(24);
  const timer = setInterval(() => {
    for (const fd of fds) {
      try {
        while (readSync(fd, event) > 0) {
          const [type, code, value] = [event.readUInt16LE(16), event.readUInt16LE(18), event.readInt32LE(20)];
          if (type === EV_KEY && value !== REPEAT) heard.keys.push(value ? code : -code);
          if (type === EV_ABS) heard.axes[code] = value;
        }
      } catch {
        // Nothing more for now, or the device has gone.
      }
    }
  }, 50);
  onCleanup(() => {
    clearInterval(timer);
    for (const fd of fds) closeSync(fd);
  });
  return heard;
}
