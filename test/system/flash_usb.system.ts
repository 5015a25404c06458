// `flash` on boards with USB on their chips. The board's folder plays /sys/class/tty, in a mount namespace.
import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import { CaterinaBoard } from "../support/caterina.ts";
import { CockpitProcess, MAIN } from "../support/cockpit.ts";
import { ROOT } from "../support/data.ts";

const image = (name) =>
  new Uint8Array(parseHex(readFileSync(join(ROOT, "firmware/images", name), "utf8"), 0x8000).buffer);
/** A jump to itself. */
const application = [0xff, 0xcf];

async function flash(board, ...words) {
  const { folder } = board;
  writeFileSync(join(folder, "cockpit.toml"), `serial.search = ["${folder}/tty*"]\n`);
  const mount = ["unshare", "-rm", "sh", "-c", 'mount --bind "$0" /sys/class/tty && exec "$@"', join(folder, "sys")];
  const run = new CockpitProcess(["flash", board.pty.path, ...words], {
    cwd: folder,
    program: [...mount, process.execPath, MAIN],
  });
  return { code: await run.exited, said: run.stdout + run.stderr, heard: board.heard.length, called: board.called };
}

const REFUSED = { code: 2, said: expect.stringMatching(/3\.3 V Pro Micro.*8 MHz/), heard: 0 };

test.each([
  ["pro-micro", "1b4f:9204"],
  ["leonardo", "1b4f:9203"],
  ["yoke", "1b4f:9204"],
])("as a %s, a 3.3 V Pro Micro with the id %s is refused and left alone", async (kind, id) => {
  const board = new CaterinaBoard({ application, id });
  expect(await flash(board, "--kind", kind, "--yes")).toEqual({ ...REFUSED, called: false });
});

test("a 3.3 V Pro Micro whose sketch has a Leonardo's id is refused by its bootloader's", async () => {
  const board = new CaterinaBoard({ application, bootloaderId: "1b4f:9203" });
  expect(await flash(board, "--kind", "pro-micro", "--yes")).toEqual({ ...REFUSED, called: true });
});

test("a 5 V Pro Micro gets the yoke's image, through its bootloader's port", async () => {
  const board = new CaterinaBoard({ application, id: "1b4f:9206", bootloaderId: "1b4f:9205" });
  expect(await flash(board, "--kind", "yoke", "--yes")).toMatchObject({
    code: 0,
    said: expect.stringContaining("tty2 has the yoke's firmware"),
  });
  expect(board.bytes).toEqual(image("yoke-pro-micro.hex"));
});

test("a Leonardo whose cable is cut comes back in its bootloader, and is then flashed and named", async () => {
  const board = new CaterinaBoard({ application: image("panel-leonardo.hex") });
  board.cutAfter = 9000;
  expect(await flash(board, "main", "--kind", "leonardo")).toMatchObject({
    code: 1,
    said: expect.stringContaining("It waits in its bootloader, whose port may have another name"),
  });
  await board.replug();
  board.called = false;
  expect(await flash(board, "main", "--kind", "leonardo", "--yes")).toMatchObject({
    code: 0,
    said: expect.stringMatching(/tty3 has CockpitPanel.*named "main"/),
    called: false,
  });
  expect(board.bytes).toEqual(image("panel-leonardo.hex"));
});
