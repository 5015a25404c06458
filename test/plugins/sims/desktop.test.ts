import { expect, test } from "bun:test";
import { parseChords } from "../../../plugins/sims/desktop/chords.ts";
import { KeyQueue } from "../../../plugins/sims/desktop/key_queue.ts";
import { CHARACTER_KEYS, NAMED_KEYS, USAGES } from "../../../plugins/sims/desktop/keys.ts";
import { keysFor } from "../../../plugins/sims/desktop/layouts.ts";
import { RunawayGuard } from "../../../plugins/sims/desktop/runaway.ts";
import { command, fly, rig } from "../../support/cockpit.ts";
import { until } from "../../support/until.ts";

const [SHIFT, CTRL, ALT, ALT_GR, LEFT, G, A] = [42, 29, 56, 100, 105, 34, 30];
const codes = (text, layout = "us") => parseChords(text, layout).map(({ modifiers, keys }) => [...modifiers, ...keys]);

test("keys have the codes and usages of the published tables", () => {
  const pairs = [NAMED_KEYS.get("PageUp"), NAMED_KEYS.get("KeypadPoint"), NAMED_KEYS.get("F12"), G, 26, 51].map(
    (code) => [code, USAGES.get(code)],
  );
  expect(pairs).toEqual([
    [104, 0x4b],
    [83, 0x63],
    [88, 0x45],
    [34, 0x0a],
    [26, 0x2f],
    [51, 0x36],
  ]);
  expect([CHARACTER_KEYS.length, new Set(USAGES.values()).size]).toEqual([48, USAGES.size]);
});

test.each(["us", "uk", "de", "fr"])("the %s layout has every ASCII sign, each on keys of its own", (layout) => {
  const all = Array.from({ length: 94 }, (_, index) => keysFor(String.fromCharCode(33 + index), layout)?.join());
  expect([all.includes(undefined), new Set(all).size]).toEqual([false, 94]);
});

test.each([
  ["G", "us", [[SHIFT, G]]],
  ["ctrl + Alt+A", "us", [[CTRL, ALT, A]]],
  ["Ctrl++ +", "de", [[CTRL, 27], [27]]],
  ["{ a", "fr", [[ALT_GR, 5], [16]]],
  ["Shift+Left g", "uk", [[SHIFT, LEFT], [G]]],
])("%j on %s is %j", (text, layout, expected) => {
  expect(codes(text, layout)).toEqual(expected);
});

function keyQueue() {
  const events = [];
  const made = new KeyQueue((code, down) => events.push(down ? code : -code), 5);
  return { events, made, press: (text) => made.press(parseChords(text, "us")[0]) };
}

test("presses keep their order, a release waits its turn, and a held Shift does not leak into another key", async () => {
  const { events, press } = keyQueue();
  const release = press("Shift+Left");
  press("g")();
  release();
  press("G")();
  expect(events).toEqual([SHIFT, LEFT]);
  await until(() => events.length >= 12);
  expect(events).toEqual([SHIFT, LEFT, -SHIFT, G, -G, SHIFT, -SHIFT, -LEFT, SHIFT, G, -G, -SHIFT]);
});

test("a stop lets go at once, and what was waiting is never typed", async () => {
  const { events, made, press } = keyQueue();
  const release = press("Ctrl+g");
  press("x")();
  made.stop();
  expect(events).toEqual([CTRL, G, -G, -CTRL]);
  release();
  press("a")();
  await until(() => events.includes(-A));
  expect(events.slice(4)).toEqual([A, -A]);
});

test("a stream that goes on is cut until it has ended, and a brisk hand is not", () => {
  const guard = new RunawayGuard(240);
  const verdicts = (from, count, gap) =>
    Array.from({ length: count }, (_, index) => guard.judge(0, from + index * gap));
  expect(new Set(verdicts(0, 1000, 200))).toEqual(new Set(["fine"]));
  const stream = verdicts(300_000, 1000, 100);
  expect([stream.indexOf("cut"), new Set(stream.slice(241))]).toEqual([240, new Set(["still cut"])]);
  expect([guard.judge(0, 403_000), guard.judge(41, 403_001)]).toEqual(["fine", "cut"]);
});

const DEVICES = `boards.main = { kind = "uno", port = "virtual" }
[devices]
gear = { kind = "toggle", board = "main", pin = 2, on = "G", off = "g", startsOn = true }
guard = { kind = "button", board = "main", pin = 3, press = "arm" }
kill = { kind = "toggle", board = "main", pin = 4, on = "kill", off = "resume", state = "killed", startsOn = true }
knob = { kind = "encoder", board = "main", pins = [5, 6], up = "PageUp" }
`;

test("without the permission it only shows; and nothing passes at start-up, before the guard, under the kill switch or in a runaway", async () => {
  const cockpit = fly([], rig(`sim = { use = "desktop", guard = true, display = ":no-such" }\n${DEVICES}`));
  await cockpit.connected();
  for (const [id, value, logged] of [
    ["gear", false, "did not type g: the kill switch is on"],
    ["kill", false],
    ["gear", true, "did not type G: press the guard button first"],
    ["guard", true, "typing is on"],
    ["gear", false, "would type g"],
    ["knob", 200, "keys came faster than a hand gives them"],
    ["kill", true, "killed: every key is let go"],
  ]) {
    await cockpit.post(id, value);
    await (logged ? cockpit.logs(logged) : cockpit.reaches(({ devices }) => devices[id].value === value));
  }
  expect([cockpit.count("--allow-input"), cockpit.count(/would type [gG]$/)]).toEqual([1, 1]);
});

test.each([
  [["--allow-input"], ""],
  [[], "allowInput = true\n"],
])("the permission (%j %j) makes it look for its back end", async (flags, top) => {
  await fly(flags, rig(`${top}sim = { use = "desktop", display = ":no-such" }\n${DEVICES}`)).logs(
    "is not a display of this machine",
  );
});

test.each([
  ['press = "PageUpp"', 'Did you mean "PageUp"?'],
  ['press = "ü"', 'the us keyboard has no "ü"'],
  ['press = " "', 'The space bar is "Space"'],
  ['sets = "throttle"', "can set only its pointer, its joystick"],
  ['sets = "lever: F2 F2 1"', "cannot move it both ways"],
  ['press = "Button1"', "X11 has no joystick"],
])("%s is refused: %s", async (binding, message) => {
  const text = `sim = { use = "desktop", via = "x11" }\nboards.main = {}\ndevices.x = { kind = "button", board = "main", pin = 2, ${binding} }`;
  expect(await command(["check"], rig(text))).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test.each(["lever: F2 F3 1", "pointer/x"])("%s is refused for an encoder, and taken for a pot", async (name) => {
  const check = (device) =>
    command(
      ["check"],
      rig(`sim.use = "desktop"\nboards.main = {}\ndevices.x = { ${device}, board = "main", sets = "${name}" }`),
    );
  expect(await check('kind = "encoder", pins = [2, 3]')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("an encoder cannot move it"),
  });
  expect(await check('kind = "pot", pin = "A0"')).toMatchObject({ code: 0 });
});
