// A big cockpit: on each Mega 125 devices, of which 31 or 32 show a value that changes in every frame.
import { encode } from "../../plugins/boards/firmata/codec.ts";
import { fly, rig } from "../support/cockpit.ts";
import { until } from "../support/until.ts";
import { BASELINE, baseline } from "./baseline.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";
import { cost, medians, percentile, startOther } from "./runs.ts";

const [HERTZ, SECONDS, WARMING_SECONDS] = [60, 10, 4];
const [METERS, SERVOS, SWITCHES, DEVICES] = [12, 12, 64, 125];
const [FIRST_METER, FIRST_SERVO, LAMP_BANK] = [2, 22, SWITCHES / 8];
const answers = answersOf("mega");
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const movingLamps = (board) => (board % 4 === 0 ? 8 : 7);
export const namesOf = (board) => times(METERS + SERVOS + movingLamps(board), (index) => `big/value${board}[${index}]`);

export function boardText(board, path) {
  const names = namesOf(board);
  const devices = [
    ...times(
      METERS,
      (index) => `kind = "meter", pin = ${FIRST_METER + index}, range = [0, 255], shows = "${names[index]}"`,
    ),
    ...times(
      SERVOS,
      (index) => `kind = "servo", pin = ${FIRST_SERVO + index}, range = [0, 1856], shows = "${names[METERS + index]}"`,
    ),
    ...times(
      SWITCHES,
      (index) =>
        `kind = "toggle", pin = "in${board}.${index}", on = "big/on${board}_${index}", off = "big/off${board}_${index}"`,
    ),
    ...times(
      DEVICES - 2 - METERS - SERVOS - SWITCHES,
      (index) =>
        `kind = "lamp", pin = "out${board}.${index}", shows = "${names[METERS + SERVOS + index] ?? "big/still"}"`,
    ),
  ];
  return `boards.b${board}.port = "${path}"
devices.in${board} = { kind = "74hc165", board = "b${board}", data = 40, clock = 41, load = 42, chips = 8 }
devices.out${board} = { kind = "74hc595", board = "b${board}", data = 47, clock = 48, latch = 49, chips = 5 }
${devices.map((text, index) => `devices.d${board}_${index} = { board = "b${board}", ${text} }\n`).join("")}`;
}

/** Each board throws a switch six times a second. Its last servo is told the frame's number, which shows how far behind it is. */
async function play(boards, sim, pid) {
  const names = boards.map((_, board) => namesOf(board));
  const [sentAt, counts] = [[], { frames: 0, thrown: 0, heard: 0 }];
  let lags = [];
  sim.onCommand = () => counts.heard++;
  for (const board of boards)
    board.onAnalog = (pin, at) => pin === FIRST_SERVO + SERVOS - 1 && lags.push(at - sentAt[board.pins[pin] - 544]);
  // With a fraction, as a simulator's numbers have.
  const numberAt = (index) =>
    index < METERS
      ? (counts.frames % 255) + 0.123
      : index < METERS + SERVOS
        ? counts.frames + 0.123
        : counts.frames % 2;
  const [send, places] = [sim.sender(names.flat()), names.flatMap((list) => [...list.keys()])];
  const sendFrame = () => send((index) => numberAt(places[index]));
  async function run(seconds) {
    lags = [];
    for (let [frame, started] = [1, performance.now()]; frame <= HERTZ * seconds; frame++) {
      const number = ++counts.frames;
      sentAt[number] = sendFrame();
      for (const [index, board] of boards.entries()) {
        if ((number + index) % 10 !== 0) continue;
        board.closed = !board.closed;
        board.say(encode.bank(0, board.closed ? 0xfe : 0xff));
        counts.thrown++;
      }
      await Bun.sleep(Math.max(0, started + (1000 * frame) / HERTZ - performance.now()));
    }
  }
  await run(WARMING_SECONDS);
  const spent = await cost(pid, () => run(SECONDS));
  const shown = (100 * lags.length) / (boards.length * HERTZ * SECONDS);
  const lag = percentile(lags.slice(-Math.ceil(lags.length / SECONDS)), 0.99) ?? 0;
  // X-Plane goes on sending what stands still.
  for (let again = 0; again < 10; again++) {
    sendFrame();
    await Bun.sleep(100);
  }
  const { frames, thrown, heard } = counts;
  const isRight = ({ pins, banks }, board) =>
    times(METERS, (index) => pins[FIRST_METER + index] === frames % 255).every(Boolean) &&
    times(SERVOS, (index) => pins[FIRST_SERVO + index] === 544 + frames).every(Boolean) &&
    banks[LAMP_BANK] === (frames % 2) * (2 ** movingLamps(board) - 1);
  return { ...spent, shown, lag, lost: thrown - heard + boards.length - boards.filter(isRight).length };
}

export async function cockpit(count, options) {
  const [boards, sim] = [times(count, () => new PlayedBoard(answers)), await playSimulator()];
  const started = performance.now();
  const run = fly([], rig(sim.table + boards.map(({ pty }, board) => boardText(board, pty.path)).join("")), options);
  await run.until(() => run.count(/ b\d+: connected/) === count, { seconds: 120 });
  const seconds = (performance.now() - started) / 1000;
  await until(() =>
    times(count, namesOf)
      .flat()
      .every((name) => sim.ids.has(name)),
  );
  return { ...(await play(boards, sim, run.process.pid)), seconds };
}

async function relay(count) {
  const [boards, sim] = [times(count, () => new PlayedBoard(answers)), await playSimulator()];
  for (const { pty } of boards) pty.onData = () => {};
  const { pid } = startOther("relay", [sim.port, ...boards.map(({ pty }) => pty.path)]);
  await until(() => sim.client);
  return play(boards, sim, pid);
}

export async function* loadRows() {
  const { bare, before, big, huge } = await medians({
    bare: () => relay(16),
    before: () => cockpit(16, baseline()),
    big: () => cockpit(16),
    huge: () => cockpit(160),
  });
  const spent = ({ percent, megabytes }) => `${percent.toFixed(1)} % of a core, ${megabytes.toFixed(0)} MB`;
  const whole = (found) =>
    `${spent(found)}; ${found.lost} lost; ${found.shown.toFixed(0)} % of frames shown, p99 ${found.lag.toFixed(0)} ms behind at the end; up in ${found.seconds.toFixed(1)} s`;
  yield [
    "16 boards, 2,000 devices, 500 values changing at 60 Hz",
    `${whole(big)}; ${(big.percent / before.percent).toFixed(2)} of the baseline's time`,
    `${spent(before)}: commit ${BASELINE}; ${spent(bare)}: a relay`,
    "half of that commit's time",
  ];
  yield ["160 boards, 20,000 devices, 5,000 values", whole(huge), "", "every frame"];
  yield [
    "Resident memory for each further device",
    `${(((huge.megabytes - big.megabytes) * 1024) / (144 * DEVICES)).toFixed(1)} kB`,
    "",
    "15 kB",
  ];
}
