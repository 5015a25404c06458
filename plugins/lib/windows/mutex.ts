import { dlopen } from "bun:ffi";

/** WaitForSingleObject's answer when another program has the mutex. */
const WAIT_TIMEOUT = 0x102;

/** Takes a name for as long as this program runs. False if another has it. */
export function takeMutex(name: string): boolean {
  const { CreateMutexW, WaitForSingleObject } = dlopen("kernel32.dll", {
    CreateMutexW: { args: ["ptr", "i32", "ptr"], returns: "i64" },
    WaitForSingleObject: { args: ["i64", "u32"], returns: "u32" },
  }).symbols;
  return WaitForSingleObject(CreateMutexW(null, 0, Buffer.from(`${name}\0`, "utf16le")), 0) !== WAIT_TIMEOUT;
}
