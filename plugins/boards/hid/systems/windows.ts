import { dlopen, type Pointer, toArrayBuffer } from "bun:ffi";
import { HEADER_BYTES, parsePreparsedData, preparsedBytes } from "../preparsed_data.ts";
import type { System } from "./choice.ts";

const [NO_ACCESS, SHARE_READ_WRITE, OPEN_EXISTING, INVALID_HANDLE] = [0, 3, 3, -1n];
/** A pointer, a mouse, a keyboard and a keypad. */
const WITHHELD_USAGES = [1, 2, 6, 7];

const kernel = dlopen("kernel32.dll", {
  CreateFileW: { args: ["ptr", "u32", "u32", "ptr", "u32", "u32", "ptr"], returns: "i64" },
  CloseHandle: { args: ["i64"], returns: "i32" },
}).symbols;
const hid = dlopen("hid.dll", {
  HidD_GetPreparsedData: { args: ["i64", "ptr"], returns: "u8" },
  HidD_FreePreparsedData: { args: ["ptr"], returns: "u8" },
}).symbols;

/** Copies Windows' preparsed data, whose size is known only from its header. */
export function copyPreparsedData(address: Pointer): Buffer {
  const copy = (bytes: number): Buffer => Buffer.from(toArrayBuffer(address, 0, bytes).slice(0));
  return copy(preparsedBytes(copy(HEADER_BYTES)));
}

export const windows: System = {
  loadCure: "Install Cockpit again, and see that no virus scanner has taken a file of it",
  withholds: ({ usagePage, usage = 0 }) => usagePage === 1 && WITHHELD_USAGES.includes(usage),
  readDescriptor(path) {
    // With no access asked for, even a keyboard or a device that another program has can be described.
    const name = Buffer.from(`${path}\0`, "utf16le");
    const handle = kernel.CreateFileW(name, NO_ACCESS, SHARE_READ_WRITE, null, OPEN_EXISTING, 0, null);
    if (handle === INVALID_HANDLE) throw new Error("Windows does not let it be opened");
    const result = new BigUint64Array(1);
    const described = hid.HidD_GetPreparsedData(handle, result);
    kernel.CloseHandle(handle);
    if (!described) throw new Error("Windows does not describe it");
    const address = Number(result[0]) as Pointer;
    try {
      return parsePreparsedData(copyPreparsedData(address));
    } finally {
      hid.HidD_FreePreparsedData(address);
    }
  },
};
