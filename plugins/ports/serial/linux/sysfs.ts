// What Linux knows of the USB device behind a port.
import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { UsbDescription } from "../back_end.ts";

/** A board's port is one level below its USB device, and an adapter chip's is two. */
const LEVELS = 2;

/** Empty for a port that is not on USB, or not there. */
export function describeUsb(address: string, ttys = "/sys/class/tty"): UsbDescription {
  try {
    let folder = realpathSync(join(ttys, basename(realpathSync(address)), "device"));
    for (let level = 0; level < LEVELS; level++) {
      folder = dirname(folder);
      const [vendor, product, title] = ["idVendor", "idProduct", "product"].map((name) => read(join(folder, name)));
      if (vendor && product) return { usbId: `${vendor}:${product}`, title };
    }
  } catch {
    // A device can go at any moment.
  }
  return {};
}

function read(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8").trim();
  } catch {
    return undefined;
  }
}
