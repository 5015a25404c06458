/** How an image gets onto one kind of board. */
export interface Target {
  readonly image: string;
  readonly chip: string;
  readonly programmer: string;
  /** Tried in turn. */
  readonly bauds: readonly number[];
  /** True if its bootloader is called by opening its port at 1200 baud, and then has a port of its own. */
  readonly usb?: boolean;
  /** For an image that stores no name: what the board then has, and how it is found. */
  readonly nameless?: string;
}

const UNO = { image: "panel-uno.hex", chip: "m328p", programmer: "arduino", bauds: [115200] };
const MEGA = { image: "panel-mega.hex", chip: "m2560", programmer: "wiring", bauds: [115200] };
const LEONARDO = { image: "panel-leonardo.hex", chip: "m32u4", programmer: "avr109", bauds: [57600], usb: true };

export const TARGETS: ReadonlyMap<string, Target> = new Map(
  Object.entries({
    uno: UNO,
    // Most copies have the old, slower bootloader.
    nano: { ...UNO, image: "panel-nano.hex", bauds: [115200, 57600] },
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
