/** Serial ports, on Linux. @module */
import { definePort, v } from "cockpit";

const patterns = v.array(v.string());

/** The vendor and product of the USB board or adapter on a port, such as "2341:0043". Undefined if there is none. */
export async function usbIdOf(address: string): Promise<string | undefined> {
  return (await import("./sysfs.ts")).describeUsb(address).usbId;
}

export default definePort({
  name: "serial",
  description: "a USB or built-in serial port, on Linux",
  form: "/dev/ttyACM0",
  needs: ["serial"],
  options: {
    /** Where boards are looked for by their stored names. */
    search: v.optional(patterns, ["/dev/ttyACM*", "/dev/ttyUSB*"]),
    /** Never opened by the search, under any of their names. */
    ignore: v.optional(patterns, []),
  },
  accepts: (address) => /^(\.{0,2}\/|(\\\\\.\\)?COM\d+$)/i.test(address),
  async open(address, ends) {
    (await import("./support.ts")).checkSupport(address, process);
    return (await import("./serial_port.ts")).openSerial(address, ends);
  },
  async find(options, taken) {
    (await import("./support.ts")).checkSupport(undefined, process);
    return (await import("./search.ts")).searchPorts(options.search, [...options.ignore, ...taken]);
  },
});
