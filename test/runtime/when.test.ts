import { describe, expect, test } from "bun:test";
import { fly, rig } from "../support/cockpit.ts";
import { play } from "../support/device.ts";
import { until } from "../support/until.ts";
import { mistakesIn, unconnected, withModes } from "../support/when.ts";

const DIGITS = 'kind = "digits"; pin = "chip.0"; width = 3';
const CHIP = '[devices.chip]\nkind = "max7219"\nboard = "main"\ndata = 5\nclock = 6\nload = 7\n';
const BUTTON = 'kind = "button"; pin = 2';
const KNOB = 'kind = "encoder"; pins = [2, 3]';

describe("outputs", () => {
  test("the first that holds replaces its keys, and an unknown condition before it leaves the device dark", async () => {
    const { sim, devices, part } = await unconnected(`${CHIP}
      [devices.it]
      kind = "digits"
      board = "main"
      pin = "chip.0"
      width = 3
      shows = "knots"
      power = "bus"
      when = [{ if = "{a}", shows = "mach", decimals = 2 }, { if = "{b}", text = "---" }]`);
    const it = devices.get("it");
    const after = (values) => {
      sim(values);
      return [it.value(), ...it.when.map(({ active }) => active())];
    };
    expect(after({ knots: 250, mach: 0.78, bus: 1, b: 1 })).toEqual([undefined, undefined, undefined]);
    expect(part("it").patterns.value).toEqual([0, 0, 0]);
    expect(after({ a: 0 })).toEqual(["---", false, true]);
    expect(part("it").patterns.value).toEqual([1, 1, 1]);
    expect(after({ a: 1, b: undefined })).toEqual(["0.78", true, false]);
    expect(after({ a: 0, b: 0 })).toEqual(["250", false, false]);
    expect(after({ b: 1, bus: 0 })[0]).toBeUndefined();
    expect(it.when).toMatchObject([
      { if: "{a}", binding: { shows: "mach" }, options: { decimals: 2 } },
      { if: "{b}", binding: {}, options: { text: "---" } },
    ]);
  });

  test("`shows` drops the device's own text, which is dark too while the condition is unknown", async () => {
    const { after, devices } = await unconnected(CHIP + withModes(`${DIGITS}; text = "---"`, 'shows = "n"'));
    const shown = after([{ n: 7 }, { mode: 0 }, { mode: 1 }], devices.get("it").value);
    expect(shown).toEqual([undefined, "---", "7"]);
  });

  test("an option drops its rival, and the own keys may be only what the others share", async () => {
    const own = 'kind = "lamp"; pin = 2; equals = 1; power = "bus"';
    const { after, part } = await unconnected(withModes(own, 'shows = "n"', 'shows = "n"; range = [4, 6]'));
    const lit = after([{ bus: 1, n: 5, mode: 0 }, { mode: 1 }, { mode: 2 }], () => part("it").on.value);
    expect(lit).toEqual([undefined, false, true]);
  });
});

describe("inputs", () => {
  test("a knob turns only the active radio, from that radio's own value, and replays nothing", async () => {
    const { sim, part, sent, devices } = await unconnected(
      withModes(`${KNOB}; sets = "com1"; state = "shown1"; step = 5`, 'sets = "com2"', 'up = "inc"; down = "dec"'),
    );
    const { count } = part("it");
    sim({ shown1: 100, com2: 200 });
    play(count, 0, 3);
    sim({ mode: 0 });
    expect(sent()).toEqual([]);
    count.value++;
    sim({ mode: 1 });
    count.value++;
    sim({ mode: 2 });
    count.value--;
    expect(sent()).toEqual(["com1=105", "com2=205", "dec"]);
    expect(devices.get("it").value()).toBe(4);
  });

  test("`sets` drops the device's own `up` and `down`", async () => {
    const { sim, part, sent } = await unconnected(withModes(`${KNOB}; up = "inc"; down = "dec"`, 'sets = "n"'));
    sim({ mode: 1, n: 1 });
    play(part("it").count, 0, 1);
    expect(sent()).toEqual(["n=2"]);
  });

  test.each([
    ['press = "a"; release = "a up"', 'press = "b"; release = "b up"', ["a", "a up"], ["b", "b up"]],
    ['sets = "a"', 'sets = "b"', ["a=1", "a=0"], ["b=1", "b=0"]],
    ['press = "a"; long = "long a"', 'press = "b"; long = "long b"', ["a"], ["b"]],
    ['hold = "a"', 'hold = "b"', ["hold a", "let go a"], ["hold b", "let go b"]],
    ['press = "push a"', 'press = "b"', ["hold push a", "let go push a"], ["b"]],
  ])("a release goes to the binding that got the press: %s", async (own, other, first, second) => {
    const { sim, part, sent } = await unconnected(withModes(`${BUTTON}; ${own}`, other));
    const { closed } = part("it");
    for (const mode of [undefined, 1]) {
      sim({ mode: 0 });
      play(closed, false, true);
      sim({ mode });
      closed.value = false;
      expect(sent()).toEqual(first);
    }
    play(closed, true, false);
    expect(sent()).toEqual(second);
    sim({ mode: undefined });
    closed.value = true;
    sim({ mode: 1 });
    closed.value = false;
    expect(sent()).toEqual([]);
  });

  test.each(["lost", "reloaded"])("nothing is left held when the board is %s", async (how) => {
    const { sim, part, sent, cockpit } = await unconnected(
      withModes(`${BUTTON}; hold = "a"; release = "a up"`, 'hold = "b"; release = "b up"'),
    );
    sim({ mode: 1 });
    play(part("it").closed, false, true, false);
    sent();
    sim({ mode: 0 });
    part("it").closed.value = true;
    sim({ mode: 1 });
    if (how === "lost") part("it").closed.value = undefined;
    else cockpit.retire();
    expect(sent()).toEqual(["hold a", "let go a", "a up"]);
  });

  test("a long press goes to the binding that got the press", async () => {
    const { sim, part, sent } = await unconnected(withModes(`${BUTTON}; longPress = 50; long = "a"`, 'long = "b"'));
    sim({ mode: 0 });
    play(part("it").closed, false, true);
    sim({ mode: 1 });
    expect(await until(() => sent().join())).toBe("a");
  });

  test("a press that changes the `when` is not taken by the next one too", async () => {
    const { sim, part, sent } = await unconnected(`variables.page = 0
      [devices.it]
      kind = "button"
      board = "main"
      pin = 2
      when = [{ if = "{@page} == 0", press = ["@page=1", "a"] }, { if = "{@page} == 1", press = ["@page=0", "b"] }]`);
    sim();
    play(part("it").closed, false, true, false, true, false, true, false);
    expect(sent()).toEqual(["a", "b", "a"]);
  });

  test("only the active one syncs, though its condition comes late, and a change sends nothing", async () => {
    const { sim, part, sent, log } = await unconnected(withModes('kind = "toggle"; pin = 2; sets = "a"', 'sets = "b"'));
    part("it").closed.value = true;
    sim({ a: 0, b: 0 });
    expect(sent()).toEqual([]);
    sim({ mode: 1 });
    expect(sent()).toEqual(["b=1"]);
    expect(log).toHaveLength(1);
    for (const mode of [0, undefined, 1, undefined, 0]) sim({ mode });
    expect(sent()).toEqual([]);
    part("it").closed.value = false;
    expect(sent()).toEqual(["a=0"]);
  });

  test("an inverted button's release goes to the binding that got the press", async () => {
    const { sim, part, sent } = await unconnected(withModes(`${BUTTON}; invert = true; sets = "a"`, 'sets = "b"'));
    sim({ mode: 0 });
    play(part("it").closed, true, false);
    sim({ mode: 1 });
    play(part("it").closed, true, false);
    expect(sent()).toEqual(["a=1", "a=0", "b=1"]);
  });

  test("so does an analog button's", async () => {
    const own = 'kind = "analog-buttons"; pin = "A0"; count = 2; hold = ["a"]; release = ["a up"]';
    const { sim, part, sent } = await unconnected(withModes(own, 'hold = ["b"]; release = ["b up"]'));
    const read = (counts) => play(part("it").reading, { counts }, { counts }, { counts });
    sim({ mode: 0 });
    [1023, 0].forEach(read);
    sim({ mode: 1 });
    [1023, 0].forEach(read);
    expect(sent()).toEqual(["hold a", "let go a", "a up", "hold b"]);
  });

  test("and a held position's, which springs back after a dwell", async () => {
    const own = 'kind = "on-off-on"; pins = [2, 3]; dwell = 1; held = [2]; sets = "a"';
    const { sim, part, sent, devices } = await unconnected(withModes(own, 'sets = "b"'));
    sim({ mode: 0 });
    part("it", 0).closed.value = false;
    play(part("it", 1).closed, false, true);
    sim({ mode: 1 });
    part("it", 1).closed.value = false;
    await until(() => devices.get("it").value() === 1);
    await Bun.sleep(0);
    part("it", 0).closed.value = true;
    expect(sent()).toEqual(["hold a", "let go a", "a=1", "b=0"]);
  });

  test("a flip that was not sent is not counted as sent", async () => {
    const own = 'kind = "toggle"; pin = 2; toggle = "flip a"; state = "a"';
    const { sim, part, sent } = await unconnected(withModes(own, 'toggle = "flip b"; state = "b"'));
    sim({ mode: 0, a: 0, b: 0 });
    play(part("it").closed, false, true);
    sim({ mode: 1 });
    part("it").closed.value = false;
    expect(sent()).toEqual(["flip a"]);
  });

  test("a pot sends nothing until it is moved", async () => {
    const own = 'kind = "pot"; pin = "A0"; smoothing = 0; sets = "a"';
    const { sim, part, sent } = await unconnected(withModes(own, 'sets = "b"; range = [0, 10]'));
    sim({ a: 0, b: 5, mode: 0 });
    part("it").reading.value = { counts: 0 };
    sim({ mode: 1 });
    expect(sent()).toEqual([]);
    part("it").reading.value = { counts: 1023 };
    expect(sent()).toEqual(["b=10"]);
  });
});

test("as its board is lost, a lever hands back each axis that it has taken over, and no other", async () => {
  const own = 'kind = "pot"; pin = "A0"; smoothing = 0; sets = "axis0"';
  const { sim, part, sent } = await unconnected(withModes(own, 'sets = "axis1"', 'sets = "axis2"'));
  sim({ mode: 0 });
  play(part("it").reading, { counts: 0 }, { counts: 1023 });
  sim({ mode: 1 });
  play(part("it").reading, { counts: 0 }, undefined);
  expect(sent().sort()).toEqual(["axis0=1", "axis1=0", "free axis0", "free axis1"]);
});

test("a reload does not sync a switch that a change of `when` has left different from the simulator", async () => {
  const text = (label) => `sim.use = "demo"
    boards.main = { kind = "uno", port = "virtual" }
    variables = { a = 0, b = 0 }
    [devices]
    mode = { kind = "toggle", board = "main", pin = 2, label = "${label}" }
    lever = { kind = "toggle", board = "main", pin = 3, startsOn = true, sets = "@a", when = [{ if = "{@mode}", sets = "@b" }] }
    both = { kind = "callback", shows = "{@a} * 10 + {@b}" }`;
  const cockpit = fly([], rig(text("before")));
  await cockpit.reaches(({ devices }) => devices.both.value === 10);
  await cockpit.post("mode", true);
  await cockpit.reaches(({ devices }) => devices.lever.differs);
  await cockpit.save("cockpit.toml", text("after"));
  await cockpit.connected();
  expect((await cockpit.state()).devices).toMatchObject({ both: { value: 10 }, lever: { differs: true } });
}, 30_000);

test("a drop-in kind in a profile: options keep its binding, keys replace it, and a control reaches all", async () => {
  const files = {
    "profiles/mine/mod.ts": `
      import { computed, defineDevice, definePanel, defineProfile, derive, signal, v } from "cockpit";
      import { pwm } from "cockpit/lib/parts";
      import any from "../../plugins/any/mod.ts";
      const glow = defineDevice({ name: "glow", description: "", options: { times: v.optional(v.number(), 1) },
        bindingKeys: { shows: "value" }, bind: (handle, { shows }) => handle.shows(shows),
        create({ times }, context) {
          const [slot, trim] = [context.slot(), signal(0)];
          const duty = computed(() => slot.current.value * times + trim.value);
          context.attach(pwm({ option: "pin", pin: 9 }, { duty, activeLow: false }));
          const controls = { trim: { set: (to) => (trim.value = to), state: derive(() => trim.value) } };
          return { handle: { shows: slot.bind }, value: () => duty.value, text: () => "", controls };
        } });
      const panel = definePanel({ boards: { main: "mega" }, devices: { it: glow({ board: "main" }) } });
      export default defineProfile({ description: "", panel,
        bindings: [any.bind(panel, (sim, { it }) => it.shows(sim.value("a")))] });`,
  };
  const { after, part, devices } = await unconnected(
    `profile = "mine"\n${withModes("", "times = 2", 'shows = "b"')}`,
    files,
  );
  const duties = () => after([{ a: 0.25, b: 0.125, mode: 0 }, { mode: 1 }, { mode: 2 }], () => part("it").duty.value);
  expect(duties()).toEqual([0.25, 0.5, 0.125]);
  devices.get("it").controls.trim.set(0.25);
  expect(duties()).toEqual([0.5, 0.75, 0.375]);
  expect(devices.get("it").controls.trim.state.value).toBe(0.25);
});

describe("mistakes", () => {
  const LAMP = 'kind = "lamp"; pin = 2; shows = "a"';
  test.each([
    ["invert = true; pin = 3", '11: devices.it.when.pin: a "when" cannot change "pin", since the board is set up only'],
    ["activeLow = true", '10: devices.it.when.activeLow: a "when" cannot change "activeLow"'],
    ['board = "other"', '10: devices.it.when.board: a "when" cannot change "board". Add another device'],
    ['kind = "button"', '10: devices.it.when.kind: a "when" cannot change "kind"'],
    ['show = "b"', '10: devices.it.when.show: there is no option "show" here. Did you mean "shows"?'],
    ['shows = "{b} = 1"', "10:14: devices.it.when.shows: "],
    ["[[devices.it.when]]; blink = 1", '10: devices.it.when: "if" is missing'],
    ['[[devices.it.when]]; if = "{b} = 1"', "11:11: devices.it.when.if: "],
    ['[[devices.it.when]]; if = "{@it}"', '11: devices.it.when.if: a "when" cannot depend on its own device'],
  ])("%s", async (keys, expected) => {
    expect(await mistakesIn(withModes(LAMP, keys))).toEqual([expect.stringContaining(expected)]);
  });

  test("the limit is 32", async () => {
    const modes = (count) => withModes(LAMP, ...Array(count).fill("invert = true"));
    expect(await mistakesIn(modes(32))).toEqual([]);
    expect(await mistakesIn(modes(33))).toEqual([expect.stringContaining("the limit is 32")]);
  });

  test("what the instances have in common is said once", async () => {
    for (const own of ['shows = "{a} = 1"', 'shows = "a"; blink = 99', 'test = "a"'])
      expect(await mistakesIn(withModes(`kind = "lamp"; pin = 2; ${own}`, "invert = true", "equals = 1"))).toHaveLength(
        1,
      );
    const { log } = await unconnected(withModes(`${LAMP}; powerAbove = 20`, "invert = true", "equals = 1"));
    expect(log).toHaveLength(1);
  });
});

test("on a virtual board it follows a switch and reloads live, and the reload sends nothing", async () => {
  const text = (shown) => `sim.use = "demo"
    boards.main = { kind = "uno", port = "virtual" }
    devices.mode = { kind = "toggle", board = "main", pin = 2 }
    devices.lever = { kind = "toggle", board = "main", pin = 3, when = [{ if = "{@mode}", sets = "lights/panel" }] }
    ${CHIP}
    [devices.it]
    kind = "digits"
    board = "main"
    pin = "chip.0"
    width = 3
    text = "1"
    when = [{ if = "{@mode}", shows = "${shown}" }]`;
  const cockpit = fly(["--verbose"], rig(text("{lights/panel} + 20")));
  const shows = (digits) => cockpit.reaches(({ devices }) => devices.it.measured === digits);
  await cockpit.connected();
  await shows("1");
  await cockpit.post("mode", true);
  await cockpit.reaches(({ devices }) => devices.mode.value === true);
  await cockpit.post("lever", true);
  await shows("21");
  await cockpit.save("cockpit.toml", text("{lights/panel} + 30"));
  await shows("31");
  await cockpit.post("lever", false);
  await shows("30");
  await cockpit.post("mode", false);
  await shows("1");
  expect(cockpit.count("sent lights/panel")).toBe(2);
  expect(cockpit.count("board main: connected")).toBe(1);
}, 30_000);
