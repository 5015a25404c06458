// The dashboard in Chromium, with the big cockpit: 2,000 devices, of which 500 move all the time.
import { browse } from "../support/browser.ts";
import { onCleanup } from "../support/cleanup.ts";
import { fly, rig } from "../support/cockpit.ts";
import { boardText, namesOf } from "./load.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";
import { percentile } from "./runs.ts";

const [BOARDS, HERTZ, SECONDS] = [16, 30, 5];

/** The times between the browser's frames. */
const frameTimes = (page) =>
  page.evaluate(async (seconds) => {
    const times = [];
    for (let [last, end] = [performance.now(), performance.now() + 1000 * seconds]; last < end; ) {
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - last);
      last += times.at(-1);
    }
    return times;
  }, SECONDS);

const described = (times) =>
  `${(times.length / SECONDS).toFixed(0)} frames/s, p95 ${percentile(times, 0.95).toFixed(0)} ms`;

export async function* pageRows() {
  const answers = answersOf("mega");
  const [boards, sim] = [Array.from({ length: BOARDS }, () => new PlayedBoard(answers)), await playSimulator()];
  const run = fly([], rig(sim.table + boards.map(({ pty }, board) => boardText(board, pty.path)).join("")));
  await run.until(() => run.count(/ b\d+: connected/) === BOARDS && sim.ids.has(namesOf(BOARDS - 1).at(-1)));
  const names = boards.flatMap((_, board) => namesOf(board));
  let frame = 0;
  const timer = setInterval(
    () => sim.send(++frame && names.map((name, at) => [name, at % 32 < 24 ? frame % 255 : frame % 2])),
    1000 / HERTZ,
  );
  onCleanup(() => clearInterval(timer));

  const { page } = await browse(await run.url());
  await page.locator(".tile").nth(1900).waitFor({ state: "attached" });
  const browser = await page.context().newCDPSession(page);
  await browser.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async () =>
    (await browser.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  await frameTimes(page);
  const before = await busySeconds();
  const onPanel = await frameTimes(page);
  const busy = (100 * ((await busySeconds()) - before)) / SECONDS;
  await page.getByRole("button", { name: "Add device" }).click();
  await page.getByRole("button", { name: "LED or lamp" }).click();
  const [typing] = await Promise.all([
    frameTimes(page),
    page.getByRole("combobox", { name: "Search" }).pressSequentially("landing light", { delay: 300 }),
  ]);
  yield [
    "The page with 2,000 devices, of which 500 move",
    `${described(onPanel)}, with its thread ${busy.toFixed(0)} % busy; while a search is typed, ${described(typing)}`,
    "",
    "smooth",
  ];
}
