// Ports and registers are from the chips' data sheets, and the pins' numbers from Arduino's schematics.

/** The address of each port's DDR. Its PORT is the next. */
export const DDR = { B: 0x24, D: 0x2a, E: 0x2d, G: 0x33, H: 0x101 };

/** A timer's output: its control register, the bit there that connects it to the pin, and its compare register. */
const OC1A = { control: 0x80, connect: 0x80, compare: 0x88 };
const OC1B = { control: 0x80, connect: 0x20, compare: 0x8a };
const OC2A = { control: 0xb0, connect: 0x80, compare: 0xb3 };
const OC2B = { control: 0xb0, connect: 0x20, compare: 0xb4 };

const pin = (port, bit, timer?) => ({ port, bit, timer });

export const UNO = {
  name: "uno",
  mcu: "atmega328p",
  pins: {
    2: pin("D", 2),
    3: pin("D", 3),
    4: pin("D", 4),
    8: pin("B", 0),
    9: pin("B", 1, OC1A),
    10: pin("B", 2, OC1B),
    11: pin("B", 3, OC2A),
    13: pin("B", 5),
  },
};

export const NANO = { ...UNO, name: "nano" };

export const MEGA = {
  name: "mega",
  mcu: "atmega2560",
  pins: {
    2: pin("E", 4),
    3: pin("E", 5),
    4: pin("G", 5),
    8: pin("H", 5),
    9: pin("H", 6, OC2B),
    10: pin("B", 4, OC2A),
    11: pin("B", 5, OC1A),
    13: pin("B", 7),
  },
};
