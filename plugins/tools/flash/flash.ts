import { type CommandSession, didYouMean, shellWord, UsageError } from "cockpit";
import { CURRENT_FIRMWARE, checkBoardName, identify, nameBoard } from "cockpit/boards/firmata";
import { ask, COCKPIT, canAsk, describePort, hasCockpit } from "cockpit/lib/tools";
import { type Attempt, runAvrdude } from "./avrdude.ts";
import { TARGETS, type Target } from "./targets.ts";
import { portAfter, touch } from "./usb_bootloader.ts";
import { checkUsbId, inBootloader, usbIdOf } from "./usb_ids.ts";

/** The kind and the name to store: from the flag, or else from the cockpit's board of that name or on that port. */
async function whichBoard(
  address: string,
  name: string | undefined,
  session: CommandSession,
): Promise<[string, string | undefined]> {
  if (typeof session.options.kind === "string") return [session.options.kind.toLowerCase(), name];
  const boards = hasCockpit(session) ? [...(await session.assemble({ sink() {} })).boards] : [];
  const [found, board] =
    boards.find(([other, { port }]) => (name === undefined ? port === address : other === name)) ?? [];
  if (board) return [board.kind, typeof board.options.name === "string" ? board.options.name : found];
  const names = boards.map(([other]) => other);
  if (name !== undefined && names.length > 0)
    throw new UsageError(`The cockpit has no board "${name}". ${didYouMean(name, names)} For another, give --kind`);
  const named =
    names.length > 0 ? `Name one of the cockpit's boards after the port (${names.join(", ")}), or give` : "Give";
  throw new UsageError(`Say which board it is. ${named} --kind: ${[...TARGETS.keys()].join(", ")}`);
}

/** Throws unless the board has our firmware, or the user agrees to overwrite it. */
async function confirm(address: string, session: CommandSession): Promise<void> {
  session.log.info(`looking at what is on ${address}`);
  const board = inBootloader(address) ? undefined : await identify(session, address);
  if (board?.name !== undefined || session.options.yes) return;
  const loss = `${describePort({ address, board })}${board ? "" : ": it may be new, or hold a sketch of your own"}. Flashing replaces that for good.`;
  if (!canAsk()) throw new UsageError(`${loss} To go on, add --yes`);
  if (!/^y(es)?$/i.test(await ask(`${loss}\nGo on? [y/N] `, session.signal))) throw new Error("Nothing was changed.");
}

/** A bar on a terminal, and else a line for each quarter. */
function progress({ terminal, log }: CommandSession): Attempt["onProgress"] {
  let last = "";
  return (stage, percent) => {
    const step = `${stage} ${25 * Math.floor(percent / 25)} %`;
    if (terminal) terminal.footer([`${stage.padEnd(8)} ${"█".repeat(percent / 4).padEnd(25, "░")} ${percent} %`]);
    else if (step !== last) log.info(step);
    last = step;
  };
}

async function write(target: Target, address: string, session: CommandSession): Promise<void> {
  const onProgress = progress(session);
  try {
    for (const baud of target.bauds)
      if ((await runAvrdude({ target, address, baud, signal: session.signal, onProgress })) === "verified") return;
  } finally {
    session.terminal?.footer([]);
  }
  throw new Error(
    `no bootloader answers on ${address}, so nothing was written. Check the board's kind, and that nothing is wired to pins 0 and 1 or to RESET. Behind a network bridge, set that to ${target.bauds[0]} baud and press reset as this starts`,
  );
}

/** `cockpit flash`. */
export async function flash(given: string, wanted: string | undefined, session: CommandSession): Promise<string> {
  const [kind, name] = await whichBoard(given, wanted, session);
  const target = TARGETS.get(kind);
  if (kind === "display")
    throw new UsageError("An ESP32 has no ready image. docs/screens.md says how to upload its firmware");
  if (target === undefined)
    throw new UsageError(`There is no image for a "${kind}". ${didYouMean(kind, TARGETS.keys())}`);
  checkBoardName(name);
  checkUsbId(given, usbIdOf(given));
  if (!Bun.which("avrdude"))
    throw new Error("avrdude is not installed. On Debian and Raspberry Pi OS: sudo apt install avrdude");
  await confirm(given, session);

  session.log.info(`writing ${target.image}`);
  let address = given;
  if (target.usb) {
    const bootloader = inBootloader(given) ? given : await portAfter(session, given, () => touch(session, given));
    // A sketch can give itself any id, but the bootloader's is the maker's.
    checkUsbId(given, usbIdOf(bootloader));
    address = await portAfter(session, given, () => write(target, bootloader, session));
  } else await write(target, address, session);
  if (target.nameless) return `${address} has ${target.nameless}.`;

  const board = await nameBoard(session, address, name);
  if (board.firmware !== CURRENT_FIRMWARE)
    throw new Error(`${address} still answers as ${board.firmware}. Unplug it, plug it in, and flash it again`);
  const advice = board.name ? "" : ` To store one: ${COCKPIT} name ${shellWord(address)} NAME`;
  return `${describePort({ address, board })}.${advice}`;
}
