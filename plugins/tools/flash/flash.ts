import { type CommandSession, canonicalPort, didYouMean, UsageError } from "cockpit";
import { ask, canAsk, describePort, hasCockpit, type Survey, surveyPort } from "cockpit/lib/tools";
import { flashBoard } from "./flash_board.ts";
import type { OnProgress } from "./pages.ts";
import { TARGETS, targetFor } from "./targets.ts";
import { inBootloader } from "./usb_ids.ts";

/** The kind and the name to store: from the flag, or else from the cockpit's board of that name or on that port. */
async function whichBoard(
  address: string,
  name: string | undefined,
  session: CommandSession,
): Promise<[string, string | undefined]> {
  if (typeof session.options.kind === "string") return [session.options.kind.toLowerCase(), name];
  const boards = hasCockpit(session) ? [...(await session.assemble({ sink() {} })).boards] : [];
  const [found, board] =
    boards.find(([other, { port }]) =>
      name === undefined ? port && canonicalPort(port) === canonicalPort(address) : other === name,
    ) ?? [];
  if (board) return [board.kind, typeof board.options.name === "string" ? board.options.name : found];
  const names = boards.map(([other]) => other);
  if (name !== undefined && names.length > 0)
    throw new UsageError(`The cockpit has no board "${name}". ${didYouMean(name, names)} For another, give --kind`);
  const named =
    names.length > 0 ? `Name one of the cockpit's boards after the port (${names.join(", ")}), or give` : "Give";
  throw new UsageError(`Say which board it is. ${named} --kind: ${[...TARGETS.keys()].join(", ")}`);
}

/** What flashing would take from the user. */
function lossOn(survey: Survey): string {
  if (survey.mobiflight)
    return `${describePort(survey)}. Cockpit can use it as it is, as a board with kind = "mobiflight". Flashing replaces that firmware, and may erase its name and its devices. To be able to go back, first save them in MobiFlight as a .mfmc file; you then update the firmware there, and upload that file.`;
  return `${describePort(survey)}${survey.board ? "" : ": it may be new, or hold a sketch of your own"}. Flashing replaces that for good.`;
}

/** Throws unless the board has our firmware, or the user agrees to overwrite it. */
async function confirm(address: string, session: CommandSession): Promise<void> {
  if (session.options.yes) return;
  session.log.info(`looking at what is on ${address}`);
  const survey: Survey = (await inBootloader(address)) ? { address } : await surveyPort(session, address);
  if (survey.board?.name !== undefined) return;
  const loss = lossOn(survey);
  if (!canAsk()) throw new UsageError(`${loss} To go on, add --yes`);
  if (!/^y(es)?$/i.test(await ask(`${loss}\nGo on? [y/N] `, session.signal))) throw new Error("Nothing was changed.");
}

/** A bar on a terminal, and else a line for each quarter. */
function progress({ terminal, log }: CommandSession): OnProgress {
  let last = "";
  return (stage, percent) => {
    const step = `${stage} ${25 * Math.floor(percent / 25)} %`;
    if (terminal) terminal.footer([`${stage.padEnd(8)} ${"█".repeat(percent / 4).padEnd(25, "░")} ${percent} %`]);
    else if (step !== last) log.info(step);
    last = step;
  };
}

/** `cockpit flash`. */
export async function flash(address: string, wanted: string | undefined, session: CommandSession): Promise<string> {
  const [kind, name] = await whichBoard(address, wanted, session);
  if (kind === "display")
    throw new UsageError("An ESP32 has no ready image. docs/screens.md says how to upload its firmware");
  if (kind === "mobiflight")
    throw new UsageError(
      `A board of kind "mobiflight" keeps MobiFlight's firmware, and needs no flashing. To replace that with Cockpit's, give --kind: ${[...TARGETS.keys()].join(", ")}`,
    );
  const target = targetFor(kind);
  try {
    return await flashBoard(session, {
      target,
      address,
      name,
      confirm: () => confirm(address, session),
      onProgress: progress(session),
    });
  } finally {
    session.terminal?.footer([]);
  }
}
