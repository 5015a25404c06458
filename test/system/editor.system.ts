// Building a panel in the real Chromium.
import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromSegments } from "../../plugins/devices/displays/seven_segments.ts";
import { segmentDriver } from "../../plugins/ports/emulator/models/segment_driver.ts";
import { browse, PHONE } from "../support/browser.ts";
import { folderWith } from "../support/cleanup.ts";
import { fly, rig } from "../support/cockpit.ts";
import { addDevice, choosePin, dialog, openDetails, save, search } from "../support/editor_page.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { Hand } from "../support/hand.ts";
import { LiveBoard } from "../support/live_board.ts";
import { button, changeSimulator, firstRun, startFromNothing } from "../support/setup.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const DIALS = [
  ["heading", "autopilot/heading", [22, 23]],
  ["selected altitude", "autopilot/altitude", [24, 25]],
  ["selected vertical speed", "autopilot/climb", [26, 27]],
];
const MODES = [
  ["heading mode", "autopilot/heading-mode", 30, 40],
  ["altitude mode", "autopilot/altitude-mode", 31, 41],
];

test("from no rig to an autopilot panel on an emulated Mega, which then works in X-Plane too", async () => {
  const ports = folderWith();
  const board = new LiveBoard("mega", { name: "main" }).plug(join(ports, "ttyACM0"));
  const hand = new Hand(board);
  const modules = segmentDriver(
    { pins: [{ pin: 5 }, { pin: 6 }, { pin: 7 }], chips: 2 },
    { chip: board.chip, number: Number },
  );
  const digits = () => fromSegments(Array.from({ length: 16 }, (_, place) => modules.terminals(place).segments()));
  const cockpit = firstRun({ ports });
  const { page, problems } = await browse(await cockpit.url());
  const until = (condition) =>
    cockpit.until(condition, { context: () => `"${digits()}"\n${cockpit.read("cockpit.toml")}\n${cockpit.stderr}` });
  await startFromNothing(page, { port: board.pty.path });
  expect(Bun.TOML.parse(cockpit.read("cockpit.toml")).boards).toEqual({ main: { kind: "mega" } });
  await cockpit.connected();

  for (const [words, name, pins] of DIALS) {
    await addDevice(page);
    await hand.ready(pins[0]);
    await hand.turn(pins, 4);
    await dialog(page)
      .getByText(`encoder on pins ${pins.join(" and ")}`)
      .waitFor();
    await search(page, words, name);
    await save(page);

    await addDevice(page, "7-segment display");
    if (name === DIALS[0][1]) {
      await button(page, "MAX7219 display module").click();
      for (const [slot, pin] of [
        ["DIN", "5"],
        ["CLK", "6"],
        ["CS", "7"],
      ])
        await choosePin(page, slot, pin);
      await dialog(page).getByLabel("Chips in the chain").selectOption("2");
      await dialog(page).locator('button[type="submit"][aria-disabled="false"]').click();
      await page.getByRole("heading", { name: "What does it show?" }).waitFor();
    }
    await search(page, words, name);
    await save(page);
  }
  for (const [words, name, buttonPin, lampPin] of MODES) {
    await addDevice(page);
    await hand.ready(buttonPin);
    await hand.press(buttonPin);
    await dialog(page).getByText(`button on pin ${buttonPin}`).waitFor();
    await search(page, words, name);
    await dialog(page).getByLabel("Label").fill(words.slice(0, 3).toUpperCase());
    await save(page);

    await addDevice(page, "LED or lamp");
    await search(page, words, name);
    await choosePin(page, /^pin$/i, String(lampPin));
    expect(board.chip.drive(lampPin)).toBeUndefined();
    await button(page, "Blink it").click();
    await board.drives(lampPin, true);
    await save(page);
  }

  const { devices } = await cockpit.state();
  expect(Object.keys(devices)).toHaveLength(11);
  const bug = devices.headingWindow.value;
  await hand.turn(DIALS[0][2], 3);
  await until(() => digits().startsWith(String((bug + 3) % 360).padStart(3, "0")));
  const wasLit = board.chip.drive(40) === true;
  await hand.press(30);
  await board.drives(40, !wasLit);

  const dial = (name) => `sim/cockpit2/autopilot/${name}`;
  const xPlane = await new XPlaneServer(
    {
      [dial("heading_dial_deg_mag_pilot")]: 90,
      [dial("altitude_dial_ft")]: 4500,
      [dial("vvi_dial_fpm")]: -700,
      [dial("altitude_hold_status")]: 2,
    },
    { fallback: 0 },
  ).start();
  await changeSimulator(page, { sim: "x-plane", address: `127.0.0.1:${xPlane.port}` });
  await until(() => digits().startsWith("090 4500 -700"));
  await board.drives(41, true);
  await board.drives(40, false);
  await hand.turn(DIALS[1][2], 2);
  await hand.turn(DIALS[2][2], -1);
  await hand.press(30);
  await until(() => digits().startsWith("090 4700 -800") && xPlane.heard.includes("CMND sim/autopilot/heading"));
  expect(problems).toEqual([]);
});

test("a switch takes three clicks and one search from Add device to working", async () => {
  const board = new LiveBoard("uno");
  const hand = new Hand(board);
  const cockpit = fly(
    [],
    rig(
      `sim.use = "demo"\nboards.main = { kind = "uno", port = "${await board.listen()}" }\nvalues.taxi = "lights/taxi"\n`,
    ),
  );
  await cockpit.connected();
  const { page } = await browse(await cockpit.url());
  await page.evaluate(() =>
    addEventListener("pointerdown", () => (globalThis.clicks = (globalThis.clicks ?? 0) + 1), true),
  );
  await addDevice(page);
  await hand.ready(7);
  await hand.flip(7);
  await page.locator('[role="combobox"]:focus').waitFor();
  await page.keyboard.type("taxi light");
  await page.getByRole("option", { name: /lights\/taxi / }).click();
  await save(page);
  await cockpit.reaches(({ values }) => values.taxi === true);
  await hand.flip(7, false);
  await cockpit.reaches(({ values }) => values.taxi === false);
  expect(await page.evaluate(() => globalThis.clicks)).toBe(3);
});

const RIG = `# My panel
sim.use = "demo"
boards.main = { kind = "mega", port = "virtual" }

[devices.low]   # under the fuel gauge
kind = "lamp"
board = "main"
pin = 30
shows = "gear/nose"
`;

test("conditions, lists and special cases have forms, and a formula has completion, its result and its mistake", async () => {
  const cockpit = fly([], rig(RIG));
  await cockpit.connected();
  const { page, problems } = await browse(await cockpit.url());
  const devices = () => Bun.TOML.parse(cockpit.read("cockpit.toml")).devices;

  await openDetails(page, "low", "Change");
  const box = dialog(page).getByLabel("Lit by", { exact: true });
  await box.fill("");
  await box.pressSequentially("{fuel pounds");
  await page.getByRole("option", { name: /fuel\/pounds / }).click();
  await box.pressSequentially(" = 5");
  await page.locator(".code-box u", { hasText: "=" }).waitFor();
  await page.getByText("To compare, write ==").waitFor();
  await box.fill("{fuel/pounds} > 5");
  await dialog(page).locator(".hint output", { hasText: "on" }).waitFor();
  await button(page, "Compare it…").click();
  await page.getByLabel("Lit by: test").selectOption("is below");
  await page.getByLabel("Lit by: value").fill("300,5");
  await button(page, "+ Do something else while a condition holds…").click();
  const special = page.getByRole("group", { name: "Case 1" });
  await search(special, "engine fire", "engine/fire");
  await special.getByText("What differs then…").click();
  await button(special, "Flashes a second").click();
  await special.getByLabel("Flashes a second", { exact: true }).fill("2");
  await save(page);
  expect(devices().low).toMatchObject({ shows: "{fuel/pounds} < 300.5", when: [{ if: "engine/fire", blink: 2 }] });

  await addDevice(page, "Push button");
  await search(page, "beacon", "lights/beacon");
  await button(page, "+ pause").click();
  await button(page, "+ command").click();
  await page.getByRole("combobox", { name: "Search" }).fill("next page");
  await page.getByRole("button", { name: /a variable of my own/ }).click();
  await dialog(page).getByLabel("Label").fill('<img src=x> "A"');
  await save(page);
  expect(Object.values(devices()).at(-1)).toMatchObject({
    label: '<img src=x> "A"',
    press: ["lights/beacon", { pause: 200 }, "@nextPage=1"],
  });
  await page.locator(".legend", { hasText: '<img src=x> "A"' }).waitFor();

  await addDevice(page, "Rotary switch");
  await page.getByText("It does nothing yet").waitFor();
  await search(page, "magnetos", "engine/magnetos");
  await page.getByLabel("Pin for position 5 (START)").waitFor();
  await button(page, "Close").click();

  for (const last of ["Add", "Change"]) {
    await page.keyboard.press("Control+z");
    await page.getByText(`Undone: ${last}`).waitFor();
  }
  expect(cockpit.read("cockpit.toml")).toBe(RIG);
  expect(problems).toEqual([]);
});

test("What was that? names the switch that is clicked in FlightGear, by its standard name", async () => {
  const taxi = "/controls/lighting/taxi-light";
  const server = new FlightGearServer({ ...HAWK, [taxi]: false }).start();
  const cockpit = fly(["--sim", server.flag], rig('boards.main = { kind = "uno", port = "virtual" }'));
  await cockpit.connected();
  const { page } = await browse(await cockpit.url());
  await addDevice(page, "Toggle switch");
  await button(page, "What was that?").click();
  await page.getByText("Now click the switch").waitFor();
  server.put(taxi, true);
  await page.getByRole("listbox").getByRole("option").first().click();
  await save(page);
  expect(Bun.TOML.parse(cockpit.read("cockpit.toml")).devices.taxiSwitch).toMatchObject({
    pin: 2,
    sets: "lights/taxi",
  });
});

test("on a phone, a profile's device is changed, copied and removed, and an edit by hand is not overwritten", async () => {
  const text = 'profile = "autopilot"\nsim.use = "demo"\nboards.main.port = "virtual"\n';
  const cockpit = fly([], rig(text));
  await cockpit.connected();
  const { page, problems } = await browse(await cockpit.url(), PHONE);
  const devices = () => Bun.TOML.parse(cockpit.read("cockpit.toml")).devices;

  await openDetails(page, "headingKnob", "Change");
  await page.getByLabel("Works the other way round").check();
  expect(await page.evaluate(() => document.querySelector("dialog[open]").scrollWidth)).toBeLessThanOrEqual(
    PHONE.viewport.width,
  );
  await save(page);
  expect(devices()).toEqual({ headingKnob: { invert: true } });

  await openDetails(page, "navLamp", "Copy");
  await search(page, "yaw damper", "autopilot/yaw-damper");
  await dialog(page)
    .locator(".name-field")
    .getByText(/^Yaw damper \(YD\) switch/)
    .waitFor();
  await save(page);
  await cockpit.reaches(({ devices }) => devices.yawDamperLamp?.kind === "lamp");
  await openDetails(page, "navLamp", "Remove");
  await cockpit.reaches(({ devices }) => devices.navLamp === undefined);
  await page.getByRole("link", { name: "wiring" }).click();
  await page.getByRole("columnheader", { name: "Wired to" }).waitFor();
  await button(page, "Switch on navLamp").click();
  await cockpit.reaches(({ devices }) => devices.navLamp !== undefined);

  await page.getByRole("link", { name: "panel", exact: true }).click();
  await openDetails(page, "headingKnob", "Change");
  await page.getByLabel("Works the other way round").uncheck();
  const byHand = cockpit.read("cockpit.toml").replace("invert = true", 'invert = true\nlabel = "BUG"');
  writeFileSync(join(cockpit.cwd, "cockpit.toml"), byHand);
  await button(page, "Save").click();
  await dialog(page).locator(".footer .problem").waitFor();
  expect(cockpit.read("cockpit.toml")).toBe(byHand);
  expect(problems).toEqual([]);
});
