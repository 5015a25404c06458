import { effect, signal, untracked, v } from "cockpit";
import { level, type Pin, pin as pinOption, segments } from "cockpit/lib/parts";
import type { Asking, Editor } from "../call.ts";
import { boardNamed, Trial } from "./trial.ts";

const LONGEST_MS = 60_000;

/** Throws unless the board would take a lamp or a digit on the pin. */
function checkFree(editor: Editor, board: string, pin: Pin): void {
  const use = { option: "pin", pin };
  const parts = [
    level(use, { on: signal(false), activeLow: false }),
    segments(use, { width: 1, patterns: signal([]) }),
  ];
  const [asLamp, asDigit] = new Trial(editor, board)
    .objections(parts)
    .map((found) => found.find(({ refuses }) => refuses));
  if (asLamp && asDigit) throw new Error(asLamp.reason());
}

/** Blinks a free pin until the page stops waiting, a device takes the pin, or the board goes. */
export async function blink(
  { board, pin: written, activeLow = false }: { board: string; pin: Pin; activeLow?: boolean | undefined },
  { editor, signal: waiting }: Asking<never>,
): Promise<void> {
  const { learning, link } = boardNamed(editor, board);
  if (learning?.blink === undefined) throw new Error(`board "${board}" cannot blink a pin. Save the device to try it`);
  const pin = learning.namesDevices ? written : v.parse(pinOption, written);
  checkFree(editor, board, pin);
  if (!link.peek().connected) throw new Error(`board "${board}" is not connected: ${link.peek().detail}`);

  const ending = new AbortController();
  const timer = setTimeout(() => ending.abort(), LONGEST_MS);
  const stop = effect(() => {
    try {
      if (!boardNamed(editor, board).link.value.connected) ending.abort();
      untracked(() => checkFree(editor, board, pin));
    } catch {
      ending.abort();
    }
  });
  try {
    await learning.blink(pin, { activeLow }, AbortSignal.any([waiting, ending.signal]));
  } finally {
    clearTimeout(timer);
    stop();
  }
}
