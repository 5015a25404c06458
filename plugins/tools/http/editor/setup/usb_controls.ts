// Sticks, button boxes and retail panels that are plugged in. Listing them opens none.
import { retailTable } from "cockpit/boards/retail";
import { boardIdFor } from "cockpit/lib/tools";
import type { Device } from "node-hid";
import type { Editor } from "../call.ts";
import type { BoardKeys, FoundBoard } from "./shapes.ts";

/** A joystick, a game pad, or a control with several axes. Keyboards and mice are never offered. */
const isControl = ({ usagePage, usage = 0 }: Device): boolean => usagePage === 1 && [4, 5, 8].includes(usage);

/** One entry for each device, however many interfaces it has. `kinds` are those of the boards that can be used. */
export function usbControlsAmong(devices: readonly Device[], kinds: readonly string[]): FoundBoard[] {
  const found = new Map<string, FoundBoard>();
  for (const device of devices) {
    const { vendorId: vendor, productId: product, serialNumber: serial } = device;
    const retail = kinds.find((kind) => {
      const table = retailTable(kind);
      return table?.vendor === vendor && table.products.includes(product);
    });
    if (retail === undefined && !isControl(device)) continue;
    const hasTwin = devices.some((other) => other.vendorId === vendor && other.serialNumber !== serial);
    const keys: BoardKeys = {
      ...(retail ? { kind: retail } : { kind: "hid", vendor, product }),
      ...(hasTwin && serial && { serial }),
    };
    const address = `usb ${vendor} ${product} ${serial}`;
    const detail = `${device.manufacturer ?? ""} ${device.product ?? ""}`.trim();
    const id = retail ?? boardIdFor(device.product || "joystick");
    found.set(address, { address, has: "usb", detail, board: { id, keys } });
  }
  return [...found.values()];
}

export async function findUsbControls({ plugins }: Editor): Promise<FoundBoard[]> {
  // Where USB devices cannot be listed, serial boards must still be offered.
  const devices = await import("node-hid").then((hid) => hid.devicesAsync()).catch(() => []);
  const kinds = plugins("board").flatMap(({ kinds }) => kinds);
  return usbControlsAmong(devices, kinds);
}
