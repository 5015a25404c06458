import { realpathSync } from "node:fs";
import type { Device } from "node-hid";

/** A device must match every field that is given. */
export interface Match {
  readonly vendor?: number | undefined;
  readonly product?: number | undefined;
  /** For a panel that is known by its kind: each product id that it may have. */
  readonly products?: readonly number[] | undefined;
  readonly serial?: string | undefined;
  /** A part of its name, in any letter case. */
  readonly name?: string | undefined;
  readonly path?: string | undefined;
}

export type Found = Device & { readonly path: string };

const hex = (id: number): string => id.toString(16).padStart(4, "0");
const nameOf = ({ manufacturer, product }: Device): string => `${manufacturer ?? ""} ${product ?? ""}`.trim();
export const describe = (device: Device): string =>
  `${nameOf(device)} (vendor 0x${hex(device.vendorId)}, product 0x${hex(device.productId)})`;

export function udevCure({ vendorId, productId, path }: Device): string {
  const rule = `KERNEL=="hidraw*", ATTRS{idVendor}=="${hex(vendorId)}", ATTRS{idProduct}=="${hex(productId)}", MODE="0660", GROUP="plugdev"`;
  return `this user may not open ${path}. Put this line in /etc/udev/rules.d/70-cockpit.rules, join the group plugdev, and plug it in again: ${rule}`;
}

function real(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** A gadget with several interfaces is listed for each, so the one that is a joystick or a pad comes first. */
const isStick = ({ usagePage, usage = 0 }: Device): boolean => usagePage === 1 && [4, 5, 8].includes(usage);

/** The first that fits and that no other board has. Throws, saying what is plugged in, if there is none. */
export function choose(
  devices: readonly Device[],
  { vendor, product, products, serial, name, path }: Match,
  taken: ReadonlySet<string>,
): Found {
  const fits = (device: Device): boolean =>
    path !== undefined
      ? device.path === path || device.path === real(path)
      : (vendor ?? device.vendorId) === device.vendorId &&
        (product ?? device.productId) === device.productId &&
        (products?.includes(device.productId) ?? true) &&
        (serial ?? device.serialNumber) === device.serialNumber &&
        nameOf(device)
          .toLowerCase()
          .includes(name?.toLowerCase() ?? "");
  const found = devices
    .toSorted((a, b) => Number(isStick(b)) - Number(isStick(a)))
    .find((device) => fits(device) && !taken.has(device.path ?? ""));
  if (found?.path) return { ...found, path: found.path };
  const present = [...new Set(devices.map(describe))].join("; ");
  const cure = products ? "Plug it in" : "Plug it in, or give its name, or its vendor and product, in the rig";
  throw new Error(`no USB device fits it. ${cure}. Plugged in: ${present || "none"}`);
}

/** As in `\\?\HID#VID_1234&PID_5678&Col02#7&1ebb799e&0&0001#{…}`: the device, the collection's number, and the device's instance. */
const COLLECTION_PATH = /^(.*)&col([\da-f]+)(#[^#]*)&[\da-f]+#/i;

/** Windows lists each top-level collection as a device of its own. Gives all of this device's, in its descriptor's order. */
export function collectionsOf(found: Found, devices: readonly Device[]): Found[] {
  const listed = devices.flatMap(({ path = "", ...device }) => {
    const [, ids, number = "", instance] = COLLECTION_PATH.exec(path.toLowerCase()) ?? [];
    return ids === undefined ? [] : { ...device, path, whole: ids + instance, order: Number.parseInt(number, 16) };
  });
  const own = listed.find(({ path }) => path === found.path);
  return own ? listed.filter(({ whole }) => whole === own.whole).sort((a, b) => a.order - b.order) : [found];
}
