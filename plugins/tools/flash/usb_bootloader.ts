import { existsSync } from "node:fs";
import type { Session } from "cockpit";
import { until } from "cockpit/lib/tools";

const TOUCH_BAUD = 1200;
/** The bootloader stays for eight seconds. */
const APPEAR_MS = 6000;
/** A new port is there a moment before its permissions are. */
const SETTLE_MS = 400;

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
  if (found === undefined && !existsSync(address))
    throw new Error(
      `the board has left ${address} and not come back. Press its reset button twice, and try again at once with --yes`,
    );
  return found ?? address;
}

/** Asks a board with USB on its chip for its bootloader. */
export async function touch(session: Session, address: string): Promise<void> {
  const port = await session.open(address, { baud: TOUCH_BAUD, onData() {}, onClose() {} });
  await port.close();
}
