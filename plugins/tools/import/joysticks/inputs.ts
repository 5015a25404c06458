// From MobiFlight's names for a joystick's buttons, axes and hat to our pins.
import type { PanelTable } from "cockpit/boards/hid";
import { CannotImport } from "../cannot_import.ts";
import { labelsOf } from "./labels.ts";

export interface InputPin {
  readonly pin: string | number;
  /** The pin is on when that button is not pressed: the button is the off contact of a switch that has two. */
  readonly invert?: boolean;
}

/** MobiFlight's second slider is the HID usage after the slider's. */
const AXES = new Map(
  Object.entries({
    X: "x",
    Y: "y",
    Z: "z",
    RotationX: "rx",
    RotationY: "ry",
    RotationZ: "rz",
    Slider1: "slider",
    Slider2: "dial",
  }),
);
const DIRECTIONS = new Map(Object.entries({ U: "up", R: "right", D: "down", L: "left" }));
/** Windows has no more. MobiFlight gives higher numbers to the encoders that it reads in VKB's own reports. */
const LAST_BUTTON = 128;
/** MobiFlight reads these from reports of their own, and numbers their buttons itself. */
const OWN_NUMBERS = /^(octavi|ifr-?1)\b|wingflex|^(fcu|efis|rmp|ovhd) ?cube/i;

/** The pin that it has on a `hid` board. */
function sourceOf(device: string, firstButton: number): string | number {
  const [, button] = /^Button (\d+)(?: - .*)?$/.exec(device) ?? [];
  if (button !== undefined) {
    const number = Number(button) - firstButton + 1;
    if (number >= 1 && number <= LAST_BUTTON) return number;
    throw new CannotImport(`"${device}" is MobiFlight's own number, and no button of the controller`);
  }
  const axis = AXES.get(/^Axis (\w+)$/.exec(device)?.[1] ?? "");
  if (axis !== undefined) return axis;
  // Windows names the hat, in the user's language.
  const [, way] = /^POV .*?([UD]?[RL]|[UD])$/.exec(device) ?? [];
  if (way === undefined)
    throw new CannotImport(`"${device}" is a label that Cockpit does not know. Give a device that button's number`);
  if (!DIRECTIONS.has(way))
    throw new CannotImport("a hat's diagonal is no pin: it closes the two directions beside it");
  return `hat-${DIRECTIONS.get(way)}`;
}

function pinsBySource({ buttons, switches, axes }: PanelTable): Map<string | number, InputPin> {
  return new Map(
    Object.entries({ ...buttons, ...switches, ...axes }).flatMap(([pin, sources]) =>
      [sources].flat().map((source, index) => [source, index === 0 ? { pin } : { pin, invert: true }] as const),
    ),
  );
}

/** Gives the function that finds a control's pin. `table` is that of the retail panel that the controller is, if any. */
export function inputsOf(
  controller: string,
  kind: string,
  table: PanelTable | undefined,
): (device: string) => InputPin {
  const labels = labelsOf(controller);
  const pins = table && pinsBySource(table);
  const firstButton = kind.startsWith("logitech-") ? 0 : 1;
  return (given) => {
    if (OWN_NUMBERS.test(controller.trim()))
      throw new CannotImport("MobiFlight has a driver of its own for this controller, and Cockpit has none");
    const device = given.trim();
    const source = sourceOf(labels.get(device.toLowerCase()) ?? device, firstButton);
    if (pins === undefined) return { pin: source };
    const named = pins.get(source);
    if (named !== undefined) return named;
    if (typeof source === "number" && source <= (table?.buttonCount ?? 0)) return { pin: source };
    if (kind === "logitech-radio")
      throw new CannotImport('it is a knob in one position of the selector. Give that knob a "when" for the position');
    throw new CannotImport(`Cockpit has no pin for "${device}" on this panel`);
  };
}
