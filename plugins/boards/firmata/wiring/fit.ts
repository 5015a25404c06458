import { type Log, shellWord } from "cockpit";
import type { Pin } from "cockpit/lib/parts";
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
  const flash = `Run cockpit flash ${shellWord(stream.address)} NAME`;
  const numberOf = (pin: Pin): number => pinNumber(pin, io.analogPins[0] ?? 0) ?? -1;

  function refusal({ part, boardPins }: PlacedPart): string | undefined {
    const { stock, sinceMinor = 0 } = DRIVERS[part.type];
    if (!panel && !stock) return `needs Cockpit's own firmware, and ${stream.address} has ${firmware}. ${flash}`;
    if (panel && panel.minor < sinceMinor) return `needs newer firmware than ${firmware}. ${flash}`;
    if (!panel && part.type === "pwm" && stockServoPins.includes(Number(part.pins[0].pin)))
      return `is on pin ${part.pins[0].pin}, whose timer ${firmware} uses for the servos. Move it, or run cockpit flash`;
    const wrong = boardPins.find(
      ({ pin, ability }) => used.has(numberOf(pin)) || !io.pins[numberOf(pin)]?.supportedModes.includes(modes[ability]),
    );
    const cure = "Give the board's true kind in the rig, and run cockpit check";
    return wrong && `is on pin ${wrong.pin}, which the board on ${stream.address} cannot use for it. ${cure}`;
  }

  return placed.filter((entry) => {
    // A chip that does not fit has been reported, which covers all that is on it.
    if (entry.places.some(({ chip }) => chip && !fitted.has(chip.part.name))) return false;
    const reason = refusal(entry);
    if (reason) {
      log.error(`"${entry.device}" ${reason}`);
      return false;
    }
    for (const { pin } of entry.boardPins) used.add(numberOf(pin));
    fitted.add(entry.chip?.part.name);
    return true;
  });
}
