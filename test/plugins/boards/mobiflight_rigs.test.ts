// MobiFlight boards in the whole program: what `check` says, a virtual one, and a reload.
import { expect, test } from "bun:test";
import { folderWith } from "../../support/cleanup.ts";
import { command, fly, rig } from "../../support/cockpit.ts";
import { MobiFlightBoard } from "../../support/mobiflight.ts";

const rigWith = (port, devices) =>
  `sim.use = "demo"\nboards.left = { kind = "mobiflight", port = "${port}" }\n[devices]\n${devices.replaceAll("{ ", '{ board = "left", ')}`;

test("check names what no MobiFlight board can do, and a name on another board", async () => {
  const text = `${rigWith(
    "virtual",
    `wired = { kind = "encoder", pins = [2, 3] }
both = { kind = "stepper", pin = "Needle", pins = [4, 5, 6, 7] }
neither = { kind = "max7219", data = 2 }
screen = { kind = "lcd" }
chip = { kind = "74hc595", data = 2, clock = 3, latch = 4 }
window = { kind = "digits", pin = "Radio", width = 3 }
text = { kind = "custom", pin = "GNC255" }
a = { kind = "digits", pin = "Radio.DIG5", width = 3 }
b = { kind = "digits", pin = "Radio.DIG3", width = 1 }`,
  )}
knob = { kind = "encoder", board = "main", pin = "Heading" }
[boards.main]`;
  const { code, stderr } = await command(["check"], rig(text));
  expect(code).not.toBe(0);
  for (const said of [
    /wired.pins: a MobiFlight board knows how this is wired/,
    /both: give "pins" or "pin", but not both/,
    /neither: "clock" is missing/,
    /screen.board: a MobiFlight board knows/,
    /chip.board: .* Leave it out/,
    /window.pin: .*"Radio.0"/,
    /text.pin: .*"GNC255.0"/,
    /b.pin: digit Radio.DIG3 of board "left" is taken by "a"/,
    /knob.pin: .*its name on a MobiFlight board/,
  ])
    expect(stderr).toMatch(said);
});

test("a virtual board has the rig's devices, and shows what it was sent", async () => {
  const text = rigWith(
    "virtual",
    `switch = { kind = "toggle", pin = "Mux 1.3", sets = "lights/beacon" }
knob = { kind = "encoder", pin = "Höhe; 1", sets = "autopilot/heading" }
lever = { kind = "pot", pin = "D5", sets = "lights/panel" }
lamp = { kind = "lamp", pin = "Radio.7A", shows = "@switch" }
bit = { kind = "lamp", pin = "Lamps.12", shows = "@switch" }
window = { kind = "digits", pin = "Radio.0", width = 3, shows = "autopilot/heading" }
needle = { kind = "stepper", pin = "Needle", shows = "@lever" }
screen = { kind = "lcd", pin = "LCD 1", text = "a,b;c/d" }
radio = { kind = "custom", pin = "GNC255.3", shows = "autopilot/heading" }`,
  );
  expect((await command(["check"], rig(text))).stdout).toMatch(/lever +pot +pin D5 .*needle +stepper +pin Needle /s);
  const cockpit = fly([], rig(text));
  await cockpit.connected();
  for (const [id, value] of Object.entries({ switch: true, knob: 25, lever: 1 })) await cockpit.post(id, value);
  const wanted = { lamp: true, bit: true, window: "25", needle: 1, screen: "a,b;c/d", radio: "25" };
  await cockpit.reaches(({ devices }) => Object.entries(wanted).every(([id, value]) => devices[id].measured === value));
  expect(cockpit.count("error")).toBe(0);
});

test("a reload keeps the session, darkens what is gone, and sends nothing for what stays", async () => {
  const board = new MobiFlightBoard("1.2.Switch:1.3.Push:3.11.A:3.12.B:3.13.C:");
  board.press("Switch");
  board.press("Push");
  const port = board.listen();
  const lamps = (...pins) =>
    rigWith(port, `switch = { kind = "toggle", pin = "Switch", sets = "lights/beacon" }\n`) +
    pins
      .map((pin, at) => `lamp${at} = { kind = "lamp", board = "left", pin = "${pin}", shows = "@switch" }\n`)
      .join("");
  const cockpit = fly(["--verbose"], rig(lamps("A", "B", "Typo")));
  await cockpit.until(() => board.device("B").value === 255);
  await cockpit.logs('"lamp2" is left out');
  board.messages.length = 0;
  await cockpit.save(
    "cockpit.toml",
    `${lamps("A", "C")}push = { kind = "button", board = "left", pin = "Push", press = "radios/com1/swap" }`,
  );
  await cockpit.until(() => board.device("C").value === 255);
  await cockpit.reaches(({ devices }) => devices.push.value);
  expect(board.messages).toEqual(["2,12,0", "2,13,255"]);
  expect([cockpit.count("lost"), cockpit.count("sent radios/com1/swap")]).toEqual([0, 0]);
});

test("a board on a given port is left alone if it is another of the rig's, unless only its default name says so", async () => {
  const [swapped, unnamed] = [{ name: "Radio" }, {}].map((identity) => new MobiFlightBoard("3.13.Lamp:", identity));
  const tables = Object.entries({
    a: [swapped, "A"],
    b: [unnamed, "B"],
    c: [undefined, "Radio"],
    d: [undefined, "MobiFlight Mega"],
  }).map(
    ([
      id,
      [board, name],
    ]) => `boards.${id} = { kind = "mobiflight", name = "${name}"${board ? `, port = "${board.listen()}"` : ""} }
devices.${id} = { kind = "lamp", board = "${id}", pin = "Lamp", shows = "{gear/nose} >= 0" }`,
  );
  const cockpit = fly([], rig(`sim.use = "demo"\nserial.search = ["${folderWith()}/tty*"]\n${tables.join("\n")}`));
  await cockpit.logs(/board a: waiting: .* is the rig's "c", so it is left alone/);
  await cockpit.until(() => unnamed.device("Lamp").value === 255);
  expect(swapped.messages).toEqual([]);
});
