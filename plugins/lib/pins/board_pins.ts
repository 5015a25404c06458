import type { Claims, PinUse } from "cockpit";
import { type Pin, type PinNeed, splitChipPin } from "cockpit/lib/parts";
import { type BoardModel, listPins, pinLabel, pinNumber } from "./models.ts";

/** What a pin has to be able to do. */
export type Ability = "digital" | "analog" | "pwm" | "fast-pwm";

const ABILITIES: Readonly<Record<Ability, string>> = {
  digital: "is an analog input only",
  analog: "is not an analog input",
  pwm: "has no PWM",
  "fast-pwm": "cannot make the fast PWM that a phase needs",
};

/** Claims the board's own pins and timers for one part. */
export class BoardPins {
  /** Those that the part has to itself, to be checked against the board that is really there. */
  readonly taken: { readonly pin: Pin; readonly resource: string; readonly ability: Ability }[] = [];
  readonly #model: BoardModel;
  readonly #claims: Claims;

  constructor(model: BoardModel, claims: Claims) {
    this.#model = model;
    this.#claims = claims;
  }

  #resource(number: number): string {
    return `pin ${pinLabel(this.#model.aliases?.[number] ?? number, this.#model.firstAnalog)}`;
  }

  #able(ability: Ability): readonly number[] {
    if (ability === "digital" || ability === "analog") return this.#model[ability];
    return Object.entries(this.#model.timers).flatMap(([timer, pins]) =>
      timer === "0" && ability === "fast-pwm" ? [] : pins,
    );
  }

  #advice(ability: Ability): string {
    const { firstAnalog, gaugePins, title } = this.#model;
    const isFree = (number: number): boolean => this.#claims.isFree(this.#resource(number));
    if (ability !== "fast-pwm") {
      const kind = { digital: "", analog: "analog ", pwm: "PWM " }[ability];
      return `Free ${kind}pins: ${listPins(this.#able(ability).filter(isFree), firstAnalog)}`;
    }
    const free = gaugePins.filter((pins) => pins.every(isFree));
    const sets = (free.length > 0 ? free : gaugePins).map((pins) => `[${pins.join(", ")}]`).join(" or ");
    return free.length > 0 ? `Use ${sets}` : `On ${title}, each gauge needs a set of its own: ${sets}`;
  }

  #whyNot({ pin }: PinUse, number: number, ability: Ability): string {
    const { title, digital, analog } = this.#model;
    if (splitChipPin(pin)) return `${pin} is on a chip, and this needs one of the board's own pins`;
    if (digital.includes(number) || analog.includes(number)) return `pin ${pin} of ${title} ${ABILITIES[ability]}`;
    return number === 0 || number === 1 ? `pin ${number} carries the board's USB link` : `${title} has no pin ${pin}`;
  }

  /** Claims a pin, or reports why it cannot be used. */
  take(use: PinUse, { as, sharedAs }: PinNeed): void {
    const { title, led, firstAnalog, servoTimer } = this.#model;
    const onLed = led !== undefined && pinNumber(use.pin, firstAnalog) === led.pin;
    if (onLed && led.loadsPin && (as === "contact" || as === "encoder" || as === "pulled-up"))
      this.#claims.warn(
        use,
        `the LED of ${title} holds pin ${led.pin} low, so this reads as always closed. Move it to another pin, or fit 1 kΩ from the pin to 5 V`,
      );
    if (onLed && as === "low-at-start")
      this.#claims.refuse(
        use,
        () => `the bootloader blinks pin ${led.pin} at every start, which would switch this on. Use another pin`,
      );
    if (as === "servo") this.#takeTimer(servoTimer, use, "servos");
    this.#takePin(use, as === "analog" || as === "pwm" || as === "fast-pwm" ? as : "digital", sharedAs);
  }

  #takePin(use: PinUse, ability: Ability, sharedAs: string | undefined): void {
    const number = pinNumber(use.pin, this.#model.firstAnalog) ?? Number.NaN;
    const advice = (): string => this.#advice(ability);
    if (!this.#able(ability).includes(number)) {
      this.#claims.refuse(use, () => `${this.#whyNot(use, number, ability)}. ${advice()}`);
      return;
    }
    const resource = this.#resource(number);
    if (this.#claims.isFree(resource)) this.taken.push({ pin: use.pin, resource, ability });
    this.#claims.take(resource, use, advice, sharedAs);
    const timer = Object.entries(this.#model.timers).find(([, pins]) => pins.includes(number))?.[0];
    if (ability.endsWith("pwm")) this.#takeTimer(Number(timer), use, "PWM");
  }

  #takeTimer(timer: number, use: PinUse, purpose: string): void {
    const pins = listPins(this.#model.timers[timer] ?? []);
    const advice = (): string =>
      `On ${this.#model.title}, servos use the timer that makes PWM on pins ${pins}. Move what is on those pins, or the servos to another board`;
    this.#claims.take(`timer ${timer}`, use, advice, purpose);
  }

  /** Claims an address on the I2C bus, and with it the bus's two pins. */
  takeI2c(address: number): void {
    const { i2c, firstAnalog } = this.#model;
    const advice = (): string => `I2C has to be on pins ${listPins(i2c, firstAnalog)}, so move what is there`;
    for (const [index, pin] of i2c.entries()) {
      const role = index === 0 ? "I2C data" : "I2C clock";
      this.#claims.take(this.#resource(pin), { option: "address", pin, role }, advice, "I2C");
    }
    const cure = (): string => "Give each chip its own, with its A0 to A2 pins or jumpers";
    this.#claims.take(`I2C address 0x${address.toString(16)}`, { option: "address", pin: address }, cure);
  }
}
