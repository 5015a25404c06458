import { expect, test } from "bun:test";
import { join } from "node:path";
import { browse, DESKTOP, PHONE } from "../support/browser.ts";
import { folderWith } from "../support/cleanup.ts";
import { CockpitProcess, command, fly, rig } from "../support/cockpit.ts";
import { flyFaulty, RIG } from "../support/faulty_sim.ts";
import { LiveBoard } from "../support/live_board.ts";

async function opened(args, files, device) {
  const cockpit = fly([...args, "--verbose"], files);
  await cockpit.connected();
  return { cockpit, ...(await browse(await cockpit.url(), device)) };
}
const sees = (page, name) => page.getByRole("img", { name, exact: true }).waitFor();
const button = (page, name) => page.getByRole("button", { name, exact: true });

test("a switch is thrown and its lamps are seen, before and after a restart of the runtime", async () => {
  const { cockpit, page, problems } = await opened(["--profile", "hawk"]);
  await sees(page, "NOSE LOCKED: lit");
  await button(page, "UP").click();
  await sees(page, "NOSE LOCKED: dark");

  await cockpit.stop("SIGKILL");
  await page.getByText("Waiting for Cockpit").waitFor();
  await new CockpitProcess(["--profile", "hawk", "--http", new URL(page.url()).port]).logs("board main: connected");
  await sees(page, "NOSE LOCKED: lit");
  await page.getByRole("switch", { name: "BATT" }).press("Space");
  await sees(page, "NOSE LOCKED: dark");
  expect(problems).toEqual([]);
});

test("on a phone, the radio is tuned and swapped by touch", async () => {
  const { cockpit, page, problems } = await opened(["--profile", "msfs-ga"], {}, PHONE);
  const canvas = page.locator("canvas");
  /** The columns of a box that have white or green in them, which tell one frequency from another whatever its colour. */
  const read = (x) =>
    canvas.evaluate((element, x) => {
      const { data } = element.getContext("2d").getImageData(x, 72, 180, 40);
      const lit = Array.from(
        { length: 180 },
        (_, column) =>
          Array.from({ length: 40 }, (_, row) => data[4 * (row * 180 + column) + 1] > 150).filter(Boolean).length,
      );
      return lit.reduce((sum, count) => sum + count, 0);
    }, x);
  const [active, standby] = [await cockpit.until(() => read(22)), await read(278)];
  await button(page, "TUNE up").tap();
  await cockpit.until(async () => (await read(278)) !== standby);
  const tuned = await read(278);
  const { width, height } = await canvas.boundingBox();
  await canvas.tap({ position: { x: width / 2, y: (93 / 320) * height } });
  await cockpit.until(async () => (await read(22)) !== active && (await read(278)) !== tuned);
  await canvas.tap({ position: { x: 0.3 * width, y: 0.96 * height } });
  await cockpit.reaches(({ devices }) => devices.screen.value === "COM 2" && devices.tuner.value === 1);
  expect(problems).toEqual([]);
});

test("a pot on a real port is calibrated, and the rig keeps its comments and an edit made meanwhile", async () => {
  const board = new LiveBoard("uno").plug(join(folderWith(), "tty"));
  const text = `# Mine\nsim.use = "demo"\nboards.main = { kind = "uno", port = "${board.pty.path}" }\n\n[devices.throttle] # left\nkind = "pot"\nboard = "main"\npin = "A0" # blue wire\n`;
  const { cockpit, page, problems } = await opened([], rig(text));
  await button(page, "THROTTLE").click();
  await button(page, "Calibrate").click();
  for (const [counts, asked] of [
    [800, "to be 0"],
    [200, "to be 1"],
  ]) {
    await page.getByText(asked).waitFor();
    board.chip.volts[0] = (5 * (counts + 0.5)) / 1024;
    await page.getByText(`reading ${counts}`).waitFor();
    await button(page, "Next").click();
  }
  await page.getByText("travel = [800, 200]").waitFor();
  await cockpit.save("cockpit.toml", `${text}\n# A note\n`);
  await button(page, "Save").click();
  await cockpit.reaches(({ devices }) => devices.throttle.value === 1);
  expect(cockpit.read("cockpit.toml")).toBe(`${text}travel = [800, 200]\n\n# A note\n`);
  expect(problems).toEqual([]);
});

const EVERY_CONTROL = `sim.use = "demo"
boards.main.port = "virtual"
[devices]
flip = { kind = "toggle", board = "main", pin = 2 }
push = { kind = "button", board = "main", pin = 3, press = "lights/panel+=0.1" }
key = { kind = "selector", board = "main", pins = [4, 5, 6], legends = ["OFF", "RUN", "START"], held = [2] }
knob = { kind = "encoder", board = "main", pins = [7, 8] }
lever = { kind = "pot", board = "main", pin = "A0" }`;

test.each(["mouse", "touch", "keyboard"])("every control works by %s", async (way) => {
  const { cockpit, page } = await opened([], rig(EVERY_CONTROL), way === "touch" ? PHONE : DESKTOP);
  const work = (target, key, options) =>
    way === "keyboard" ? target.press(key) : way === "touch" ? target.tap(options) : target.click(options);
  await work(page.getByRole("switch"), "Enter");
  await work(page.locator(".push"), "Space");
  await work(button(page, way === "keyboard" ? "OFF" : "RUN"), "ArrowRight");
  await work(way === "keyboard" ? page.getByRole("spinbutton") : button(page, "KNOB down"), "ArrowDown");
  await work(page.getByRole("slider"), "End", { position: { x: 140, y: 18 } });
  await cockpit.reaches(
    ({ devices: { flip, key, knob, lever } }) =>
      flip.value && key.value === 1 && knob.value === -1 && lever.value > 0.4,
  );
  await cockpit.reaches(({ devices }) => cockpit.count("sent lights/panel") === 1 && !devices.push.value);
  if (way !== "mouse") return;
  await button(page, "START").hover();
  await page.mouse.down();
  await cockpit.reaches(({ devices }) => devices.key.value === 2);
  await page.mouse.up();
  await cockpit.reaches(({ devices }) => devices.key.value === 1);
  await page.getByRole("spinbutton").hover();
  const { x, y, width, height } = await page.getByRole("spinbutton").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 55, { steps: 5 });
  await cockpit.reaches(({ devices }) => devices.knob.value === 4);
});

test("faults show with their cures, the trace filters, a value is plotted, and a name stays text", async () => {
  const label = "<img src=x onerror=alert(1)>";
  const text = `profile = "hawk"\nsim.use = "demo"\nboards.main.port = "virtual"\nboards.rpm.port = "/nonexistent/<b>"\ndevices.gearLever = { startsOn = false, label = "${label}", area = "${label}" }\n`;
  const cockpit = fly([], rig(text));
  const { page, problems } = await browse(`${await cockpit.url()}/#faults`);
  await page.locator(".cure", { hasText: "Plug the board in" }).waitFor();
  await page.locator("li", { hasText: label }).getByText("Move it to match").waitFor();

  await page.getByRole("link", { name: "trace" }).click();
  await page.locator(".entries li").first().waitFor();
  await page.getByRole("searchbox").fill("battery -value");
  await cockpit.post("battery", false);
  await page.locator(".entries li", { hasText: "sent electrical/battery = 0" }).waitFor();
  expect(await page.locator(".entries small").allTextContents()).toEqual(["command", "control", "pin in"]);

  await page.getByRole("link", { name: "plot" }).click();
  await page.getByLabel("What to plot").fill("time/seconds");
  await button(page, "Plot").click();
  await cockpit.until(async () => /V.*V/.test(await page.locator(".curve").getAttribute("d")));

  await cockpit.save("cockpit.toml", `${text}devices.oil.pin = 99`, "not in use");
  await page.getByRole("alert").getByText("has no pin 99").waitFor();
  await page.getByRole("link", { name: "panel" }).click();
  await page.getByRole("slider", { name: label }).waitFor();
  expect([await page.locator("img").count(), problems]).toEqual([0, []]);
});

test.each(["hawk", "baron58", "spitfire", "a10c", "msfs-ga", "google-earth"])(
  "%s fits a phone, and its wiring sheets are sound SVG",
  async (profile) => {
    const { cockpit, page, problems } = await opened(["--profile", profile], {}, PHONE);
    const drawn = Object.values((await cockpit.state()).devices).filter(({ area }) => area !== "Chips").length;
    await cockpit.until(async () => (await page.locator(".tile").count()) === drawn);
    const overflowing = await page.evaluate(
      () =>
        [...document.querySelectorAll(".tile")].filter(
          (tile) => tile.getBoundingClientRect().right > tile.closest(".card").getBoundingClientRect().right,
        ).length,
    );
    expect([overflowing, await page.evaluate(() => document.documentElement.scrollWidth), problems]).toEqual([
      0,
      390,
      [],
    ]);
    await command(["wiring", "--profile", profile, "--svg", "."], {}, { cwd: cockpit.cwd });
    const svg = cockpit.read(`wiring-${profile === "google-earth" ? "yoke" : "main"}.svg`);
    expect(
      await page.evaluate(
        (text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelector("parsererror"),
        svg,
      ),
    ).toBeNull();
  },
);

test("a name that the simulator refuses is a fault on its tile, in its details and in the count, until it is mended", async () => {
  const cockpit = flyFaulty();
  await cockpit.connected();
  const { page, problems } = await browse(await cockpit.url());
  await page.locator("nav b", { hasText: /^3$/ }).waitFor();
  const faulty = () =>
    page.locator(".tile.faulty").evaluateAll((tiles) => tiles.map((tile) => tile.dataset.device).sort());
  expect(await faulty()).toEqual(["green", "horn", "lever", "needle"]);
  await button(page, "HORN").last().click();
  await page.getByRole("dialog").getByText("bad-command: there is no such name").waitFor();
  await button(page, "Close").click();
  await cockpit.save("cockpit.toml", RIG.replaceAll("bad-", "good-"));
  await page.locator("nav b").waitFor({ state: "detached" });
  expect([await faulty(), problems]).toEqual([[], []]);
});
