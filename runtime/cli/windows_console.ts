// The two ways in which a Windows console differs from a terminal.
import { dlopen } from "bun:ffi";
import { readSync } from "node:fs";

const STD_INPUT_HANDLE = -10;
const [QUICK_EDIT, EXTENDED_FLAGS] = [0x40, 0x80];

const { GetStdHandle, GetConsoleMode, SetConsoleMode, GetConsoleProcessList } = dlopen("kernel32.dll", {
  GetStdHandle: { args: ["i32"], returns: "i64" },
  GetConsoleMode: { args: ["i64", "ptr"], returns: "i32" },
  SetConsoleMode: { args: ["i64", "u32"], returns: "i32" },
  GetConsoleProcessList: { args: ["ptr", "u32"], returns: "u32" },
}).symbols;

/** A click in the window selects text, which stops a program at its next line of output, and with it the whole cockpit. */
export function ignoreClicks(): void {
  const [input, mode] = [GetStdHandle(STD_INPUT_HANDLE), new Uint32Array(1)];
  if (!GetConsoleMode(input, mode)) return;
  const [before = 0] = mode;
  SetConsoleMode(input, (before | EXTENDED_FLAGS) & ~QUICK_EDIT);
  process.once("exit", () => SetConsoleMode(input, before | EXTENDED_FLAGS));
}

/** A window that Windows opened for this program alone closes with it, so a failure waits there to be read. */
export function keepWindowOpen(): void {
  if (!process.stdin.isTTY || GetConsoleProcessList(new Uint32Array(2), 2) !== 1) return;
  process.stderr.write("\nPress Enter to close this window.");
  readSync(0, Buffer.alloc(64));
}
