// Which pages are written, and in what order, so that half an image never runs.
import { parseHex } from "cockpit/lib/hex";
import type { Bootloader } from "./bootloader.ts";
import type { Chip } from "./chips.ts";

const ERASED = 0xffff;
/** The instruction that jumps to itself. */
const HALT = 0xcfff;

/** Called after each page. "checking" ends at 100 once the whole image has been read back. */
export type OnProgress = (stage: "writing" | "checking", percent: number) => void;

/** A page was read back, and differs. */
export class VerifyError extends Error {}

/** An image's pages, from address 0 with no gaps. Throws if it would reach the bootloader. */
export function pagesOf(hex: string, { flashBytes, pageBytes, bootStart }: Chip): Uint8Array[] {
  const flash = new Uint8Array(parseHex(hex, flashBytes).buffer);
  const size = flash.findLastIndex((byte) => byte !== 0xff) + 1;
  if (size === 0) throw new Error("the firmware image is empty, so nothing was written. Restore firmware/images");
  if (size > bootStart)
    throw new Error(
      `the firmware image has ${size} bytes, and only ${bootStart} fit below the bootloader, so nothing was written. Restore firmware/images`,
    );
  return Array.from({ length: Math.ceil(size / pageBytes) }, (_, index) =>
    flash.subarray(index * pageBytes, (index + 1) * pageBytes),
  );
}

/**
 * What stands in for the first page until the rest is sound. The chip halts in it, with every pin an input.
 *
 * Its first word is left erased, which tells Caterina that there is no firmware, so that it stays on USB. The Mega's
 * bootloader erases pages in turn, whichever it is told to write, so the real page goes on top with no erase. Writing only
 * clears bits, so a halt is put only where the real word has no bit that the halt lacks. A table of vectors has many such.
 */
export function haltingPage(first: Uint8Array): Uint8Array {
  const words = new Uint16Array(Uint8Array.from(first).buffer);
  return new Uint8Array(words.map((word, index) => (index > 0 && (word & HALT) === word ? HALT : ERASED)).buffer);
}

/** Writes an image and reads it back. Its first page, where the chip starts, goes last. */
export async function writePages(
  bootloader: Bootloader,
  pages: readonly Uint8Array[],
  onProgress: OnProgress,
): Promise<void> {
  const [first = new Uint8Array(), ...rest] = pages;
  const percent = (done: number): number => Math.floor((100 * done) / pages.length);
  async function verify(index: number, page: Uint8Array): Promise<void> {
    if (Buffer.compare(await bootloader.readPage(index * page.length, page.length), page) !== 0)
      throw new VerifyError();
  }

  const halting = haltingPage(first);
  await bootloader.writePage(0, halting);
  await verify(0, halting);
  for (const [index, page] of rest.entries()) {
    await bootloader.writePage((index + 1) * page.length, page);
    onProgress("writing", percent(index + 2));
  }
  for (const [index, page] of rest.entries()) {
    await verify(index + 1, page);
    onProgress("checking", percent(index + 1));
  }
  await bootloader.writePage(0, first);
  await verify(0, first).catch(async (error: unknown) => {
    // Wrong vectors must not run either. The Mega cannot take this back, but its protocol has a checksum.
    if (error instanceof VerifyError && bootloader.erasesAnyPage) await bootloader.writePage(0, halting);
    throw error;
  });
  onProgress("checking", 100);
}
