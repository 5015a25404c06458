// Older projects name a control by the label in MobiFlight's file for that controller, in place of its number.

/** Buttons in order from this number on. Labels have commas between them. */
const buttons = (first: number, labels: string): [string, string][] =>
  labels.split(", ").map((label, index) => [label, `Button ${first + index}`]);
const each = (before: string, names: string, after = ""): string =>
  names.replaceAll(/[^, ][^,]*/g, `${before}$&${after}`);
const upAndDown = (names: string): string => names.replaceAll(/[^, ][^,]*/g, "$& - Up, $& - Down");

const ROLL_AND_PITCH: [string, string][] = [
  ["Axis - Roll", "Axis X"],
  ["Axis - Pitch", "Axis Y"],
];

const ALPHA = [
  ...buttons(1, each("Button - ", "Left Hand - White - Back, Left Hand - White - Front")),
  ...buttons(3, each("Button - Right Hand - ", "White, Red")),
  ...buttons(5, each("Rocker - Left Hand - ", "Left Down, Left Up, Right Down, Right Up")),
  ...buttons(9, each("Rocker - Right Hand - ", "Upper Left, Upper Right, Lower Left, Lower Right")),
  ...buttons(13, upAndDown("Master ALT, Master BAT, Avionics BUS1, Avionics BUS2")),
  ...buttons(21, upAndDown(each("Lights - ", "BCN, LAND, TAXI, NAV, STROBE"))),
  ...buttons(31, each("Magnetos - ", "Off, R, L, BOTH, START")),
  ...ROLL_AND_PITCH,
];

const BRAVO = [
  ...buttons(1, each("AP - ", "HDG, NAV, APR, REV, ALT, VS, IAS, Autopilot")),
  ...buttons(9, each("Lever ", "2, 3, 4, 5", " - Button")),
  ...buttons(13, "Encoder - Right, Encoder - Left, Flaps - Down, Flaps - Up"),
  ...buttons(17, each("Mode - ", "IAS, CRS, HDG, VS, ALT")),
  ...buttons(22, "Trim - Nose Down, Trim - Nose Up"),
  ...buttons(24, each("Lever ", "1, 2, 3, 4, 5", " - Detent")),
  ...buttons(29, "Lever 1 - Button, Lever 3 - Reverser, Gear - Up, Gear - Down, Lever 6 - Detent"),
  ...buttons(34, upAndDown(each("Switch ", "1, 2, 3, 4, 5, 6, 7"))),
  ...buttons(48, "Lever 4 - Reverser"),
  ...["Y", "X", "RotationZ", "RotationY", "RotationX", "Z"].map((axis, index): [string, string] => [
    `Axis - Lever ${index + 1}`,
    `Axis ${axis}`,
  ]),
];

const AVIATOR = buttons(5, `${each("Button - T", "1, 2, 3, 4, 5, 6, 7, 8")}, Mode A, Mode B`);

const AIRBUS_STICK: [string, string][] = [
  ...ROLL_AND_PITCH,
  ["Axis - Grip twist", "Axis RotationZ"],
  ["Axis - Slider", "Axis Slider1"],
];

const LABELS: readonly (readonly [controller: RegExp, labels: readonly [string, string][]])[] = [
  [/^alpha flight controls/i, ALPHA],
  [/^bravo throttle quadrant/i, BRAVO],
  [/^saitek aviator stick/i, AVIATOR],
  [/^t\.a320 (co)?pilot/i, AIRBUS_STICK],
];

/** The oldest projects have Windows' own names for the axes. */
const WINDOWS_NAMES = [..."XYZ"]
  .flatMap((axis): [string, string][] => [
    [`${axis} Axis`, `Axis ${axis}`],
    [`${axis} Rotation`, `Axis Rotation${axis}`],
  ])
  .concat([
    ["Slider", "Axis Slider1"],
    ["Dial", "Axis Slider2"],
  ]);

/** For each label of this controller, in small letters, the name that newer projects have, such as "Button 13". */
export function labelsOf(controller: string): Map<string, string> {
  const [, labels = []] = LABELS.find(([pattern]) => pattern.test(controller.trim())) ?? [];
  return new Map([...WINDOWS_NAMES, ...labels].map(([label, name]) => [label.toLowerCase(), name]));
}
