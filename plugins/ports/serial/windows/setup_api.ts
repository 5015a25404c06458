// Lists what Device Manager shows under Ports. No port is opened for it.
import { dlopen } from "bun:ffi";
import type { ListedPort } from "./search.ts";
import { INVALID_HANDLE } from "./win32.ts";

const setup = dlopen("setupapi.dll", {
  SetupDiDestroyDeviceInfoList: { args: ["i64"], returns: "i32" },
  SetupDiEnumDeviceInfo: { args: ["i64", "u32", "ptr"], returns: "i32" },
  SetupDiGetClassDevsW: { args: ["ptr", "ptr", "i64", "u32"], returns: "i64" },
  SetupDiGetDeviceInstanceIdW: { args: ["i64", "ptr", "ptr", "u32", "ptr"], returns: "i32" },
  SetupDiGetDevicePropertyW: { args: ["i64", "ptr", "ptr", "ptr", "ptr", "u32", "ptr", "u32"], returns: "i32" },
  SetupDiGetDeviceRegistryPropertyW: { args: ["i64", "ptr", "u32", "ptr", "ptr", "u32", "ptr"], returns: "i32" },
  SetupDiOpenDevRegKey: { args: ["i64", "ptr", "u32", "u32", "u32", "u32"], returns: "i64" },
}).symbols;

const registry = dlopen("advapi32.dll", {
  RegCloseKey: { args: ["i64"], returns: "i32" },
  RegQueryValueExW: { args: ["i64", "ptr", "ptr", "ptr", "ptr", "ptr"], returns: "i32" },
}).symbols;

/** A GUID in memory, where its first three parts are little-endian. */
function guid(text: string): Buffer {
  const parts = text.split("-").map((part) => Buffer.from(part, "hex"));
  return Buffer.concat(parts.map((part, index) => (index < 3 ? part.reverse() : part)));
}

const PORTS_CLASS = guid("4d36e978-e325-11ce-bfc1-08002be10318");
/** DEVPKEY_Device_LastArrivalDate. */
const LAST_ARRIVAL = Buffer.concat([guid("83da6326-97a6-4088-9453-a1923f573b29"), Uint8Array.of(102, 0, 0, 0)]);
const PORT_NAME = Buffer.from("PortName\0", "utf16le");
const DIGCF_PRESENT = 2;
const SPDRP_FRIENDLYNAME = 12;
const [DICS_FLAG_GLOBAL, DIREG_DEV, KEY_QUERY_VALUE] = [1, 1, 1];
const DEVINFO_BYTES = 32;
const TEXT_BYTES = 1024;

/** The text that a call puts in a buffer. Empty if it fails. */
function textFrom(fill: (buffer: Buffer) => number | boolean): string {
  const buffer = Buffer.alloc(TEXT_BYTES);
  return fill(buffer) ? (buffer.toString("utf16le").split("\0", 1)[0] ?? "") : "";
}

function portName(set: bigint, device: Uint32Array): string {
  const key = setup.SetupDiOpenDevRegKey(set, device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_QUERY_VALUE);
  if (key === INVALID_HANDLE) return "";
  const size = Uint32Array.of(TEXT_BYTES);
  const name = textFrom((text) => registry.RegQueryValueExW(key, PORT_NAME, null, null, text, size) === 0);
  registry.RegCloseKey(key);
  return name;
}

function describe(set: bigint, device: Uint32Array): ListedPort {
  const arrival = new BigUint64Array(1);
  setup.SetupDiGetDevicePropertyW(set, device, LAST_ARRIVAL, new Uint32Array(1), arrival, arrival.byteLength, null, 0);
  return {
    name: portName(set, device).toUpperCase(),
    instance: textFrom((text) => setup.SetupDiGetDeviceInstanceIdW(set, device, text, TEXT_BYTES / 2, null)),
    friendlyName: textFrom((text) =>
      setup.SetupDiGetDeviceRegistryPropertyW(set, device, SPDRP_FRIENDLYNAME, null, text, TEXT_BYTES, null),
    ),
    arrival: arrival[0] ?? 0n,
  };
}

/** The COM ports that are present. */
export function listPorts(): ListedPort[] {
  const set = setup.SetupDiGetClassDevsW(PORTS_CLASS, null, 0, DIGCF_PRESENT);
  if (set === INVALID_HANDLE) return [];
  // SP_DEVINFO_DATA, which starts with its size.
  const device = new Uint32Array(DEVINFO_BYTES / 4).fill(DEVINFO_BYTES, 0, 1);
  const ports: ListedPort[] = [];
  while (setup.SetupDiEnumDeviceInfo(set, ports.length, device)) ports.push(describe(set, device));
  setup.SetupDiDestroyDeviceInfoList(set);
  // Printer ports are of the same class.
  return ports.filter(({ name }) => /^COM\d+$/.test(name));
}
