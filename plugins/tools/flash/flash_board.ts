import { join } from "node:path";
import { type Session, shellWord } from "cockpit";
import { CURRENT_FIRMWARE, checkBoardName, nameBoard } from "cockpit/boards/firmata";
import { COCKPIT, describePort } from "cockpit/lib/tools";
import { usbIdOf } from "cockpit/ports/serial";
import { type OnProgress, pagesOf } from "./pages.ts";
import type { Target } from "./targets.ts";
import { upload } from "./upload.ts";
import { portAfter, touch } from "./usb_bootloader.ts";
import { checkUsbId, inBootloader } from "./usb_ids.ts";

const IMAGES = join(import.meta.dir, "../../../firmware/images");

export interface FlashRequest {
  readonly target: Target;
  readonly address: string;
  /** To store on the board. */
  readonly name: string | undefined;
  /** Called before the board is touched. It throws to leave the board as it is. */
  confirm(): Promise<void>;
  readonly onProgress: OnProgress;
}

/** Flashes a board and names it, and says what it then has. It needs no terminal. */
export async function flashBoard(session: Session, request: FlashRequest): Promise<string> {
  const { target, address: given, name, onProgress } = request;
  checkBoardName(name);
  checkUsbId(given, await usbIdOf(given));
  const pages = pagesOf(await Bun.file(join(IMAGES, target.image)).text(), target.chip);
  await request.confirm();

  session.log.info(`writing ${target.image}`);
  const write = (address: string): Promise<void> => upload(session, { target, address, pages, onProgress });
  let address = given;
  if (target.usb) {
    const bootloader = (await inBootloader(given))
      ? given
      : await portAfter(session, given, () => touch(session, given));
    // A sketch can give itself any id, but the bootloader's is the maker's.
    checkUsbId(given, await usbIdOf(bootloader));
    address = await portAfter(session, given, () => write(bootloader));
  } else await write(address);
  if (target.nameless) return `${address} has ${target.nameless}.`;

  const board = await nameBoard(session, address, name);
  if (board.firmware !== CURRENT_FIRMWARE)
    throw new Error(`${address} still answers as ${board.firmware}. Unplug it, plug it in, and flash it again`);
  const advice = board.name ? "" : ` To store one: ${COCKPIT} name ${shellWord(address)} NAME`;
  return `${describePort({ address, board })}.${advice}`;
}
