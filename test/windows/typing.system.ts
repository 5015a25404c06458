import { expect, test } from "bun:test";
import { FIRST_CLICK, NAMED_KEYS } from "../../plugins/sims/desktop/keys.ts";
import { rig } from "../support/cockpit.ts";
import { LiveBoard } from "../support/live_board.ts";
import { flyInWindows } from "../support/wine.ts";
import { openWindow } from "../support/wine_window.ts";

/** Each key's virtual key, from winuser.h, and its scan code as a window gets it from a real keyboard. NumLock is on. */
const KEYS = `Ctrl:11:1d Shift:10:2a Alt:12:38 Meta:5b:e05b RightCtrl:11:e01d RightShift:10:36 AltGr:12:e038
  Enter:0d:1c Esc:1b:01 Backspace:08:0e Tab:09:0f Space:20:39 CapsLock:14:3a F1:70:3b F2:71:3c F3:72:3d F4:73:3e F5:74:3f
  F6:75:40 F7:76:41 F8:77:42 F9:78:43 F10:79:44 F11:7a:57 F12:7b:58 PrintScreen:2c:e037 ScrollLock:91:46 Pause:13:45
  Insert:2d:e052 Home:24:e047 PageUp:21:e049 Delete:2e:e053 End:23:e04f PageDown:22:e051 Right:27:e04d Left:25:e04b
  Down:28:e050 Up:26:e048 KeypadDivide:6f:e035 KeypadMultiply:6a:37 KeypadMinus:6d:4a KeypadPlus:6b:4e KeypadEnter:0d:e01c
  Keypad1:61:4f Keypad2:62:50 Keypad3:63:51 Keypad4:64:4b Keypad5:65:4c Keypad6:66:4d Keypad7:67:47 Keypad8:68:48
  Keypad9:69:49 Keypad0:60:52 KeypadPoint:6e:53 NumLock:90:e045`
  .split(/\s+/)
  .map((entry) => entry.split(":"));
const SIGNS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
const [SHIFT, LEFT] = [0x2a, 0xe04b];

async function typing(devices, { args = ["--allow-input"], port = "virtual", sim = "", administrator } = {}) {
  const window = await openWindow({ administrator });
  const lines = Object.entries(devices).map(
    ([id, keys], index) =>
      `devices.${id} = { board = "main", ${keys.includes("kind") ? keys : `kind = "button", pin = ${2 + index}, ${keys}`} }`,
  );
  const cockpit = flyInWindows(
    args,
    rig(
      `sim = { use = "desktop", hold = 5 ${sim} }\nboards.main = { kind = "uno", port = "${port}" }\n${lines.join("\n")}`,
    ),
  );
  await cockpit.connected();
  return { window, cockpit };
}
const press = (keys) => `press = ${JSON.stringify(keys.join(" "))}`;

test("every sign and every named key reaches another program's window, with its virtual key and scan code", async () => {
  const names = KEYS.map(([name]) => name);
  const named = [...NAMED_KEYS].filter(([, code]) => code < FIRST_CLICK).map(([name]) => name);
  expect(names.toSorted()).toEqual(named.toSorted());
  const signs = [0, 32, 64].map((first) => SIGNS.slice(first, first + 32));
  // The locks are pressed again at the end, to leave them as they were.
  const batches = [...signs, names.slice(0, 30), names.slice(30), ["CapsLock", "ScrollLock", "NumLock"]];
  const { window, cockpit } = await typing(Object.fromEntries(batches.map((keys, at) => [`b${at}`, press(keys)])));
  expect(cockpit.stderr).toContain("through SendInput");
  for (const index of [0, 1, 2]) {
    await cockpit.post(`b${index}`, true);
    await window.until(() => window.text().length >= Math.min(94, 32 * (index + 1)) && window.held().length === 0);
  }
  expect(window.text()).toBe(SIGNS.join(""));
  expect(cockpit.stderr).not.toContain("administrator");

  const before = window.keys().length;
  let strokes = before;
  for (const index of [3, 4, 5]) {
    await cockpit.post(`b${index}`, true);
    strokes += 2 * batches[index].length;
    await window.until(() => window.keys().length >= strokes);
  }
  const hex = (value) => value.toString(16).padStart(2, "0");
  const seen = window.keys().map(({ down, virtualKey, scanCode }) => `${down} ${hex(virtualKey)} ${hex(scanCode)}`);
  expect(seen.slice(before, -6)).toEqual(
    KEYS.flatMap(([, key, code]) => [`true ${key} ${code}`, `false ${key} ${code}`]),
  );
});

test("a held key repeats, passes only the guard, and is let go by the kill switch and by Ctrl-C", async () => {
  const { window, cockpit } = await typing(
    {
      early: 'press = "x"',
      guard: 'press = "arm"',
      first: 'hold = "Shift+Left"',
      second: 'hold = "Shift+Left"',
      kill: 'press = "kill"',
      resume: 'press = "resume"',
    },
    { sim: ", guard = true" },
  );
  await cockpit.post("early", true);
  await cockpit.logs("did not type x");
  await cockpit.post("guard", true);
  await cockpit.logs("typing is on");
  await cockpit.post("first", true);
  await window.until(() => window.keys().filter(({ repeat }) => repeat).length >= 2);
  expect([window.held(), window.text()]).toEqual([[SHIFT, LEFT], ""]);
  await cockpit.post("kill", true);
  await window.until(() => window.held().length === 0);
  await cockpit.post("resume", true);
  await cockpit.until(() => cockpit.count("typing is on") === 2);
  await cockpit.post("second", true);
  await window.until(() => window.held().length === 2);
  expect(await cockpit.stop()).toBe(0);
  await window.until(() => window.held().length === 0);
});

test("a pot points but not at start-up, each button clicks, and a lost board lets go", async () => {
  const board = new LiveBoard("uno");
  const { window, cockpit } = await typing(
    {
      clicks: 'press = "Click RightClick MiddleClick"',
      brake: 'hold = "Left"',
      across: 'kind = "pot", pin = "A0", sets = "pointer/x"',
    },
    { port: await board.listen() },
  );
  const clicks = () => window.mouse().flatMap(({ what }) => (what === "move" ? [] : what));
  board.chip.ground(2, true);
  await window.until(() => clicks().length >= 6);
  expect(clicks()).toEqual(["left", "right", "middle"].flatMap((button) => [`${button} down`, `${button} up`]));
  // The pot rests at the left edge.
  expect(window.mouse().filter(({ x, y }) => x === 0 && y > 0)).toEqual([]);
  board.chip.volts[0] = 5;
  await window.until(() => window.mouse().at(-1).x === window.width - 1);
  expect(window.mouse().at(-1).y).toBe(window.height / 2);
  board.chip.ground(3, true);
  await window.until(() => window.held().includes(LEFT));
  board.cut = true;
  await window.until(() => window.held().length === 0);
  expect(await cockpit.stop()).toBe(0);
});

test("the log tells of a window that runs as administrator, and of a joystick's button", async () => {
  const { cockpit } = await typing({ gear: 'press = "g"', fire: 'press = "Button1"' }, { administrator: true });
  await cockpit.post("gear", true);
  await cockpit.logs("the program in front runs as administrator");
  await cockpit.post("fire", true);
  await cockpit.logs("SendInput has no joystick. Use keys");
});

test("without the permission, nothing is typed", async () => {
  const { window, cockpit } = await typing({ gear: 'press = "g"' }, { args: [] });
  await cockpit.post("gear", true);
  await cockpit.logs("would type g");
  expect(await cockpit.stop()).toBe(0);
  // What comes after it shows that the window was listening.
  const allowed = flyInWindows(["--allow-input"], rig(cockpit.read("cockpit.toml").replace('"g"', '"a"')));
  await allowed.connected();
  await allowed.post("gear", true);
  await window.until(() => window.text() !== "" && window.held().length === 0);
  expect(window.text()).toBe("a");
});
