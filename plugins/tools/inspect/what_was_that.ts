import { setTimeout as sleep } from "node:timers/promises";
import { type Assembly, type CommandSession, pasteLines, printable, type Scalar, UsageError } from "cockpit";
import { runUntil, until } from "cockpit/lib/tools";
import { type Change, Noticer } from "./noticer.ts";

const [USUAL_LEARN_SECONDS, MOST_LEARN_SECONDS] = [5, 600];
const LOOK_MS = 100;
const MOST_SHOWN = 6;

const shown = (value: Scalar): string =>
  typeof value === "number" ? String(Number(value.toPrecision(7))) : JSON.stringify(value).slice(0, 40);

function asText(changes: readonly Change[], { sim }: Assembly): string {
  const lines = changes.slice(0, MOST_SHOWN).flatMap(({ entry, from, to }) => {
    const what = from === to ? "pressed" : `${shown(from)} to ${shown(to)}`;
    const standard = sim.standard?.namesFor(entry.name).map((name) => `In every simulator it is "${name}"`) ?? [];
    const [first, ...more] = pasteLines(entry);
    return [`${first}  # ${[what, entry.description, ...standard].filter(Boolean).join(". ")}`, ...more];
  });
  const more = changes.length > MOST_SHOWN ? [`# and ${changes.length - MOST_SHOWN} more, which --json gives`] : [];
  return `${[...lines, ...more].map(printable).join("\n")}\n`;
}

async function watchFlight(cockpit: Assembly, seconds: number, session: CommandSession): Promise<void> {
  const { log, options, print } = session;
  const { link, watchAll, standard } = cockpit.sim;
  const lost = new AbortController();
  const signal = AbortSignal.any([session.signal, lost.signal]);
  const stop = link.subscribe(({ connected }) => connected || lost.abort());
  try {
    const noticer = new Noticer();
    // Asking now has the aircraft named in time, on which a standard name's meaning depends.
    standard?.namesFor("");
    await watchAll((entry, value) => noticer.note(entry, value, performance.now()), signal);
    log.info(`touch nothing for ${seconds} s, while Cockpit learns what moves by itself`);
    await sleep(1000 * seconds, undefined, { signal });
    noticer.learning = false;
    log.info(`now click the switch in the simulator. ${noticer.count} names are watched, until Ctrl-C`);
    for (;;) {
      await sleep(LOOK_MS, undefined, { signal });
      const changes = noticer.settled(performance.now());
      if (changes.length > 0 && !options.json) print(asText(changes, cockpit));
      for (const { entry, from, to } of options.json ? changes : [])
        print(JSON.stringify({ ...entry, from, to, paste: pasteLines(entry).join("\n") }));
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    lost.abort();
    stop();
  }
}

/** `cockpit what-was-that`. It opens no board, and sends the aircraft nothing. */
export async function whatWasThat(session: CommandSession): Promise<undefined> {
  const { options, signal } = session;
  const seconds = Number(options.learn ?? USUAL_LEARN_SECONDS);
  if (!(seconds >= 0 && seconds <= MOST_LEARN_SECONDS))
    throw new UsageError(
      `--learn: "${options.learn}" is not a time. Write the seconds, from 0 to ${MOST_LEARN_SECONDS}`,
    );
  const cockpit = await session.assemble({ bare: true });
  await runUntil(cockpit, "sim", async () => {
    // Another flight may be of another aircraft, so it starts afresh.
    while (!signal.aborted) {
      await until(() => cockpit.sim.link.value.connected, Infinity, signal);
      if (!signal.aborted) await watchFlight(cockpit, seconds, session);
    }
  });
}
