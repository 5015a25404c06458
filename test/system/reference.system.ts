// The reference pages' examples, each in a process of the real program. docs_reference.test.ts has the quick checks.
import { expect, test } from "bun:test";
import { command, fly, rig } from "../support/cockpit.ts";
import { dataPath, noData } from "../support/data.ts";
import { blocks, deviceExamples, readPage } from "../support/docs.ts";
import { pictureOf } from "../support/pictures.ts";

/** The examples whose first line is a comment that names their file. */
const filesIn = (page) =>
  Object.fromEntries(blocks(page, "(?:ts|toml)").map((code) => [/^(?:\/\/|#) (\S+)/.exec(code)[1], code]));

/** A rig must have a device, so an example that only chooses the simulator gets one. */
const whole = (text) =>
  /^(profile|\[?devices|\[?boards)/m.test(text)
    ? text
    : `${text}\n[devices.probe]\nkind = "callback"\nshows = "{@probed}"\n[variables]\nprobed = 0`;

async function expectToCheck(text) {
  const { code, stderr } = await command(["check"], rig(whole(text)));
  expect({ text, code, stderr }).toEqual({ text, code: 0, stderr: "" });
}

test.each([
  "docs/rig.md",
  "docs/names.md",
  "docs/simulators.md",
  "docs/x_plane.md",
  "docs/flightgear.md",
  "docs/demo.md",
  "docs/desktop.md",
  "docs/controls.md",
  "docs/hawk.md",
  "docs/baron58.md",
  "docs/google_earth.md",
])("the rigs in %s check", async (page) => {
  const examples = blocks(page, "toml");
  expect(examples.length).toBeGreaterThan(0);
  for (const text of examples) await expectToCheck(text);
});

test.skipIf(noData)("the rigs in docs/dcs.md check against the real reference", async () => {
  for (const text of blocks("docs/dcs.md", "toml"))
    await expectToCheck(text.replace('use = "dcs"', `$&\nreference = "${dataPath("dcs-bios/json")}"`));
});

/** A page's single lines of a binding, from its tables and its examples, each on a device that takes it. */
function bindingsIn(page) {
  const text = readPage(page);
  const inTables = (text.match(/^\|.*/gm) ?? []).join("\n").match(/(?<=`)(?:shows|press|sets) = "[^`]*(?=`)/g);
  const alone = blocks(page, "toml").filter((block) => /^(press|sets) = /.test(block));
  return [...inTables, ...alone].map((line, index) => {
    const wired = `kind = "${line.startsWith("sets") ? "toggle" : "button"}"\nboard = "main"\npin = ${22 + index}`;
    return `[devices.line${index}]\n${line.startsWith("shows") ? 'kind = "callback"' : wired}\n${line}`;
  });
}

test.each(["docs/msfs.md", "docs/x_plane.md", "docs/flightgear.md"])(
  "each way of writing a name in %s checks",
  async (page) => {
    await expectToCheck(
      [blocks(page, "toml")[0], '[variables]\npage = 0\n[boards.main]\nkind = "mega"', ...bindingsIn(page)].join("\n"),
    );
  },
);

test.skipIf(noData)("each way of writing a name in docs/dcs.md checks", async () => {
  const sim = `[sim]\nuse = "dcs"\naircraft = "A-10C_2"\nreference = "${dataPath("dcs-bios/json")}"`;
  await expectToCheck([sim, '[boards.main]\nkind = "mega"', ...bindingsIn("docs/dcs.md")].join("\n"));
});

test("the single lines of docs/logic.md check in its first rig", async () => {
  const [first, shows, press] = blocks("docs/logic.md", "toml");
  const device = (kind, pin, line) => `[devices.${kind}]\nkind = "${kind}"\nboard = "main"\npin = ${pin}\n${line}`;
  await expectToCheck([first, device("lamp", 2, shows), device("button", 3, press)].join("\n"));
});

test("the device reference has an example of every kind, and they run together", async () => {
  const cockpit = fly([], rig(`sim.use = "demo"\nboards.main.port = "virtual"\n${deviceExamples()}`));
  await cockpit.connected();
  const works = async (id, value, condition) => {
    expect((await cockpit.post(id, value)).status).toBe(200);
    await cockpit.reaches(({ devices }) => condition(devices));
  };
  const near = (device, value) => Math.abs(device.measured - value) <= 0.02 * Math.max(1, value);
  await works(
    "battery",
    true,
    (now) =>
      now.generator.measured && now.rpm.measured > 40 && now.oilPressure.measured > 20 && now.exhaust.measured > 250,
  );
  await works("fireTest", true, (now) => now.fire.measured);
  await works("flapLever", 2, (now) => near(now.flapGauge, 1));
  await works("flapRotary", 1, (now) => near(now.flapGauge, 0.5));
  // The pot must have settled, or its last step would undo the next control's setting.
  await works("panelKnob", 0.6, (now) => near(now.backlight, 0.6) && Math.abs(now.panelKnob.value - 0.6) < 0.0003);
  await works("lightSteps", 3, (now) => near(now.backlight, 1));
  await works("keypad", 0, (now) => near(now.backlight, 0));
  await works("gearLever", true, (now) => now.gearLever.value);
  await works("spareKnob", 1, (now) => near(now.backlight, 1));
  await works(
    "headingKnob",
    -3,
    (now) => now.headingWindow.measured === "357" && now.screen.measured?.startsWith("HDG 357°\nN2 "),
  );
  await cockpit.reaches(({ devices }) => typeof devices.phase.value === "string");
  expect(cockpit.count("error")).toBe(0);
  const kinds = Object.values((await cockpit.state()).devices).map(({ kind }) => kind);
  const { devices } = JSON.parse((await command(["list", "--json"])).stdout);
  expect(new Set(kinds)).toEqual(new Set(devices.map(({ name }) => name)));
});

test("the example profile runs from a folder with no node_modules", async () => {
  const cockpit = fly(["--profile", "desk"], filesIn("docs/developer/profiles.md"));
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.green.measured);
  await cockpit.post("lever", false);
  await cockpit.reaches(({ devices }) => !devices.green.measured);
});

test("the example page draws, and its button works", async () => {
  const cockpit = fly(["--profile", "gear-screen", "--verbose"], filesIn("docs/developer/screen_pages.md"));
  const isGreen = async () => (await pictureOf(cockpit, "tft"))?.[70 * 480 + 240] === 0x2f2b;
  await cockpit.until(isGreen);
  await cockpit.post("tft", [240, 190]);
  await cockpit.until(async () => !(await isGreen()));
  expect(cockpit.count("sent gear/handle = 0")).toBe(1);
});

test("the example plugins run", async () => {
  await fly([], filesIn("docs/developer/plugins.md")).reaches(
    ({ sim, devices }) => sim.name === "clock" && devices.late.measured,
  );
});
