// Reads a key press. XML has "Ctrl+Shift+F5". JSON has the key's number in Windows, or later its name in a browser.
import type { Action } from "../project.ts";
import type { Fields } from "./fields.ts";

const numbered = (prefix: string, from: number, count: number): string =>
  Array.from({ length: count }, (_, index) => `${prefix}${from + index}`).join(" ");

/** The names in .NET's Keys, as runs from a first number. */
const RUNS = {
  8: "Back Tab",
  12: "Clear Return",
  16: "ShiftKey ControlKey Menu Pause Capital",
  27: "Escape",
  32: "Space PageUp Next End Home Left Up Right Down Select Print Execute PrintScreen Insert Delete Help",
  48: numbered("D", 0, 10),
  65: "A B C D E F G H I J K L M N O P Q R S T U V W X Y Z LWin RWin Apps",
  96: `${numbered("NumPad", 0, 10)} Multiply Add Separator Subtract Decimal Divide ${numbered("F", 1, 24)}`,
  144: "NumLock Scroll",
  160: "LShiftKey RShiftKey LControlKey RControlKey LMenu RMenu",
  173: "VolumeMute VolumeDown VolumeUp MediaNextTrack MediaPreviousTrack MediaStop MediaPlayPause",
  186: "Oem1 Oemplus Oemcomma OemMinus OemPeriod OemQuestion Oemtilde",
  219: "OemOpenBrackets Oem5 Oem6 Oem7 Oem8",
  226: "OemBackslash",
};
const NAMES = new Map(
  Object.entries(RUNS).flatMap(([first, run]) => run.split(" ").map((name, index) => [`${+first + index}`, name])),
);

const BROWSER_NAMES = new Map(
  Object.entries({
    Backspace: "Back",
    NumpadEnter: "Return",
    Enter: "Return",
    PageDown: "Next",
    CapsLock: "Capital",
    ScrollLock: "Scroll",
    ContextMenu: "Apps",
    MetaLeft: "LWin",
    MetaRight: "RWin",
    ShiftLeft: "LShiftKey",
    ShiftRight: "RShiftKey",
    ControlLeft: "LControlKey",
    ControlRight: "RControlKey",
    AltLeft: "LMenu",
    AltRight: "RMenu",
    Semicolon: "Oem1",
    Equal: "Oemplus",
    Comma: "Oemcomma",
    Minus: "OemMinus",
    Period: "OemPeriod",
    Slash: "OemQuestion",
    Backquote: "Oemtilde",
    BracketLeft: "OemOpenBrackets",
    Backslash: "Oem5",
    BracketRight: "Oem6",
    Quote: "Oem7",
    IntlBackslash: "OemBackslash",
  }),
);

function nameOf(key: string): string {
  const regular = key
    .replace(/^(Key(?=[A-Z]$)|Arrow|Numpad(?=\D))/, "")
    .replace(/^Digit/, "D")
    .replace(/^Numpad/, "NumPad");
  return NAMES.get(key) ?? BROWSER_NAMES.get(key) ?? regular;
}

export function keyOf(fields: Fields): Action | undefined {
  const parts = fields.text(fields.oneOf("Key", "Code")).split("+");
  const last = parts.pop() ?? "";
  const control = parts.includes("Ctrl") || fields.flag("Control");
  const alt = parts.includes("Alt") || fields.flag("Alt");
  const shift = parts.includes("Shift") || fields.flag("Shift");
  const key = last === "" || last === "0" ? "None" : nameOf(last);
  return key === "None" && !control && !alt && !shift ? undefined : { type: "key", key, control, alt, shift };
}
