import { expect, test } from "bun:test";
import { browse, DESKTOP, PHONE } from "../support/browser.ts";
import { fly, rig } from "../support/cockpit.ts";

const LEVERS = `sim.use = "demo"
boards.main.port = "virtual"
[devices]
wheels = { kind = "toggle", board = "main", pin = 2, sets = "gear/handle", startsOn = true }
flaps = { kind = "on-off-on", board = "main", pins = [3, 4], legends = ["UP", "APR", "DN"], startsAt = 0 }
power = { kind = "pot", board = "main", pin = "A0", look = "throttle" }
elevatorTrim = { kind = "encoder", board = "main", pins = [5, 6] }
key = { kind = "selector", board = "main", pins = [7, 8, 9], legends = ["OFF", "L", "BOTH"], sets = "flaps/handle", values = [1, 0.5, 0], sync = "report", look = "plain" }
live = { kind = "lamp", board = "main", pin = 13, shows = "{@key} == 2" }`;

async function opened(device?) {
  const cockpit = fly([], rig(LEVERS));
  await cockpit.connected();
  return { cockpit, ...(await browse(await cockpit.url(), device)) };
}
async function middle(target) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test.each(["mouse", "touch", "keyboard"])("levers move as in an aircraft, by %s", async (way) => {
  const { cockpit, page, problems } = await opened(way === "touch" ? PHONE : DESKTOP);
  const touch = await page.context().newCDPSession(page);
  const lever = (name) => page.getByRole("slider", { name });
  const knob = (name) => lever(name).locator("svg");
  const side = async (name) => ((await middle(knob(name))).y < (await middle(lever(name))).y ? "top" : "bottom");
  const stand = (expected) =>
    cockpit.until(async () => String(await Promise.all(["WHEELS", "FLAPS", "POWER"].map(side))) === expected);
  async function move(control, grip, down, key) {
    if (way === "keyboard") return control.press(key);
    const { x, y } = await middle(grip);
    if (way === "mouse") {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x, y + down, { steps: 4 });
      return page.mouse.up();
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const share of [0.5, 1])
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y + share * down }] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  await stand("bottom,top,bottom");
  await move(lever("WHEELS"), knob("WHEELS"), -70, "ArrowUp");
  await move(lever("FLAPS"), knob("FLAPS"), 70, "Home");
  await move(lever("POWER"), knob("POWER"), -100, "End");
  await move(page.getByRole("spinbutton"), page.getByRole("spinbutton"), 25, "ArrowDown");
  await cockpit.reaches(
    ({ devices: { wheels, flaps, power, elevatorTrim } }) =>
      wheels.value === false && flaps.value === 2 && power.value === 1 && elevatorTrim.value > 0,
  );
  await stand("top,bottom,top");
  expect([await lever("WHEELS").getAttribute("aria-valuetext"), problems]).toEqual(["UP", []]);

  await (way === "keyboard" ? lever("WHEELS").press("Space") : knob("WHEELS")[way === "touch" ? "tap" : "click"]());
  await cockpit.reaches(({ devices }) => devices.wheels.value === true);
});

test("the faults, the details and a plot give a switch's legend", async () => {
  const { page } = await opened();
  await page.locator("[data-device=live] .legend").click();
  await page.getByText("false, with @key = 0 (OFF)").waitFor();
  await page.getByRole("button", { name: "Close" }).click();
  await page.getByRole("link", { name: "faults" }).click();
  await page.getByText("It stands at “OFF”").waitFor();
  await page.getByText("it is at OFF here, but at BOTH in the simulator").first().waitFor();
  await page.getByRole("link", { name: "plot" }).click();
  await page.getByLabel("What to plot").fill("wheels");
  await page.getByRole("button", { name: "Plot", exact: true }).click();
  expect(await page.locator(".chart output").textContent()).toBe("DOWN");
});
