import type { Descriptor } from "../descriptor.ts";
import type { Found } from "../finder.ts";

/** What differs between operating systems. node-hid lists, reads and writes devices on all, but gives no descriptor. */
export interface System {
  /** What to do if node-hid does not load. */
  readonly loadCure: string;
  /** Throws, with the cure, if this user may not open it. */
  checkAccess?(device: Found): void;
  /** True for what the system lets no program read. */
  withholds?(device: Found): boolean;
  readDescriptor(path: string): Descriptor;
}

export async function thisSystem(): Promise<System> {
  if (process.platform === "win32") return (await import("./windows.ts")).windows;
  if (process.platform === "darwin") return (await import("./macos.ts")).macos;
  return (await import("./linux.ts")).linux;
}
