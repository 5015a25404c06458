// The examples of the reference pages. docs.test.ts has those of the pages that get a builder started.
import { expect, test } from "bun:test";
import { command, fly, rig } from "./support/cockpit.ts";
import { dataPath, noData } from "./support/data.ts";
import { blocks, readPage } from "./support/docs.ts";
import { pictureOf } from "./support/pictures.ts";

/** The examples whose first line is a comment that names their file. */
const filesIn = (page) =>
  Object.fromEntries(blocks(page, "(?:ts|toml)").map((code) => [/^(?:\/\/|#) (\S+)/.exec(code)[1], code]));

test.each([
  "docs/rig.md",
  "docs/names.md",
  "docs/hawk.md",
  "docs/baron58.md",
  "docs/desktop.md",
  "docs/controls.md",
  "docs/google_earth.md",
])("the rig in %s checks", async (page) => {
  for (const text of blocks(page, "toml"))
    expect(await command(["check"], rig(text))).toMatchObject({ code: 0, stderr: "" });
});

test.skipIf(noData)("the rigs in docs/dcs.md check against the real reference", async () => {
  for (const text of blocks("docs/dcs.md", "toml")) {
    const given = text.replace('use = "dcs"', `$&\nreference = "${dataPath("dcs-bios/json")}"`);
    expect(await command(["check"], rig(given))).toMatchObject({ code: 0, stderr: "" });
  }
});

test("the device reference has an example of every kind, and they run together", async () => {
  const cockpit = fly(
    [],
    rig(`sim.use = "demo"\nboards.main.port = "virtual"\n${blocks("docs/devices.md", "toml").join("\n")}`),
  );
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

test("the device reference names every option and binding key", () => {
  const keys = Object.keys(
    JSON.parse(readPage("cockpit.schema.json")).properties.devices.additionalProperties.properties,
  );
  const page = readPage("docs/devices.md");
  expect(keys.length).toBeGreaterThan(50);
  expect(keys.filter((key) => !page.includes(`\`${key}\``) && !page.includes(`\n${key} = `))).toEqual([]);
});

test("the example profile runs from a folder with no node_modules", async () => {
  const cockpit = fly(["--profile", "desk"], filesIn("docs/developer/profiles.md"));
  await cockpit.connected();
  await cockpit.reaches(({ devices }) => devices.green.measured);
  await cockpit.post("lever", false);
  await cockpit.reaches(({ devices }) => !devices.green.measured);
});

test("the example page draws, and its button works", async () => {
  const cockpit = fly(["--profile", "gear-screen", "--verbose"], filesIn("docs/screens.md"));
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
