/** Two rows of pins, from the top. An empty name is a gap. */
export interface Header {
  readonly title: string;
  readonly left: readonly string[];
  readonly right: readonly string[];
}

const run = (first: number, last: number, prefix = "", step = Math.sign(last - first)): string[] =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => `${prefix}${first + index * step}`);

const TOP = "USB at the top";
const POWER = ["", "", "", "", "", "IOREF", "RESET", "3V3", "5V", "GND", "GND", "VIN", ""];
const DIGITAL = ["SCL", "SDA", "AREF", "GND", ...run(13, 8), "", ...run(7, 0)];
const UNO = [{ title: TOP, left: [...POWER, ...run(0, 5, "A")], right: DIGITAL }];
const MEGA = [
  { title: TOP, left: [...POWER, ...run(0, 7, "A"), "", ...run(8, 15, "A")], right: [...DIGITAL, "", ...run(14, 21)] },
  { title: "the double row", left: ["5V", ...run(22, 52, "", 2), "GND"], right: ["5V", ...run(23, 53, "", 2), "GND"] },
];

/** Each kind of board that circuits are soldered to, as seen from above. */
export const HEADERS: Readonly<Record<string, readonly Header[]>> = {
  uno: UNO,
  leonardo: UNO,
  mega: MEGA,
  "display-mega": MEGA,
  // ESP32 boards differ in where their pins are.
  display: [],
  nano: [
    {
      title: TOP,
      left: ["13", "3V3", "REF", ...run(0, 7, "A"), "5V", "RST", "GND", "VIN"],
      right: [...run(12, 2), "GND", "RST", "0", "1"],
    },
  ],
  "pro-micro": [
    {
      title: TOP,
      left: ["1", "0", "GND", "GND", ...run(2, 9)],
      right: ["RAW", "GND", "RST", "VCC", ...run(3, 0, "A"), "15", "14", "16", "10"],
    },
  ],
};
