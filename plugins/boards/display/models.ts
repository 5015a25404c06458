import { type Claims, shellWord } from "cockpit";
import type { Glass } from "cockpit/lib/parts";

type Role = keyof Glass["wiring"];
/** In the order of the set-up message. */
export const ROLES = ["sclk", "miso", "mosi", "cs", "dc", "reset", "touchCs"] as const satisfies Role[];
const NO_PIN = 0xff;

export interface Model {
  readonly title: string;
  /** As its firmware reports it. */
  readonly code: number;
  readonly baud: number;
  readonly usual: Readonly<Record<Role, number>>;
  /** The pins that can have a role. */
  fit(role: Role): readonly number[];
  /** How a builder gets the firmware onto it. */
  update(address: string): string;
}

const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const ESP32_OUTPUTS = [0, 2, 4, 5, ...span(12, 19), 21, 22, 23, 25, 26, 27, 32, 33];
/** No ESP32 has a pin as high. */
const MEGA_A0 = 54;
const MEGA_USUAL = { sclk: 52, miso: 50, mosi: 51, cs: 53, dc: 49, reset: 48, touchCs: 47 };

/** By kind of board. */
export const MODELS = {
  display: {
    title: "an ESP32",
    code: 0,
    baud: 921_600,
    usual: { sclk: 18, miso: 19, mosi: 23, cs: 15, dc: 2, reset: 4, touchCs: 21 },
    fit: (role) => (role === "miso" ? [...ESP32_OUTPUTS, 34, 35, 36, 39] : ESP32_OUTPUTS),
    update: () => "upload firmware/display, as docs/screens.md says",
  },
  "display-mega": {
    title: "a Mega",
    code: 1,
    baud: 1_000_000,
    usual: MEGA_USUAL,
    fit: (role) => (ROLES.indexOf(role) < 3 ? [MEGA_USUAL[role]] : [...span(2, 49), ...span(53, 69)]),
    update: (address) => `stop Cockpit and run: cockpit flash ${shellWord(address)} --kind display-mega`,
  },
} as const satisfies Record<string, Model>;

function listed(pins: readonly number[]): string {
  const firsts = pins.filter((pin) => !pins.includes(pin - 1));
  const lasts = pins.filter((pin) => !pins.includes(pin + 1));
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index]}`)).join(", ");
}

/** Claims the screen's pins, and gives their numbers in the order of the roles. */
export function claimPins(model: Model, { wiring }: Glass, claims: Claims): number[] {
  const pinOf = (role: Role): number | "none" => wiring[role] ?? model.usual[role];
  const resource = (pin: number): string => `pin ${pin >= MEGA_A0 ? `A${pin - MEGA_A0}` : pin}`;
  // The usual ones first, so that a clash is blamed on the line of the rig.
  for (const role of ROLES.toSorted((a, b) => Number(wiring[a] !== undefined) - Number(wiring[b] !== undefined))) {
    const pin = pinOf(role);
    if (pin === "none") continue;
    const [use, fit] = [{ option: role, pin, role }, model.fit(role)];
    if (fit.includes(pin))
      claims.take(
        resource(pin),
        use,
        () => `Free pins: ${listed(fit.filter((free) => claims.isFree(resource(free))))}`,
      );
    else claims.refuse(use, () => `pin ${pin} of ${model.title} cannot be its ${role}. Use ${listed(fit)}`);
  }
  return ROLES.map(pinOf).map((pin) => (pin === "none" ? NO_PIN : pin));
}
