// Draws docs/pictures: `bun run pictures`.
import { join } from "node:path";
import { COLOURS, dialPage, flightPage, radioPage, screen } from "cockpit/devices/screen";
import { Raster } from "../plugins/boards/display/raster.ts";
import { toPng } from "../plugins/devices/screen/png.ts";
import { browse } from "./support/browser.ts";
import { circuitPictures } from "./support/circuit_pictures.ts";
import { runCleanups } from "./support/cleanup.ts";
import { fly } from "./support/cockpit.ts";
import { ROOT } from "./support/data.ts";
import { makeDevice } from "./support/device.ts";
import { addDevice, dialog, search } from "./support/editor_page.ts";
import { buildFirstPanel, pinOf } from "./support/first_panel.ts";
import { button } from "./support/setup.ts";

for (const [path, svg] of circuitPictures()) await Bun.write(join(ROOT, path), svg);

const fixed = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, () => value]));
const flight = { pitch: 4, bank: -18, heading: 274, knots: 112, feet: 2540, climb: 650 };
const radio = (title) =>
  radioPage({
    title,
    ...fixed({ active: 118.305, standby: 121.5, narrow: true, fine: true }),
    swap() {},
    atc: new Array(10).fill(() => {}),
  });
const arcs = [
  [0, 10, COLOURS.red],
  [10, 25, COLOURS.amber],
  [25, 100, COLOURS.green],
];
const dial = dialPage({ title: "FUEL", unit: "PERCENT", value: () => 64, range: [0, 100], arcs });

for (const chip of ["st7796s", "ili9341"]) {
  for (const [name, title, values] of [
    ["radio", "COM 1", flight],
    ["flight", "FLIGHT", flight],
    ["flags", "FLIGHT", { ...flight, pitch: undefined, knots: undefined, climb: undefined }],
    ["dial", "FUEL", flight],
  ]) {
    const { handle, part } = makeDevice(screen, { chip });
    handle.shows([...["COM 1", "COM 2", "NAV 1"].map(radio), flightPage(fixed(values)), dial]);
    handle.open(title);
    const { width, height } = part;
    const data = new Raster(width, height).draw(part.draw()).frame;
    await Bun.write(join(ROOT, `docs/pictures/${name}-${width}.png`), await toPng({ width, height, data }));
  }
}

const baron = fly(["--profile", "baron58", "--board", "display=virtual"]);
await baron.connected();
const { page } = await browse(await baron.url(), { viewport: { width: 1760, height: 900 } });
await baron.reaches(({ devices }) => devices.airspeed.measured > 95);
await baron.post("flapLever", 1);
await baron.reaches(({ devices }) => devices.airspeed.measured > 110);
await page.screenshot({ path: join(ROOT, "docs/pictures/dashboard.png") });
await runCleanups();

/** Saves the open dialog, or else the page down to the end of what it shows. */
async function shoot(name, page) {
  const path = join(ROOT, `docs/pictures/${name}.png`);
  // The emulated board's port is a temporary file, where a builder's is a COM port.
  await page.evaluate(() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) texts.currentNode.data = texts.currentNode.data.replace(/\/\S+\/ttyACM0/, "COM5");
    document.querySelector("dialog[open]")?.scrollTo(0, 0);
  });
  await page.mouse.move(0, 0);
  // The circuit and the values beside the names come a moment after the form.
  await page.waitForTimeout(1500);
  if (await dialog(page).isVisible()) return dialog(page).screenshot({ path });
  const { y, height } = await page.locator("main .areas, main .card:not(.areas *)").last().boundingBox();
  return page.screenshot({ path, clip: { x: 0, y: 0, width: page.viewportSize().width, height: y + height + 20 } });
}

const first = await buildFirstPanel({
  device: { viewport: { width: 960, height: 700 } },
  look: (name, page) => shoot(`first-${name}`, page),
});
await first.hand.flip(first.lever, false);
await first.hand.flip(first.lever);
await first.hand.turn(first.knob, -5);
await first.hand.press(first.mode);
for (const lamp of ["right LED", "HDG LED"]) await first.board.drives(pinOf(lamp), true);
await first.page.locator(".toast").waitFor({ state: "hidden" });
await shoot("first-panel", first.page);

await addDevice(first.page, "Servo gauge");
await search(dialog(first.page), "flaps", "flaps/position");
await dialog(first.page).getByLabel(/pin$/i).selectOption({ index: 1 });
await shoot("editor-form", first.page);
await button(first.page, "Close").click();
await first.page.getByRole("link", { name: "setup", exact: true }).click();
await first.page.getByText("It need not be running yet").waitFor();
await shoot("editor-setup", first.page);
await runCleanups();
