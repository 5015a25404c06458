// Runs in Windows: a text box that fills the screen, and prints each key and mouse message as a line of JSON.
import { dlopen } from "bun:ffi";
import { writeSync } from "node:fs";

if (process.argv[2] === "administrator") await import("./wine_administrator.ts");

const POPUP_VISIBLE = 0x90000000;
const user = dlopen("user32.dll", {
  GetSystemMetrics: { args: ["i32"], returns: "i32" },
  CreateWindowExA: {
    args: ["u32", "ptr", "ptr", "u32", "i32", "i32", "i32", "i32", "i64", "i64", "i64", "i64"],
    returns: "i64",
  },
  SetForegroundWindow: { args: ["i64"], returns: "i32" },
  SetFocus: { args: ["i64"], returns: "i64" },
  GetMessageW: { args: ["ptr", "i64", "u32", "u32"], returns: "i32" },
  TranslateMessage: { args: ["ptr"], returns: "i32" },
  DispatchMessageW: { args: ["ptr"], returns: "i64" },
}).symbols;
const print = (value) => writeSync(1, `${JSON.stringify(value)}\n`);

const [width, height] = [user.GetSystemMetrics(0), user.GetSystemMetrics(1)];
const window = user.CreateWindowExA(0, Buffer.from("EDIT\0"), null, POPUP_VISIBLE, 0, 0, width, height, 0, 0, 0, 0);
if (!window) throw new Error("no window could be made");
user.SetForegroundWindow(window);
user.SetFocus(window);
print({ width, height });

for (const bytes = Buffer.alloc(48); user.GetMessageW(bytes, 0, 0, 0) > 0; ) {
  const [message, wParam, lParam] = [8, 16, 24].map((at) => bytes.readUInt32LE(at));
  user.TranslateMessage(bytes);
  // Input is not passed on, or Alt and a right click would open menus.
  if (message >> 4 === 0x10 || message >> 4 === 0x20) print({ message, wParam, lParam });
  else user.DispatchMessageW(bytes);
}
