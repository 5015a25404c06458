import { cd4067, hc165, hc595, matrix, max7219, mcp23017, tm1637 } from "cockpit/devices/chips";
import { lcd } from "cockpit/devices/displays";
import { meter, servo, stepper, tachometer } from "cockpit/devices/gauges";
import { encoder, pot } from "cockpit/devices/knobs";
import { dimmer, lamp } from "cockpit/devices/lamps";
import { screen } from "cockpit/devices/screen";
import { analogButtons, analogSelector, button, onOffOn, selector } from "cockpit/devices/switches";
import { tilt } from "cockpit/devices/tilt";
import { circuitOf } from "cockpit/lib/parts";
import { drawCircuit } from "../../plugins/tools/wiring/circuit_picture.ts";
import { toSvg } from "../../plugins/tools/wiring/svg.ts";
import { makeDevice } from "./device.ts";

function circuit(kind, options, { board = "mega", chip } = {}) {
  const { part } = makeDevice(kind, options);
  return circuitOf(part, { kind: kind(options).plugin.name, options, board, chip });
}

/** The device reference's pictures, by their paths. */
export function circuitPictures() {
  const circuits = {
    switch: circuit(button, { pin: 2 }),
    "on-off-on": circuit(onOffOn, { pins: [2, 3] }),
    selector: circuit(selector, { pins: [2, 3, 4] }),
    "analog-selector": circuit(analogSelector, { pin: "A0", count: 4 }),
    "analog-buttons": circuit(analogButtons, { pin: "A0", count: 3 }),
    encoder: circuit(encoder, { pins: [2, 3] }),
    pot: circuit(pot, { pin: "A0" }),
    tilt: circuit(tilt, {}),
    lamp: circuit(lamp, { pin: 2 }),
    "lamp-driver": circuit(lamp, { pin: 2 }).alternative,
    dimmer: circuit(dimmer, { pin: 2 }),
    meter: circuit(meter, { pin: 2 }),
    servo: circuit(servo, { pin: 2 }),
    x27: circuit(stepper, { pins: [2, 3, 4, 5] }),
    "28byj-48": circuit(stepper, { motor: "28byj-48", pins: [2, 3, 4, 5] }),
    "step-dir": circuit(stepper, { motor: "step-dir", pins: [2, 3, 4] }),
    tachometer: circuit(tachometer, { enable: 8 }),
    lcd: circuit(lcd, {}),
    screen: circuit(screen, {}, { board: "display" }),
    "screen-mega": circuit(screen, {}, { board: "display-mega" }),
    "74hc165": circuit(hc165, { data: 2, clock: 3, load: 4, chips: 2 }),
    "74hc595": circuit(hc595, { data: 2, clock: 3, latch: 4 }),
    cd74hc4067: circuit(cd4067, { signal: "A0", select: [2, 3, 4, 5] }),
    mcp23017: circuit(mcp23017, { interrupt: 2 }),
    max7219: circuit(max7219, { data: 2, clock: 3, load: 4 }),
    "max7219-lamp": circuit(lamp, { pin: "display.7A" }, { chip: { type: "max7219" } }),
    tm1637: circuit(tm1637, { clock: 2, data: 3 }),
    matrix: circuit(matrix, { rows: [2, 3], columns: [4, 5, 6] }),
    "matrix-key": circuit(button, { pin: "keys.R1C1" }, { chip: { type: "matrix", diodes: true } }),
  };
  return Object.entries(circuits).map(([name, circuit]) => [
    `docs/pictures/circuit-${name}.svg`,
    toSvg(drawCircuit(circuit), circuit.title),
  ]);
}
