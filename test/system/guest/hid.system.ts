// Runs in the kernel that ../hid.system.ts boots. Anywhere else it would type on the desktop.
import { expect, test } from "bun:test";
import { chmodSync } from "node:fs";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { listen, SLOW } from "./evdev.ts";
import { plug } from "./uhid.ts";

const [COMMA, X, Y, Z, RZ] = [51, 0, 1, 2, 5];

test.skipIf(!process.env.COCKPIT_TEST_GUEST)(
  "the yoke and a button box",
  async () => {
    const [descriptor, atRest, banked] = process.env.YOKE.split(",").map((hex) => Buffer.from(hex, "hex"));
    // Report 1 has eight buttons, output report 2 has sixteen lamps, and feature report 3 has eight.
    const box = plug(
      "Box",
      Buffer.from(
        "05010904a1018501050919012908150025017501950881028502050819012910951091028503190129089508b102c0",
        "hex",
      ),
    );
    const cockpit = fly(
      ["--profile", "google-earth", "--sim", "desktop", "--allow-input"],
      rig(`boards.box = { kind = "hid", name = "box" }
devices.stop = { kind = "toggle", board = "box", pin = 2, on = "kill", off = "resume" }
devices.stopped = { kind = "lamp", board = "box", pin = "output2:9", shows = "killed" }
devices.again = { kind = "lamp", board = "box", pin = "feature3:0", shows = "killed" }`),
    );
    const heard = await listen(cockpit);
    const near = (axis, share) => Math.abs(heard.axes[axis] / 32767 - share) < 0.02;
    await cockpit.logs("no USB device fits it", SLOW);

    for (const round of [1, 2]) {
      const yoke = plug("Cockpit Yoke", descriptor);
      await cockpit.until(() => cockpit.count("board yoke: connected") === round, SLOW);
      yoke.send(atRest);
      await cockpit.until(() => near(Z, -1), SLOW);
      yoke.send(banked);
      await cockpit.until(() => near(X, 0.5) && near(Y, -0.5) && near(Z, 1) && near(RZ, 1), SLOW);
      await cockpit.until(() => heard.keys.at(-1) === COMMA, SLOW);
      yoke.unplug();
      await cockpit.until(() => heard.keys.at(-1) === -COMMA && near(X, 0) && near(Y, 0) && near(RZ, 0), SLOW);
    }
    expect(heard.keys).toEqual([COMMA, -COMMA, COMMA, -COMMA]);

    box.send([1, 0]);
    box.send([1, 2]);
    await cockpit.until(() => box.got.output === "020002" && box.got.feature === "0301", SLOW);
    expect(await cockpit.stop()).toBe(0);
    await cockpit.until(() => box.got.output === "020000" && box.got.feature === "0300", SLOW);

    // A user who can read every file, and may not write to the device.
    const user = ["setpriv", "--reuid=65534", "--inh-caps=+dac_read_search", "--ambient-caps=+dac_read_search"];
    const cwd = folderWith(rig('boards.yoke.name = "box"'));
    chmodSync(cwd, 0o755);
    const refused = new CockpitProcess(["--profile", "google-earth", "--sim", "demo"], {
      cwd,
      bun: [...user, process.execPath],
    });
    await refused.logs('ATTRS{idVendor}=="1209", ATTRS{idProduct}=="0001"', SLOW);
  },
  280_000,
);
