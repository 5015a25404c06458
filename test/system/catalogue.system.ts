import { expect, test } from "bun:test";
import { join } from "node:path";
import { command, fly, rig } from "../support/cockpit.ts";
import { dataPath, noData, ROOT, readData } from "../support/data.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { FLIGHT_TIME } from "../support/x_plane_server.ts";

test("every profile checks on each of its simulators, has a demo, and names no port", async () => {
  const { profiles } = JSON.parse((await command(["list", "--json"])).stdout);
  expect(profiles.map(({ name }) => name)).toContain("hawk");
  for (const { name, sims } of profiles) {
    expect(sims).toContain("demo");
    for (const sim of sims.filter((sim) => sim !== "dcs" || !noData)) {
      const files = sim === "dcs" ? rig(`sim.reference = "${dataPath("dcs-bios/json")}"`) : {};
      const { code, stdout, stderr } = await command(["check", "--profile", name, "--sim", sim, "--json"], files);
      // The Spitfire's starter is where its first builder put it, on a pin that gets a warning on a real board.
      const warnings = sim === "dcs" ? stderr.replace(/.*devices\.starter\.pin.*\n/, "") : stderr;
      expect([name, sim, code, warnings]).toEqual([name, sim, 0, ""]);
      expect(JSON.parse(stdout).values.length).toBeGreaterThan(0);
    }
    for (const file of new Bun.Glob("**/*.ts").scanSync({ cwd: join(ROOT, "profiles", name), absolute: true })) {
      expect(await Bun.file(file).text()).not.toMatch(/\/dev\/|port: "COM|tcp:\/\/|serialNumber/);
    }
  }
});

test.skipIf(noData).each(["xp11", "xp12"])(
  "every X-Plane name of every profile is in %s's lists, and is writable if it is written",
  async (version) => {
    const rows = readData(`x-plane/${version}/DataRefs.txt`)
      .split(/\r?\n/)
      .map((line) => line.split("\t"));
    const datarefs = new Map(
      rows.map(([name, type = "", writable]) => [name, { size: /\[(\d+)\]/.exec(type)?.[1], writable }]),
    );
    const commands = new Set(readData(`x-plane/${version}/Commands.txt`).match(/^\S+/gm));
    const fits = (name, written) => {
      const [, bare, index] = /^(.*?)(?:\[(\d+)\])?$/.exec(name);
      const known = datarefs.get(bare);
      return (
        known &&
        (known.size === undefined ? index === undefined : Number(index) < Number(known.size)) &&
        (!written || known.writable === "y")
      );
    };
    const { profiles } = JSON.parse((await command(["list", "--json"])).stdout);
    const onXPlane = profiles.filter(({ sims }) => sims.includes("x-plane")).map(({ name }) => name);
    expect(onXPlane).toEqual(expect.arrayContaining(["baron58", "hawk"]));
    for (const profile of onXPlane) {
      const used = JSON.parse((await command(["check", "--profile", profile, "--sim", "x-plane", "--json"])).stdout);
      expect([...used.values, FLIGHT_TIME].filter((name) => !fits(name))).toEqual([]);
      expect(
        used.commands.filter(({ name, value }) => (value === undefined ? !commands.has(name) : !fits(name, true))),
      ).toEqual([]);
    }
  },
);

test("no profile opens with a fault, or with a control that differs from the demo", async () => {
  const { profiles } = JSON.parse((await command(["list", "--json"])).stdout);
  for (const { name } of profiles) {
    const cockpit = fly(["--profile", name]);
    await cockpit.connected();
    await cockpit.reaches(({ devices }) => Object.values(devices).every(({ differs }) => !differs));
    await cockpit.stop();
    expect([name, cockpit.stderr.match(/.* (warn|error) .*/g)]).toEqual([name, null]);
  }
});

test("the Baron flies in MSFS", async () => {
  const { values, commands } = JSON.parse(
    (await command(["check", "--profile", "baron58", "--sim", "simconnect", "--json"])).stdout,
  );
  const names = [...values, ...commands.map(({ name }) => name)];
  const server = new SimConnectServer({
    ...Object.fromEntries(names.map((name) => [name, 0])),
    ...{ "CAMERA STATE, enum": 2, "ELECTRICAL MAIN BUS VOLTAGE, volts": 28, "AVIONICS MASTER SWITCH, bool": 1 },
    ...{ "COM ACTIVE FREQUENCY:1, mhz": 118.3, "GENERAL ENG RPM:2, rpm": 2400 },
  });
  for (const name of names) server.handlers[name] = () => {};
  const cockpit = fly([
    "--profile",
    "baron58",
    "--sim",
    (await Object.assign(server, { name: "KittyHawk" }).start()).flag,
  ]);
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.com1Active.measured === "118.300" && devices.rightRpm.value === 2400);
  // The battery switch starts on, and the simulator's off.
  await cockpit.until(() => server.events.some(([event]) => event === "TOGGLE_MASTER_BATTERY"));
  await cockpit.post("rightThrottle", 1);
  await cockpit.post("com1Knob", 1);
  const heard = (event, data) => server.events.some((one) => one.join() === `${event},${data}`);
  await cockpit.until(() => heard("THROTTLE2_SET", 16383) && heard("COM_RADIO_WHOLE_INC", 0));
  expect(server.events.filter(([event]) => event === "TOGGLE_MASTER_BATTERY").length).toBe(1);
});
