// `flash` on boards with USB on their chips. A pty plays the board, and a folder plays /sys/class/tty in a mount namespace.
import { expect, test } from "bun:test";
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess, MAIN } from "../support/cockpit.ts";
import { Pty } from "../support/pty.ts";

/** Flashes a board that has one USB id, and another once 1200 baud has called its bootloader. */
async function flash(kind, id, bootloaderId) {
  const folder = folderWith({ "bin/avrdude": '#!/bin/sh\necho "$@" > "$0.called"\necho verified >&2\n' });
  chmodSync(join(folder, "bin/avrdude"), 0o755);
  writeFileSync(join(folder, "cockpit.toml"), `serial.search = ["${folder}/tty*"]\n`);
  function plug(name, product) {
    const pty = new Pty(join(folder, name));
    const device = join(folder, "sys", basename(pty.device), "device");
    mkdirSync(device, { recursive: true });
    writeFileSync(join(device, "uevent"), `DEVTYPE=usb_interface\nDRIVER=cdc_acm\nPRODUCT=${product}/100\n`);
    return pty;
  }
  const board = plug("tty0", id);
  const namespace = [
    "unshare",
    "-rm",
    "sh",
    "-c",
    'mount --bind "$0" /sys/class/tty && exec "$@"',
    join(folder, "sys"),
  ];
  const run = new CockpitProcess(["flash", board.path, "--kind", kind, "--yes"], {
    cwd: folder,
    env: { PATH: `${folder}/bin:${process.env.PATH}` },
    program: [...namespace, process.execPath, MAIN],
  });
  if (bootloaderId) {
    await run.until(() => board.baud === 1200, { seconds: 60 });
    plug("tty1", bootloaderId);
  }
  const [code, called] = [await run.exited, join(folder, "bin/avrdude.called")];
  const avrdude = existsSync(called) ? readFileSync(called, "utf8") : undefined;
  return { code, said: run.stdout + run.stderr, avrdude, touched: board.baud === 1200 };
}

const REFUSED = { code: 2, said: expect.stringMatching(/3\.3 V Pro Micro.*8 MHz/), avrdude: undefined };

test.each([
  ["pro-micro", "1b4f/9204"],
  ["leonardo", "1b4f/9203"],
  ["yoke", "1b4f/9204"],
])("as a %s, a 3.3 V Pro Micro with the id %s is refused and left alone", async (kind, id) => {
  expect(await flash(kind, id)).toEqual({ ...REFUSED, touched: false });
});

test("a 3.3 V Pro Micro whose sketch has a Leonardo's id is refused by its bootloader's", async () => {
  expect(await flash("pro-micro", "2341/8036", "1b4f/9203")).toEqual({ ...REFUSED, touched: true });
});

test("a 5 V Pro Micro gets the yoke's image, through its bootloader's port", async () => {
  expect(await flash("yoke", "1b4f/9206", "1b4f/9205")).toMatchObject({
    code: 0,
    said: expect.stringContaining("has the yoke's firmware"),
    avrdude: expect.stringMatching(/-p m32u4 -c avr109 -P \S+tty1 .*yoke-pro-micro\.hex/),
  });
});
