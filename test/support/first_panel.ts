// The steps of docs/first_panel.md, in the real Chromium and on an emulated Uno. The manual's test and its pictures both take them.
import { join } from "node:path";
import { fromSegments } from "../../plugins/devices/displays/seven_segments.ts";
import { segmentDriver } from "../../plugins/ports/emulator/models/segment_driver.ts";
import { plugBootable } from "./bootloader.ts";
import { browse } from "./browser.ts";
import { folderWith } from "./cleanup.ts";
import { readPage } from "./docs.ts";
import { addDevice, choosePin, dialog, save } from "./editor_page.ts";
import { Hand } from "./hand.ts";
import { LiveBoard } from "./live_board.ts";
import { button, card, chooseSimulator, firstRun } from "./setup.ts";

const PAGE = readPage("docs/first_panel.md");

/** The pin that the page's wiring table gives for this part. */
export const pinOf = (part) => Number(new RegExp(`^\\| (\\d+) +\\|[^|]*${part}`, "m").exec(PAGE)[1]);

/** Types the words that the page gives for this name, and leaves its result in the list. */
async function searchFor(page, name) {
  const [, words] = new RegExp(`\`([a-z ]+)\`, (?:and )?(?:click )?\`${name}\``).exec(PAGE);
  await dialog(page).getByRole("combobox", { name: "Search" }).fill(words);
  const result = dialog(page)
    .getByRole("option")
    .filter({ hasText: new RegExp(`${name} `) })
    .first();
  await result.waitFor();
  return result;
}
const pick = async (page, name) => (await searchFor(page, name)).click();

/** Steps 3 to 8. `look(name, page)` is called at each place where the page has a picture. */
export async function buildFirstPanel({ look = () => {}, device } = {}) {
  const ports = folderWith();
  const path = join(ports, "ttyACM0");
  const blank = plugBootable("optiboot", { path });
  const cockpit = firstRun({ ports });
  const { page, problems } = await browse(await cockpit.url(), device);

  await chooseSimulator(page, { sim: "demo" });
  await page.getByText("It need not be running yet").waitFor();
  await look("welcome", page);
  await button(page, "Next").click();
  await card(page, "Plugged in").click();
  await page.getByLabel("Kind of board").selectOption({ label: "Arduino Uno" });
  await look("flash", page);
  await button(page, "Flash it").click();
  await page.getByRole("list", { name: "Your boards" }).waitFor({ timeout: 120_000 });
  // The same image with no bootloader, which on a busy machine outlasts the search.
  await blank.unplug();
  const board = new LiveBoard("uno", { name: "main" }).plug(path);
  await button(page, "Next").click();
  await card(page, "An empty panel").click();
  await page.locator("main.panel").waitFor();
  await cockpit.connected();

  const hand = new Hand(board);
  const module = Object.fromEntries(["DIN", "CLK", "CS"].map((pin) => [pin, pinOf(`display's ${pin}`)]));
  const driver = segmentDriver(
    { pins: Object.values(module).map((pin) => ({ pin })), chips: 1 },
    { chip: board.chip, number: Number },
  );
  const digits = () => fromSegments(Array.from({ length: 8 }, (_, place) => driver.terminals(place).segments()));
  async function addControl(pin, move, found) {
    await addDevice(page);
    await hand.ready(pin);
    await move();
    await dialog(page).getByText(found).waitFor();
  }

  const lever = pinOf("gear switch");
  await addControl(lever, () => hand.flip(lever), /Cockpit says "(.+?)"/.exec(PAGE)[1]);
  const result = await searchFor(page, "gear/handle");
  await look("lever", page);
  await result.click();
  await save(page);

  for (const leg of ["nose", "left", "right"]) {
    const pin = pinOf(`${leg} LED`);
    await addDevice(page, "LED or lamp");
    await pick(page, `gear/${leg}`);
    await choosePin(page, /^pin$/i, String(pin));
    if (leg === "nose") await look("green", page);
    await button(page, "Blink it").click();
    await cockpit.until(() => hand.isPulledUp(pin) || board.chip.drive(pin));
    await save(page);
  }

  const knob = [pinOf("leg A"), pinOf("leg B")];
  await addControl(knob[0], () => hand.turn(knob, 4), `encoder on pins ${knob.join(" and ")}`);
  await pick(page, "autopilot/heading");
  await save(page);

  await addDevice(page, "7-segment display");
  await button(page, "MAX7219 display module").click();
  for (const [slot, pin] of Object.entries(module)) await choosePin(page, slot, String(pin));
  await look("module", page);
  await dialog(page).locator('button[type="submit"][aria-disabled="false"]', { hasText: "Save" }).click();
  await page.getByRole("heading", { name: "What does it show?" }).waitFor();
  await pick(page, "autopilot/heading");
  await save(page);

  const mode = pinOf("HDG button");
  await addControl(mode, () => hand.press(mode), `button on pin ${mode}`);
  await pick(page, "autopilot/heading-mode");
  await save(page);
  await addDevice(page, "LED or lamp");
  await pick(page, "autopilot/heading-mode");
  await choosePin(page, /^pin$/i, String(pinOf("HDG LED")));
  await save(page);
  return { cockpit, page, problems, board, hand, digits, lever, knob, mode };
}
