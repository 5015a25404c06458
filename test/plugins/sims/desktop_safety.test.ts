import { expect, test } from "bun:test";
import { connect } from "../../../plugins/sims/desktop/client.ts";
import { until } from "../../support/until.ts";

const G = 34;

/** The client, on a back end that only keeps notes. */
async function desktop({ commands = [], hasJoystick = true, ...options } = {}) {
  const made = { events: [], warnings: [], opened: false };
  const note = (...event) => void made.events.push(event.join(" "));
  const warn = (text) => made.warnings.push(text);
  const keep = (name) => (listener) => (made[name] = listener);
  const session = {
    options: { layout: "us", hold: 5, guard: false, mostKeys: 240, allowed: true, ...options },
    commands,
    signal: new AbortController().signal,
    log: { info() {}, warn, error: warn },
    refused: (_, reason) => warn(reason),
    onCommand: keep("send"),
    onHold: keep("hold"),
    beforeClose: keep("close"),
    onValue() {},
    every() {},
    ready() {},
  };
  await connect(session, async () => {
    made.opened = true;
    return {
      title: "",
      hasJoystick,
      key: (code, down) => note(down ? "down" : "up", code),
      point: (x, y) => note("point", x, y),
      axis: (index, value) => note("axis", index, value),
      close: async () => note("closed"),
    };
  });
  return made;
}

async function holdingKeyAndStick() {
  const made = await desktop();
  made.hold({ name: "keys", value: "g" });
  made.send({ name: "joystick/y", value: 0.5 });
  expect(made.events.splice(0)).toEqual([`down ${G}`, "axis 1 0.5"]);
  return made;
}

test("on exit, a held key is let go and the joystick is centred before the back end closes", async () => {
  const { close, events } = await holdingKeyAndStick();
  await close();
  expect(events).toEqual([`up ${G}`, "axis 1 0", "closed"]);
});

test("the kill switch does the same, and nothing of any kind passes until it is off", async () => {
  const { send, events } = await holdingKeyAndStick();
  send({ name: "kill" });
  expect(events.splice(0)).toEqual([`up ${G}`, "axis 1 0"]);
  send({ name: "keys", value: "a" });
  send({ name: "pointer/x", value: 1 });
  send({ name: "joystick/y", value: -1 });
  for (const value of [0.5, 1]) send({ name: "lever: F2 F3 1", value });
  expect(events).toEqual([]);
  send({ name: "resume" });
  send({ name: "keys", value: "g" });
  await until(() => events.length >= 3);
  expect(events).toEqual(["axis 1 -1", `down ${G}`, `up ${G}`]);
});

test("without the permission, no back end is opened", async () => {
  expect((await desktop({ allowed: false })).opened).toBe(false);
});

test("a lever that is given no number stays where it is", async () => {
  const { send, events, warnings } = await desktop();
  for (const value of [0.5, Number.NaN]) send({ name: "lever: F2 F3 1", value });
  expect([events, warnings]).toEqual([[], [expect.stringContaining("was not sent")]]);
});

test("a guard with no button, and a joystick that is not there, are told of", async () => {
  expect((await desktop({ guard: true })).warnings).toEqual([expect.stringContaining("no button lifts it")]);
  expect((await desktop({ guard: true, commands: [{ name: "arm" }] })).warnings).toEqual([]);
  const { send, warnings } = await desktop({ hasJoystick: false });
  send({ name: "keys", value: "Button1" });
  send({ name: "joystick/x", value: 1 });
  expect(warnings).toEqual(new Array(2).fill(expect.stringContaining("X11 has no joystick")));
});
