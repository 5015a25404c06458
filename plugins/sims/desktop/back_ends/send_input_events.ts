// Windows' INPUT structures, as 64-bit programs lay them out.
import { FIRST_CLICK } from "../keys.ts";

export const INPUT_BYTES = 40;
const INPUT_KEYBOARD = 1;
const [EXTENDED_KEY, KEY_UP, BY_SCAN_CODE] = [0x1, 0x2, 0x8];
const [MOVE, LEFT_DOWN, ABSOLUTE] = [0x1, 0x2, 0x8000];
const FULL_SCALE = 0xffff;

/** By Linux code, the keys whose scan code follows an E0. Every other key's Linux code is its scan code. */
const EXTENDED: Readonly<Record<number, number>> = {
  96: 0x1c, // KeypadEnter
  97: 0x1d, // RightCtrl
  98: 0x35, // KeypadDivide
  99: 0x37, // PrintScreen
  100: 0x38, // AltGr
  102: 0x47, // Home
  103: 0x48, // Up
  104: 0x49, // PageUp
  105: 0x4b, // Left
  106: 0x4d, // Right
  107: 0x4f, // End
  108: 0x50, // Down
  109: 0x51, // PageDown
  110: 0x52, // Insert
  111: 0x53, // Delete
  125: 0x5b, // Meta
};

export const PAUSE = 119;
const NUM_LOCK = 69;
/** SendInput cannot give Pause's E1 prefix, without which its scan code is NumLock's. So both go by virtual key too. */
const VIRTUAL_KEYS: Readonly<Record<number, number>> = { [PAUSE]: 0x13, [NUM_LOCK]: 0x90 };

function mouseEvent(flags: number, x = 0, y = 0): Buffer {
  const input = Buffer.alloc(INPUT_BYTES);
  input.writeInt32LE(x, 8);
  input.writeInt32LE(y, 12);
  input.writeUInt32LE(flags, 20);
  return input;
}

/** Each from 0 to 1, across the main screen. */
export const pointEvent = (x: number, y: number): Buffer =>
  mouseEvent(MOVE | ABSOLUTE, Math.round(x * FULL_SCALE), Math.round(y * FULL_SCALE));

/** For a key or a click, by its Linux code. */
export function keyEvent(code: number, down: boolean): Buffer {
  // The flags run left down, left up, right down, right up, middle down, middle up.
  if (code >= FIRST_CLICK) return mouseEvent(LEFT_DOWN << (2 * (code - FIRST_CLICK) + Number(!down)));
  const virtualKey = VIRTUAL_KEYS[code] ?? 0;
  const extended = code in EXTENDED || code === NUM_LOCK;
  const input = Buffer.alloc(INPUT_BYTES);
  input.writeUInt32LE(INPUT_KEYBOARD);
  input.writeUInt16LE(virtualKey, 8);
  input.writeUInt16LE(code === PAUSE ? NUM_LOCK : (EXTENDED[code] ?? code), 10);
  input.writeUInt32LE((virtualKey ? 0 : BY_SCAN_CODE) | (extended ? EXTENDED_KEY : 0) | (down ? 0 : KEY_UP), 12);
  return input;
}
