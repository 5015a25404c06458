// Runs inside the kernel that ../usb_serial.system.ts boots.
import { expect, test } from "bun:test";
import {
  chmodSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { usbIdOf } from "cockpit/ports/serial";
import { fly, rig } from "../../support/cockpit.ts";
import { until } from "../../support/until.ts";

const PORT = "/dev/ttyUSB0";
const SYSFS = "/sys/class/tty/ttyUSB0/device";
const SLOW = { seconds: 120 };

test("a real USB serial port", async () => {
  await until(() => existsSync(PORT));
  expect(await usbIdOf(PORT)).toBe("0403:6001");
  // As a serial monitor does: open, with no lock.
  const monitor = openSync(PORT, constants.O_RDONLY | constants.O_NOCTTY | constants.O_NONBLOCK);
  const cockpit = fly(["--profile", "hawk", "--sim", "demo"], rig("boards.main.enabled = false"));
  await cockpit.logs(new RegExp(`${PORT} is busy: bun\\S* \\(process ${process.pid}\\)`), SLOW);
  expect(readFileSync(`${SYSFS}/latency_timer`, "utf8")).not.toBe("1\n");
  closeSync(monitor);

  await cockpit.logs(`connected: ${PORT}, CockpitPanel`, SLOW);
  expect(readFileSync(`${SYSFS}/latency_timer`, "utf8")).toBe("1\n");
  chmodSync(PORT, 0o666);
  const stranger = Bun.spawnSync(["setpriv", "--reuid=1000", "--regid=1000", "--clear-groups", "head", "-c0", PORT]);
  expect(stranger.stderr.toString()).toContain("busy");
  await cockpit.logs("taking off", SLOW);

  const plug = join(realpathSync(SYSFS), "../../authorized");
  writeFileSync(plug, "0");
  await cockpit.logs("was unplugged");
  const before = cockpit.count("board rpm: connected");
  writeFileSync(plug, "1");
  await cockpit.until(() => cockpit.count("board rpm: connected") > before, SLOW);
  expect(await cockpit.stop()).toBe(0);
});
