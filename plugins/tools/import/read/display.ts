// Reads where an output row shows its value.
import type { Controller, DigitsDisplay, Display } from "../project.ts";
import { analogOf, buttonOf } from "./control.ts";
import type { Fields } from "./fields.ts";

/** A row with no controller or no device shows nothing, whatever else is left in its settings. */
export function displayOf(row: Fields, controller: Controller | undefined): Display | undefined {
  const fields = row.child("Device");
  const type = row.text("DeviceType") || fields.text("Type") || "-";
  if (type === "InputAction") {
    if (row.has("ButtonInputConfig")) return { type: "action", control: buttonOf(row.child("ButtonInputConfig")) };
    if (row.has("AnalogInputConfig")) return { type: "action", control: analogOf(row.child("AnalogInputConfig")) };
    return undefined;
  }
  if (type === "-" || controller === undefined) return undefined;

  const device = fields.text(fields.oneOf("Address", "DisplayLedAddress", "CustomName"));
  const pins = fields.text(fields.oneOf("Pin", "DisplayPin")).split("|").filter(isSet);
  switch (type) {
    case "Pin":
    case "Output": {
      const brightness = fields.count(fields.oneOf("Brightness", "DisplayPinBrightness"), 255);
      const pwm = fields.flag(fields.oneOf("PwmMode", "DisplayPinPWM"));
      return pins.length === 0 ? undefined : { type: "pins", devices: pins, brightness, pwm };
    }
    case "ShiftRegister":
      if (!isSet(device) || pins.length === 0) return undefined;
      return { type: "shifter", device, bits: pins.map((pin) => bitOf(pin, fields)) };
    case "Display Module":
    case "LedModule":
    case "7 Segment":
      return isSet(device) ? digitsOf(device, fields) : undefined;
    case "LcdDisplay":
      return isSet(device) ? { type: "lcd", device, lines: fields.texts("Lines") } : undefined;
    case "Servo": {
      if (!isSet(device)) return undefined;
      const [min, max] = [fields.number("Min"), fields.number("Max")];
      return { type: "servo", device, min, max, percent: fields.number("MaxRotationPercent", 100) };
    }
    case "Stepper":
      if (!isSet(device)) return undefined;
      return {
        type: "stepper",
        device,
        inputRev: fields.number("InputRev"),
        outputRev: fields.number("OutputRev"),
        compass: fields.flag("CompassMode"),
        speed: fields.count("Speed", 0) || undefined,
        acceleration: fields.count("Acceleration", 0) || undefined,
      };
    case "CustomDevice":
      if (!isSet(device)) return undefined;
      return { type: "custom", device, message: fields.number("MessageType", 0), value: fields.text("Value") };
    default:
      return { type: "foreign", needs: controller.kind === "arcaze" ? "Arcaze" : type.slice(0, 40) };
  }
}

function isSet(name: string): boolean {
  return name !== "" && name !== "-";
}

function bitOf(pin: string, fields: Fields): number {
  const digits = /^\D*(\d{1,4})$/.exec(pin)?.[1];
  if (digits === undefined) fields.report(`its shifter's pin "${pin.slice(0, 40)}" has no number`);
  return Number(digits ?? 0);
}

/** Since version 0.11 the chip follows the name, as in "Radios:2". */
function digitsOf(address: string, fields: Fields): DigitsDisplay {
  const [, device = address, chip = "1"] = /^(.*):(\d{1,4})$/s.exec(address) ?? [];
  return {
    type: "digits",
    device,
    chip: fields.count("DisplayLedConnector", Number(chip)),
    digits: fields.counts("DisplayLedDigits"),
    points: fields.counts("DisplayLedDecimalPoints"),
    padLeft: fields.flag("DisplayLedPadding"),
    padding: fields.text("DisplayLedPaddingChar")[0] ?? "0",
    reverse: fields.flag("DisplayLedReverseDigits"),
    brightness: fields.text("DisplayLedBrightnessReference") || undefined,
  };
}
