// Texts under HKEY_CURRENT_USER. reg.exe is not used, since it prints in a code page that loses accents.
import { dlopen } from "bun:ffi";

/** HKEY_CURRENT_USER, whose sign is extended on 64 bits. */
const USER = BigInt(0x80000001 | 0);
const [REG_SZ, RRF_RT_REG_SZ] = [1, 2];
const LONGEST_BYTES = 8192;

const registry = () =>
  dlopen("advapi32.dll", {
    RegGetValueW: { args: ["i64", "ptr", "ptr", "u32", "ptr", "ptr", "ptr"], returns: "i32" },
    RegSetKeyValueW: { args: ["i64", "ptr", "ptr", "u32", "ptr", "u32"], returns: "i32" },
    RegDeleteKeyValueW: { args: ["i64", "ptr", "ptr"], returns: "i32" },
  }).symbols;

const wide = (text: string): Buffer => Buffer.from(`${text}\0`, "utf16le");

export function readUserValue(key: string, name: string): string | undefined {
  const [bytes, size] = [Buffer.alloc(LONGEST_BYTES), Uint32Array.of(LONGEST_BYTES)];
  if (registry().RegGetValueW(USER, wide(key), wide(name), RRF_RT_REG_SZ, null, bytes, size) !== 0) return undefined;
  return bytes.toString("utf16le", 0, size[0]).replace(/\0.*/s, "");
}

export function writeUserValue(key: string, name: string, text: string): void {
  const bytes = wide(text);
  const code = registry().RegSetKeyValueW(USER, wide(key), wide(name), REG_SZ, bytes, bytes.length);
  if (code !== 0) throw new Error(`Windows refused to write ${name} under HKEY_CURRENT_USER\\${key} (error ${code})`);
}

/** False if there was none. */
export const deleteUserValue = (key: string, name: string): boolean =>
  registry().RegDeleteKeyValueW(USER, wide(key), wide(name)) === 0;
