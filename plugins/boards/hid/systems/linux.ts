import { accessSync, constants, readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseDescriptor } from "../descriptor.ts";
import { udevCure } from "../finder.ts";
import type { System } from "./choice.ts";

export const linux: System = {
  loadCure: "On Debian: sudo apt install libusb-1.0-0 libudev1",
  checkAccess(device) {
    try {
      accessSync(device.path, constants.R_OK | constants.W_OK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EACCES") throw new Error(udevCure(device));
    }
  },
  readDescriptor: (path) =>
    parseDescriptor(readFileSync(`/sys/class/hidraw/${basename(path)}/device/report_descriptor`)),
};
