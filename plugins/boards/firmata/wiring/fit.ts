import { type Log, shellWord } from "cockpit";
import { type BoardModel, type PlacedPart, pinNumber } from "cockpit/lib/pins";
import type { Firmata } from "firmata-io";
import type { Greeted } from "../greeting.ts";
import { DRIVERS } from "./drivers.ts";

/** The parts that the board which is really there can drive. The others are named in the log. */
export function fitToBoard(
  placed: readonly PlacedPart[],
  { timers, servoTimer }: BoardModel,
  io: Firmata,
  { stream, firmware, panel }: Greeted,
  log: Log,
): PlacedPart[] {
  const modes = { digital: io.MODES.OUTPUT, analog: io.MODES.ANALOG, pwm: io.MODES.PWM, "fast-pwm": io.MODES.PWM };
  // Arduino's Servo library takes timer 1, on a Mega from the thirteenth servo on.
  const servos = placed.filter(({ part }) => part.type === "servo").length;
  const stockServoPins = (servos > (servoTimer === 5 ? 12 : 0) && timers[1]) || [];
  const used = new Set<number>();
  const fitted = new Set<string | undefined>();
  return placed.filter(({ device, part, chip, places, boardPins }) => {
    // A chip that does not fit has been reported, which covers all that is on it.
    if (places.some(({ chip }) => chip && !fitted.has(chip.part.name))) return false;
    if (!DRIVERS[part.type].stock && !panel) {
      log.error(
        `"${device}" needs Cockpit's own firmware, and ${stream.address} has ${firmware}. Run cockpit flash ${shellWord(stream.address)} NAME`,
      );
      return false;
    }
    if (panel && panel.minor < (DRIVERS[part.type].sinceMinor ?? 0)) {
      log.error(
        `"${device}" needs newer firmware than ${firmware}. Run cockpit flash ${shellWord(stream.address)} NAME`,
      );
      return false;
    }
    if (!panel && part.type === "pwm" && stockServoPins.includes(Number(part.pins[0].pin))) {
      log.error(
        `"${device}" is on pin ${part.pins[0].pin}, whose timer ${firmware} uses for the servos. Move it, or run cockpit flash`,
      );
      return false;
    }
    const pins = boardPins.map(({ pin, ability }) => ({
      pin,
      ability,
      number: pinNumber(pin, io.analogPins[0] ?? 0) ?? -1,
    }));
    const wrong = pins.find(
      ({ number, ability }) => used.has(number) || !io.pins[number]?.supportedModes.includes(modes[ability]),
    );
    if (wrong) {
      const cure = "Give the board's true kind in the rig, and run cockpit check";
      log.error(`"${device}" is on pin ${wrong.pin}, which the board on ${stream.address} cannot use for it. ${cure}`);
      return false;
    }
    for (const { number } of pins) used.add(number);
    fitted.add(chip?.part.name);
    return true;
  });
}
