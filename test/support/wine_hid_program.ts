// Runs in Windows, and prints what Cockpit makes of Wine's own mouse, and of Wine's parsed form of each descriptor in a JSON file.
import { dlopen, read } from "bun:ffi";
import { devicesAsync } from "node-hid";
import { joinDescriptors, parseDescriptor } from "../../plugins/boards/hid/descriptor.ts";
import { parsePreparsedData } from "../../plugins/boards/hid/preparsed_data.ts";
import { thisSystem } from "../../plugins/boards/hid/systems/choice.ts";
import { descriptorFromHidapi } from "../../plugins/boards/hid/systems/macos.ts";
import { copyPreparsedData } from "../../plugins/boards/hid/systems/windows.ts";
import { until } from "./until.ts";

const [DEVICE_NAME, MOUSE] = [0x20000007, 0];
const user = dlopen("user32.dll", {
  GetRawInputDeviceList: { args: ["ptr", "ptr", "u32"], returns: "i32" },
  GetRawInputDeviceInfoA: { args: ["i64", "u32", "ptr", "ptr"], returns: "i32" },
}).symbols;
const parser = dlopen("C:\\windows\\system32\\drivers\\hidparse.sys", {
  HidP_GetCollectionDescription: { args: ["ptr", "u32", "i32", "ptr"], returns: "i32" },
}).symbols;

function mousePath() {
  const [list, name] = [Buffer.alloc(16 * 16), Buffer.alloc(512)];
  const count = user.GetRawInputDeviceList(list, Uint32Array.of(16), 16);
  for (let at = 0; at < 16 * count; at += 16) {
    if (list.readUInt32LE(at + 8) !== MOUSE) continue;
    user.GetRawInputDeviceInfoA(list.readBigInt64LE(at), DEVICE_NAME, name, Uint32Array.of(name.length));
    return name.toString("latin1", 0, name.indexOf(0));
  }
}

function throughWine(hex) {
  const [bytes, device] = [Buffer.from(hex, "hex"), Buffer.alloc(64)];
  if (parser.HidP_GetCollectionDescription(bytes, bytes.length, 0, device) < 0) throw new Error(`Wine refused ${hex}`);
  // HIDP_DEVICE_DESC starts with its collections and their count. Each has 40 bytes, and ends with its preparsed data.
  const collections = Array.from({ length: device.readUInt32LE(8) }, (_, index) =>
    parsePreparsedData(copyPreparsedData(read.ptr(Number(device.readBigUInt64LE(0)), 40 * index + 32))),
  );
  return joinDescriptors(collections).inputs;
}

const system = await thisSystem();
const path = await until(mousePath);
await devicesAsync();
console.log(
  JSON.stringify({
    parsed: (await Bun.file(process.argv[2]).json()).map(throughWine),
    mouse: system.readDescriptor(path).inputs,
    mouseByHidapi: parseDescriptor(descriptorFromHidapi(path)).inputs,
    absent: await Promise.try(() => system.readDescriptor("\\\\?\\HID#absent")).catch(({ message }) => message),
  }),
);
