// Never run on a Mac. node-hid's own binary exports hidapi, which gives IOKit's ReportDescriptor.
import { dlopen } from "bun:ffi";
import { dirname, join } from "node:path";
import { MOST_BYTES, parseDescriptor } from "../descriptor.ts";
import type { System } from "./choice.ts";

const BINARY = join(
  dirname(Bun.resolveSync("node-hid", import.meta.dir)),
  `prebuilds/HID-${process.platform}-${process.arch}/node-napi-v4.node`,
);

/** Asks hidapi, which node-hid must have started. */
export function descriptorFromHidapi(path: string): Uint8Array {
  const { symbols: hidapi, close } = dlopen(BINARY, {
    hid_open_path: { args: ["ptr"], returns: "ptr" },
    hid_get_report_descriptor: { args: ["ptr", "ptr", "u64"], returns: "i32" },
    hid_close: { args: ["ptr"], returns: "void" },
  });
  const device = hidapi.hid_open_path(Buffer.from(`${path}\0`));
  const bytes = new Uint8Array(MOST_BYTES);
  const length = device ? hidapi.hid_get_report_descriptor(device, bytes, bytes.length) : 0;
  if (device) hidapi.hid_close(device);
  close();
  if (!device) throw new Error("it cannot be opened. Allow your terminal under Input Monitoring, in System Settings");
  if (length <= 0) throw new Error("macOS gives no report descriptor for it");
  return bytes.subarray(0, length);
}

export const macos: System = {
  loadCure: "Install Cockpit again",
  readDescriptor(path) {
    // Otherwise hidapi takes the device away from every other program.
    const { symbols, close } = dlopen(BINARY, { hid_darwin_set_open_exclusive: { args: ["i32"], returns: "void" } });
    symbols.hid_darwin_set_open_exclusive(0);
    close();
    return parseDescriptor(descriptorFromHidapi(path));
  },
};
