// 2,000 outputs on 16 Megas, each with an expression in the rig, against the same functions in a profile.
import { fly, rig } from "../support/cockpit.ts";
import { until } from "../support/until.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";
import { cost, medians } from "./runs.ts";

const [HERTZ, SECONDS, WARMING_SECONDS] = [60, 3, 2];
const [BOARDS, OUTPUTS, METERS, VALUES] = [16, 125, 12, 32];
const answers = answersOf("mega");
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Each as an expression, and as a programmer would write it. */
const FOR_METERS = [
  ["{a} * 0.5 + 10", "a.value * 0.5 + 10"],
  ["clamp({a} - {b} / 2, 0, 255)", "Math.min(Math.max(a.value - b.value / 2, 0), 255)"],
  ["if({a} > 100, {b}, 0)", "(a.value > 100 ? b.value : 0)"],
  ["mod({a} + 90, 200)", "(a.value + 90) % 200"],
];
const FOR_LAMPS = [
  ["{a} > 120", "a.value > 120"],
  ["{a} > 50 and {a} < 150", "a.value > 50 && a.value < 150"],
  ["{a} < 20 or {b} >= 200", "a.value < 20 || b.value >= 200"],
  ["abs({a} - {b}) > 30", "Math.abs(a.value - b.value) > 30"],
  ["bit({a}, 5)", "(a.value & 32) !== 0"],
];

const nameOf = (board, index) => `big/value${board}[${index % VALUES}]`;
const NAMES = times(BOARDS, (board) => times(VALUES, (index) => nameOf(board, index))).flat();
const outputs = times(BOARDS, (board) =>
  times(OUTPUTS, (index) => {
    const isMeter = index < METERS;
    const forms = isMeter ? FOR_METERS : FOR_LAMPS;
    const [expression, code] = forms[index % forms.length];
    const wiring = isMeter ? { pin: 2 + index, range: [0, 255] } : { pin: `out${board}.${index - METERS}` };
    const [a, b] = [nameOf(board, index), nameOf(board, index + 1)];
    const options = { board: `b${board}`, ...wiring };
    return { id: `d${board}_${index}`, kind: isMeter ? "meter" : "lamp", options, expression, code, a, b };
  }),
).flat();

// Both have the same panel, so that only the binding differs.
const profile = (binding) => `import { definePanel, defineProfile } from "cockpit";
import { meter } from "cockpit/devices/gauges";
import { lamp } from "cockpit/devices/lamps";
import { xPlane } from "cockpit/sims/x_plane";
const panel = definePanel({
  boards: { ${times(BOARDS, (board) => `b${board}: "mega"`)} },
  devices: { ${outputs.map(({ id, kind, options }) => `${id}: ${kind}(${JSON.stringify(options)})`)} },
});
export default defineProfile({ description: "", panel, bindings: [xPlane.bind(panel, (sim, devices) => {${binding}})] });`;

// One function for each form, as a loop in a profile would have.
const FUNCTIONS = [...FOR_METERS, ...FOR_LAMPS].map(([, code]) => code);
const inProfile = `const forms = [${FUNCTIONS.map((code) => `(a, b) => () => ${code}`)}];
for (const [id, form, a, b] of ${JSON.stringify(outputs.map(({ id, code, a, b }) => [id, FUNCTIONS.indexOf(code), a, b]))})
  devices[id].shows(forms[form](sim.value(a), sim.value(b)));`;
const inRig = outputs
  .map(({ id, expression, a, b }) => {
    return `devices.${id}.shows = "${expression.replaceAll("{a}", `{${a}}`).replaceAll("{b}", `{${b}}`)}"\n`;
  })
  .join("");

const boardText = ({ pty }, board) => `boards.b${board}.port = "${pty.path}"
devices.out${board} = { kind = "74hc595", board = "b${board}", data = 47, clock = 48, latch = 49, chips = 15 }\n`;

async function cockpit(binding, lines, shown) {
  const [boards, sim] = [times(BOARDS, () => new PlayedBoard(answers)), await playSimulator()];
  const files = { ...rig(sim.table + boards.map(boardText).join("") + lines), "profiles/big/mod.ts": profile(binding) };
  const run = fly(["--profile", "big"], files);
  await run.until(() => run.count(/ b\d+: connected/) === BOARDS, { seconds: 60 });
  await until(() => NAMES.every((name) => sim.ids.has(name)), { seconds: 30 });
  let frame = 0;
  const sendFrame = () => sim.send(NAMES.map((name, index) => [name, ((frame + index * index) % 250) + 0.125]));
  async function play(seconds) {
    for (let [sent, started] = [1, performance.now()]; sent <= HERTZ * seconds; sent++) {
      frame++;
      sendFrame();
      await Bun.sleep(Math.max(0, started + (1000 * sent) / HERTZ - performance.now()));
    }
  }
  await play(WARMING_SECONDS);
  const spent = await cost(run.process.pid, () => play(SECONDS));
  // X-Plane goes on sending what stands still.
  for (let again = 0; again < 3; again++) {
    sendFrame();
    await Bun.sleep(100);
  }
  shown.add(JSON.stringify(boards.map(({ pins, banks }) => [pins, banks])));
  return spent;
}

export async function* expressionRows() {
  const shown = new Set();
  const { functions, expressions } = await medians({
    functions: () => cockpit(inProfile, "", shown),
    expressions: () => cockpit("", inRig, shown),
  });
  const spent = ({ percent, megabytes }) => `${percent.toFixed(1)} % of a core, ${megabytes.toFixed(0)} MB`;
  const ratio = (expressions.percent / functions.percent).toFixed(2);
  yield [
    "2,000 outputs with an expression each, all worked out at 60 Hz",
    `${spent(expressions)}: ${ratio} times; the pins end ${shown.size === 1 ? "the same" : "DIFFERENTLY"}`,
    `${spent(functions)}: functions in a profile`,
    "1.2 times",
  ];
}
