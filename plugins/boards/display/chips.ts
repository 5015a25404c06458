// How each display controller is started. The firmware only passes these on, so a new chip needs no reflash.
import type { Glass } from "cockpit/lib/parts";
import { bigEndian, type Message, TYPE } from "./codec.ts";

const [SOFTWARE_RESET, SLEEP_OUT, INVERSION_OFF, INVERSION_ON, DISPLAY_ON] = [0x01, 0x11, 0x20, 0x21, 0x29];
const [NORMAL_MODE, MEMORY_ACCESS, IDLE_MODE_OFF, PIXEL_FORMAT] = [0x13, 0x36, 0x38, 0x3a];
/** What a reset, and the end of sleep, each take. */
const SETTLE_MS = 120;
/** The first part of that time, in which the controller takes no command. */
const DEAF_MS = 5;
/** The memory access bits of each rotation. */
const ROTATIONS = [0x40, 0x20, 0x80, 0xe0];
const BGR = 0x08;

interface Controller {
  readonly bytesAPixel: number;
  /** Each command and its data, in hexadecimal. E0 and E1 are the gamma tables, as TFT_eSPI and Arduino_GFX both have them. */
  readonly registers: readonly string[];
}

const CHIPS: Readonly<Record<Glass["chip"], Controller>> = {
  ili9341: {
    bytesAPixel: 2,
    registers: [
      "ef038002 cf00c130 ed64031281 e8850078 cb392c003402 f720 ea0000 c023 c110 c53e28 c786 b10013 b6088227 f200 2601",
      "e00f312b0c0e084ef1370710030e0900 e1000e1403110731c148080f0c31360f",
    ],
  },
  st7796s: {
    bytesAPixel: 2,
    // Its registers are unlocked only between these F0 commands.
    registers: [
      "f0c3 f096 b401 b680023b e8408a00002919a533 c106 c2a7 c518",
      "e0f0090b0604152f54423c1714181b e1e0090b0604032b43423b1614171b",
      "f03c f069",
    ],
  },
  ili9488: {
    // On SPI it takes only 18 bits.
    bytesAPixel: 3,
    registers: [
      "c01715 c141 c5001280 b000 b1a0 b402 b602023b b7c6 f7a9512c82",
      "e000030908160a3f784c090a08161a0f e1001619030f05324546040e0d35370f",
    ],
  },
};

const command = (bytes: Iterable<number>, pause = 0): Message => [TYPE.command, pause, ...bytes];

function settings({ chip, rotation, invert, bgr }: Glass): Message[] {
  const { bytesAPixel, registers } = CHIPS[chip];
  return [
    ...registers.flatMap((line) => line.split(" ")).map((hex) => command(Buffer.from(hex, "hex"))),
    command([MEMORY_ACCESS, (ROTATIONS[rotation] ?? 0) | (bgr ? BGR : 0)]),
    command([PIXEL_FORMAT, bytesAPixel === 2 ? 0x55 : 0x66]),
    command([invert ? INVERSION_ON : INVERSION_OFF]),
  ];
}

/** All that a board needs before its first picture. */
export function startUp(glass: Glass, pins: readonly number[]): Message[] {
  const { chip, megahertz, width, height } = glass;
  return [
    [TYPE.setUp, ...pins, megahertz, CHIPS[chip].bytesAPixel, ...bigEndian(width, height)],
    [TYPE.reset, 10, 0],
    [TYPE.reset, SETTLE_MS, 1],
    // For a screen whose reset is not wired.
    command([SOFTWARE_RESET], SETTLE_MS),
    ...settings(glass),
    command([SLEEP_OUT], SETTLE_MS),
    command([DISPLAY_ON]),
  ];
}

/**
 * Brings back a controller that has reset, or has taken noise for a command. To one that is right it does nothing.
 * It is in two parts, so that a frame need not wait for both.
 */
export function reconfigure(glass: Glass): Message[][] {
  return [
    settings(glass),
    [command([NORMAL_MODE]), command([IDLE_MODE_OFF]), command([SLEEP_OUT], DEAF_MS), command([DISPLAY_ON])],
  ];
}
