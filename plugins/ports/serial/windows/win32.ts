// The Windows calls for a COM port. A handle is a 64-bit number, and a BOOL is 0 for failure.
import { dlopen } from "bun:ffi";

export const INVALID_HANDLE = -1n;

export const kernel32 = dlopen("kernel32.dll", {
  CancelIoEx: { args: ["i64", "ptr"], returns: "i32" },
  ClearCommError: { args: ["i64", "ptr", "ptr"], returns: "i32" },
  CloseHandle: { args: ["i64"], returns: "i32" },
  CreateEventW: { args: ["ptr", "i32", "i32", "ptr"], returns: "i64" },
  CreateFileW: { args: ["ptr", "u32", "u32", "ptr", "u32", "u32", "i64"], returns: "i64" },
  EscapeCommFunction: { args: ["i64", "u32"], returns: "i32" },
  GetLastError: { args: [], returns: "u32" },
  PurgeComm: { args: ["i64", "u32"], returns: "i32" },
  RegisterWaitForSingleObject: { args: ["ptr", "i64", "ptr", "u64", "u32", "u32"], returns: "i32" },
  SetCommState: { args: ["i64", "ptr"], returns: "i32" },
  SetCommTimeouts: { args: ["i64", "ptr"], returns: "i32" },
  SetupComm: { args: ["i64", "u32", "u32"], returns: "i32" },
  UnregisterWaitEx: { args: ["i64", "i64"], returns: "i32" },
}).symbols;

const TRANSFER = { args: ["i64", "i64", "ptr", "ptr", "ptr", "ptr", "u32", "ptr", "ptr"], returns: "u32" } as const;

/** Unlike ReadFile and WriteFile, these return their status, which nothing that Bun does next can overwrite. */
export const ntdll = dlopen("ntdll.dll", { NtReadFile: TRANSFER, NtWriteFile: TRANSFER }).symbols;

const GENERIC_READ_AND_WRITE = 0xc0000000;
const OPEN_EXISTING = 3;
const FILE_FLAG_OVERLAPPED = 0x40000000;

export interface Opened {
  readonly handle: bigint;
  /** Windows' reason, if the handle is invalid. */
  readonly error: number;
}

/** Opens a port, shared with nobody. Without the prefix, Windows knows only COM1 to COM9. */
export function createFile(name: string): Opened {
  const path = Buffer.from(`\\\\.\\${name}\0`, "utf16le");
  const handle = kernel32.CreateFileW(path, GENERIC_READ_AND_WRITE, 0, null, OPEN_EXISTING, FILE_FLAG_OVERLAPPED, 0);
  return { handle, error: kernel32.GetLastError() };
}
