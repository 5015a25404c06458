import { expect, test } from "bun:test";
import { rmSync, symlinkSync } from "node:fs";
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import { plugBootable } from "../support/bootloader.ts";
import { CaterinaBoard } from "../support/caterina.ts";
import { panelImage } from "../support/chip.ts";
import { onCleanup } from "../support/cleanup.ts";
import { comPath, listCom, modemLines } from "../support/com_port.ts";
import { commandInWindows } from "../support/wine.ts";

const image = (kind) => new Uint8Array(parseHex(panelImage(kind), 0x8000).buffer);

test("an Uno on a COM port is reset by DTR, flashed through Optiboot and named", async () => {
  const board = plugBootable("optiboot", { path: comPath("COM20") });
  await listCom("COM20");
  const { env, changes } = await modemLines();
  const rig = { "cockpit.toml": 'profile = "hawk"\nsim.use = "demo"\nboards.rpm.port = "COM20"\n' };
  expect(await commandInWindows(["flash", "com20", "--yes"], rig, { env })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('named "rpm"'),
    stderr: expect.stringContaining("checking 100 %"),
  });
  expect(board.bytes.subarray(0, 0x7800)).toEqual(image("uno").subarray(0, 0x7800));
  expect(changes().join(" ")).toMatch(/DR .*-- .*DR/);
});

test("a Leonardo is followed to its bootloader's COM port, and back to its own", async () => {
  const board = new CaterinaBoard({ application: image("leonardo").subarray(0, 0x7000) });
  let listed;
  board.onJoin = (usbId) => {
    const name = usbId === "2341:0036" ? "COM22" : "COM21";
    rmSync(comPath(name), { force: true });
    symlinkSync(board.pty.path, comPath(name));
    onCleanup(() => rmSync(comPath(name), { force: true }));
    listed = Promise.resolve(listed)
      .then((unlist) => unlist?.())
      .then(() => listCom(name, { usbId, title: "Arduino Leonardo" }));
  };
  board.onJoin("2341:8036");
  await listed;
  expect(await commandInWindows(["flash", "COM21", "main", "--kind", "leonardo"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/COM21 has CockpitPanel.*named "main"/),
  });
  expect(board.touched.size).toBe(Math.ceil((image("leonardo").findLastIndex((byte) => byte !== 0xff) + 1) / 128));
});
