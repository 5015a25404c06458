import type { Session } from "cockpit";
import { until } from "cockpit/lib/tools";

const TOUCH_BAUD = 1200;
/** The bootloader stays for eight seconds. Windows takes some of them to set up a port that it has not seen before. */
const APPEAR_MS = 8000;
/** A new port is there a moment before its permissions are. */
const SETTLE_MS = 400;

const IGNORED = { onData(): void {}, onClose(): void {} };

/** A port that the search does not cover is known to be there only by opening it. */
const opens = (session: Session, address: string): Promise<boolean> =>
  session.open(address, IGNORED).then(
    (port) => port.close().then(() => true),
    () => false,
  );

/** Does something that makes a board leave the bus and come back, and gives its port then. It may have another number. */
export async function portAfter(session: Session, address: string, restart: () => Promise<unknown>): Promise<string> {
  const before = new Set((await session.findPorts()).map(({ plugging }) => plugging));
  await restart();
  let found: string | undefined;
  async function appeared(): Promise<string | undefined> {
    found = (await session.findPorts()).find(({ plugging }) => !before.has(plugging))?.address;
    return found;
  }
  await until(appeared, APPEAR_MS, session.signal);
  await Bun.sleep(SETTLE_MS);
  session.signal.throwIfAborted();
  if (found === undefined && !(await opens(session, address)))
    throw new Error(
      `the board has left ${address} and not come back. Press its reset button twice, and try again at once with --yes`,
    );
  return found ?? address;
}

/** Asks a board with USB on its chip for its bootloader. */
export async function touch(session: Session, address: string): Promise<void> {
  const port = await session.open(address, { baud: TOUCH_BAUD, ...IGNORED });
  // The sketch restarts when DTR drops at this speed, and not every driver drops it on closing.
  port.setDtr?.(false);
  await port.close();
}
