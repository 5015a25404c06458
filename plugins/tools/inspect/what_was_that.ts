import { type Assembly, type CommandSession, pasteLines, printable, type Scalar, UsageError } from "cockpit";
import { runUntil, until } from "cockpit/lib/tools";
import { noticeChanges, USUAL_LEARN_SECONDS } from "./notice_changes.ts";
import type { Change } from "./noticer.ts";

const MOST_LEARN_SECONDS = 600;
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

function watchFlight(
  cockpit: Assembly,
  seconds: number,
  { log, options, print, signal }: CommandSession,
): Promise<void> {
  return noticeChanges(cockpit.sim, {
    ...{ seconds, signal },
    onLearning: () => log.info(`touch nothing for ${seconds} s, while Cockpit learns what moves by itself`),
    onReady: (count) => log.info(`now click the switch in the simulator. ${count} names are watched, until Ctrl-C`),
    onChanges(changes) {
      if (!options.json) print(asText(changes, cockpit));
      for (const { entry, from, to } of options.json ? changes : [])
        print(JSON.stringify({ ...entry, from, to, paste: pasteLines(entry).join("\n") }));
    },
  });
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
