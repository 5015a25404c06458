import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import { plugBootable } from "../support/bootloader.ts";
import { browse, DESKTOP, PHONE } from "../support/browser.ts";
import { panelImage } from "../support/chip.ts";
import { folderWith } from "../support/cleanup.ts";
import { FlightGearServer } from "../support/flightgear_server.ts";
import { LiveBoard } from "../support/live_board.ts";
import { MobiFlightBoard } from "../support/mobiflight.ts";
import * as mobiflight from "../support/mobiflight_project.ts";
import { button, card, changeSimulator, chooseSimulator, firstRun, startFromNothing } from "../support/setup.ts";

async function opened(options, device = DESKTOP) {
  const cockpit = firstRun(options);
  const rig = () => Bun.TOML.parse(cockpit.read("cockpit.toml"));
  return { cockpit, rig, ...(await browse(await cockpit.url(), device)) };
}

/** Nothing sticks out sideways on a phone. With COCKPIT_PICTURES, a folder, the view is also saved at both sizes. */
async function fits(page, name) {
  const own = page.viewportSize();
  for (const { viewport } of [DESKTOP, PHONE]) {
    await page.setViewportSize(viewport);
    const folder = process.env.COCKPIT_PICTURES;
    if (folder) await page.screenshot({ path: join(folder, `${name}-${viewport.width}.png`), scale: "css" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
  }
  await page.setViewportSize(own);
}

async function toBoards(page, sim = "demo", address) {
  await chooseSimulator(page, { sim, address });
  await button(page, "Next").click();
}
const onPanel = (page) => page.locator("main.panel").waitFor();
const openSetup = (page) => page.getByRole("link", { name: "setup", exact: true }).click();
const closed = (page) => page.locator("dialog[open]").waitFor({ state: "hidden" });

/** On a busy machine the emulated bootloader outlasts the search, which asks again only when it is plugged in again. */
async function isFound(cockpit, board) {
  const state = async () => (await cockpit.state()).boards.main;
  await cockpit.reaches(({ boards }) => boards.main && boards.main.detail !== "connecting");
  for (let tries = 0; tries < 5 && !(await state()).connected; tries++) {
    await board.replug();
    await cockpit.reaches(({ boards }) => boards.main.connected, { seconds: 10 }).catch(() => {});
  }
  expect(await state()).toMatchObject({ connected: true, virtual: false });
}
const LAMP = '\n[devices.nose]\nkind = "lamp"\nboard = "main"\npin = 13\nshows = "gear/nose"\n';

test("a blank Uno is flashed and named once the builder agrees, and can be flashed again while it runs", async () => {
  const ports = folderWith();
  const board = plugBootable("optiboot", { path: join(ports, "tty0") });
  const { cockpit, page, problems, rig } = await opened({ ports });
  await page.getByText("It need not be running yet").waitFor();
  await fits(page, "welcome");
  const resets = board.resets;
  expect(board.heard).toEqual([]);

  await toBoards(page);
  await card(page, "It needs Cockpit's firmware").waitFor();
  await fits(page, "boards");
  expect(board.resets).toBeGreaterThan(resets);
  await card(page, "It needs Cockpit's firmware").click();
  await page.getByText("Flashing replaces that for good").waitFor();
  await page.getByLabel("Kind of board").selectOption({ label: "Arduino Uno" });
  await fits(page, "flash-asking");
  expect(board.pagesWritten).toBe(0);
  await button(page, "Flash it").click();
  await page.waitForFunction(() => document.querySelector("progress")?.value > 10);
  await fits(page, "flashing");
  await page.getByText("Arduino Uno, found by itself").waitFor({ timeout: 120_000 });
  await fits(page, "boards-added");
  expect(board.flash.subarray(0, 0x3c00)).toEqual(parseHex(panelImage("uno"), 0x8000).subarray(0, 0x3c00));
  await button(page, "Next").click();
  await card(page, "hawk").waitFor();
  await fits(page, "start");
  await card(page, "An empty panel").click();
  await onPanel(page);
  expect(rig()).toEqual({ version: 1, sim: { use: "demo" }, boards: { main: { kind: "uno" } } });

  await cockpit.save("cockpit.toml", `${cockpit.read("cockpit.toml")}${LAMP}\n[values]\nlit = "{@nose} > 0"\n`);
  const saved = cockpit.read("cockpit.toml");
  await isFound(cockpit, board);
  await openSetup(page);
  const [running, written] = [board.resets, board.pagesWritten];
  await button(page, "Add board").click();
  await page.getByText("No other board is plugged in").waitFor();
  await fits(page, "add-board");
  expect(board.resets).toBe(running);
  await button(page, "Close").click();

  await button(page, "Flash main").click();
  await fits(page, "reflash");
  await button(page, "Flash it").click();
  await button(page, "Done").click({ timeout: 120_000 });
  expect([board.pagesWritten, cockpit.read("cockpit.toml")]).toEqual([2 * written, saved]);
  await cockpit.reaches(({ boards }) => boards.main?.connected);
  expect(problems).toEqual([]);
});

// The editor's tests begin with a named Mega.
test.each(["nano", "leonardo"])("a named %s is one click, and says its own kind", async (kind) => {
  const ports = folderWith();
  const port = join(ports, "tty0");
  new LiveBoard(kind, { name: "glareshield" }).plug(port).checksBaud = kind !== "leonardo";
  const { page, problems, rig } = await opened({ ports });
  await startFromNothing(page, { port });
  expect([rig().boards, problems]).toEqual([{ glareshield: { kind } }, []]);
});

test("a MobiFlight board is kept as it is, and a board on the network is named and keeps its port", async () => {
  const ports = folderWith();
  new MobiFlightBoard("1.2.Gear:", { name: "Left Side" }).plug(join(ports, "tty0"));
  const port = await new LiveBoard("uno").listen();
  const { page, problems, rig } = await opened({ ports });
  await toBoards(page);
  await card(page, "Left Side").click();
  await fits(page, "mobiflight-board");
  await button(page, "Add it").click();
  await card(page, "Another board").click();
  await page.getByLabel("Port", { exact: true }).fill(join(ports, "notes.txt"));
  await button(page, "Look there").click();
  await page.getByText("is not a port").waitFor();
  await fits(page, "port");
  await page.getByLabel("Port", { exact: true }).fill(port);
  await button(page, "Look there").click();
  await button(page, "Add it").click();
  await button(page, "Next").click();
  await card(page, "An empty panel").click();
  await onPanel(page);
  expect(rig().boards).toEqual({
    "left-side": { kind: "mobiflight", name: "Left Side", serial: "SN-1a2-3b4" },
    main: { kind: "uno", port },
  });
  expect(problems).toEqual([]);
});

test("a profile's boards are the builder's to match, and can be removed and put back", async () => {
  const ports = folderWith();
  const board = new LiveBoard("mega", { name: "left" }).plug(join(ports, "tty0"));
  const { cockpit, page, problems, rig } = await opened({ ports });
  await toBoards(page);
  await card(page, "ready to use").click();
  await button(page, "Next").click();
  await card(page, "hawk").click();
  const [rpm, main] = ["rpm", "main"].map((id) => page.getByLabel(`The profile's board ${id}`));
  expect([await rpm.inputValue(), await main.inputValue()]).toEqual(["", ""]);
  await rpm.selectOption("left");
  await main.selectOption("left");
  await button(page, "Open my panel").click();
  await page.getByText("chosen twice").waitFor();
  await fits(page, "profile");
  await rpm.selectOption({ label: "A virtual board" });
  await button(page, "Open my panel").click();
  await onPanel(page);
  expect(rig()).toMatchObject({ profile: "hawk", boards: { rpm: { port: "virtual" }, main: { name: "left" } } });
  await cockpit.reaches(({ boards }) => boards.main?.connected && !boards.main.virtual && board.received.length > 0);

  await openSetup(page);
  await button(page, "Remove rpm").click();
  await page.getByText("PERCENT RPM").waitFor();
  await fits(page, "remove");
  await button(page, "Remove it").click();
  await cockpit.reaches(({ devices }) => !devices.rpm);
  await button(page, "Put back rpm").click();
  await cockpit.reaches(({ devices }) => devices.rpm);
  expect(problems).toEqual([]);
});

test("a dropped project shows what it leaves out as text, and only profiles for the simulator are offered", async () => {
  const hostile = '<img src=x onerror="document.title=1">\nallowInput = true';
  const text = mobiflight.project([
    mobiflight.button("Master", "Button 1", { onPress: mobiflight.send.code("(>K:AP_MASTER)") }),
    mobiflight.button(hostile, "Button 2", { onPress: mobiflight.send.vJoy() }),
  ]);
  const { cockpit, page, problems, rig } = await opened();
  await toBoards(page, "simconnect", "127.0.0.1:9");
  await button(page, "Skip for now").click();
  await card(page, "baron58").waitFor();
  expect(await card(page, "a10c").count()).toBe(0);

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), card(page, "A MobiFlight project").click()]);
  await chooser.setFiles({ name: "notes.mcc", mimeType: "text/plain", buffer: Buffer.from("buy solder") });
  await page.getByRole("alert").filter({ hasText: "notes.mcc" }).waitFor();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "panel.mfproj"));
    return data;
  }, text);
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.getByText("Rows that come across: 1 of 2.").waitFor();
  expect(await page.getByLabel("Rows that are left out").textContent()).toMatch(/^<img src=x onerror=.*vJoy/s);
  expect([await page.locator("img").count(), existsSync(join(cockpit.cwd, "cockpit.toml"))]).toEqual([0, false]);
  await fits(page, "project");
  await button(page, "Open my panel").click();
  await page.locator("main.panel").getByText("Master").first().waitFor();
  expect([rig().sim, rig().allowInput]).toEqual([{ use: "simconnect", host: "127.0.0.1", port: 9 }, undefined]);
  expect(problems).toEqual([]);
});

test("on a phone's screen and by keyboard alone: the demo, and then a virtual board", async () => {
  const { page, problems, rig } = await opened({}, PHONE);
  async function press(target) {
    await target.waitFor();
    for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(80);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  }
  await press(card(page, "Demo aircraft"));
  await press(page.getByRole("link", { name: "See the demo" }));
  await page.getByRole("img", { name: "NOSE LOCKED: lit" }).waitFor();
  expect(await button(page, "Add device").count()).toBe(0);
  await fits(page, "demo");
  await press(page.getByRole("link", { name: "Set up my cockpit" }));
  await press(button(page, "Next"));
  await press(card(page, "Virtual board"));
  await page.getByLabel("Name", { exact: true }).waitFor();
  await fits(page, "virtual");
  await press(page.getByLabel("Name", { exact: true }));
  await press(button(page, "Next"));
  await press(card(page, "An empty panel"));
  await onPanel(page);
  expect([rig().boards, problems]).toEqual([{ main: { kind: "mega", port: "virtual" } }, []]);
});

const OWN = `# Mine.
[sim]
use = "demo"

[boards.main]
kind = "uno"
port = "virtual"

[devices.chip]
kind = "mcp23017"
board = "main"

[devices.nose]
kind = "lamp"
label = "NOSE"
board = "main"
pin = "chip.A0"
shows = "gear/nose"
`;

test("the simulator is changed, its options go with it, and an earlier version comes back", async () => {
  const server = await new FlightGearServer().start();
  const { cockpit, page, problems, rig } = await opened({ files: { "cockpit.toml": OWN } });
  await changeSimulator(page, { sim: "flightgear", address: `127.0.0.1:${server.port}` });
  await cockpit.reaches(({ sim }) => sim.name === "flightgear" && sim.connected);
  await openSetup(page);
  await card(page, "Running now").waitFor();
  expect(await page.locator("button.choice b").first().textContent()).toBe("FlightGear");
  await button(page, "Restore: As it was written by hand").waitFor();
  await fits(page, "setup");
  await changeSimulator(page, { sim: "demo" });
  expect(rig().sim).toEqual({ use: "demo" });

  await openSetup(page);
  await button(page, "Restore: Fly FlightGear").click();
  await cockpit.reaches(({ sim }) => sim.name === "flightgear" && sim.connected);
  expect(problems).toEqual([]);
});

test("a board is added, changed, copied with its devices and removed with them", async () => {
  const { cockpit, page, problems, rig } = await opened({ files: { "cockpit.toml": OWN } });
  await openSetup(page);
  await button(page, "Add board").click();
  await card(page, "Virtual board").click();
  await page.getByLabel("Name", { exact: true }).fill("Main");
  await button(page, "Add it").click();
  await page.getByText("Another board is called Main").waitFor();
  await page.getByLabel("Name", { exact: true }).fill("side");
  await button(page, "Add it").click();

  await button(page, "Change side").click();
  await page.getByLabel("Kind of board").selectOption("nano");
  await page.getByLabel("Where it is").selectOption("found");
  await fits(page, "change");
  await button(page, "Save").click();
  await closed(page);
  expect(rig().boards.side).toEqual({ kind: "nano" });

  await button(page, "Copy main").click();
  await page.getByLabel("Name", { exact: true }).fill("right");
  await page.getByLabel("Also copy the 2 devices").check();
  await fits(page, "copy");
  await button(page, "Copy it").click();
  await cockpit.reaches(({ boards }) => boards.right?.connected);
  expect(rig().devices["nose-right"]).toMatchObject({ board: "right", pin: "chip-right.A0", shows: "gear/nose" });

  await button(page, "Remove main").click();
  await page.getByText("With it go 2 devices").waitFor();
  await button(page, "Remove it").click();
  await closed(page);
  expect(Object.keys(rig().devices)).toEqual(["chip-right", "nose-right"]);
  expect([cockpit.read("cockpit.toml").startsWith("# Mine."), problems]).toEqual([true, []]);
});

test("a board that is waited for is flashed from the Setup tab, and then connects", async () => {
  const ports = folderWith();
  const board = plugBootable("optiboot", { path: join(ports, "tty0") });
  const files = { "cockpit.toml": `sim.use = "demo"\nboards.main.kind = "uno"\n${LAMP}` };
  const { cockpit, page, problems } = await opened({ ports, files });
  await cockpit.logs("does not answer");
  await openSetup(page);
  await button(page, "Flash main").click();
  await card(page, "It needs Cockpit's firmware").click();
  await fits(page, "flash-waiting");
  await button(page, "Flash it").click();
  await button(page, "Done").click({ timeout: 120_000 });
  await isFound(cockpit, board);
  expect(problems).toEqual([]);
});

test("a read-only page has no Setup", async () => {
  const { page } = await opened({ files: { "cockpit.toml": `${OWN}\n[http]\nreadOnly = true` } });
  expect(await page.getByRole("link", { name: "setup", exact: true }).count()).toBe(0);
  await page.evaluate(() => location.assign("#setup"));
  await page.getByText("This page is read-only").waitFor();
});
