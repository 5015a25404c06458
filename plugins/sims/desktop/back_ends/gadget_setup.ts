import {
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, shellWord, UsageError } from "cockpit";
import { FUNCTIONS, GADGET_FOLDER, nodeOf } from "./descriptors.ts";

const CONTROLLERS = "/sys/class/udc";
const CONFIGURATION = "configs/c.1";
const STRINGS = "strings/0x409";
const NAMES = Object.keys(FUNCTIONS);

const inside = (path: string): string => join(GADGET_FOLDER, path);

function fill(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  mkdirSync(inside(folder), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(inside(join(folder, name)), content);
}

function remove(): void {
  if (!existsSync(GADGET_FOLDER)) return;
  if (readFileSync(inside("UDC"), "utf8").trim() !== "") writeFileSync(inside("UDC"), "\n");
  for (const name of NAMES) rmSync(inside(`${CONFIGURATION}/hid.${name}`), { force: true });
  for (const folder of [CONFIGURATION, ...NAMES.map((name) => `functions/hid.${name}`), STRINGS, ""])
    if (existsSync(inside(folder))) rmdirSync(inside(folder));
}

async function create(controller: string): Promise<void> {
  // The Linux Foundation's numbers for a composite gadget.
  fill("", { idVendor: "0x1d6b", idProduct: "0x0104", bcdUSB: "0x0200" });
  fill(STRINGS, { manufacturer: "Cockpit", product: "Cockpit controls", serialnumber: "1" });
  fill(CONFIGURATION, { MaxPower: "500" });
  for (const [name, { boot, bytes, descriptor }] of Object.entries(FUNCTIONS)) {
    const kind = String(Number(boot));
    fill(`functions/hid.${name}`, {
      subclass: kind,
      protocol: kind,
      report_length: String(bytes),
      report_desc: Uint8Array.from(descriptor),
    });
    symlinkSync(inside(`functions/hid.${name}`), inside(`${CONFIGURATION}/hid.${name}`));
  }
  writeFileSync(inside("UDC"), controller);
  const { SUDO_UID, SUDO_GID } = process.env;
  if (SUDO_UID) for (const name of NAMES) chownSync(await nodeOf(name), Number(SUDO_UID), Number(SUDO_GID ?? 0));
}

/** Sets the gadget up afresh, or takes it down. Its nodes go to the user who called sudo. */
export async function switchGadget(word: string): Promise<string> {
  if (word !== "on" && word !== "off")
    throw new UsageError(`Write "cockpit gadget on" or "cockpit gadget off", not "${word}".`);
  const [controller] = existsSync(CONTROLLERS) ? readdirSync(CONTROLLERS) : [];
  if (controller === undefined)
    throw new Error(
      "This machine has no USB port that can be a device. On a Raspberry Pi Zero 2, 3A+, 4 or 5, add the line dtoverlay=dwc2,dr_mode=peripheral to /boot/firmware/config.txt, and restart.",
    );
  if (process.getuid?.() !== 0)
    throw new Error(`This needs root. Run: sudo ${shellWord(process.execPath)} run cockpit gadget ${word}`);
  if (!existsSync(dirname(GADGET_FOLDER))) await Bun.$`/sbin/modprobe libcomposite`.quiet().nothrow();
  try {
    remove();
    if (word === "on") await create(controller);
  } catch (error) {
    throw new Error(
      `The gadget could not be switched ${word}: ${messageOf(error)}. Stop Cockpit, and any other gadget, such as g_ether, and try again.`,
    );
  }
  return word === "on" ? "This is now a USB keyboard, pointer and joystick, until it restarts." : "The gadget is off.";
}
