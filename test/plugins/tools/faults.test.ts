import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openLive } from "../../support/dashboard.ts";
import { flyFaulty, RIG } from "../../support/faulty_sim.ts";

/** Waits until the dashboard has just these faults: for each, the devices that it is on, or else its scope. */
const shows = (live, expected) =>
  live.until(({ faults }) =>
    Bun.deepEquals(faults.map(({ devices, scope }) => devices.join("+") || scope).sort(), expected.toSorted()),
  );
const tell = (cockpit, order) => writeFileSync(join(cockpit.cwd, "order"), order);

test("what the simulator refuses is on each device that uses it, until it comes, or is unbound, or the session ends", async () => {
  const cockpit = flyFaulty();
  const live = await openLive(cockpit);
  await shows(live, ["green+needle", "horn", "lever"]);
  expect(live.told.faults.map(({ message }) => message)).toContain("bad-value: there is no such name");

  await cockpit.save("cockpit.toml", RIG.replace("bad-command", "good-command"));
  await shows(live, ["green+needle", "lever"]);
  tell(cockpit, "send");
  await shows(live, ["lever"]);
  tell(cockpit, "restart");
  await shows(live, ["green+needle", "lever"]);
  expect(cockpit.count("bad-value: there is no such name")).toBe(1);
  tell(cockpit, "restart and accept");
  await shows(live, []);
});

test("a link's fault is on the device that it names, and outlasts a reload only if that is unchanged", async () => {
  const cockpit = flyFaulty("accept");
  const live = await openLive(cockpit);
  for (const [order, expected] of [
    ['warn "horn" does not answer', ["horn"]],
    ['warn "green" does not answer', ["green", "horn"]],
    ['warn "needle" does not answer', ["green", "horn", "needle"]],
    ['info "needle" answers again', ["green", "horn"]],
    ['warn "nobody" is slow', ["faulty", "green", "horn"]],
  ]) {
    tell(cockpit, order);
    await shows(live, expected);
  }
  await cockpit.save("cockpit.toml", RIG.replace("pin = 4", "pin = 7"));
  await shows(live, ["green"]);
  tell(cockpit, "restart and accept");
  await shows(live, []);
});

test("a device's own warning, and those from before the dashboard was there, last until the rig is mended", async () => {
  const more = `mcp = { kind = "mcp23017", board = "main" }
key = { kind = "button", board = "main", pin = "mcp.B7" }
dial = { kind = "servo", board = "main", pin = 8, shows = "speed" }
a = { kind = "callback", shows = "@b" }
b = { kind = "callback", shows = "speed", power = "@a" }`;
  const cockpit = flyFaulty("accept", RIG + more);
  const live = await openLive(cockpit);
  await live.until(({ faults }) =>
    ["key", "dial", "a,b"].every((ids) => faults.some(({ devices }) => `${devices}` === ids)),
  );
  await cockpit.save("cockpit.toml", RIG);
  await shows(live, []);
});

test("a control that disagrees is not also a fault, which would outlast its being moved", async () => {
  const cockpit = flyFaulty("accept", `${RIG}gear = { kind = "toggle", board = "main", pin = 9, sets = "speed" }`);
  await cockpit.logs("Move it to match");
  const live = await openLive(cockpit);
  expect([live.told.devices.gear.differs, live.told.faults]).toEqual([true, []]);
});

test("a refused name is on a device that uses it in an expression, a named value, a list or a when, even unreached", async () => {
  const cockpit = flyFaulty(
    "",
    `sim.use = "faulty"
boards.main.port = "virtual"
values.v = "{speed} > 0 or {bad-value}"
[devices]
a = { kind = "lamp", board = "main", pin = 2, shows = "if({speed} > 0, 1, {bad-value})" }
b = { kind = "lamp", board = "main", pin = 3, shows = "@v" }
c = { kind = "button", board = "main", pin = 4, press = ["good", { if = "{bad-value}", then = "bad-command" }] }
d = { kind = "lamp", board = "main", pin = 5, shows = "speed", when = [{ if = "{speed} < 0", shows = "bad-value" }] }
e = { kind = "button", board = "main", pin = 6, press = "good", when = [{ if = "{speed} < 0", press = "bad-command" }] }
sound = { kind = "lamp", board = "main", pin = 7, shows = "{speed} > 0" }
`,
  );
  await shows(await openLive(cockpit), ["a+b+c+d", "c+e"]);
});
