// What the gadget says that it is, in HID's report descriptors.
import { AXES, BUTTONS, CLICKS } from "../keys.ts";

export const GADGET_FOLDER = "/sys/kernel/config/usb_gadget/cockpit";
export const FULL_SCALE = 32767;

const [DESKTOP, KEYS, BUTTON_PAGE] = [0x01, 0x07, 0x09];
const [ARRAY, PADDING, VARIABLES] = [0x00, 0x01, 0x02];
const USAGE_X = 0x30;

const usages = (page: number, first: number, last: number): number[] => [0x05, page, 0x19, first, 0x29, last];
const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
const range = (least: number, most: number): number[] => [0x16, ...word(least), 0x26, ...word(most)];
const input = (count: number, bits: number, kind: number): number[] => [0x75, bits, 0x95, count, 0x81, kind];
/** A collection: of kind 0 it is physical, and of kind 1 an application. */
const group = (kind: number, items: number[][]): number[] => [0xa1, kind, ...items.flat(), 0xc0];
const application = (usage: number, ...items: number[][]): number[] => [0x05, DESKTOP, 0x09, usage, ...group(1, items)];
const buttons = (count: number): number[] => [
  ...usages(BUTTON_PAGE, 1, count),
  ...range(0, 1),
  ...input(count, 1, VARIABLES),
];
const axes = (count: number, least: number): number[] => [
  ...usages(DESKTOP, USAGE_X, USAGE_X + count - 1),
  ...range(least, FULL_SCALE),
  ...input(count, 16, VARIABLES),
];
/** Windows takes a mouse's axes only from inside a physical collection that is a pointer. */
const physical = (...items: number[][]): number[] => [0x09, 0x01, ...group(0, items)];

/** The keyboard's report is the boot protocol's, which every PC knows. */
export const FUNCTIONS = {
  keyboard: {
    boot: true,
    bytes: 8,
    descriptor: application(
      6,
      usages(KEYS, 0xe0, 0xe7),
      range(0, 1),
      input(8, 1, VARIABLES),
      input(1, 8, PADDING),
      usages(KEYS, 0, 0x65),
      range(0, 0x65),
      input(6, 8, ARRAY),
    ),
  },
  pointer: {
    boot: false,
    bytes: 6,
    descriptor: application(2, physical(buttons(CLICKS.length), input(1, 13, PADDING), axes(2, 0))),
  },
  joystick: {
    boot: false,
    bytes: 2 + 2 * AXES.length,
    descriptor: application(4, buttons(BUTTONS.length), axes(AXES.length, -FULL_SCALE)),
  },
} as const;

/** A function's device node. Other gadgets may have taken the first numbers. */
export async function nodeOf(name: string): Promise<string> {
  const numbers = await Bun.file(`${GADGET_FOLDER}/functions/hid.${name}/dev`).text();
  return `/dev/hidg${numbers.trim().split(":")[1]}`;
}
