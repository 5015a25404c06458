// Never run on a Mac. The chief unknown is whether Bun's file stream wakes for a serial device there.
import type { BackEnd, UsbDescription } from "../back_end.ts";
import { claimDevice } from "../unix/claim.ts";
import { searchPorts } from "../unix/search.ts";
import { readUsbPorts } from "./ioreg.ts";
import { openLibSystem } from "./lib_system.ts";
import { macTerminal } from "./termios.ts";

const terminal = macTerminal(openLibSystem(process.arch));

/** Each port has two devices. The tty one is for taking a modem's calls, and waits for a carrier. */
const callout = (path: string): string => path.replace(/^\/dev\/tty\./, "/dev/cu.");

/** A search is repeated for as long as a board is missing, so ioreg is run only when the ports have changed. */
let known = { pluggings: "", usb: new Map<string, UsbDescription>() };

export const backEnd: BackEnd = {
  open: (address) => claimDevice(callout(address), terminal),
  async search(patterns, excluded) {
    const ports = searchPorts(patterns.map(callout), [...excluded.map(callout), "/dev/cu.*Bluetooth*"]);
    const pluggings = ports.map(({ plugging }) => plugging).join();
    if (pluggings !== known.pluggings) known = { pluggings, usb: await readUsbPorts() };
    return ports.map((port) => ({ ...port, ...known.usb.get(port.address) }));
  },
  describe: async (address) => (await readUsbPorts()).get(callout(address)) ?? {},
};
