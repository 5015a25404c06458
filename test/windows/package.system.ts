// The unzipped package, in a folder with a space and an accent, from a blank board to a flight.
import { expect, test } from "bun:test";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { $ } from "bun";
import { plugBootable } from "../support/bootloader.ts";
import { folderWith } from "../support/cleanup.ts";
import { comPath, listCom, plugCom } from "../support/com_port.ts";
import { LiveBoard } from "../support/live_board.ts";
import { pictureOf } from "../support/pictures.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { WindowsProcess, windowsPath } from "../support/wine.ts";
import { closeWindow, noteBrowsing, packageUser, UNZIPPED } from "../support/wine_package.ts";
import { openWindow } from "../support/wine_window.ts";

const DASHBOARD = "http://127.0.0.1:8720/";

test("a blank Uno is flashed through its real bootloader, and init then finds it by name, and MSFS on its stock port", async () => {
  const { cockpit, folder } = packageUser();
  const board = plugBootable("optiboot", { path: comPath("COM20") });
  await listCom("COM20");
  expect(await cockpit("flash", "com20", "rpm", "--profile", "hawk", "--yes")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/COM20 has CockpitPanel [\d.]+, named "rpm"/i),
  });
  expect(board.pagesWritten).toBeGreaterThan(200);

  await Object.assign(new SimConnectServer(), { port: 500 }).start();
  expect(await cockpit("init", "--profile", "hawk")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('named "rpm"'),
  });
  const { sim, boards } = Bun.TOML.parse(readFileSync(join(folder, "cockpit.toml"), "utf8"));
  expect([sim, boards.rpm]).toEqual([{ use: "simconnect" }, {}]);
});

test("a double-click flies the Hawk and opens its dashboard, a second opens it again, and a replug and closing are survived", async () => {
  const text = 'profile = "hawk"\nsim.use = "simconnect"\nboards = { rpm = {}, main.port = "virtual" }';
  const { doubleClick } = packageUser({ "cockpit.toml": text });
  const [browsed, server] = await Promise.all([
    noteBrowsing(),
    Object.assign(new SimConnectServer(), { port: 500 }).start(),
  ]);
  const board = new LiveBoard("uno", { name: "rpm" });
  const port = await plugCom("COM20", { board });

  // Two at once, as from an impatient hand.
  const both = [doubleClick(), doubleClick()];
  const second = await Promise.race(both.map((one) => one.exited.then(() => one)));
  const cockpit = both.find((one) => one !== second);
  expect([await second.exited, second.stdout.trim()]).toEqual([0, "Cockpit is running already."]);
  await cockpit.until(async () => (await browsed()).length === 2);
  expect(await browsed()).toEqual([DASHBOARD, DASHBOARD]);
  expect(await (await fetch(DASHBOARD)).text()).toContain("<title>Cockpit");

  await board.turnsAt(0.7 * 60);
  await cockpit.post("gearLever", false);
  await cockpit.until(() => server.events.length > 0);
  expect(server.events).toEqual([["GEAR_UP", 0]]);

  await port.unplug();
  await cockpit.logs(/COM20 was unplugged/);
  server.set("TURB ENG N2:1, percent", 100);
  const again = new LiveBoard("uno", { name: "rpm" });
  await plugCom("COM21", { board: again });
  await again.turnsAt(70);

  expect([await closeWindow(cockpit), cockpit.count("stopped"), cockpit.count("error")]).toEqual([0, 1, 0]);
  await cockpit.until(() => [9, 10, 11].every((pin) => again.chip.drive(pin) === false));
});

test("it types into a window, reloads a drop-in profile, and lets go of a key as its own window is closed", async () => {
  const profile = (keys) => `import { definePanel, defineProfile } from "cockpit";
    import { button } from "cockpit/devices/switches";
    import { desktop } from "cockpit/sims/desktop";
    const panel = definePanel({ boards: { main: "uno" }, devices: { tap: button({ board: "main", pin: 2 }), down: button({ board: "main", pin: 3 }) } });
    export default defineProfile({ description: "", panel, bindings: [desktop.bind(panel, (sim, { tap, down }) => {
      tap.sends({ press: sim.keys("${keys}") });
      down.sends({ hold: sim.keys("Left") });
    })] });`;
  const text = 'profile = "mine"\nallowInput = true\nsim.use = "desktop"\nboards.main.port = "virtual"';
  const { script } = packageUser({ "cockpit.toml": text, "profiles/mine/mod.ts": profile("g") });
  const window = await openWindow();
  const cockpit = script("cockpit.cmd");
  async function tap(typed) {
    await cockpit.reaches(({ sim, devices }) => sim.connected && devices.tap.value === false);
    await cockpit.post("tap", true);
    await window.until(() => window.text() === typed);
    await cockpit.post("tap", false);
  }
  await tap("g");
  await cockpit.save("profiles/mine/mod.ts", profile("F"));
  await tap("gF");
  await cockpit.post("down", true);
  await window.until(() => window.held().length === 1);
  expect(await closeWindow(cockpit)).toBe(0);
  await window.until(() => window.held().length === 0);
});

test("with no rig it runs a demo, and a screen draws", async () => {
  const { script } = packageUser();
  const demo = script("cockpit.cmd", ["start", "--no-browser"]);
  await demo.reaches(({ profile, devices }) => profile === "hawk" && devices.noseGreen.measured);
  await closeWindow(demo);
  const cessna = script("cockpit.cmd", ["--profile", "msfs-ga"]);
  await cessna.until(async () => new Set(await pictureOf(cessna, "screen")).size > 3);
  await closeWindow(cessna);
});

test("a failure stays on the screen, and so does the advice to unzip", async () => {
  const { doubleClick } = packageUser({ "cockpit.toml": 'profile = "hwak"' });
  const alone = folderWith({ "Start Cockpit.cmd": readFileSync(join(UNZIPPED, "Start Cockpit.cmd")) });
  for (const [run, text] of [
    [doubleClick(), 'Did you mean "hawk"?'],
    [doubleClick(alone), "Extract All"],
  ]) {
    await run.until(() => run.stdout.includes("Press any key"));
    expect(run.stdout + run.stderr).toContain(text);
  }
});

test("it starts at log-in, from whichever copy last ran the rig", async () => {
  const { cockpit, script } = packageUser({
    "cockpit.toml": 'profile = "hawk"\nsim.use = "demo"\nboards = { rpm.enabled = false, main.port = "virtual" }',
  });
  expect((await cockpit("service", "status")).code).toBe(1);
  expect((await cockpit("service", "install")).code).toBe(0);
  const commandLine = async () => /runs: (.*)/.exec((await cockpit("service", "status")).stdout)[1].trim();
  const words = (await commandLine()).match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  const atLogIn = new WindowsProcess([], { program: words });
  await atLogIn.reaches(({ profile }) => profile === "hawk");
  expect(await atLogIn.stop()).toBe(0);

  const upgrade = join(folderWith(), "new");
  await $`cp -al ${UNZIPPED} ${upgrade}`;
  const upgraded = script("cockpit.cmd", [], upgrade);
  await upgraded.logs("now the one that starts at log-in");
  await closeWindow(upgraded);
  expect(await commandLine()).toStartWith(`"${windowsPath(upgrade)}\\app\\bun.exe"`);
  expect([(await cockpit("service", "remove")).code, (await cockpit("service", "status")).code]).toEqual([0, 1]);
});

test("doctor gives Windows' cures, and its report has no user name or token", async () => {
  const text = `# By root, in C:\\Users\\Zoë Pilot\\Cockpit. ?token=0123456789abcdef0123456789abcdef\nprofile = "hawk"\nsim.use = "simconnect"\nboards = { rpm.port = "COM7", main.enabled = false }`;
  const { cockpit, folder } = packageUser({ "cockpit.toml": text });
  const { code, stdout } = await cockpit("doctor", "--report");
  expect([code, stdout]).toEqual([1, expect.stringMatching(/COM7.*Device Manager.*no MSFS.*firewall/s)]);
  const report = readFileSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith("cockpit-report")),
    ),
    "utf8",
  );
  expect(report).toMatch(/win32.*COM7.*profile = "hawk"/s);
  expect(report).not.toMatch(/root|Users.Zoë|0123456789abcdef/);
  const help = await Promise.all(
    [["--help"], ["service", "--help"], ["flash", "--help"], ["doctor", "--profile", "hawk", "--sim", "demo"]].map(
      (args) => cockpit(...args),
    ),
  );
  expect([stdout, ...help.map((one) => one.stdout)].join("\n").replace(/.*gadget.*\n.*/g, "")).not.toMatch(
    /sudo|apt |\/dev\/|bun run/,
  );
});

test("npm for Windows installs a cockpit command that runs", async () => {
  // The dependencies are those of the zip, since there is no network here.
  const folder = folderWith();
  await $`tar xzf ${join(dirname(process.env.COCKPIT_WINE_ZIP), "cockpit-0.1.0.tgz")} --exclude=package/node_modules -C ${folder}`;
  const manifest = join(folder, "package/package.json");
  writeFileSync(
    manifest,
    JSON.stringify({ ...(await Bun.file(manifest).json()), dependencies: {}, bundleDependencies: [] }),
  );
  await $`tar czf cockpit.tgz package && cp -al ${UNZIPPED}/app/node_modules .`.cwd(folder);
  cpSync(process.env.COCKPIT_WINE_NODE, join(folder, "node.exe"));
  cpSync(process.env.COCKPIT_WINE_NPM, join(folder, "npm"), { recursive: true });

  const env = { WINEPATH: `${windowsPath(folder)};O:\\` };
  // Node cannot use the pipes that Wine hands on from Linux.
  async function run(line) {
    writeFileSync(join(folder, "line.cmd"), `@call ${line} > said.txt 2>&1 < nul\r\n@exit /b %errorlevel%\r\n`);
    const code = await new WindowsProcess([], { cwd: folder, env, program: ["cmd", "/c", "line.cmd"] }).exited;
    return [code, readFileSync(join(folder, "said.txt"), "utf8")];
  }
  const installed = await run("node npm\\bin\\npm-cli.js install -g --offline --no-audit --prefix global cockpit.tgz");
  expect([...installed, existsSync(join(folder, "global/cockpit.cmd"))]).toEqual([0, expect.any(String), true]);
  expect(await run("global\\cockpit.cmd check --profile hawk")).toEqual([
    0,
    expect.stringContaining("OK: hawk on demo"),
  ]);
});
