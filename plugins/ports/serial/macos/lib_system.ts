import { dlopen } from "bun:ffi";
import type { LibSystem } from "./termios.ts";

const LIBRARY = "libSystem.B.dylib";

/**
 * ioctl is variadic, which bun:ffi cannot declare. On Apple's arm64 a variadic argument goes on the stack,
 * and so does a ninth plain one: six zeros fill the registers before it.
 */
export function openLibSystem(arch: string): LibSystem {
  const { flock, tcflush } = dlopen(LIBRARY, {
    flock: { args: ["i32", "i32"], returns: "i32" },
    tcflush: { args: ["i32", "i32"], returns: "i32" },
  }).symbols;
  if (arch !== "arm64")
    return { flock, tcflush, ...dlopen(LIBRARY, { ioctl: { args: ["i32", "u64", "ptr"], returns: "i32" } }).symbols };
  const { ioctl } = dlopen(LIBRARY, {
    ioctl: { args: ["i32", "u64", "u64", "u64", "u64", "u64", "u64", "u64", "ptr"], returns: "i32" },
  }).symbols;
  return { flock, tcflush, ioctl: (fd, request, argument) => ioctl(fd, request, 0, 0, 0, 0, 0, 0, argument) };
}
