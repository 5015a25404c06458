// The calls to Windows that typing needs.
import { dlopen } from "bun:ffi";
import type { WindowsInput } from "./send_input.ts";
import { INPUT_BYTES } from "./send_input_events.ts";

const [GET_KEYBOARD_SPEED, GET_KEYBOARD_DELAY] = [0x0a, 0x16];
const [QUERY_LIMITED_INFORMATION, TOKEN_QUERY, TOKEN_ELEVATION] = [0x1000, 0x8, 20];

const user = dlopen("user32.dll", {
  SendInput: { args: ["u32", "ptr", "i32"], returns: "u32" },
  SystemParametersInfoW: { args: ["u32", "u32", "ptr", "u32"], returns: "i32" },
  GetForegroundWindow: { args: [], returns: "i64" },
  GetWindowThreadProcessId: { args: ["i64", "ptr"], returns: "u32" },
}).symbols;
const kernel = dlopen("kernel32.dll", {
  OpenProcess: { args: ["u32", "i32", "u32"], returns: "i64" },
  CloseHandle: { args: ["i64"], returns: "i32" },
}).symbols;
const security = dlopen("advapi32.dll", {
  OpenProcessToken: { args: ["i64", "u32", "ptr"], returns: "i32" },
  GetTokenInformation: { args: ["i64", "i32", "ptr", "u32", "ptr"], returns: "i32" },
}).symbols;

/** False too if Windows will not say. */
function isAdministrator(pid: number): boolean {
  const handle = kernel.OpenProcess(QUERY_LIMITED_INFORMATION, 0, pid);
  if (!handle) return false;
  const [token, elevated] = [new BigInt64Array(1), new Uint32Array(1)];
  if (security.OpenProcessToken(handle, TOKEN_QUERY, token)) {
    security.GetTokenInformation(token[0] ?? 0n, TOKEN_ELEVATION, elevated, 4, new Uint32Array(1));
    kernel.CloseHandle(token[0] ?? 0n);
  }
  kernel.CloseHandle(handle);
  return elevated[0] !== 0;
}

function setting(which: number, usual: number): number {
  const value = Uint32Array.of(usual);
  user.SystemParametersInfoW(which, 0, value, 0);
  return value[0] ?? usual;
}

export function windowsInput(): WindowsInput {
  const elevated = isAdministrator(process.pid);
  let front = { window: 0n, outranksUs: false };
  return {
    send: (event) => user.SendInput(1, event, INPUT_BYTES) === 1,
    administratorInFront() {
      if (elevated) return false;
      const window = user.GetForegroundWindow();
      if (window !== front.window) {
        const pid = new Uint32Array(1);
        user.GetWindowThreadProcessId(window, pid);
        front = { window, outranksUs: isAdministrator(pid[0] ?? 0) };
      }
      return front.outranksUs;
    },
    // The settings run from 0 to 3 for 250 ms to 1 s, and from 0 to 31 for 2.5 to 30 repeats a second.
    repeatAfterMs: 250 * (1 + setting(GET_KEYBOARD_DELAY, 1)),
    repeatEveryMs: 1000 / (2.5 + (27.5 * setting(GET_KEYBOARD_SPEED, 31)) / 31),
  };
}
