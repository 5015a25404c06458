// Names, labels and numbers are as in MobiFlight's files for each controller, and in real projects.
import { expect, test } from "bun:test";
import { CannotImport } from "../../../../plugins/tools/import/cannot_import.ts";
import { joystickOf } from "../../../../plugins/tools/import/joysticks/mod.ts";

const [ALPHA, BRAVO] = ["Alpha Flight Controls", "Bravo Throttle Quadrant"];

test.each([
  [BRAVO, { kind: "honeycomb-bravo" }],
  ["WINWING FCU-32 + EFIS-32L", { kind: "winwing-fcu" }],
  ["WINWING PAP-3", { kind: "winwing-pap3" }],
  ["WINCTRL PAP3", { kind: "winwing-pap3" }],
  ["WINWING MCDU-32-CO-PILOT", { kind: "winwing-mcdu", seat: "first-officer" }],
  ["WINWING PFP-3N-CAPTAIN", { kind: "winwing-pfp3n", seat: "captain" }],
  ["WINWING PFP-7-OBSERVER", { kind: "winwing-pfp7", seat: "observer" }],
  ["WINWING 3N PDC R", { kind: "winwing-pdc3n", seat: "first-officer" }],
  ["WINWING PDC-3M-L", { kind: "winwing-pdc3m", seat: "captain" }],
  ["Logitech/Saitek Switch Panel", { kind: "logitech-switch" }],
  ["VPC MongoosT-50CM3 ", { kind: "hid", name: "VPC MongoosT-50CM3" }],
])("%s is a board", (name, board) => {
  expect(joystickOf(name).board).toEqual(board);
});

test("any name gives an id that a rig takes", () => {
  for (const name of ["T.16000M", "", "2 Achsen", 'Джойстик "1"']) expect(joystickOf(name).id).toMatch(/^[a-z]\w*$/);
});

test.each([
  [ALPHA, "Button 13", { pin: "alternator" }],
  [ALPHA, "Button 14", { pin: "alternator", invert: true }],
  [ALPHA, "Lights - STROBE - Down", { pin: "strobe", invert: true }],
  [ALPHA, "Rocker - Right Hand - Lower Right", { pin: "right-rocker4" }],
  [ALPHA, "POV Hat SwitchL", { pin: "hat-left" }],
  [BRAVO, "Gear - Up", { pin: "gear", invert: true }],
  [BRAVO, "Switch 7 - Up", { pin: "switch7" }],
  [BRAVO, "Encoder - Right", { pin: "knob-up" }],
  [BRAVO, "Axis RotationZ", { pin: "lever3" }],
  [BRAVO, "X Rotation", { pin: "lever5" }],
  [BRAVO, "Axis - Lever 1", { pin: "lever1" }],
  ["Logitech Multi Panel", "Button 0", { pin: "select-alt" }],
  ["Logitech/Saitek Switch Panel", "Button 19", { pin: "gear" }],
  ["WINWING FCU", "Button 28", { pin: 28 }],
  ["WINWING PAP-3", "Button 42", { pin: "at-arm", invert: true }],
  ["T.A320 Pilot", "Button 17 - Slider switch", { pin: 17 }],
  ["T.16000M", "Axis Slider1", { pin: "slider" }],
  ["T.16000M", "POV MehrwegeschalterD", { pin: "hat-down" }],
])("on %s, %s is a pin", (name, device, pin) => {
  expect(joystickOf(name).input(device)).toEqual(pin);
});

test.each([
  ["T.16000M", "POV Hat SwitchUR", "diagonal"],
  ["T.16000M", "Trigger", "label"],
  ["VKBsim Gladiator EVO R", "Button 1001", "own number"],
  ["Octavi", "Button 3", "driver of its own"],
  ["Logitech Radio Panel", "Button 24", "selector"],
  ["WINWING MCDU-32-CAPTAIN", "Axis RotationX", "no pin"],
])("on %s, %s is refused", (name, device, reason) => {
  expect(() => joystickOf(name).input(device)).toThrow(CannotImport);
  expect(() => joystickOf(name).input(device)).toThrow(reason);
});
