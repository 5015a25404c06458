import { expect, test } from "bun:test";
import { command, fly, rig } from "../support/cockpit.ts";
import { blocks } from "../support/docs.ts";

const PAGE = "docs/retail_panels.md";

test("the rigs in the manual check", async () => {
  for (const text of blocks(PAGE, "toml"))
    expect(await command(["check"], rig(text))).toMatchObject({ code: 0, stderr: "" });
});

test("check names a wrong pin, and its cure", async () => {
  const { code, stdout, stderr } = await command(
    ["check"],
    rig(`sim.use = "demo"
boards.multi.kind = "logitech-multi"
[devices]
a = { kind = "button", board = "multi", pin = "flap-up", press = "flaps/up" }
b = { kind = "lamp", board = "multi", pin = "hdg", shows = "gear/nose" }
c = { kind = "digits", board = "multi", pin = "upper", width = 6, shows = "gear/nose" }
d = { kind = "pot", board = "multi", pin = "trim", sets = "flaps/handle" }
e = { kind = "lamp", board = "multi", pin = "ap-lamp", shows = "gear/nose" }
f = { kind = "lamp", board = "multi", pin = "AP_Lamp", shows = "gear/nose" }`),
  );
  expect(code).not.toBe(0);
  for (const text of [
    'devices.a.pin: there is no pin "flap-up" on this panel. Did you mean "flaps-up"?',
    'devices.b.pin: "hdg" is a button, for a button or an encoder. Did you mean "hdg-lamp"?',
    '"upper" has 5 digits',
    "this panel has no pin for this kind of device",
    'pin ap-lamp of board "multi" is taken by "e"',
  ])
    expect(stdout + stderr).toContain(text);
});

test("the manual's table is a kind of board, from a drop-in folder", async () => {
  const cockpit = fly([], {
    "plugins/gear_box/mod.ts": blocks("docs/developer/usb_panels.md", "ts")[0],
    ...rig(`sim.use = "demo"
boards.box = { kind = "gear-box", port = "virtual" }
[devices]
lever = { kind = "toggle", board = "box", pin = "lever", sets = "lights/taxi" }
locked = { kind = "lamp", board = "box", pin = "locked", shows = "lights/taxi" }
counter = { kind = "digits", board = "box", pin = "counter", width = 2, text = "A7" }`),
  });
  await cockpit.connected();
  await cockpit.post("lever", true);
  await cockpit.reaches(({ devices }) => devices.locked.measured === true && devices.counter.measured === "7");
});

test("the ready cockpit flies the demo with all five panels", async () => {
  const boards = ["switch", "radio", "multi", "alpha", "bravo"].flatMap((name) => ["--board", `${name}=virtual`]);
  const cockpit = fly(["--profile", "retail", ...boards]);
  await cockpit.connected();
  const shows = (id, wanted) => cockpit.reaches(({ devices }) => devices[id].measured === wanted);
  const read = async (id, form) => {
    await cockpit.reaches(({ devices }) => form.test(devices[id].measured));
    return (await cockpit.state()).devices[id].measured;
  };
  async function push(id) {
    await cockpit.post(id, true);
    await cockpit.post(id, false);
  }

  const standby = await read("radioUpperRight", /^\d\d\.\d{3}$/);
  await push("radioUpperSwap");
  await shows("radioLowerLeft", standby);
  await cockpit.post("radioLowerSelector", 6);
  await shows("radioLowerRight", "1200");
  await cockpit.post("radioLowerInner", 9);
  await shows("radioLowerRight", "1211");
  await cockpit.post("radioLowerOuter", -1);
  await shows("radioLowerRight", "1111");

  await cockpit.post("multiSelector", 3);
  await cockpit.post("bravoSelector", 3);
  await shows("multiLower", "");
  const heading = Number(await read("multiUpper", /^\d{3}$/));
  await cockpit.post("bravoKnob", 1);
  await shows("multiUpper", String((heading + 1) % 360).padStart(3, "0"));
  const lit = (await cockpit.state()).devices.bravoLampRev.measured;
  await push("multiRev");
  await shows("bravoLampRev", !lit);

  await shows("switchGreenNose", true);
  await cockpit.post("bravoGear", false);
  await shows("switchRedNose", true);
  expect(cockpit.stderr.match(/.* error .*/g)).toBeNull();
});
