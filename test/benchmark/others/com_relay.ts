// The least that Bun can do on Windows: `com_relay.ts UDP_PORT COM_NAME` passes bytes on unread, both ways.
// With `blocking` after that it sleeps in a read, which is quicker, and so can do nothing else.
import { dlopen, JSCallback } from "bun:ffi";

const [port, name, blocking] = process.argv.slice(2);
const LAMP = Uint8Array.of(0x91, 0x20, 0, 0, 0, 0);
const COMMAND = Buffer.from("CMND\0sim/lights/beacon_lights_on\0");
const TRANSFER = { args: ["i64", "ptr", "u32", "ptr", "ptr"], returns: "i32" };
const windows = dlopen("kernel32.dll", {
  ClearCommError: { args: ["i64", "ptr", "ptr"], returns: "i32" },
  CreateEventW: { args: ["ptr", "i32", "i32", "ptr"], returns: "i64" },
  CreateFileW: { args: ["ptr", "u32", "u32", "ptr", "u32", "u32", "i64"], returns: "i64" },
  ReadFile: TRANSFER,
  RegisterWaitForSingleObject: { args: ["ptr", "i64", "ptr", "ptr", "u32", "u32"], returns: "i32" },
  SetCommTimeouts: { args: ["i64", "ptr"], returns: "i32" },
  WaitForSingleObject: { args: ["i64", "u32"], returns: "u32" },
  WriteFile: TRANSFER,
}).symbols;

const handle = windows.CreateFileW(Buffer.from(`\\\\.\\${name}\0`, "utf16le"), 0xc0000000, 0, null, 3, 0x40000000, 0);
windows.SetCommTimeouts(handle, new Uint32Array(5));
const event = windows.CreateEventW(null, 0, 0, null);
/** OVERLAPPED, whose last field is its event. */
const [first, rest, writing] = [event, 0n, 0n].map(
  (own) => new BigInt64Array(BigInt64Array.of(0n, 0n, 0n, own).buffer),
);
const [buffer, comstat] = [new Uint8Array(new ArrayBuffer(4096)), new Uint32Array(3)];

const socket = await Bun.udpSocket({
  hostname: "127.0.0.1",
  socket: { data: () => void windows.WriteFile(handle, LAMP, LAMP.length, null, writing) },
});

const awaitByte = () => windows.ReadFile(handle, buffer, 1, null, first);

/** A message can be passed on only when the rest of it has been read. */
function onByte() {
  windows.ClearCommError(handle, null, comstat);
  if (comstat[1] > 0) windows.ReadFile(handle, buffer, comstat[1], null, rest);
  socket.send(COMMAND, Number(port), "127.0.0.1");
  awaitByte();
}

awaitByte();
socket.send("HERE", Number(port), "127.0.0.1");
while (blocking && windows.WaitForSingleObject(event, 0xffffffff) === 0) onByte();
globalThis.callback = new JSCallback(onByte, { args: [], returns: "void", threadsafe: true });
windows.RegisterWaitForSingleObject(new BigInt64Array(1), event, globalThis.callback.ptr, null, 0xffffffff, 4);
