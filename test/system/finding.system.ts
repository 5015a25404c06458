// Finding a name in X-Plane and MSFS, and a missing WASM module, through the real commands.
import { expect, test } from "bun:test";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess, command, fly, rig } from "../support/cockpit.ts";
import { dataPath, noData } from "../support/data.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { WasmModule } from "../support/wasm_module.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const BUTTON = (press) =>
  `serial.search = []\nboards.main = { kind = "uno", port = "virtual" }\ndevices.key = { kind = "button", board = "main", pin = 2, press = "${press}" }`;

const msfs = () =>
  Object.assign(new SimConnectServer({ "CAMERA STATE, enum": 2, "L:Fan_Switch": 0 }), { name: "SunRise" }).start();

async function named(args, files, click) {
  const asking = new CockpitProcess(["what-was-that", "--learn", "1", ...args], { cwd: folderWith(files) });
  await asking.logs("now click");
  click();
  await asking.until(() => asking.stdout.endsWith("\n\n"));
  return Bun.TOML.parse(asking.stdout);
}

test("X-Plane's plugin command is found by words, and by a click", async () => {
  const server = new XPlaneServer();
  server.webDatarefs = { "maker/fan": { value: 0 } };
  await server.start({ commands: ["maker/fan_toggle"] });
  expect((await command(["list", "fan", "toggle"], rig(server.table))).stdout).toContain('press = "maker/fan_toggle"');
  expect(await named([], rig(server.table), () => server.web.fire("maker/fan_toggle"))).toEqual({
    press: "maker/fan_toggle",
  });
});

test.skipIf(noData)("with X-Plane away, doctor holds a rig to the user's own Commands.txt", async () => {
  const lists = ["Commands.txt", "DataRefs.txt"].map(async (name) => [
    name,
    await Bun.file(dataPath(`x-plane/xp12/${name}`)).bytes(),
  ]);
  const text = `sim = { use = "x-plane", host = "127.0.0.1", port = 9, webPort = 9 }\n${BUTTON("sim/lights/beacon_light_on")}`;
  const { stdout } = await command(["doctor"], { ...Object.fromEntries(await Promise.all(lists)), ...rig(text) });
  expect(stdout).toMatch(
    /has no "sim\/lights\/beacon_light_on", which "key" uses. Did you mean "sim\/lights\/beacon_lights_on"/,
  );
});

test("MSFS's L: name is found by words, and by a click", async () => {
  const server = await msfs();
  new WasmModule(server);
  expect((await command(["list", "--sim", server.flag, "fan", "switch"])).stdout).toContain('"L:Fan_Switch"');
  expect(await named(["--sim", server.flag], {}, () => server.set("L:Fan_Switch", 1))).toEqual({
    sets: "L:Fan_Switch",
  });
});

test("without the WASM module, the log and doctor name the device that needs it", async () => {
  const args = ["--sim", (await msfs()).flag];
  const [doctor] = await Promise.all([
    command(["doctor", ...args], rig(BUTTON("H:KEY"))),
    fly(args, rig(BUTTON("H:KEY"))).logs(/"H:KEY" needs .*WASM.*\(for key\)/),
  ]);
  expect([doctor.code, doctor.stdout]).toEqual([1, expect.stringMatching(/FIX .*"H:KEY" needs .*\(for key\)/)]);
});
