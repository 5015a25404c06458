// The driver against the model of the firmware, in one process. The bytes that are expected are those that MobiFlight's
// images 2.5.1 and 3.1.1 sent or obeyed in the emulator.
import { describe, expect, setSystemTime, test } from "bun:test";
import { signal } from "cockpit";
import { max7219, tm1637 } from "cockpit/devices/chips";
import { custom, digits, lcd } from "cockpit/devices/displays";
import { servo, stepper } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { dimmer, lamp } from "cockpit/devices/lamps";
import { analogButtons, button, toggle } from "cockpit/devices/switches";
import { CLEAR, MARK } from "../../../plugins/boards/mobiflight/codec.ts";
import { featuresOf, parseConfig } from "../../../plugins/boards/mobiflight/config.ts";
import { Driver, readConfig } from "../../../plugins/boards/mobiflight/driver.ts";
import { greet } from "../../../plugins/boards/mobiflight/greeting.ts";
import { Outbox } from "../../../plugins/boards/mobiflight/outbox.ts";
import { requestsOf } from "../../../plugins/boards/mobiflight/requests.ts";
import { runSession } from "../../../runtime/run/session.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { makeDevice, recorder } from "../../support/device.ts";
import { MobiFlightBoard } from "../../support/mobiflight.ts";
import { until } from "../../support/until.ts";

const soon = (condition) => until(condition, { seconds: 10 });

/** Connects devices to a board. `devices` maps each id to a kind, its options, and perhaps what it shows. */
async function connect(board, devices, bind = () => {}) {
  const made = {};
  const parts = Object.entries(devices).flatMap(([device, [kind, written, shown]]) => {
    const source = signal(shown);
    made[device] = { ...makeDevice(kind, written, device), source };
    if (shown !== undefined) made[device].handle.shows(() => source.value);
    const claims = { take() {}, refuse: (_, reason) => expect.unreachable(reason()) };
    return made[device].parts.map((part) => ({ device, part, written, claims }));
  });
  bind(made);
  const log = [];
  const say = (line) => log.push(line);
  const open = async (_, { onData }) => {
    board.send = (bytes) => setImmediate(onData, bytes);
    board.onOpen?.();
    return { resetsBoard: Boolean(board.onOpen), write: (bytes) => board.receive(bytes), close: async () => {} };
  };
  const stopping = new AbortController();
  let [state, driver] = [];
  const ended = runSession(
    async (session) => {
      const greeted = await greet(session, "line", 1);
      driver = new Driver(session, greeted, await readConfig(greeted), requestsOf(parts), false);
    },
    {
      access: { plugin: { name: "test" }, ports: [{ plugin: { accepts: () => true, open } }] },
      log: { debug() {}, info: say, warn: say, error: say },
      signal: stopping.signal,
      onState(now) {
        state = now;
      },
    },
  );
  function stop() {
    stopping.abort();
    return ended;
  }
  onCleanup(stop);
  await soon(() => state?.connected);
  return { ...made, log, stop, ended, driver, state };
}

function answers(board, question) {
  let said = "";
  board.send = (bytes) => {
    said += bytes.toString("latin1");
  };
  board.receive(Buffer.from(question, "latin1"));
  return said;
}

describe("the model", () => {
  test("answers as the real images do", () => {
    const old = new MobiFlightBoard("1.22.Up:1.23.Down:11.54.2.Pot:", { name: "Left" });
    old.press("Up");
    old.slide("Pot", 512);
    expect(answers(old, "9;")).toBe("10,MobiFlight Mega,Left,SN-1a2-3b4,2.5.1,2.5.1;\r\n");
    expect(answers(old, "23;8;18,0;")).toBe("7,Down,1;\r\n7,Up,0;\r\n28,Pot,512;\r\n5,n/a;\r\n");
    const recent = new MobiFlightBoard("1.22.Up:", { version: "3.1.1" });
    expect(answers(recent, "23;12;23;")).toBe("34;\r\n10,1.22.Up:;\r\n7,Up,1;\r\n34;\r\n");
  });

  test("takes a Firmata greeting and a bare 9 for command 0, and not with the spaces between", () => {
    for (let greetings = 1; greetings < 50; greetings++) {
      const board = new MobiFlightBoard("4.5.6.7.15.1.Radio:");
      const stray = "\xf7\xf0\x79\xf7".repeat(greetings);
      expect(answers(board, stray + (CLEAR + MARK).repeat(2))).toStartWith("10,MobiFlight");
      expect(board.mistakes).toEqual([]);
      if (greetings === 1) expect([answers(board, stray + MARK), board.device("Radio").levels]).toEqual(["", [0]]);
    }
  });

  test("loses what overflows its buffer while it writes to a TM1637", () => {
    const board = new MobiFlightBoard("16.253.3.0.4.15.1.Clock:");
    board.receive(Buffer.from("1,0,0,1234,0,15;".repeat(8)));
    expect(board.mistakes).toHaveLength(1);
  });
});

test("a configuration is read in its old and new forms, and each kind is counted by itself", () => {
  const devices = parseConfig(
    "3.13.A:13.2.3.4.5:4.5.6.7.15.2.Old:16.254.8.0.9.15.1.Six:3.12.No. 2:17.GNC.1|2..Radio:14.2.3.4.5.6.1.Mux:1.9.Cut",
  );
  expect(devices.map(({ kind, name, index, size }) => `${kind} ${name} ${index} ${size}`)).toEqual([
    "output A 0 1",
    "display module Old 0 16",
    "display module Six 1 6",
    "output No. 2 1 1",
    "custom device Radio 0 1",
    "multiplexer Mux 0 8",
  ]);
});

test.each([
  ["MobiFlight Mega Kav", "9.0.0", undefined, false, false],
  ["CoreFlightTech COMM", "3.0.0", "2.5.1", false, false],
  ["Kav Mega", "1.0.0", "3.0.0", false, true],
  ["MobiFlight Mega", "0.0.1", "0.0.1", false, false],
  ["MobiFlight Mega", "0.0.1", "0.0.1", true, true],
])("%s %s on the core %s is told from version 3", (type, version, core, endsResend, isVersion3) => {
  expect(featuresOf({ type, version, core }, endsResend)).toMatchObject({ isVersion3, escapes: true });
});

describe("inputs", () => {
  test("go by their names as written, and what is closed at the start sends nothing", async () => {
    const board = new MobiFlightBoard("1.2.5:1.3.D5:1.4.v1.2:1.5.gear:1.6.Gear:14.7.8.9.10.11.2.Mux 1:");
    const pins = ["5", "D5", "v1.2", "gear", "Gear", "mux 1.12"];
    const { sent, action } = recorder();
    board.press("D5");
    board.press("Mux 1", 12);
    const rig = await connect(board, Object.fromEntries(pins.map((pin) => [pin, [button, { pin }]])), (made) => {
      for (const pin of pins) made[pin].handle.sends({ press: action(pin) });
    });
    expect(pins.filter((pin) => rig[pin].value())).toEqual(["D5", "mux 1.12"]);
    board.receive(Buffer.from("23;"));
    board.release("Mux 1", 12);
    for (const name of ["Gear", "v1.2", "5"]) board.press(name);
    board.press("Mux 1", 12);
    await soon(() => sent.includes("mux 1.12"));
    expect(sent).toEqual(["Gear", "v1.2", "5", "mux 1.12"]);
  });

  test("an encoder is fast when the board says so, however quickly its messages come", async () => {
    const board = new MobiFlightBoard("8.2.3.0.Heading:1.4.Spare:");
    const { sent, action } = recorder();
    const { knob, driver } = await connect(board, { knob: [encoder, { pin: "Heading" }] });
    knob.handle.sends({ up: action("up"), down: action("down"), fastUp: action("UP") });
    const heard = [];
    driver.onInput(({ name }) => heard.push(name));
    board.turn("Heading", 3);
    board.turn("Heading", 1, { fast: true });
    board.turn("Heading", -1, { fast: true });
    board.press("Spare");
    await soon(() => heard.includes("Spare"));
    expect(sent).toEqual(["up", "up", "up", "UP", "down"]);
  });

  test("a pot is not read while its average climbs after a start", async () => {
    const board = new MobiFlightBoard("11.54.2.Pot:");
    board.onOpen = () => {
      board.restart();
      board.slide("Pot", 320);
      setTimeout(() => board.slide("Pot", 512), 80);
    };
    const { lever } = await connect(board, { lever: [pot, { pin: "Pot" }] });
    expect(lever.part.reading.value).toEqual({ counts: 512 });
  });

  test("a pot is known at once, and a ladder ignores the level that it passes", async () => {
    const board = new MobiFlightBoard("11.54.2.Pot:11.55.2.Keys:");
    board.slide("Pot", 1023);
    board.slide("Keys", 1023);
    const rig = await connect(board, {
      lever: [pot, { pin: "Pot" }],
      keys: [analogButtons, { pin: "Keys", count: 2 }],
    });
    expect(rig.lever.value()).toBe(1);
    const readings = new Set();
    onCleanup(rig.keys.part.reading.subscribe(({ counts } = {}) => readings.add(counts)));
    board.slide("Keys", 512);
    board.slide("Keys", 0);
    await soon(() => readings.has(0));
    expect([...readings]).toEqual([1023, 0]);
  });
});

describe("outputs", () => {
  const CONFIG =
    "3.13.Lamp:3.5.Dim:3.7.Low:10.2.3.4.2.Bits:6.8.Flaps:4.9.10.11.15.2.Radio:16.253.14.0.15.15.1.Clock:7.39.8.2.LCD 1:15.30.31.32.33.0.0.0.0.0.Needle:17.GNC.1|2..GNC255:";

  test.each([
    ["2.5.1", ["2,13,255", "2,5,128", "2,7,0"], ["2,13,0", "2,5,0", "2,7,255"]],
    ["3.1.1", ["2,0,255", "2,1,128", "2,2,0"], ["2,0,0", "2,1,0", "2,2,255"]],
  ])("every kind is set on firmware %s, and made safe at the end", async (version, lit, dark) => {
    const board = new MobiFlightBoard(CONFIG, { version });
    const { stop } = await connect(board, {
      a: [lamp, { pin: "Lamp" }, true],
      b: [dimmer, { pin: "Dim", range: [0, 1] }, 0.5],
      c: [lamp, { pin: "Low", activeLow: true }, true],
      d: [lamp, { pin: "Bits.10" }, true],
      e: [servo, { pin: "Flaps", range: [0, 4] }, 1],
      f: [digits, { pin: "Radio.5", width: 6, decimals: 3 }, 118.25],
      g: [stepper, { pin: "Needle", stepsPerTurn: 2040, sweep: 360, range: [0, 4] }, 1],
      h: [digits, { pin: "Clock.1", width: 3 }, "Hd"],
      i: [lcd, { pin: "LCD 1", columns: 10, rows: 1 }, "a,b;c/d 90"],
      j: [custom, { pin: "GNC255.3" }, 0.1 + 0.2],
    });
    await soon(() => board.device("GNC255").texts.size > 0);
    expect(board.messages.splice(0)).toEqual([
      ...["18,0", "12", "23", ...lit, "27,0,10,1", "4,0,45", "1,0,0,118,1,7", "1,0,1,250,0,224", "3,0,510"],
      ...["1,1,0, Hd,0,7", `25,0,a/,b/;c//d ${" ".repeat(8)}`, "32,0,3,0.3"],
    ]);
    await stop();
    await soon(() => board.device("GNC255").texts.size === 0);
    expect(board.messages).toEqual([
      ...[...dark, "27,0,10,0", "4,0,0", "1,0,0,   ,0,7", "1,0,1,   ,0,224", "3,0,0"],
      ...["1,1,0,  ,0,3", `25,0,${" ".repeat(16)}`, "32,0,-1, "],
    ]);
    expect(board.mistakes).toEqual([]);
  });

  test("digits go by MobiFlight's numbers too, either way round, and brightness is sent only if it is asked for", async () => {
    const board = new MobiFlightBoard("4.2.3.4.15.2.A:4.5.6.7.15.2.B:16.254.8.0.9.15.1.C:", { version: "3.1.1" });
    await connect(board, {
      turned: [max7219, { pin: "B", reverse: true }],
      dimmed: [tm1637, { pin: "C", brightness: 7 }],
      a: [digits, { pin: "A.DIG1", width: 3 }, 123],
      b: [digits, { pin: "turned.DIG6", width: 3 }, 123],
      segment: [lamp, { pin: "A.0A" }, true],
      c: [digits, { pin: "C.DIG5", width: 2 }, 12],
    });
    await soon(() => board.digits("C") === "12    ");
    expect(["A", "B"].map((name) => `${board.digits(name)}|${board.digits(name, 1)}`)).toEqual([
      "?     12|3       ",
      "21      |       3",
    ]);
    expect(board.messages.filter((message) => /^(26|33),/.test(message))).toEqual(["26,2,0,16", "33,0,0,62,1"]);
  });

  test("a name that is missing, of another kind or out of range leaves out only its device", async () => {
    const board = new MobiFlightBoard(CONFIG);
    const { log, state } = await connect(board, {
      typo: [lamp, { pin: "Lanp" }, true],
      kind: [toggle, { pin: "Flaps" }],
      bit: [lamp, { pin: "Bits.16" }, true],
      wide: [digits, { pin: "Clock.2", width: 3 }, 1],
      high: [digits, { pin: "Clock.DIG4", width: 1 }, 1],
      segment: [lamp, { pin: "Radio.0A" }, true],
      first: [digits, { pin: "Radio.0", width: 1 }, 1],
      second: [digits, { pin: "Radio.DIG7", width: 1 }, 2],
      good: [lamp, { pin: "Lamp" }, true],
    });
    await soon(() => board.device("Lamp").value === 255);
    expect(log).toEqual([
      expect.stringMatching(/^"typo" .* no "Lanp". Did you mean "Lamp"\? Its outputs are: Lamp, Dim, Low, Bits.0/),
      expect.stringMatching(/^"kind" .* "Flaps" is a servo on this board. It has no buttons/),
      expect.stringMatching(/^"bit" .* "Bits" has 0 to 15/),
      expect.stringMatching(/^"wide" .* "Clock" has 4 digits/),
      expect.stringMatching(/^"high" .* "Clock" has 4 digits/),
      expect.stringMatching(/^"segment" .* firmware 3.0.0/),
      expect.stringMatching(/^"second" .* taken by "first"/),
    ]);
    expect(state.detail).toEndWith("(it cannot drive 7 of its devices)");
    expect(board.messages.slice(3)).toEqual(["1,0,0,1,0,128", "2,13,255"]);
  });

  test("a flood of changes loses no byte, and no text can become a command", async () => {
    const board = new MobiFlightBoard(
      "16.254.2.0.3.15.1.A:16.254.4.0.5.15.1.B:7.39.20.4.LCD:17.X.1..GNC:10.6.7.8.4.Bits:",
    );
    const bits = Array.from({ length: 32 }, (_, bit) => [`bit${bit}`, [lamp, { pin: `Bits.${bit}` }, false]]);
    const rig = await connect(board, {
      a: [digits, { pin: "A.0", width: 6 }, 0],
      b: [digits, { pin: "B.0", width: 6 }, 0],
      text: [lcd, { pin: "LCD", columns: 20, rows: 4 }, ""],
      gnc: [custom, { pin: "GNC.1" }, ""],
      ...Object.fromEntries(bits),
    });
    for (let round = 0; round <= 27; round++) {
      rig.a.source.value = rig.b.source.value = 111_111 * (1 + (round % 9));
      rig.text.source.value = `${round}${";13;".repeat(5)}\n`.repeat(4);
      rig.gnc.source.value = `${round}${"/;13;".repeat(40)}`;
      for (const [id] of bits) rig[id].source.value = round % 2 === 1;
      await Bun.sleep(2);
    }
    const texts = () => [board.device("LCD").text, board.device("GNC").texts.get(1) ?? ""];
    await soon(
      () => board.digits("A") + board.digits("B") === "1".repeat(12) && texts().every((text) => text.startsWith("27")),
    );
    await soon(() => board.device("Bits").cells.every(Boolean));
    expect(board.device("LCD").text).toHaveLength(80);
    await rig.stop();
    await soon(() => board.device("GNC").texts.size === 0 && !board.device("Bits").cells.some(Boolean));
    expect(board.mistakes).toEqual([]);
  });

  test("a board is woken each minute, and one that has slept gets its lamps again", async () => {
    const board = new MobiFlightBoard("3.13.Lamp:");
    await connect(board, { a: [lamp, { pin: "Lamp" }, true] });
    await soon(() => board.device("Lamp").value === 255);
    board.pass(20);
    expect([board.asleep, board.device("Lamp").value]).toEqual([true, 0]);
    onCleanup(() => setSystemTime());
    setSystemTime(Date.now() + 61_000);
    await soon(() => !board.asleep && board.device("Lamp").value === 255);
  });

  test("a board that restarts is connected afresh, and is sent nothing meanwhile", async () => {
    const board = new MobiFlightBoard("15.2.3.4.5.0.0.0.0.0.Needle:");
    const { ended } = await connect(board, { a: [stepper, { pin: "Needle" }, 1] });
    await soon(() => board.device("Needle").value === 945);
    board.restart();
    expect(await ended).toStartWith("the board restarted");
    expect(board.messages.at(-1)).toBe("3,0,945");
  });
});

describe("steppers", () => {
  const moves = (board) => board.messages.slice(3);
  const FAST = { pin: "Needle", stepsPerTurn: 360, speed: 3600, acceleration: 30_000 };

  test("a card takes the short way, and is left at a whole turn", async () => {
    const board = new MobiFlightBoard("15.2.3.4.5.0.0.0.0.0.Needle:");
    const { card, stop } = await connect(board, {
      card: [stepper, { pin: "Needle", stepsPerTurn: 720, wrap: true, reverse: true }, 170],
    });
    for (const [degrees, steps] of [
      [170, -340],
      [340, -680],
      [10, -740],
    ]) {
      card.source.value = degrees;
      await soon(() => board.device("Needle").value === steps);
    }
    await stop();
    expect(moves(board)).toEqual(["3,0,-340", "3,0,-680", "3,0,-740", "3,0,-720"]);
  });

  test("one with a zero switch is not moved while it homes, and leaves the switch before it homes again", async () => {
    const board = new MobiFlightBoard("15.2.3.4.5.6.0.0.0.0.Needle:");
    const { needle } = await connect(board, { needle: [stepper, FAST, 0] });
    await soon(() => moves(board).length > 0);
    expect(moves(board)).toEqual(["31,0,3600,30000"]);
    await soon(() => moves(board).length === 3);
    needle.commands.home();
    await soon(() => moves(board).length === 7);
    expect(moves(board).slice(1)).toEqual(["3,0,1", "3,0,0", "3,0,30", "21,0", "3,0,1", "3,0,0"]);
  });

  test("one with a stop runs back against it, and calls that zero", async () => {
    const board = new MobiFlightBoard("15.2.3.4.5.0.0.0.0.0.Needle:");
    await connect(board, { needle: [stepper, { ...FAST, home: "stop", sweep: 100 }, 0.5] });
    await soon(() => board.device("Needle").value === 50);
    expect(moves(board)).toEqual(["31,0,3600,30000", "3,0,-103", "22,0", "3,0,51", "3,0,50"]);
  });
});

test("a board whose answer is overdue is sent spaces, and no message is joined to them", async () => {
  const sent = [];
  const outbox = new Outbox((text) => sent.push(text));
  await soon(() => outbox.beat() ?? sent.length > 1);
  outbox.set("lamp", "2,13,255;");
  outbox.answered();
  expect(sent.splice(0)).toEqual(["9;", " ", "9;"]);
  outbox.answered();
  expect(sent).toEqual(["2,13,255;"]);
});
