// Draws docs/pictures: `bun run pictures`.
import { join } from "node:path";
import { COLOURS, dialPage, flightPage, radioPage, screen } from "cockpit/devices/screen";
import { Raster } from "../plugins/boards/display/raster.ts";
import { toPng } from "../plugins/devices/screen/png.ts";
import { browse } from "./support/browser.ts";
import { circuitPictures } from "./support/circuit_pictures.ts";
import { runCleanups } from "./support/cleanup.ts";
import { fly, rig } from "./support/cockpit.ts";
import { ROOT } from "./support/data.ts";
import { makeDevice } from "./support/device.ts";
import { addDevice, choosePin, dialog, save, search } from "./support/editor_page.ts";
import { Hand } from "./support/hand.ts";
import { LiveBoard } from "./support/live_board.ts";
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

const mega = new LiveBoard("mega");
const hand = new Hand(mega);
const desk = fly([], rig(`sim.use = "demo"\nboards.main = { kind = "mega", port = "${await mega.listen()}" }\n`));
await desk.connected();
const editor = (await browse(await desk.url(), { viewport: { width: 1100, height: 760 } })).page;
const shoot = (name) => dialog(editor).screenshot({ path: join(ROOT, `docs/pictures/editor-${name}.png`) });
await addDevice(editor);
await hand.ready(22);
await hand.turn([22, 23], 4);
await dialog(editor).getByRole("combobox", { name: "Search" }).fill("autopilot heading");
await dialog(editor).getByRole("option").first().waitFor();
await shoot("search");
await editor.keyboard.press("Enter");
await save(editor);
await addDevice(editor, "7-segment display");
await button(editor, "MAX7219 display module").click();
for (const [slot, pin] of Object.entries({ DIN: "5", CLK: "6", CS: "7" })) await choosePin(editor, slot, pin);
await dialog(editor).locator('button[type="submit"][aria-disabled="false"]').click();
await search(dialog(editor), "heading", "autopilot/heading");
await dialog(editor).locator('button[type="submit"][aria-disabled="false"]').waitFor();
await shoot("form");
await runCleanups();
