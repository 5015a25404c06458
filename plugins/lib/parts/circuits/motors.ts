import type { Servo, Stepper, ThreePhase } from "../outputs.ts";
import type { Circuit, CircuitWire } from "./circuit.ts";
import {
  capacitor,
  coil,
  contact,
  FIVE_VOLTS,
  GND,
  pin,
  powered,
  resistor,
  SUPPLY_NOTE,
  supply,
} from "./components.ts";

const MOTOR_SUPPLY = "5 V supply for the motors";

export const servoCircuit = ({ pins: [{ role }] }: Servo): Circuit => ({
  title: "Servo",
  module: {
    name: "servo",
    left: [
      [pin(role), "signal"],
      [GND, "− (brown)"],
    ],
    right: [
      ["+ (red)", "5 V supply +"],
      ["− (brown)", "5 V supply −"],
    ],
  },
  items: [{ name: "servo" }, supply(MOTOR_SUPPLY)],
  notes: ["Give servos their own 5 V supply. The signal wire is orange, yellow or white.", SUPPLY_NOTE],
  // About what a 9 g servo takes as it starts or stalls.
  supply: { name: MOTOR_SUPPLY, milliamps: 700 },
});

function x27({ pins }: Stepper): Circuit {
  const ends = ["coil 1, one end", "coil 1, other end", "coil 2, one end", "coil 2, other end"];
  return {
    title: "X27 stepper",
    // A coil has 260 Ω.
    module: { name: "X27", left: ends.map((end, index) => [pin(pins[index]?.role, 20), end]), right: [] },
    items: [{ name: "X27 stepper motor" }],
    notes: ["Only a gauge motor with coils of about 260 Ω may go straight on the pins. Measure them first."],
    pinMilliamps: 40,
  };
}

const geared = ({ pins }: Stepper): Circuit => ({
  title: "28BYJ-48 stepper",
  module: {
    name: "ULN2003",
    left: [...[0, 1, 2, 3].map((index): CircuitWire => [pin(pins[index]?.role, 1.4), `IN${index + 1}`]), [GND, "−"]],
    right: [
      ["socket", "the 28BYJ-48's plug"],
      ["+", "5 V supply +"],
      ["−", "5 V supply −"],
    ],
  },
  items: [{ name: "28BYJ-48 stepper motor, 5 V" }, { name: "ULN2003 driver board" }, supply(MOTOR_SUPPLY)],
  notes: [
    "Never wire this motor straight to the board: each coil takes 100 mA, five times what a pin can give.",
    SUPPLY_NOTE,
  ],
  // Two coils of 50 Ω are on at once.
  supply: { name: MOTOR_SUPPLY, milliamps: 200 },
});

function stepAndDirection({ pins }: Stepper): Circuit {
  const enabled = pins.some(({ role }) => role === "enable");
  return {
    title: "Stepper on a driver",
    module: {
      name: "driver",
      left: [
        [pin("step"), "STEP"],
        [pin("direction"), "DIR"],
        [enabled ? pin("enable") : GND, "EN"],
        ...powered("VDD"),
      ],
      right: [
        ["1A", coil("coil 1"), "1B"],
        ["2A", coil("coil 2"), "2B"],
        ["VMOT", "motor supply +"],
        [GND, "motor supply −"],
      ],
    },
    wires: [["VMOT", capacitor("100 µF"), GND], ...(enabled ? [["EN", resistor("10 kΩ"), FIVE_VOLTS] as const] : [])],
    items: [
      { name: "stepper motor" },
      { name: "step and direction driver" },
      supply("motor supply that suits the step drivers"),
    ],
    notes: [
      "The names are an A4988's: join its RESET to SLEEP, and set its current limit before the motor is on it. A VID6606 for X27s runs on 5 V alone.",
      "The capacitor's + goes to VMOT. Never plug or unplug a motor while its driver has power.",
      SUPPLY_NOTE,
    ],
    milliamps: 8,
  };
}

export function stepperCircuit(part: Stepper): Circuit {
  const circuit = { x27, "28byj-48": geared, "step-dir": stepAndDirection }[part.motor](part);
  if (part.home !== "sensor") return circuit;
  return { ...circuit, wires: [...(circuit.wires ?? []), [pin("sensor"), contact("zero sensor", "zero sensor"), GND]] };
}

export function threePhaseCircuit({ pins }: ThreePhase): Circuit {
  const inputs = ["IN1", "IN2", "IN3", "ENA, ENB"].slice(0, pins.length);
  const name = "28 V DC supply";
  return {
    title: "Three-phase gauge",
    module: {
      name: "L298N",
      left: [
        ...inputs.map((input, index): CircuitWire => [pin(pins[index]?.role, 0.6), input]),
        [GND, "IN4"],
        ...powered("+5V"),
      ],
      right: [
        ["OUT1", "gauge A"],
        ["OUT2", "gauge B"],
        ["OUT3", "gauge C"],
        ["+12V", { symbol: "fuse", label: "1 A fuse", item: { name: "1 A fuse" } }, "28 V supply +"],
        [GND, "28 V supply −"],
      ],
    },
    wires: inputs.map((input) => [input, resistor("10 kΩ"), GND]),
    items: [{ name: "three-phase gauge" }, { name: "L298N module, with capacitors rated 35 V or more" }, supply(name)],
    notes: [
      "Take the 5 V regulator's jumper off the L298N first: that regulator is not made for more than 12 V. The terminal marked +12V takes the 28 V.",
      pins.length > 3
        ? "Take the ENA and ENB jumpers off too. OUT4 is not used."
        : "Leave the ENA and ENB jumpers on, since this gauge has no enable pin. OUT4 is not used.",
      "The resistors keep the power off while the board starts. Put the firmware on and run it before you switch the 28 V on.",
      "Three of the gauge's pins show about 37 Ω between each pair: those are A, B and C.",
      SUPPLY_NOTE,
    ],
    // The most that the L298's data sheet gives for its logic.
    milliamps: 36,
    supply: { name, milliamps: 1000 },
  };
}
