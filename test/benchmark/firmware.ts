import { button } from "cockpit/devices/switches";
import { footprint, interruptLoad } from "../support/footprint.ts";
import { errors, flood, gauge, stepResponse } from "../support/gauge.ts";
import { spinOnBusyMega, spinOnUno } from "../support/knobs.ts";
import { rigged } from "../support/rigged.ts";
import { baron, edgeDelays, scans } from "../support/scanning.ts";

const KINDS = ["uno", "mega"];
const LINES = [
  ["quiet line", false],
  ["full line", true],
];

/** On the emulated clock, so the same on every machine. Each is the worst of an Uno and a Mega. */
export async function* firmwareRows() {
  for (const [line, busy] of LINES) {
    const found = KINDS.flatMap((kind) =>
      Array.from({ length: 11 }, (_, step) => {
        const hertz = 7 * (step + 1);
        const { chip, scope } = gauge(kind, { hertz });
        busy ? flood(chip, hertz, 1000) : chip.wait(1000);
        return errors(scope, hertz);
      }),
    );
    const worst = (key) => Math.max(...found.map((error) => error[key]));
    yield [
      `Gauge frequency error, 10 to 110 %, ${line}`,
      `${worst("percent").toFixed(4)} %`,
      "0.39 %: the article's method*",
      "0.01 %",
    ];
    yield [`Gauge phases' error from 120°, ${line}`, `${worst("degrees").toFixed(2)}°`, "", "1°"];
    const delay = Math.max(...KINDS.map((kind) => stepResponse(kind, { busy }).milliseconds));
    yield [
      `First byte of a new frequency to its effect, ${line}`,
      `${delay.toFixed(2)} ms`,
      "up to 1 s: the article's method*",
      "2 ms",
    ];
  }

  for (const [setting, debounce, target] of [
    ["", undefined, "2.6 ms"],
    [", with debounce = 0", 0, "0.7 ms"],
  ]) {
    for (const [board, rig] of [
      ["an Uno", await rigged("uno", { probe: [button, { pin: 2, debounce }] })],
      ["the whole Baron's Mega", await baron({ debounce })],
    ]) {
      const delays = edgeDelays(rig).sort((a, b) => a - b);
      yield [
        `Switch edge to its last byte on the wire, on ${board}${setting}`,
        `${delays[100].toFixed(2)} ms median, ${delays[199].toFixed(2)} ms worst`,
        "MobiFlight* 6.3 ms, DCS-BIOS* 51.5 ms",
        target,
      ];
    }
  }
  yield [
    "Longest time between scans of the Baron's 128 inputs",
    `${scans(await baron(), { load: 26, clock: 25 }, 2000).longest.toFixed(2)} ms`,
    "MobiFlight* 10 ms",
    "1 ms",
  ];

  /** The highest rate, in steps of `step`, up to which every run is whole. */
  const fastest = async (step, isWhole) => {
    let rate = step;
    while (rate < 20_000 && (await isWhole(rate + step))) rate += step;
    return `${rate} detents/s`;
  };
  yield [
    "An encoder on an Uno loses nothing up to",
    await fastest(500, async (rate) => Bun.deepEquals(await spinOnUno(1000, rate), { up: 1000, down: 0 })),
    "MobiFlight* and DCS-BIOS* 200 detents/s",
    "2000 detents/s",
  ];
  const allWhole = ({ clicks }) => clicks.every(({ up, down }) => up + down === 500 && up * down === 0);
  yield [
    "Eight encoders on a Mega with four steppers and a tachometer, each up to",
    await fastest(100, async (rate) => allWhole(await spinOnBusyMega(500, rate))),
    "",
    "500 detents/s",
  ];
}

export async function* footprintRows() {
  for (const [kind, title] of Object.entries({ uno: "An Uno", mega: "A Mega", leonardo: "A Leonardo" })) {
    const { flash, variables, free } = footprint(kind);
    const measured = `${flash} bytes of flash, ${variables} of RAM; ${(100 * free).toFixed(1)} % of RAM free`;
    yield [`${title}'s image`, measured, "", kind === "uno" ? "25 % free" : ""];
  }
  for (const [title, chip] of [
    ["an Uno with one switch", (await rigged("uno", { probe: [button, { pin: 2 }] })).chip],
    ["an Uno that drives the gauge", gauge("uno", { hertz: 70 }).chip],
    ["the whole Baron's Mega", (await baron()).chip],
  ]) {
    const { share, stack } = interruptLoad(chip, 200);
    yield [`Time in interrupts, and the deepest stack, on ${title}`, `${(100 * share).toFixed(0)} %, ${stack} bytes`];
  }
}
