// A real window in a Windows process of its own, which has the keyboard.
//
//   const window = await openWindow();
//   await window.until(() => window.text() === "gA");
import { join } from "node:path";
import { onCleanup } from "./cleanup.ts";
import { bunInWindows } from "./wine.ts";

const [KEY_DOWN, KEY_UP, CHARACTER, SYSTEM_KEY_DOWN, SYSTEM_KEY_UP] = [0x100, 0x101, 0x102, 0x104, 0x105];
const MOUSE = {
  512: "move",
  513: "left down",
  514: "left up",
  516: "right down",
  517: "right up",
  519: "middle down",
  520: "middle up",
};

export async function openWindow({ administrator = false } = {}) {
  const program = bunInWindows(join(import.meta.dir, "wine_window_program.ts"), administrator ? ["administrator"] : []);
  onCleanup(() => program.stop("SIGKILL"));
  const lines = () =>
    program.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const messages = (...kinds) => lines().filter(({ message }) => kinds.includes(message));
  const window = {
    /** Its `width` and `height`, which are the screen's. */
    ...(await program.until(() => lines()[0])),
    /** The characters that were typed. */
    text: () => String.fromCharCode(...messages(CHARACTER).map(({ wParam }) => wParam)),
    /** Every press, repeat and release. An extended key's scan code begins with E0. */
    keys: () =>
      messages(KEY_DOWN, KEY_UP, SYSTEM_KEY_DOWN, SYSTEM_KEY_UP).map(({ message, wParam, lParam }) => {
        const down = message === KEY_DOWN || message === SYSTEM_KEY_DOWN;
        const scanCode = ((lParam >> 16) & 0xff) | (lParam & (1 << 24) ? 0xe000 : 0);
        return { down, repeat: down && (lParam & (1 << 30)) !== 0, virtualKey: wParam, scanCode };
      }),
    /** The scan codes of the keys that are down now. */
    held: () =>
      [...new Map(window.keys().map(({ scanCode, down }) => [scanCode, down]))].flatMap(([code, down]) =>
        down ? code : [],
      ),
    /** Such as `{ what: "left down", x, y }`. */
    mouse: () =>
      messages(...Object.keys(MOUSE).map(Number)).map(({ message, lParam }) => ({
        what: MOUSE[message],
        x: lParam & 0xffff,
        y: lParam >>> 16,
      })),
    until: (condition) => program.until(condition, { context: () => program.stdout.slice(-2000) + program.stderr }),
  };
  return window;
}
