// From the page's save to the new binding on a board's wire, and how long a check holds a running cockpit up.

import { runCleanups } from "../support/cleanup.ts";
import { flyEditor } from "../support/editor.ts";
import { until } from "../support/until.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";
import { median, RUNS } from "./runs.ts";

const PATH = ["devices", "needle"];
const PIN = 2;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Every device is a table of the rig's own, as the page writes them. */
function boardText({ pty }, board, lamps) {
  const lamp = (index) => `
# Lamp ${index}
[devices.lamp${board}_${index}]
kind = "lamp"
board = "b${board}"
label = "Lamp ${board} ${index}"
pin = "out${board}.${index}"
shows = "{big/value${board}[${index % 32}]} > ${index}"
`;
  return `
[boards.b${board}]
kind = "mega"
port = "${pty.path}"

[devices.out${board}]
kind = "74hc595"
board = "b${board}"
data = 47
clock = 48
latch = 49
chips = 16
${times(lamps, lamp).join("")}`;
}

async function measure(boardCount, lamps) {
  const answers = answersOf("mega");
  const [boards, sim] = [times(boardCount, () => new PlayedBoard(answers)), await playSimulator()];
  const needle = `\n[devices.needle]\nkind = "meter"\nboard = "b0"\npin = ${PIN}\nrange = [0, 255]\nshows = "big/needle"\n`;
  const { cockpit, ask, change, save } = flyEditor(
    sim.table + needle + boards.map((board, index) => boardText(board, index, lamps)).join(""),
  );
  const names = [
    ...times(boardCount, (board) => times(Math.min(lamps, 32), (index) => `big/value${board}[${index}]`)).flat(),
    "big/needle",
  ];
  await cockpit.until(
    () => cockpit.count(/ b\d+: connected/) === boardCount && names.every((name) => sim.ids.has(name)),
  );
  const [board] = boards;
  sim.send(names.map((name) => [name, name === "big/needle" ? 0 : 60]));
  // As the page does, which checks a change before it can be saved.
  await ask("check", { changes: [await change("put", PATH, { set: { label: "Needle" } })] });

  const saves = [];
  for (let run = 1; run <= 2 * RUNS + 1; run++) {
    const edit = await change("put", PATH, { set: { shows: `{big/needle} + ${10 * run}` } });
    const [before, { promise, resolve }] = [board.pins[PIN], Promise.withResolvers()];
    board.onAnalog = (pin, at) => pin === PIN && board.pins[PIN] > (before ?? 0) && resolve(at);
    const started = performance.now();
    const [problems, at] = await Promise.all([save([edit]), promise]);
    if (problems.length > 0) throw new Error(JSON.stringify(problems));
    saves.push(at - started);
    await Bun.sleep(300);
  }

  // The needle is kept moving, so the longest time without a move is the longest stall.
  let [last, longest, frame] = [0, 0, 0];
  board.onAnalog = (_, at) => {
    longest = Math.max(longest, last ? at - last : 0);
    last = at;
  };
  const moving = setInterval(() => sim.send([["big/needle", frame++ % 100]]), 2);
  await until(() => last > 0);
  const stalls = [];
  for (let run = 0; run < 2 * RUNS + 1; run++) {
    const changes = [await change("put", PATH, { set: { shows: `{big/needle} * ${run}` } })];
    longest = 0;
    await ask("check", { changes });
    await Bun.sleep(100);
    stalls.push(longest);
  }
  clearInterval(moving);
  await runCleanups();
  return { live: median(saves), worst: Math.max(...saves), stall: median(stalls) };
}

export async function* editRows() {
  for (const [size, boards, lamps] of [
    ["20 devices", 1, 18],
    ["2,000 devices", 16, 124],
  ]) {
    const { live, worst, stall } = await measure(boards, lamps);
    const ms = (time) => `${time.toFixed(0)} ms`;
    yield [
      `From Save to the new binding on the wire, ${size}: median, worst`,
      `${ms(live)}, ${ms(worst)}`,
      "",
      "300 ms",
    ];
    yield [`The longest pause while a change is checked, ${size}`, ms(stall)];
  }
}
