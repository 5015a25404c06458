import type { Lcd, Level, Pwm } from "../outputs.ts";
import type { Circuit, CircuitContext, Component } from "./circuit.ts";
import {
  FIVE_VOLTS,
  GND,
  I2C_NOTE,
  I2C_PULL_UPS,
  I2C_WIRES,
  led,
  pin,
  powered,
  resistor,
  SUPPLY_NOTE,
  supply,
} from "./components.ts";
import { segmentLampCircuit } from "./digits.ts";

/** A red LED drops the least, about 1.8 V, which leaves 3.2 V across 470 Ω. */
const LED_MILLIAMPS = 7;

const DRIVEN_LAMP: Circuit = {
  title: "Filament lamp, relay or coil",
  module: {
    name: "ULN2803",
    left: [
      [pin(), "IN1"],
      [GND, GND],
    ],
    right: [
      ["OUT1", { symbol: "coil", label: "lamp or coil" }, "supply +"],
      ["COM", "supply +"],
    ],
  },
  wires: [
    ["OUT1", { symbol: "diode", label: "flyback diode" }, "supply +"],
    ["supply −", GND],
  ],
  notes: [
    "Never put one straight on a pin. A ULN2803 has eight such channels, each for up to 500 mA and 50 V, and less when several are on.",
    "A coil needs the flyback diode, such as a 1N4007, with its band towards the supply's plus.",
    SUPPLY_NOTE,
  ],
};

export function lampCircuit({ pins: [{ role }], activeLow }: Level, { chip }: CircuitContext): Circuit {
  const segment = segmentLampCircuit(chip, role);
  if (segment) return segment;
  const wires = [[pin(role, LED_MILLIAMPS), resistor("470 Ω"), led(activeLow), activeLow ? FIVE_VOLTS : GND]] as const;
  if (!activeLow) return { title: "LED", wires, alternative: DRIVEN_LAMP };
  const note =
    "For a relay module, wire the pin to its IN, with no resistor or LED. Never put a filament lamp or a bare coil straight on a pin.";
  return { title: "LED that a low pin lights", wires, notes: [note] };
}

export function pwmCircuit({ pins: [{ role }], activeLow }: Pwm, { kind }: CircuitContext): Circuit {
  if (kind === "meter") {
    const meter: Component = {
      symbol: "meter",
      label: "meter",
      reversed: activeLow,
      item: { name: "1 mA moving-coil meter" },
    };
    return {
      title: activeLow ? "Meter that a low pin drives" : "Meter",
      wires: [[pin(role, 1.1), resistor("4.7 kΩ"), meter, activeLow ? FIVE_VOLTS : GND]],
      notes: ["4.7 kΩ suits a 1 mA movement, and a 100 µA one needs 47 kΩ. One that takes over 20 mA needs a driver."],
    };
  }
  const strip = {
    symbol: "led",
    label: "LED strip",
    reversed: true,
    item: { name: "LED strip, with its own resistors" },
  } as const;
  const items = [supply("supply for the LED strips, of their voltage and current")];
  // A plain MOSFET would be fully on in this output's safe state.
  if (activeLow)
    return {
      title: "Dimmer that a low pin lights",
      module: {
        name: "driver",
        left: [
          [pin(role), "IN"],
          [GND, GND],
        ],
        right: [["OUT", strip, "supply +"]],
      },
      wires: [
        ["IN", resistor("10 kΩ"), FIVE_VOLTS],
        ["supply −", GND],
      ],
      items: [{ name: "MOSFET driver module that a low input switches on" }, ...items],
      notes: [SUPPLY_NOTE],
    };
  return {
    title: "Dimmer",
    module: {
      name: "MOSFET",
      left: [
        [pin(role, 0.5), resistor("330 Ω"), "gate"],
        [GND, "source"],
      ],
      right: [["drain", strip, "supply +"]],
    },
    wires: [
      ["gate", resistor("10 kΩ"), GND],
      ["supply −", GND],
    ],
    items: [{ name: "logic-level N-channel MOSFET, such as an IRLZ44N" }, ...items],
    notes: [SUPPLY_NOTE],
  };
}

export const lcdCircuit = ({ columns, rows }: Lcd): Circuit => ({
  title: "HD44780 display",
  module: { name: "PCF8574 backpack", left: [...I2C_WIRES, ...powered()], right: [] },
  wires: I2C_PULL_UPS,
  items: [{ name: `${columns} × ${rows} HD44780 display with a PCF8574 backpack` }],
  notes: [I2C_NOTE],
  // Nearly all of it is the backlight's. White ones take about 30 mA, and yellow-green ones this.
  milliamps: 120,
});

export const i2cCircuit = (): Circuit => ({
  title: "I2C chip",
  module: { name: "chip", left: [...I2C_WIRES, [GND, GND]], right: [["VCC", "see its data sheet"]] },
  wires: I2C_PULL_UPS,
  notes: [I2C_NOTE, "A 3.3 V chip needs a level shifter. What this chip draws is not counted."],
});
