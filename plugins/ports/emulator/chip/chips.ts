// Memories, pins, registers and vectors of each emulated board, from the chips' datasheets.
import * as avr from "avr8js";

export interface ChipModel {
  readonly flashBytes: number;
  /** All above address 0x100. */
  readonly ramBytes: number;
  readonly eepromBytes: number;
  /** The port letter and bit of each Arduino pin. */
  readonly pins: readonly string[];
  /** The firmware image's board. */
  readonly image: string;
  readonly firstAnalog: number;
  /** The ADC's channel for A0, A1 and so on, where that is not their number. */
  readonly channels?: readonly number[];
  readonly ports: Readonly<Record<string, avr.AVRPortConfig>>;
  readonly timers: readonly avr.AVRTimerConfig[];
  /** The first of the UART's three vectors. A chip with none talks to the host by USB. */
  readonly uartVector?: number;
  readonly i2cVector: number;
  readonly eeprom: typeof avr.eepromConfig;
  readonly adc: avr.ADCConfig;
  /** The bit of ADCSRB that selects channels 8 and up, where it is not the Mega's, which avr8js assumes. */
  readonly highChannelsBit?: number;
}

/** avr8js wants a vector's address, which is in words, two to a vector. */
const vector = (number: number): number => number * 2;

const ATMEGA328P: ChipModel = {
  flashBytes: 32 * 1024,
  ramBytes: 2048,
  eepromBytes: 1024,
  pins: "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5".split(" "),
  image: "uno",
  firstAnalog: 14,
  ports: { B: avr.portBConfig, C: avr.portCConfig, D: avr.portDConfig },
  timers: [avr.timer0Config, avr.timer1Config, avr.timer2Config],
  uartVector: vector(18),
  i2cVector: vector(24),
  eeprom: avr.eepromConfig,
  adc: avr.adcConfig,
};

/** Each has three registers in a row: A to G from 0x20, and H to L from 0x100. avr8js's own have the Uno's pin interrupts. */
function megaPort(letter: string): avr.AVRPortConfig {
  const PIN = letter <= "G" ? 0x20 + 3 * "ABCDEFG".indexOf(letter) : 0x100 + 3 * "HJKL".indexOf(letter);
  return { PIN, DDR: PIN + 1, PORT: PIN + 2, externalInterrupts: [] };
}
const megaPorts = (letters: string): ChipModel["ports"] =>
  Object.fromEntries([...letters].map((letter) => [letter, megaPort(letter)]));

/** A Mega timer's compare vectors from the first one on, and the pins of its outputs. */
function megaOutputs(firstVector: number, outputs: string): Partial<avr.AVRTimerConfig> {
  const pins = outputs.split(" ");
  const [a, b, c] = pins.map((name) => ({ port: megaPort(name.charAt(0)).PORT, bit: Number(name[1]) }));
  return {
    compAInterrupt: vector(firstVector),
    compBInterrupt: vector(firstVector + 1),
    compCInterrupt: c ? vector(firstVector + 2) : 0,
    ovfInterrupt: vector(firstVector + pins.length),
    compPortA: a?.port ?? 0,
    compPinA: a?.bit ?? 0,
    compPortB: b?.port ?? 0,
    compPinB: b?.bit ?? 0,
    compPortC: c?.port ?? 0,
    compPinC: c?.bit ?? 0,
    externalClockPort: 0,
  };
}

function megaTimer16(number: number, base: number, captureVector: number, outputs: string): avr.AVRTimerConfig {
  return {
    ...avr.timer1Config,
    ...megaOutputs(captureVector + 1, outputs),
    captureInterrupt: vector(captureVector),
    TIFR: 0x35 + number,
    TIMSK: 0x6e + number,
    TCCRA: base,
    TCCRB: base + 1,
    TCCRC: base + 2,
    TCNT: base + 4,
    ICR: base + 6,
    OCRA: base + 8,
    OCRB: base + 10,
    OCRC: base + 12,
    OCFC: 8,
    OCIEC: 8,
  };
}

const MEGA_PINS = `E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0
  A0 A1 A2 A3 A4 A5 A6 A7 C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 B3 B2 B1 B0
  F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7`;

const megaChannels = Array.from({ length: 16 }, (_, channel) => [
  channel < 8 ? channel : 0x20 + channel - 8,
  { type: avr.ADCMuxInputType.SingleEnded, channel },
]);

const ATMEGA2560: ChipModel = {
  flashBytes: 256 * 1024,
  ramBytes: 0x2100,
  eepromBytes: 4096,
  pins: MEGA_PINS.split(/\s+/),
  image: "mega",
  firstAnalog: 54,
  ports: megaPorts("ABCDEFGHJKL"),
  timers: [
    { ...avr.timer0Config, ...megaOutputs(21, "B7 G5") },
    megaTimer16(1, 0x80, 16, "B5 B6 B7"),
    { ...avr.timer2Config, ...megaOutputs(13, "B4 H6") },
    megaTimer16(3, 0x90, 31, "E3 E4 E5"),
    megaTimer16(4, 0xa0, 41, "H3 H4 H5"),
    megaTimer16(5, 0x120, 46, "L3 L4 L5"),
  ],
  uartVector: vector(25),
  i2cVector: vector(39),
  eeprom: { ...avr.eepromConfig, eepromReadyInterrupt: vector(30) },
  adc: {
    ...avr.adcConfig,
    adcInterrupt: vector(29),
    numChannels: 16,
    muxInputMask: 0x3f,
    muxChannels: Object.fromEntries(megaChannels),
  },
};

/** Its timers and ADC lie where the Mega's do. Timer 4 is of a kind that avr8js lacks. */
const ATMEGA32U4: ChipModel = {
  flashBytes: 32 * 1024,
  ramBytes: 2560,
  eepromBytes: 1024,
  pins: "D2 D3 D1 D0 D4 C6 D7 E6 B4 B5 B6 B7 D6 C7 B3 B1 B2 B0 F7 F6 F5 F4 F1 F0".split(" "),
  image: "leonardo",
  firstAnalog: 18,
  channels: [7, 6, 5, 4, 1, 0, 8, 10, 11, 12, 13, 9],
  ports: megaPorts("BCDEF"),
  timers: [
    { ...avr.timer0Config, ...megaOutputs(21, "B7 D0") },
    megaTimer16(1, 0x80, 16, "B5 B6 B7"),
    { ...megaTimer16(3, 0x90, 31, "C6 C6 C6"), compPortB: 0, compPortC: 0 },
  ],
  i2cVector: vector(36),
  eeprom: ATMEGA2560.eeprom,
  adc: ATMEGA2560.adc,
  highChannelsBit: 0x20,
};

/** By kind of board. */
export const CHIPS: Readonly<Record<string, ChipModel>> = {
  uno: ATMEGA328P,
  nano: { ...ATMEGA328P, image: "nano" },
  mega: ATMEGA2560,
  leonardo: ATMEGA32U4,
  "pro-micro": ATMEGA32U4,
};
