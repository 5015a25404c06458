import type { Glass } from "../glass.ts";
import type { Circuit, CircuitContext, CircuitWire, Component } from "./circuit.ts";
import { decoupling, GND, pin, supply } from "./components.ts";

const SHIFTER: Component = { symbol: "box", label: "74LVC245" };
/** The controller and its backlight. */
const MILLIAMPS = 150;

export function screenCircuit({ chip, wiring }: Glass, { board }: CircuitContext): Circuit {
  const shifted = board === "display-mega";
  const touch = wiring.touchCs !== "none";
  const power = shifted ? "3.3 V supply +" : "3.3 V";
  const signal = (role: string, terminal: string): CircuitWire => [pin(role), ...(shifted ? [SHIFTER] : []), terminal];
  const left: CircuitWire[] = [
    signal("sclk", touch ? "SCK, T_CLK" : "SCK"),
    signal("mosi", touch ? "SDI, T_DIN" : "SDI"),
    signal("cs", "CS"),
    signal("dc", "DC (RS)"),
    wiring.reset === "none" ? [power, "RESET"] : signal("reset", "RESET"),
    ...(touch ? [signal("touchCs", "T_CS")] : []),
    [pin("miso"), touch ? "T_DO" : "nothing"],
  ];
  const right: CircuitWire[] = [
    ["VCC", power],
    ["LED", power],
    [GND, GND],
    ["SDO", "leave it open"],
  ];
  const screen = {
    title: "Screen",
    module: { name: "TFT", left, right },
    items: [{ name: `${chip.toUpperCase()} SPI display module` }],
  };
  if (!shifted) return { ...screen, notes: ["These modules take 3.3 V signals."], milliamps: MILLIAMPS };
  const name = "3.3 V supply";
  return {
    ...screen,
    title: "Screen on a Mega",
    wires: [
      ["74LVC245 VCC, DIR", power],
      ["74LVC245 GND, OE", GND],
      decoupling(1, "74LVC245 VCC"),
      ["3.3 V supply −", GND],
    ],
    items: [...screen.items, { name: "74LVC245 level shifter" }, supply(name)],
    notes: [
      "These modules take 3.3 V signals, so a Mega needs the level shifter. Its A pins face the Mega, and its B pins the display. Tie its unused A pins to GND.",
      "The Mega's own 3.3 V pin gives only 50 mA, which is too little.",
    ],
    supply: { name, milliamps: MILLIAMPS },
  };
}
