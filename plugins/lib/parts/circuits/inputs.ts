import type { Matrix } from "../chips.ts";
import type { Analog, Contact, Motion, Quadrature } from "../inputs.ts";
import type { Circuit, CircuitContext, CircuitWire } from "./circuit.ts";
import { capacitor, contact, FIVE_VOLTS, GND, I2C_WIRES, pin, powered, resistor } from "./components.ts";
import { keyCircuit } from "./matrix.ts";

const SWITCHES: Readonly<Record<string, string>> = {
  button: "push button",
  toggle: "toggle switch",
  "on-off-on": "on-off-on switch",
  selector: "rotary switch",
};

export function contactCircuit({ pins: [{ role }] }: Contact, { kind, chip }: CircuitContext): Circuit {
  if (kind === "encoder") return { title: "Encoder's push button", wires: [[pin(role), contact("push"), GND]] };
  const name = Object.hasOwn(SWITCHES, kind) ? SWITCHES[kind] : "switch";
  if (chip?.type === "matrix") return keyCircuit(chip as Matrix, role, contact("contact", name));
  if (kind !== "on-off-on" && kind !== "selector")
    return { title: "Button or switch", wires: [[pin(role), contact("contact", name), GND]] };
  const [title, each, common] =
    kind === "selector" ? ["Rotary switch", "terminal", "common"] : ["On-off-on switch", "outer terminal", "middle"];
  return {
    title,
    module: { name: "switch", left: [[{ role, label: "each pin" }, each]], right: [[common, GND]] },
    items: [{ name: name ?? kind }],
  };
}

export const encoderCircuit = ({ pins: [a, b] }: Quadrature): Circuit => ({
  title: "Encoder",
  module: {
    name: "encoder",
    left: [
      [pin(a?.role), "A (CLK)"],
      [pin(b?.role), "B (DT)"],
    ],
    right: [["middle", GND]],
  },
  items: [{ name: "rotary encoder" }],
  notes: ["An encoder on a module, such as a KY-040, also needs 5 V on its + pin."],
});

export function analogCircuit({ pins: [{ role }] }: Analog, { kind, options }: CircuitContext): Circuit {
  const levels = Array.isArray(options.levels) ? options.levels : undefined;
  const count = levels?.length ?? Number(options.count);
  const notes = levels ? ["This device gives its own levels, so fit the resistors that those were measured with."] : [];
  if (kind === "analog-selector") {
    const right: CircuitWire[] = [
      ["first position", GND],
      ["each position", resistor("1 kΩ", count - 1), "the next position"],
      ["last position", FIVE_VOLTS],
    ];
    return {
      title: "Rotary switch on an analog pin",
      module: { name: "switch", left: [[pin(role), "common"]], right },
      wires: [["common", capacitor("100 nF"), GND]],
      items: [{ name: "rotary switch" }],
      notes: [...notes, "Use a switch that breaks before it makes, or it shorts a resistor as it turns."],
      milliamps: 5 / (count - 1),
    };
  }
  if (kind === "analog-buttons")
    return {
      title: "Buttons on an analog pin",
      wires: [
        [pin(role), contact("button 0", "push button", count), GND],
        [pin(role), contact("button 1, 2 …"), "joint 1, 2 … from GND"],
        [pin(role), resistor("100 kΩ"), FIVE_VOLTS],
        [GND, { ...resistor("1 kΩ", count), label: `chain of ${count} × 1 kΩ` }, FIVE_VOLTS],
      ],
      notes,
      milliamps: 5 / count,
    };
  return {
    title: "Pot",
    module: {
      name: "10 kΩ pot",
      left: [[pin(role), "wiper"]],
      right: [
        ["one end", FIVE_VOLTS],
        ["other end", GND],
      ],
    },
    items: [{ name: "10 kΩ linear pot" }],
    milliamps: 0.5,
  };
}

export const motionCircuit = ({ address }: Motion): Circuit => ({
  title: "MPU-6050",
  module: { name: "MPU-6050", left: [...I2C_WIRES, ...powered()], right: [["AD0", address & 1 ? "3.3 V" : GND]] },
  items: [{ name: "MPU-6050 module (GY-521)" }],
  notes: ["The module has a 3.3 V regulator and its own pull-ups. The bare chip does not take 5 V."],
  // The chip's data sheet gives 3.9 mA, and the module has an LED.
  milliamps: 6,
});
