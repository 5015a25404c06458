import { expect, test } from "bun:test";
import { derive, signal } from "cockpit";
import { dialPage, screen, tuning } from "cockpit/devices/screen";
import { realCanvas } from "cockpit/lib/parts";
import { Frames } from "../../../plugins/boards/display/frames.ts";
import { Raster } from "../../../plugins/boards/display/raster.ts";
import { makeDevice } from "../../support/device.ts";
import { differing, SWAP_READING, sampleScreen } from "../../support/display.ts";
import { until } from "../../support/until.ts";

const texts = ({ part }) => JSON.parse(part.draw()).flatMap(([name, text]) => (name === "fillText" ? text : []));
/** The usual calibration's reading for a pixel of a 480 by 320 screen in rotation 1. */
const at = (x, y) => ({ x: 300 + 3500 * (1 - y / 320), y: 300 + 3500 * (x / 480) });

test("the radio shows its frequencies, and each button lights while it is pressed and works once", async () => {
  const radio = sampleScreen();
  const before = radio.frame();
  expect(texts(radio).join("")).toMatch(/^COM 1.*118300121500ATC1234567890/);
  for (const reading of [SWAP_READING, at(50, 205), at(430, 260)]) {
    radio.part.onTouch(reading);
    expect(differing(radio.frame(), before)).toBeGreaterThan(2000);
    radio.part.onTouch(undefined);
    await until(() => differing(radio.frame(), before) === 0);
  }
  radio.part.onTouch(at(100, 93));
  expect(radio.sent).toEqual(["swap", "atc 0", "atc 9"]);
});

test("pages change by tab, by title, by a step and by a control that it follows", () => {
  const device = sampleScreen();
  const selector = signal(undefined);
  device.frame();
  device.handle.follows(() => selector.value);
  const titles = [
    () => device.part.onTouch(at(400, 305)),
    () => device.handle.open("com 1"),
    () => device.handle.turn(-3),
    () => Object.assign(selector, { value: 2 }),
  ].map((move) => {
    move();
    return device.value();
  });
  expect(titles).toEqual(["FLIGHT", "COM 1", "FLIGHT", "COM 1"]);
  expect(() => device.handle.open("FLIGT")).toThrow('Did you mean "FLIGHT"?');
});

test.each([
  ["pitch", "ATT"],
  ["bank", "ATT"],
  ["knots", "IAS"],
  ["feet", "ALT"],
  ["climb", "V/S"],
  ["heading", "HDG"],
])("an unknown %s flags %s alone", (name, word) => {
  const device = sampleScreen();
  device.handle.open("FLIGHT");
  const flags = () => texts(device).filter((text) => ["ATT", "IAS", "ALT", "V/S", "HDG", "NO DATA"].includes(text));
  expect(flags()).toEqual([]);
  for (const value of [undefined, Number.NaN, Infinity]) {
    device.set({ [name]: value });
    expect(flags()).toEqual([word]);
  }
  device.set({ [name]: -1e12 });
  expect([flags(), device.log]).toEqual([[], []]);
});

test("a page that meets an unknown value, throws or runs away is flagged whole, and has nothing to touch", () => {
  const unknown = derive(() => undefined);
  for (const [fault, logged] of [
    [() => unknown.value, 0],
    [(canvas) => canvas.drawImage(), 1],
    [(canvas) => canvas.fillRect(canvas.widht / 2, 0, 1, 1), 1],
    [
      (canvas) => {
        for (;;) canvas.lineTo(1, 1);
      },
      1,
    ],
  ]) {
    const device = makeDevice(screen, {});
    const draw = (canvas, view) => {
      view.touch([0, 0, 480, 320], () => device.log.push("touched"));
      canvas.save();
      canvas.fillText("half", 0, 0);
      fault(canvas);
    };
    device.handle.shows({ title: "MINE", draw });
    expect([texts(device), texts(device)]).toEqual([["NO DATA"], ["NO DATA"]]);
    device.part.onTouch(at(10, 10));
    expect(device.log.length).toBe(logged);
  }
});

test("a page's pixels are those of a real canvas, gradients and measured text included", () => {
  function draw(canvas) {
    const gradient = canvas.createLinearGradient(0, 0, 200, 0);
    gradient.addColorStop(0, "red");
    gradient.addColorStop(1, "blue");
    canvas.font = "30px B612";
    canvas.save();
    canvas.fillStyle = gradient;
    canvas.fillRect(10, 10, canvas.measureText("WIDE").width, 50);
    canvas.font = "10px B612";
    canvas.restore();
    canvas.fillStyle = "lime";
    canvas.fillText(`${canvas.font}`, 20, 100);
  }
  const device = makeDevice(screen, {});
  device.handle.shows({ title: "MINE", draw });
  const [raster, real] = [new Raster(480, 320), realCanvas(480, 320)];
  raster.draw(device.part.draw());
  real.fillRect(0, 0, 480, 320);
  draw(real);
  expect(Buffer.compare(raster.context.canvas.data(), real.canvas.data())).toBe(0);
});

test("a dial numbers any range roundly", () => {
  const numbers = (range) => {
    const device = makeDevice(screen, {});
    device.handle.shows(dialPage({ title: "X", value: () => undefined, range }));
    return texts(device).slice(0, -3).join(" ");
  };
  expect(
    [
      [0, 1],
      [-30, 30],
      [3000, 0],
    ].map(numbers),
  ).toEqual(["0 0.2 0.4 0.6 0.8 1", "-30 -20 -10 0 10 20 30", "0 500 1000 1500 2000 2500 3000"]);
});

test("calibration learns a panel whose axes are swapped and flipped, refuses a slip, and holds in another rotation", () => {
  const odd = (x, y) => ({ x: 3900 - 7.5 * x, y: 250 + 11 * y });
  const device = sampleScreen({ calibrate: true });
  const tap = (...points) => points.forEach(([x, y]) => void device.part.onTouch(odd(x, y)));
  tap([48, 32], [432, 32], [200, 288], [432, 288]);
  expect([device.value(), texts(device).at(-1)]).toEqual(["TOUCH", expect.stringContaining("did not agree")]);
  tap([48, 32], [432, 32], [48, 288], [432, 288]);
  device.frame();
  tap([240, 93]);
  const turned = sampleScreen({ rotation: 3, touch: JSON.parse(/touch = (.*)/.exec(device.log[0])[1]) });
  turned.frame();
  turned.part.onTouch(odd(480 - 50, 320 - 205));
  expect([device.sent, turned.sent]).toEqual([["swap"], ["atc 0"]]);
});

test.each([
  ["com", false, 118.0, [1, 1, -3], true, [118.025, 118.05, 118.975]],
  ["com", true, 118.01, [1, 1, 1, -2], true, [118.015, 118.025, 118.03, 118.015]],
  ["com", false, 118.01, [-1], true, [118]],
  ["com", true, 136.99, [1], true, [136]],
  ["com", false, 136.5, [1, -2], false, [118.5, 135.5]],
  ["nav", true, 117.9, [1, 1], true, [117.95, 117]],
])(
  "%s (8.33 kHz: %p) at %p steps by %j, before the simulator has caught up",
  (band, narrow, standby, turns, fine, expected) => {
    const sent = [];
    const tune = tuning({
      band,
      standby: () => standby,
      narrow: () => narrow,
      set: (megahertz) => sent.push(megahertz),
    });
    for (const detents of turns) tune(detents, fine);
    expect(sent).toEqual(expected);
  },
);

test("a frame is drawn only on a change and when the line is free, and then it is the newest", async () => {
  const value = signal(0);
  const [drawn, painted] = [[], []];
  const glass = { draw: () => String(drawn.push(value.value) && Math.floor(value.value)) };
  const channel = { drained: true, send: () => Object.assign(channel, { drained: false }) };
  const frames = new Frames(glass, { paint: async (...job) => painted.push(job) && { messages: [] } }, channel, {});
  frames.restart();
  await until(() => !channel.drained);
  for (let step = 1; step <= 100; step++) value.value = step;
  channel.drained = true;
  frames.next();
  await until(() => !channel.drained);
  channel.drained = true;
  value.value = 100.5;
  await until(() => drawn.length === 3);
  frames.stop();
  expect([drawn, painted]).toEqual([
    [0, 100, 100.5],
    [
      ["0", true],
      ["100", false],
    ],
  ]);
});

test.each([
  [-0.04, "0.0"],
  [-0.06, "-0.1"],
])("a dial reads %d as %s", (value, reading) => {
  const device = sampleScreen();
  device.handle.shows(dialPage({ title: "AMPS", value: () => value, range: [-5, 5] }));
  expect(texts(device).at(-1)).toBe(reading);
});
