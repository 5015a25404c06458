import { createServer } from "node:net";
import { signal } from "cockpit";
import { TYPE, unpacker } from "../../plugins/boards/display/codec.ts";
import { CODE } from "../../plugins/boards/display/compressor.ts";
import { openEmulator } from "../../plugins/boards/display/emulator.ts";
import { MODELS } from "../../plugins/boards/display/models.ts";
import { Painter } from "../../plugins/boards/display/painter.ts";
import { onCleanup } from "../support/cleanup.ts";
import { fly, rig } from "../support/cockpit.ts";
import { sampleScreen } from "../support/display.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { median } from "./runs.ts";

const BYTES_A_MILLISECOND = 921_600 / 10 / 1000;
const STANDBY = "COM STANDBY FREQUENCY:1, mhz";

/** A display behind a line of 921600 baud. It notes each frame's bytes, and when the last of them arrives. */
async function slowDisplay() {
  const frames = [];
  const server = createServer({ noDelay: true }, (socket) => {
    const board = openEmulator(
      MODELS.display,
      { width: 480, height: 320, twin: signal() },
      { onData: (bytes) => socket.write(bytes) },
    );
    let [busyUntil, pending, isFrame] = [0, [], false];
    const take = unpacker((packet) => {
      busyUntil = Math.max(busyUntil, performance.now()) + pending.length / BYTES_A_MILLISECOND;
      setTimeout(board.write, Math.max(1, busyUntil - performance.now()), Uint8Array.from(pending));
      if (packet[0] === TYPE.pixels && packet[2] === CODE.area) {
        // The refresh's strips take their time on the line, but are not frames.
        const [left, top, right, bottom] = [3, 5, 7, 9].map((at) => 256 * packet[at] + packet[at + 1]);
        isFrame = right - left < 480 || bottom - top > 4;
        if (isFrame) frames.push({ bytes: 0 });
      }
      if (packet[0] === TYPE.pixels && isFrame)
        Object.assign(frames.at(-1), { bytes: frames.at(-1).bytes + pending.length, at: busyUntil });
      pending = [];
    });
    socket
      .on("error", () => {})
      .on("data", (bytes) => {
        for (const byte of bytes) {
          pending.push(byte);
          take([byte]);
        }
      });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onCleanup(() => server.close());
  const boards = `profile = "msfs-ga"\nboards = { main.enabled = false, display.port = "tcp://127.0.0.1:${server.address().port}" }\n`;
  return { frames, boards };
}

async function* radioRows() {
  const server = await new SimConnectServer({
    "COM ACTIVE FREQUENCY:1, mhz": 118.3,
    [STANDBY]: 121.5,
    "PLANE PITCH DEGREES, degrees": 0,
    "PLANE BANK DEGREES, degrees": 20,
    "page, number": 0,
  }).start();
  const { frames, boards } = await slowDisplay();
  const cockpit = fly(["--sim", server.flag], rig(`${boards}devices.screen.page = "page, number"`));
  await cockpit.connected();
  await Bun.sleep(1000);
  async function timed(name, value, settleMs) {
    const [from, started] = [frames.length, performance.now()];
    server.set(name, value);
    await Bun.sleep(settleMs);
    return {
      bytes: frames.slice(from).reduce((sum, { bytes }) => sum + bytes, 0),
      milliseconds: frames.at(-1).at - started,
    };
  }
  const summary = (runs) => {
    const [bytes, times] = ["bytes", "milliseconds"].map((key) => runs.map((run) => run[key]));
    return `${median(bytes)} bytes and ${median(times).toFixed(0)} ms median, ${Math.max(...times).toFixed(0)} ms worst`;
  };
  const [steps, pages] = [[], []];
  for (let step = 1; step <= 40; step++) steps.push(await timed(STANDBY, 121.5 + step * 0.025, 100));
  yield ["A frequency's change, to its last byte at the display", summary(steps), "", "30 ms"];
  for (let run = 0; run < 5; run++) {
    await timed("page, number", 3, 700);
    pages.push(await timed("page, number", 0, 700));
  }
  yield ["The whole radio page, in place of the flight page", summary(pages), "", "400 ms"];
  await cockpit.stop();
}

async function* flightRows() {
  const { frames, boards } = await slowDisplay();
  const cockpit = fly([], rig(`${boards}sim.use = "demo"\ndevices.screen.startsAt = "FLIGHT"`));
  const turns = [];
  for (const [phase, next] of [
    ["turning crosswind", "downwind"],
    ["turning finals", "on approach"],
  ]) {
    await cockpit.logs(phase, { seconds: 90 });
    const from = frames.length;
    await cockpit.logs(next);
    turns.push(frames.slice(from));
  }
  const mean = Math.min(...turns.map((turn) => (1000 * (turn.length - 1)) / (turn.at(-1).at - turn[0].at)));
  const inSecondFrom = (turn, start) => turn.filter(({ at }) => at >= start && at < start + 1000).length;
  const worst = Math.min(
    ...turns.flatMap((turn) =>
      turn.filter(({ at }) => at + 1000 < turn.at(-1).at).map(({ at }) => inSecondFrom(turn, at)),
    ),
  );
  const bytes = median(turns.flat().map((frame) => frame.bytes));
  yield [
    "The flight page through the demo's turns, which has 25 frames/s",
    `${mean.toFixed(1)} frames/s, and ${worst} in the worst second; ${bytes} bytes a frame`,
    "",
    "20 frames/s",
  ];
  await cockpit.stop();
}

export async function* displayRows() {
  yield* radioRows();
  yield* flightRows();
}

/** This one takes minutes. */
export async function* memoryRows() {
  const screen = sampleScreen();
  screen.handle.open("FLIGHT");
  const painter = new Painter({ width: 480, height: 320, baud: MODELS.display.baud }, console.error);
  const [sizes, times] = [[], []];
  for (let frame = 1; frame <= 100_000; frame++) {
    screen.set({
      bank: 40 * Math.sin(frame / 100),
      heading: frame / 5,
      feet: frame / 4,
      knots: 100 + (frame % 900) / 10,
    });
    const started = performance.now();
    const recording = screen.part.draw();
    if (frame % 100 === 0) times.push(performance.now() - started);
    await painter.paint(recording, false);
    if (frame % 100 === 0) sizes.push(process.memoryUsage.rss() / 2 ** 20);
  }
  painter.close();
  yield ["A flight page's time on the main thread", `${median(times).toFixed(2)} ms`];
  const tenth = (index) => median(sizes.slice(100 * index, 100 * index + 100)).toFixed(0);
  yield [
    "Resident memory in the second and the last tenth of 100,000 frames",
    `${tenth(1)} and ${tenth(9)} MB`,
    "",
    "flat",
  ];
}
