// What macOS knows of the USB device behind a port. Never run on a Mac.
import type { UsbDescription } from "../back_end.ts";

const TIMEOUT_MS = 3000;

/** By each port's /dev/cu path. ioreg prints a tree, in which a port comes below its USB device. */
export function parseIoreg(text: string): Map<string, UsbDescription> {
  const ports = new Map<string, UsbDescription>();
  /** The properties of the entry being read and of those above it, with the column at which each starts. */
  let branch: { column: number; properties: Map<string, string> }[] = [];
  for (const line of text.split("\n")) {
    const column = /^[ |]*(?=\+-o )/.exec(line)?.[0].length;
    if (column !== undefined)
      branch = [...branch.filter((entry) => entry.column < column), { column, properties: new Map() }];
    const [, key, value] = /^[ |]*"([^"]+)" = "?(.*?)"?$/.exec(line) ?? [];
    if (key === undefined || value === undefined) continue;
    branch.at(-1)?.properties.set(key, value);
    if (key !== "IOCalloutDevice") continue;
    const nearest = (name: string): string | undefined =>
      branch.findLast(({ properties }) => properties.has(name))?.properties.get(name);
    const ids = ["idVendor", "idProduct"].map((name) => Number(nearest(name)));
    if (!ids.every(Number.isInteger)) continue;
    const usbId = ids.map((id) => id.toString(16).padStart(4, "0")).join(":");
    ports.set(value, { usbId, title: nearest("USB Product Name") });
  }
  return ports;
}

/** Empty if ioreg cannot be run. */
export async function readUsbPorts(): Promise<Map<string, UsbDescription>> {
  try {
    const words = ["/usr/sbin/ioreg", "-r", "-c", "IOUSBHostDevice", "-l", "-w", "0"];
    return parseIoreg(await Bun.spawn(words, { stderr: "ignore", timeout: TIMEOUT_MS }).stdout.text());
  } catch {
    return new Map();
  }
}
