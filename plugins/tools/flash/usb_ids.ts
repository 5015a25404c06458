// What a port's USB id says of its board. The ids are from Arduino's, SparkFun's and Adafruit's boards.txt.
import { UsageError } from "cockpit";
import { usbIdOf } from "cockpit/ports/serial";

/** Arduino's Leonardo and Micro, and SparkFun's 5 V Pro Micro. */
const BOOTLOADERS = ["2341:0036", "2341:0037", "2a03:0036", "2a03:0037", "1b4f:9205"];

/** These have a Leonardo's chip, so their signature would pass. Each has an id in its bootloader, and one in a sketch. */
const AT_8_MHZ: Readonly<Record<string, readonly string[]>> = {
  "a 3.3 V Pro Micro": ["1b4f:9203", "1b4f:9204"],
  "a LilyPad USB": ["1b4f:9207", "1b4f:9208"],
  "a LilyPad USB Plus": ["1b4f:0110"],
  "a Fio v3": ["1b4f:f100", "1b4f:f101"],
  "a Qduino Mini": ["1b4f:514d", "1b4f:516d"],
  "a Flora": ["239a:0004", "239a:8004"],
  "a Bluefruit Micro": ["239a:000a", "239a:800a"],
  "a Feather 32u4": ["239a:000c", "239a:800c"],
  "a 3 V ItsyBitsy 32u4": ["239a:000d", "239a:800d"],
  "a Circuit Playground Classic": ["239a:0011", "239a:8011"],
};

/** These are easily taken for a board that has an image. A Due is erased by the 1200 baud that calls a Leonardo's bootloader. */
const OTHER_CHIPS: Readonly<Record<string, readonly string[]>> = {
  "an Uno R4": ["2341:0069", "2341:006d", "2341:1002"],
  "a Nano Every": ["2341:0058"],
  "a Nano 33 IoT": ["2341:8057"],
  "a Nano ESP32": ["2341:0070"],
  "a Due": ["2341:003d", "2341:003e", "2a03:003d", "2a03:003e"],
};

/** True for a port that is a bootloader's already, as after two presses of reset. There is then no time to lose. */
export const inBootloader = async (address: string): Promise<boolean> =>
  BOOTLOADERS.includes((await usbIdOf(address)) ?? "");

/** Throws if this id is of a board that can run none of the images. */
export function checkUsbId(address: string, id: string | undefined): void {
  const among = (boards: typeof AT_8_MHZ): string | undefined =>
    Object.entries(boards).find(([, ids]) => ids.includes(id ?? ""))?.[0];
  const [slow, other] = [among(AT_8_MHZ), among(OTHER_CHIPS)];
  if (slow)
    throw new UsageError(
      `${address} is ${slow} (USB id ${id}), which runs at 8 MHz. The image is for 16 MHz, and with it the board would vanish from USB, so nothing was written. Use a 5 V, 16 MHz Pro Micro or a Leonardo`,
    );
  if (other)
    throw new UsageError(
      `${address} is ${other} (USB id ${id}). No image is for its processor, so nothing was written. Use an Uno R3, a classic Nano, a Mega 2560, a Leonardo or a 5 V Pro Micro`,
    );
}
