export interface Chip {
  readonly name: string;
  readonly flashBytes: number;
  readonly pageBytes: number;
  /** Where the largest bootloader that these boards are sold with begins. */
  readonly bootStart: number;
}

export const ATMEGA328P: Chip = { name: "ATmega328P", flashBytes: 0x8000, pageBytes: 128, bootStart: 0x7800 };
export const ATMEGA2560: Chip = { name: "ATmega2560", flashBytes: 0x40000, pageBytes: 256, bootStart: 0x3e000 };
export const ATMEGA32U4: Chip = { name: "ATmega32U4", flashBytes: 0x8000, pageBytes: 128, bootStart: 0x7000 };

/** The chips that have an image, and those that are found on boards that look the same. */
export const SIGNATURES: Readonly<Record<string, string>> = {
  "1e950f": ATMEGA328P.name,
  "1e9801": ATMEGA2560.name,
  "1e9587": ATMEGA32U4.name,
  "1e9307": "ATmega8",
  "1e9406": "ATmega168",
  "1e940b": "ATmega168P",
  "1e9514": "ATmega328",
  "1e9516": "ATmega328PB",
  "1e9703": "ATmega1280",
  "1e9488": "ATmega16U4",
};
