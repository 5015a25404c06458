import type { Bootloader } from "./bootloader.js";
import type { Chip } from "./chips.js";
/** Called after each page. "checking" ends at 100 once the whole image has been read back. */
export type OnProgress = (stage: "writing" | "checking", percent: number) => void;
/** A page was read back, and differs. */
export declare class VerifyError extends Error {
}
/** An image's pages, from address 0 with no gaps. Throws if it would reach the bootloader. */
export declare function pagesOf(hex: string, { flashBytes, pageBytes, bootStart }: Chip): Uint8Array[];
/**
 * What stands in for the first page until the rest is sound. The chip halts in it, with every pin an input.
 *
 * Its first word is left erased, which tells Caterina that there is no firmware, so that it stays on USB. The Mega's
 * bootloader erases pages in turn, whichever it is told to write, so the real page goes on top with no erase. Writing only
 * clears bits, so a halt is put only where the real word has no bit that the halt lacks. A table of vectors has many such.
 */
export declare function haltingPage(first: Uint8Array): Uint8Array;
/** Writes an image and reads it back. Its first page, where the chip starts, goes last. */
export declare function writePages(bootloader: Bootloader, pages: readonly Uint8Array[], onProgress: OnProgress): Promise<void>;
