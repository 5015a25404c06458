import { didYouMean, UsageError } from "cockpit";
import { avr109 } from "./avr109.ts";
import type { Protocol } from "./bootloader.ts";
import { ATMEGA32U4, ATMEGA328P, ATMEGA2560, type Chip } from "./chips.ts";
import { stk500v1 } from "./stk500v1.ts";
import { stk500v2 } from "./stk500v2.ts";

/** How one bootloader is spoken to. */
export interface Dialect {
  readonly protocol: Protocol;
  readonly baud: number;
}

/** How an image gets onto one kind of board. */
export interface Target {
  readonly image: string;
  readonly chip: Chip;
  /** Tried in turn. */
  readonly dialects: readonly Dialect[];
  /** True if its bootloader is called by opening its port at 1200 baud, and then has a port of its own. */
  readonly usb?: boolean;
  /** For an image that stores no name: what the board then has, and how it is found. */
  readonly nameless?: string;
}

const OPTIBOOT: Dialect = { protocol: stk500v1, baud: 115200 };
const OLD_NANO: Dialect = { protocol: stk500v1, baud: 57600 };
const NANO_168: Dialect = { protocol: stk500v1, baud: 19200 };
const MEGA_2560: Dialect = { protocol: stk500v2, baud: 115200 };
const CATERINA: Dialect = { protocol: avr109, baud: 57600 };

/** Those of the boards that DTR resets. */
export const SERIAL_DIALECTS: readonly Dialect[] = [OPTIBOOT, MEGA_2560, OLD_NANO, NANO_168];

const UNO = { image: "panel-uno.hex", chip: ATMEGA328P, dialects: [OPTIBOOT] };
const MEGA = { image: "panel-mega.hex", chip: ATMEGA2560, dialects: [MEGA_2560] };
const LEONARDO = { image: "panel-leonardo.hex", chip: ATMEGA32U4, dialects: [CATERINA], usb: true };

export const TARGETS: ReadonlyMap<string, Target> = new Map(
  Object.entries({
    uno: UNO,
    // Most copies have the old, slower bootloader.
    nano: { ...UNO, image: "panel-nano.hex", dialects: [OPTIBOOT, OLD_NANO] },
    mega: MEGA,
    leonardo: LEONARDO,
    "pro-micro": LEONARDO,
    "display-mega": {
      ...MEGA,
      image: "display-mega.hex",
      nameless: "the display firmware, verified. A display stores no name, so give its port in the rig",
    },
    yoke: {
      ...LEONARDO,
      image: "yoke-pro-micro.hex",
      nameless: "the yoke's firmware, verified. It is now a joystick called Cockpit Yoke",
    },
  }),
);

export function targetFor(kind: string): Target {
  const target = TARGETS.get(kind);
  if (target) return target;
  throw new UsageError(`There is no image for a "${kind}". ${didYouMean(kind, TARGETS.keys())}`);
}
