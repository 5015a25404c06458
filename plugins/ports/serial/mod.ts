/** Serial ports, with a back end each for Linux, Windows and macOS. @module */
import { canonicalPort, definePort, EXAMPLE_PORT, v } from "cockpit";

const patterns = v.array(v.string());

const USB_PORTS: Readonly<Record<string, string[]>> = {
  win32: ["COM*"],
  darwin: ["/dev/cu.usbmodem*", "/dev/cu.usbserial*", "/dev/cu.wchusbserial*", "/dev/cu.SLAB_USBtoUART*"],
};

/** @internal The vendor and product of the USB board or adapter on a port, such as "2341:0043". Undefined if there is none. */
export async function usbIdOf(address: string): Promise<string | undefined> {
  // Opening the port is what says why this system cannot have it.
  const backEnd = await (await import("./support.ts")).loadBackEnd(address).catch(() => undefined);
  return (await backEnd?.describe(address))?.usbId;
}

/** How often this program has changed the firmware or the name on each port. */
const rewrites = new Map<string, number>();

/** @internal Has searches ask this port again, as if its board had been plugged in again. */
export function markRewritten(address: string): void {
  const port = canonicalPort(address);
  rewrites.set(port, (rewrites.get(port) ?? 0) + 1);
}

export default definePort({
  name: "serial",
  description: "a USB or built-in serial port",
  form: EXAMPLE_PORT,
  needs: ["serial"],
  options: {
    /** Where boards are looked for by their stored names. */
    search: v.optional(patterns, USB_PORTS[process.platform] ?? ["/dev/ttyACM*", "/dev/ttyUSB*"]),
    /** Never opened by the search, under any of their names. */
    ignore: v.optional(patterns, []),
  },
  accepts: (address) => /^(\.{0,2}\/|(\\\\\.\\)?COM\d+$)/i.test(address),
  open: async (address, ends) => (await import("./serial_port.ts")).openSerial(address, ends),
  async find(options, taken) {
    const backEnd = await (await import("./support.ts")).loadBackEnd();
    const found = await backEnd.search(options.search, [...options.ignore, ...taken]);
    return found.map((port) => {
      const count = rewrites.get(canonicalPort(port.address));
      return count ? { ...port, plugging: `${port.plugging}+${count}` } : port;
    });
  },
});
